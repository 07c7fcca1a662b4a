package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drrim.ManyDaysTest.column;

import java.nio.file.Path;
import java.time.LocalDate;
import java.util.List;
import java.util.function.IntFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * A load of 1 MW beside 1 MW of wind, in periods of 12 h. The market sells at 50, and a change in
 * real time costs 75. The profile says 1 and 0.1, so any other forecast is the history's.
 */
class BacktestTest {
  private static final int DAYS = 12;

  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void start() {
    project = new TwoBusProject(root);
    project.write("tables/bus.csv", "bus_i,type,Pd,profile\n1,3,0,\n2,1,1,load\n");
    project.write("tables/renewable.csv", "id,bus,capacity,profile\nfarm,2,1,wind\n");
    project.write("tables/profile.csv", rows("time,load,wind", day -> "1,0.1"));
  }

  private static String rows(String header, IntFunction<String> cells) {
    return header
        + "\n"
        + IntStream.range(0, 2 * DAYS)
            .mapToObj(
                half ->
                    LocalDate.of(2025, 1, 1).atStartOfDay().plusHours(12L * half)
                        + ","
                        + cells.apply(half / 2 + 1)
                        + "\n")
            .collect(Collectors.joining());
  }

  private CaseResult solve(String yaml, IntFunction<String> history) {
    project.write(
        "tables/history.csv",
        rows("time,farm_forecast,farm_actual,load_forecast,load_actual", history));
    project.write(
        TwoBusProject.STUDY, StudyFolder.lines("data: [tables] / backtest: true / " + yaml));
    return Study.load(project.source(TwoBusProject.STUDY)).solve().cases().get(0);
  }

  /** Day 10 lacks 0.4 MW of wind, which is past the support, and day 11 has 0.1 MW more load. */
  @Test
  void thePlanIsReplayedOnWhatHappened() {
    CaseResult result =
        solve(
            "method: deterministic",
            day ->
                switch (day) {
                  case 10 -> "0.5,0.1,0.9,0.9";
                  case 11 -> "0.5,0.5,0.9,1";
                  case 12 -> "0.5,,0.9,0.9";
                  default -> "0.5,0.5,0.9,0.9";
                });

    assertThat(column(result, "days", "day"))
        .containsExactly("2025-01-09", "2025-01-10", "2025-01-11");
    assertThat(column(result, "days", "totalCost")).containsOnly(480.0);
    assertThat(column(result, "days", "realisedCost"))
        .containsExactly(480.0, 480 + 24 * 0.4 * 75, 480 + 24 * 7.5);
    assertThat(result.metrics())
        .containsEntry("realisedCost", 780.0)
        .containsEntry("realisedInsecureShare", 0.0);
    assertThat(result.metrics().get("promiseKept")).isCloseTo(1 / 3.0, within(1e-9));
    assertThat(result.warnings().get(0))
        .startsWith("9 of 12 days are left out: 8 with fewer than 8 earlier days");
  }

  /** The line carries 1.5 MW of a load of 2, of which a tenth may be shed. */
  @Test
  void aDayThatBreaksALimitIsCounted() {
    project.write("tables/bus.csv", "bus_i,type,Pd,profile,shed_max\n1,3,0,,\n2,1,1,load,0.1\n");
    CaseResult result =
        solve(
            "method: deterministic / days: 2025-01-09..2025-01-10",
            day -> day == 9 ? "0,0,1,1.55" : day == 10 ? "0,0,1,2" : "0,0,1,1");

    assertThat(column(result, "days", "realisedInsecureShare")).containsExactly(0.0, 1.0);
    assertThat((Double) column(result, "days", "realisedPowerShed").get(0))
        .isCloseTo(24 * 0.05, within(1e-6));
  }

  /** Day n lacks n hundredths of a MW, so days 7 to 10 lack 0.085 on the mean. */
  @Test
  void aDayLearnsFromTheDaysJustBeforeIt() {
    CaseResult result =
        solve(
            "method: stochastic / sampleCount: 4 / days: 2025-01-11 / set: {\"gen:1.regulation_cost\": 20}",
            day -> "0.5," + (50 - day) / 100.0 + ",1,1");

    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(24 * (0.5 * 50 + 0.085 * 20), within(1e-6));
  }

  @Test
  void spoilingTheFutureChangesNoPlan() {
    String yaml =
        "days: 2025-01-10 / radius: auto / renewableDeviation: auto / demandDeviation: auto / analysis: full";
    IntFunction<String> past =
        day -> "0.5," + (45 + day * 7 % 11) / 100.0 + ",1," + (98 + day % 5) / 100.0;
    CaseResult clean = solve(yaml, past);
    CaseResult spoilt =
        solve(yaml, day -> day < 10 ? past.apply(day) : day == 10 ? "0.5,0,1,1.3" : "1,0,0.6,");
    CaseResult otherPast = solve(yaml, day -> day == 9 ? "0.5,0.2,1,1" : past.apply(day));

    assertThat(planOf(spoilt)).isEqualTo(planOf(clean));
    assertThat(spoilt.metrics().get("realisedCost"))
        .isGreaterThan(clean.metrics().get("realisedCost"));
    assertThat(otherPast.metrics().get("totalCost"))
        .isGreaterThan(clean.metrics().get("totalCost"));
  }

  private static List<Object> planOf(CaseResult result) {
    return Stream.concat(
            result.table("days").orElseThrow().columns().stream()
                .map(ResultTable.Column::name)
                .filter(name -> !name.matches("realised.*|promiseKept"))
                .map(name -> column(result, "days", name)),
            result.tables().stream().filter(table -> table.name().startsWith("days-")))
        .map(Object.class::cast)
        .toList();
  }

  @Test
  void itsPagesAreWrittenThoughEachDayChoosesItsOwnSettings() {
    solve(
        "method: robust / days: 2025-01-10 / renewableDeviation: auto / demandDeviation: auto / analysis: full",
        day -> "0.5,0.4,1,1");

    assertThat(project.solve().summary())
        .anyMatch(
            line -> line.matches("Case base promised .* kept its promise on 100 % of the days."));
    assertThat(TwoBusProject.read(project.output("winter/report.html")))
        .contains("id=\"backtest-0\"");
  }

  @Test
  void aProfileOfOneDayServesEveryDayOfTheHistory() {
    project.write("tables/profile.csv", "period,load,wind\n1,1,0.1\n2,1,0.1\n");
    CaseResult result = solve("method: deterministic / periodHours: 12", day -> "0.5,0.5,0.9,0.9");

    assertThat(column(result, "days", "realisedCost")).hasSize(4).containsOnly(480.0);
  }

  /** The region's load is 1 % above its forecast. */
  @Test
  void aForecastInAnotherUnitGivesOnlyItsErrors() {
    CaseResult result = solve("method: deterministic", day -> "0.5,0.5,2000,2020");

    assertThat(result.metrics())
        .containsEntry("totalCost", 600.0)
        .containsEntry("realisedCost", 618.0);
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("is 2000 times the profile's series"));
  }
}
