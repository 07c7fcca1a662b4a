package org.drrim.system.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.LocalDateTime;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.system.SampleTable;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Uncertainty;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class HistoryTest {
  private static final String HEADER = "time,w_forecast,w_actual / ";

  @TempDir Path root;

  /** Two hours from 06:00, with a plant of 2 MW that follows the series wind. */
  private StudyFolder study(String history) {
    return StudyFolder.feeder(root)
        .table("profile", "time,load,wind / 2025-06-01 06:00,1,0.5 / 2025-06-01 07:00,0.5,0.5")
        .overlay("bus", "bus_i,profile / 2,load")
        .table("renewable", "id,bus,capacity,profile / w,3,2,wind")
        .table("history", history);
  }

  /** Rows from the start of 2024, of some minutes each. */
  private static String rows(int minutes, int count, IntFunction<String> cells) {
    return IntStream.range(0, count)
        .mapToObj(
            row ->
                LocalDateTime.of(2024, 1, 1, 0, 0).plusMinutes((long) minutes * row)
                    + ","
                    + cells.apply(row))
        .collect(Collectors.joining(" / "));
  }

  @Test
  void samplesBeginAtTheStudysTimeOfDayAndFinerRowsAreAveraged() {
    SampleTable samples =
        study(
                "time,wind_forecast (kW),wind_actual (MW),load_forecast,load_actual / "
                    + rows(
                        30,
                        96,
                        row -> "1000," + row / 100.0 + "," + (row % 2 == 0 ? "10,30" : "30,20")))
            .system()
            .samples();

    assertThat(samples.cuts())
        .extracting(SampleTable.Cut::start)
        .containsExactly("2024-01-01T06:00", "2024-01-02T06:00");
    assertThat(samples.renewableShare(0, 0, 0)).isCloseTo((0.125 - 1) / 2, within(1e-12));
    assertThat(samples.renewableShare(1, 1, 0)).isCloseTo((0.625 - 1) / 2, within(1e-12));
    assertThat(samples.demandShare(1, 1, "load")).isCloseTo(25.0 / 20 - 1, within(1e-12));
  }

  @Test
  void serialDatesAreTimes() {
    assertThat(
            study(HEADER + "45672.25,0.5,0.5 / 45672.2916666667,0.5,0.5").system().samples().cuts())
        .containsExactly(new SampleTable.Cut("2025-01-15T06:00", ""));
  }

  @Test
  void samplesLongerThanADayDoNotOverlap() {
    SampleTable samples =
        study(HEADER + rows(60, 24 * 5, row -> "0.5,0.5"))
            .table(
                "profile",
                "period,load,wind / "
                    + IntStream.rangeClosed(1, 30)
                        .mapToObj(period -> period + ",1,1")
                        .collect(Collectors.joining(" / ")))
            .system()
            .samples();

    assertThat(samples.cuts())
        .extracting(SampleTable.Cut::start)
        .containsExactly("2024-01-01T00:00", "2024-01-03T00:00");
  }

  @Test
  void flawedSamplesAreLeftOutAndCounted() {
    String history =
        rows(
                60,
                24 * 6,
                row ->
                    switch (row) {
                      case 24 + 7 -> "0.5,n/e,1,1";
                      case 72 + 3 -> "0.5,0.5,0,1";
                      case 96 + 20 -> ",,,";
                      default -> "0.5,0.5,1,1";
                    })
            .replaceAll("2024-01-03T05:00[^/]*/ |2024-01-06T02:00[^/]*/ ", "");
    StudyFolder study =
        study("time,w_forecast,w_actual,load_forecast,load_actual / " + history)
            .table("profile", "time,load,wind / " + rows(60, 8, row -> "1,1"));

    assertThat(study.system().samples().count()).isEqualTo(2);
    assertThat(study.warning())
        .isEqualTo(
            "tables/history.csv: 4 of its 6 samples are left out: 1 with a gap (from 2024-01-03T00:00), 1 with an empty cell (from 2024-01-02T00:00),"
                + " 1 with a demand forecast of 0 (from 2024-01-04T00:00), 1 with a clock change (from 2024-01-06T00:00)");
  }

  @Test
  void theLastQuarterAreTestDaysAndShiftsAreDrawn() throws IOException {
    LoadedStudy study =
        study(HEADER + rows(60, 24 * 11, row -> "0.5," + (50 + row / 24) / 100.0)).load();
    Samples samples = new Samples(new Uncertainty(study.system(), study.cases().get(0).settings()));
    StudyFolder drawing = study("time").settings("sampleCount: 9");
    Files.delete(root.resolve("tables/history.csv"));
    LoadedStudy without = drawing.load();
    double[][] drawn =
        new Samples(new Uncertainty(without.system(), without.cases().get(0).settings()))
            .training()[0];

    assertThat(samples.training()[0]).hasNumberOfRows(9);
    assertThat(samples.test()[0]).hasNumberOfRows(2);
    assertThat(samples.test()[1][1][2]).isCloseTo(2 * 0.10, within(1e-12));
    assertThat(Stream.of(samples.training()[0]).map(day -> day[0]))
        .containsExactlyElementsOf(Stream.of(drawn).map(day -> day[0]).toList())
        .anyMatch(shift -> shift != 0);
  }

  @Test
  void aHistoryInUtcIsCutAtTheStudysOwnTimeOfDay() {
    SampleTable samples =
        study(HEADER.replace("time", "time (UTC)") + rows(60, 24, row -> "0.5,0.5"))
            .table("profile", "time,load,wind / 2025-01-15T06:00+01:00,1,1")
            .system()
            .samples();

    assertThat(samples.cuts())
        .extracting(SampleTable.Cut::start)
        .containsExactly("2024-01-01T05:00Z");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      w_actual                     | 0.5       | 60 | 24 | column w_actual: is only one half of a pair; add the column w_forecast
      wnd_forecast,wnd_actual      | 0.5,0.5   | 60 | 24 | did you mean "wind"?
      w_forecast,w_actual          | 0.5,35    | 60 | 24 | row 2, column w_actual: 35 is not a share of a capacity
      w_forecast,w_actual (MW)     | 0.5,35    | 60 | 24 | 35 MW is far outside 0 to the capacity of "w"
      w_forecast,w_actual          | 0.5,calm  | 60 | 24 | "calm" is not a number
      load_forecast,load_actual    | 1,-999    | 60 | 24 | -999 is not a possible demand
      load_forecast,load_actual (MW) | 1,1     | 60 | 24 | not in the same kind of unit
      w_forecast,w_actual          | 0.5,0.5   | 45 | 48 | a step of 45 min, which does not divide the period of 1 h
      w_forecast,w_actual          | 0.5,0.5   | 60 | 7  | holds no sample of the study's 2 h from 06:00 on
      w_forecast,w_actual          | 0.5,      | 60 | 24 | none is left
      """)
  void aFaultIsNamed(String header, String cells, int minutes, int count, String message) {
    assertThat(study("time," + header + " / " + rows(minutes, count, row -> cells)).errors().get(0))
        .contains(message);
  }

  @Test
  void whatIsNotUsedIsWarnedOf() {
    String rows = rows(60, 24, row -> "1,1,1,1");

    assertThat(
            study("time,load_forecast,load_actual,other_forecast,other_actual / " + rows)
                .load()
                .warnings())
        .satisfiesExactly(
            line -> assertThat(line).contains("column other_forecast: is not read"),
            line ->
                assertThat(line)
                    .contains("has no columns for w, whose forecast errors are therefore 0"));
  }

  @Test
  void aSampleTableBesideItIsAnError() {
    assertThat(
            study(HEADER + rows(60, 24, row -> "1,1"))
                .table("sample", "sample,period,load_2 / 1,1,0 / 1,2,0")
                .error())
        .contains("gives the samples, and so does tables/sample.csv");
  }
}
