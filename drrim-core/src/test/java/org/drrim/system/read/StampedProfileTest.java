package org.drrim.system.read;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.time.Duration;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.apache.poi.ss.usermodel.CellStyle;
import org.apache.poi.xssf.usermodel.XSSFRow;
import org.apache.poi.xssf.usermodel.XSSFSheet;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.device.Hub;
import org.drrim.format.TableExport;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.run.CaseRunner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.system.EnergySystem;
import org.drrim.system.Horizon;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class StampedProfileTest {
  private static final ZoneId BERLIN = ZoneId.of("Europe/Berlin");

  @TempDir Path root;

  private StudyFolder study(String profile) {
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,0.0001 / 3,1,0")
        .table("profile", profile)
        .settings("loadProfile: load");
  }

  private static double[] loads(EnergySystem system) {
    return IntStream.range(0, system.periods())
        .mapToDouble(system.buses().get(1).profile()::at)
        .toArray();
  }

  /** Rows from midnight in Berlin by the JDK's rules, whose load counts them from 0. */
  private static String rows(String day, int minutes, int count, String pattern) {
    ZonedDateTime first = LocalDate.parse(day).atStartOfDay(BERLIN);
    DateTimeFormatter format = DateTimeFormatter.ofPattern(pattern, Locale.US);
    return "time,load / "
        + IntStream.range(0, count)
            .mapToObj(
                row ->
                    format.format(first.plus(Duration.ofMinutes((long) minutes * row))) + "," + row)
            .collect(Collectors.joining(" / "));
  }

  @ParameterizedTest
  @CsvSource({
    "timestamp-profile, 150, ''",
    "quarter-hours-as-hours, 120, the times are 15 min apart"
  })
  void theFaultInputsGiveTheirCosts(String folder, double cost, String warning) {
    LoadedStudy study =
        StudyLoader.load(Path.of("src/test/resources/faults", folder, "s.study.yaml"));
    CaseResult result =
        CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT).result();

    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow()).isCloseTo(cost, within(1e-6));
    assertThat(study.warnings())
        .hasSize(warning.isEmpty() ? 0 : 1)
        .allMatch(line -> line.contains(warning));
    assertThat(result.table("schedule").orElseThrow().rows())
        .extracting(row -> row.get(row.size() - 1))
        .isEqualTo(study.system().horizon().times())
        .hasSize(4);
  }

  @Test
  void quarterHoursKeyedByTimeAloneAreCostedAsQuarterHours() throws IOException {
    Path fault = Path.of("src/test/resources/faults/quarter-hours-as-hours");
    CaseResult result =
        new StudyFolder(root)
            .source("c.m")
            .file("c.m", Files.readString(fault.resolve("c.m")))
            .overlay(
                "profile",
                Files.readString(fault.resolve("profile.csv")).replaceAll("(?m)^\\w+,", ""))
            .settings("method: deterministic / loadProfile: l")
            .solve();

    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow()).isCloseTo(30, within(1e-6));
    assertThat(result.settings()).containsEntry("periodHours", 0.25);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "yyyy-MM-dd'T'HH:mmXXX",
        "yyyy-MM-dd HH:mm:ss",
        "dd.MM.yyyy HH:mm",
        "dd/MM/yyyy HH:mm",
        "M/d/yyyy h:mm a"
      })
  void bothClockChangesKeepTheOrderOfTheRows(String pattern) {
    for (String day : List.of("2025-03-30", "2025-10-26")) {
      StudyFolder study = study(rows(day, 15, 24, pattern));
      assertThat(loads(study.system()))
          .isEqualTo(IntStream.range(0, 24).asDoubleStream().toArray());
      assertThat(study.load().warnings()).isEmpty();

      EnergySystem hourly = study.settings("loadProfile: load / periodHours: 1").system();
      assertThat(loads(hourly)).containsExactly(1.5, 5.5, 9.5, 13.5, 17.5, 21.5);
      assertThat(hourly.horizon().times().get(3))
          .startsWith(day + (day.contains("-03-") ? "T04:00" : "T02:00"));
    }
  }

  @Test
  void theNewestRowMayComeFirst() {
    List<String> rows =
        new ArrayList<>(List.of(rows("2025-10-26", 60, 6, "dd.MM.yyyy HH:mm").split(" / ")));
    Collections.reverse(rows.subList(1, rows.size()));

    assertThat(loads(study(String.join(" / ", rows)).system())).containsExactly(0, 1, 2, 3, 4, 5);
  }

  @Test
  void entsoesEmptyRowInSpringIsNoPeriod() {
    LoadedStudy study =
        study(
                """
                "MTU (CET/CEST)","load","Currency","BZN|DE-LU"
                "26.03.2023 01:00 - 26.03.2023 02:00","1","EUR",""
                "26.03.2023 02:00 - 26.03.2023 03:00","","",""
                "26.03.2023 03:00 - 26.03.2023 04:00","2","EUR",""
                "26.03.2023 04:00 - 26.03.2023 05:00","3","EUR",""
                """)
            .load();

    assertThat(loads(study.system())).containsExactly(1, 2, 3);
    assertThat(study.warnings()).isEmpty();
  }

  @Test
  void rangesMayChangeFromHoursToQuarterHours() {
    StudyFolder study =
        study(
            "MTU (UTC),load / 30.09.2025 23:00 - 01.10.2025 00:00,5 / 01.10.2025 00:00 - 01.10.2025 00:15,1"
                + " / 01.10.2025 00:15 - 01.10.2025 00:30,2 / 01.10.2025 00:30 - 01.10.2025 00:45,3"
                + " / 01.10.2025 00:45 - 01.10.2025 01:00,4");

    assertThat(loads(study.system())).containsExactly(5, 2.5);
    assertThat(study.warning()).contains("the steps differ");
    assertThat(loads(study.settings("loadProfile: load / start: 2025-10-01").system()))
        .containsExactly(1, 2, 3, 4);
  }

  @Test
  void eachSourceIsAveragedBeforeTheyMerge() {
    EnergySystem system =
        study(rows("2025-01-15", 15, 12, "yyyy-MM-dd'T'HH:mmXXX"))
            .overlay(
                "profile",
                "timestamp,load / 2025-01-15T00:00Z,70 / 2025-01-15T01:00Z, / 2025-01-15T02:00Z,90")
            .settings("loadProfile: load / periodHours: 1")
            .system();

    assertThat(loads(system)).containsExactly(1.5, 70, 9.5, 90);
    assertThat(system.horizon().times()).startsWith("2025-01-15T00:00+01:00");
  }

  @Test
  void startAndPeriodsSweepDaysOutOfAYear() {
    LoadedStudy study =
        study(rows("2025-01-01", 30, 2 * 8760, "dd.MM.yyyy HH:mm"))
            .settings(
                "loadProfile: load / periodHours: 1 / periods: 24 / cases: [{name: day, sweep: {start: [2025-01-02, '30.03.2025 01:00', 49]}}]")
            .load();
    List<EnergySystem> days = study.cases().stream().map(study::systemOf).toList();

    assertThat(study.cases())
        .extracting(StudyCase::name)
        .containsExactly("day_start=2025-01-02", "day_start=2025-03-30T0100", "day_start=49");
    assertThat(days).extracting(day -> loads(day)[0]).containsExactly(48.5, 88 * 48 + 2.5, 96.5);
    assertThat(days.get(1).horizon().times()).hasSize(24).endsWith("2025-03-31T01:00");
    assertThat(study.with("start", "2025-12-31").system().horizon().times())
        .endsWith("2025-12-31T23:00");
  }

  @Test
  void aWindowOfNumberedPeriodsIsWhatSamplesReferTo() {
    EnergySystem system =
        study("period,load / 1,1 / 2,2 / 3,3 / 4,4")
            .table("sample", "sample,period,load_2 / 1,1,0.01 / 1,2,0.02")
            .settings("loadProfile: load / start: 2 / periods: 2")
            .system();

    assertThat(loads(system)).containsExactly(2, 3);
    assertThat(system.samples().loadShare(0, 1, 1)).isEqualTo(0.02);
  }

  @Test
  void besidePeriodTimesOfDayAreLabelsAndNumbersASeries() {
    assertThat(study("period,time,load / 1,23:30,1 / 2,00:00,1").warning())
        .contains("30 min apart", "\"periodHours: 0.5\"");
    assertThat(
            study("period,time,load / 1,01/02/2025 00:00,1 / 2,01/02/2025 01:00,1")
                .system()
                .horizon()
                .times())
        .containsExactly("00:00", "01:00");
    assertThat(loads(study("period,time / 1,0.5 / 2,2").settings("loadProfile: time").system()))
        .containsExactly(0.5, 2);
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "time,load / 01/02/2025 23:00,1 / 02/02/2025 00:00,2",
        "time,load / 02/01/2025 23:00,1 / 02/02/2025 00:00,2",
        "Date;Time;load / 01.02.2025;23:00;1 / 02.02.2025;00:00;2",
        "time,load / 45689.95833,1 / 45690,2"
      })
  void theRowsSettleWhichDayIsMeant(String profile) {
    assertThat(study(profile).system().horizon().times())
        .containsExactly("2025-02-01T23:00", "2025-02-02T00:00");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      01/02/2025 00:00,1 / 01/02/2025 01:00,1 | | row 2, column time: "01/02/2025 00:00" is ambiguous
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 / 2025-01-15 13:00,1 | | row 3, column time: a gap follows, from 2025-01-15T12:00 to 2025-01-15T13:00
      2025-03-30T00:00Z,1 / 2025-03-30T01:00Z,1 / 2025-03-30T03:00Z,1 | | a gap follows
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 / 2025-01-15 11:00,1 | | row 4, column time: "2025-01-15 11:00" is the time of tables/profile.csv, row 3 too
      2025-01-15 01:00,1 / 2025-01-15 02:00, / 2025-01-15 03:00,1 | | row 3, column load: is empty
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 | periodHours: 0.75 | a step of 1 h, which does not divide the period of 45 min
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 | start: 2025-01-15 10:30 | lies in two periods
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 | start: 2025-01-16 | start 2025-01-16 is outside the profile table, which has 2025-01-15T10:00 to 2025-01-15T12:00
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 | start: 2025-01-14 | is outside the profile table
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 | periods: 3 | periods 3 is more than the 2
      2025-01-15 10:00,1 / 2025-01-15 11:00,1 | start: 01/02/2025 | is ambiguous
      2025-01-15 10:00Z,1 / 2025-01-15 11:00,1 | | has no offset from UTC
      2025-01-15 10:00,1 / total,1 | | "total" is not a time
      0,1 | | in a column named period
      """)
  void aFaultIsNamed(String rows, String setting, String message) {
    assertThat(
            study("time,load / " + rows)
                .settings("loadProfile: load / " + (setting == null ? "" : setting))
                .error())
        .contains(message);
  }

  @Test
  void aGapOutsideTheWindowDoesNoHarmAndAThirdSkippedHourIsAGap() {
    String year =
        rows("2025-01-01", 60, 8760, "yyyy-MM-dd HH:mm")
            .replaceFirst("2025-06-04 02:00,\\d+ / ", "");

    assertThat(study(year).error()).contains("a gap follows, from 2025-06-04T02:00");
    assertThat(
            study(year.replace("load", "load (p.u.)"))
                .settings("loadProfile: load / start: 2025-03-30 / periods: 24")
                .load()
                .warnings())
        .isEmpty();
    assertThat(
            study("time,load / 2025-06-04 00:00,1 / 2025-06-04 01:00,1 / 2025-06-04 03:00,1")
                .warning())
        .contains("taken for a clock change");
  }

  @Test
  void aRenewablesPowerIsDividedByItsCapacity() {
    StudyFolder study =
        study("time,load,wind (kW),sun_MW / 2025-01-15 10:00,1,500,0.5 / 2025-01-15 11:00,1,2000,1")
            .table("renewable", "id,bus,capacity,profile / a,3,2,wind / b,3,4,wind / c,3,4,sun_MW");

    assertThat(study.system().renewables())
        .extracting(plant -> plant.profile().at(0))
        .containsExactly(0.25, 0.125, 0.5);
    assertThat(study.overlay("gen", "id,c1 / grid,wind").error())
        .contains("only the profile of a renewable or a demand may have");
    study.overlay("gen", "id,c1 / grid,50");
    assertThat(
            study.settings("").table("renewable", "id,bus,capacity,profile / a,3,1,wind").error())
        .contains("2000 kW is above the capacity of 1 MW");
  }

  @Test
  void loadProfileFillsOnlyEmptyCellsAndMayDifferByCarrier() {
    StudyFolder study =
        StudyFolder.multiEnergy(root)
            .overlay("bus", "bus_i,profile / 3,constant")
            .settings("loadProfile: {power: load, heat: wind}");
    EnergySystem system = study.system();

    assertThat(
            Stream.of(
                system.buses().get(1).profile(),
                system.buses().get(2).profile(),
                system.all(Hub.class).get(0).heatProfile(),
                system.gasNodes().get(1).profile()))
        .extracting(series -> series.at(0))
        .containsExactly(0.5, 1.0, 0.25, 1.0);
    assertThat(study.settings("loadProfile: load").system().gasNodes().get(1).profile().at(0))
        .isEqualTo(0.5);
    assertThat(study.settings("loadProfile: laod").error())
        .isEqualTo("s.study.yaml:2: \"laod\" is not a profile column; did you mean \"load\"?");
    assertThat(study.settings("loadProfile: {powr: load}").error())
        .contains("did you mean \"power\"?");
  }

  @Test
  void aWorkbooksDatesAreStamps() throws IOException {
    ByteArrayOutputStream bytes = new ByteArrayOutputStream();
    try (XSSFWorkbook book = new XSSFWorkbook()) {
      XSSFSheet sheet = book.createSheet("profile");
      CellStyle date = book.createCellStyle();
      date.setDataFormat((short) 22);
      sheet.createRow(0).createCell(0).setCellValue("Time");
      sheet.getRow(0).createCell(1).setCellValue("load");
      for (int index = 0; index < 3; index++) {
        XSSFRow row = sheet.createRow(index + 1);
        row.createCell(0).setCellValue(45_689 + index / 96.0);
        row.getCell(0).setCellStyle(date);
        row.createCell(1).setCellValue(index);
      }
      book.write(bytes);
    }

    assertThat(
            StudyFolder.feeder(root)
                .source("d.xlsx")
                .file("d.xlsx", bytes.toByteArray())
                .system()
                .horizon())
        .isEqualTo(
            new Horizon(0.25, List.of("2025-02-01T00:00", "2025-02-01T00:15", "2025-02-01T00:30")));
  }

  @Test
  void anExportReadsBackToTheSameSystem() {
    String settings = "loadProfile: load / periodHours: 1 / periods: 4";
    StudyFolder study =
        study(rows("2025-10-26", 15, 16, "dd.MM.yyyy HH:mm"))
            .overlay(
                "profile",
                rows("2025-10-26", 60, 4, "dd.MM.yyyy HH:mm").replace("load", "wind (kW)"))
            .table("renewable", "id,bus,capacity,profile / w,3,2,wind")
            .table(
                "history",
                rows("2024-01-01", 60, 30, "yyyy-MM-dd HH:mm")
                    .replace("load", "w_actual (kW),w_forecast")
                    .replaceAll(",(\\d+)", ",$1,0.5"))
            .settings(settings);
    StudyFolder copy =
        new StudyFolder(root.resolve("copy"))
            .source("all.xlsx")
            .file("all.xlsx", TableExport.workbook(study.load().tables()))
            .settings(settings);

    assertThat(study.system().samples().count()).isEqualTo(2);
    copy.assertSameSystemAs(study);
  }
}
