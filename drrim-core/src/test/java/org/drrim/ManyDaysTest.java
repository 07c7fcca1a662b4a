package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.time.LocalDate;
import java.time.ZoneId;
import java.time.ZonedDateTime;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.disk.Folders;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.Rule;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A firm load of 1 MW times the profile is bought at 50, so a flat day of 1 costs 1,200. */
class ManyDaysTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void start() {
    project = new TwoBusProject(root);
    project.write("tables/bus.csv", "bus_i,type,Pd,shed_max,profile\n1,3,0,0,\n2,1,1,0,load\n");
  }

  /** Flat days from 1 January, in periods of 12 h. NaN leaves a day's cells empty. */
  private void loads(double... byDay) {
    StringBuilder rows = new StringBuilder("time,load\n");
    for (int half = 0; half < 2 * byDay.length; half++) {
      rows.append(LocalDate.of(2025, 1, 1).atStartOfDay().plusHours(12L * half))
          .append(',')
          .append(Double.isNaN(byDay[half / 2]) ? "" : byDay[half / 2])
          .append('\n');
    }
    project.write("tables/profile.csv", rows.toString());
  }

  private Study study(String yaml) {
    project.write(
        TwoBusProject.STUDY, StudyFolder.lines("data: [tables] / method: deterministic / " + yaml));
    return Study.load(project.source(TwoBusProject.STUDY));
  }

  private CaseResult solve(String yaml) {
    return study(yaml).solve().cases().get(0);
  }

  static List<Object> column(CaseResult result, String table, String name) {
    ResultTable found = result.table(table).orElseThrow();
    int at = found.columns().stream().map(ResultTable.Column::name).toList().indexOf(name);
    return found.rows().stream().map(row -> row.get(at)).toList();
  }

  @Test
  void costsAreMeansAndExtremesAreThoseOfAnyDay() {
    loads(0.5, 1.2, 0.7, 9);
    project.write("tables/gen.csv", "bus,Pmax,c1,emissions\n1,10,50,0.5\n");
    CaseResult result =
        solve("days: [2025-01-03, 2025-01-01..2025-01-02] / investment: 1000 / carbonPrice: 10");

    assertThat(column(result, "days", "totalCost")).containsExactly(660.0, 1584.0, 924.0);
    assertThat(result.metrics())
        .containsEntry("totalCost", 1056.0)
        .containsEntry("annualCost", 365 * 1056.0 + 1000)
        .containsEntry("maxLoading", 0.8)
        .containsEntry("emissions", 9.6)
        .containsEntry("carbonCost", 96.0)
        .doesNotContainKey("worstCost");
    assertThat(column(result, "days-schedule", "energy")).containsExactly(19.2);
    assertThat(column(result, "days-emissions", "scheduled")).containsExactly(9.6);
    assertThat(column(result, "days-flows", "highest loading")).containsExactly(0.8);
  }

  /**
   * The line is out for a thousandth of the time, and all the load is then shed at 1,000, and the
   * market falls at 75.
   */
  @Test
  void outagesAreSummedUp() {
    loads(0.5, 1);
    CaseResult result = solve("days: all / outages: branches / outageProbability: 0.001");

    assertThat(result.metrics())
        .containsEntry("outageCost", 19.35)
        .containsEntry("expectedUnserved", 0.018)
        .containsEntry("worstOutageShed", 1.0)
        .containsEntry("totalCost", 919.35);
    assertThat(column(result, "days-outages", "expected cost")).containsExactly(19.35);
    assertThat(column(result, "days-outages", "highest load lost")).containsExactly(1.0);
  }

  /**
   * The unit's least output of 0.8 MW fits the second day alone, where it saves more than a start.
   */
  @Test
  void commitmentIsSummedUp() {
    loads(0.5, 1);
    project.write(
        "tables/gen.csv",
        "id,bus,Pmin,Pmax,c1,startup_cost,initial_hours\ngrid,1,0,10,50,,\ndg,2,0.8,1,10,100,-5\n");
    CaseResult result = solve("days: all / commitment: true");

    assertThat(result.metrics())
        .containsEntry("totalCost", (600 + 340) / 2.0)
        .containsEntry("startStopCost", 50.0);
    assertThat(result.table("days-commitment").orElseThrow().rows())
        .containsExactly(List.of("generator", "dg", 12.0, 0.5, 0.0, 50.0, 0.0));
  }

  @Test
  void typicalDaysHoldThePeakAndWeighAsManyAsTheyStandFor() {
    loads(0.2, 0.25, 0.3, 1, 1.1, 1.05, 1.2);
    CaseResult result = solve("typicalDays: 2");

    assertThat(column(result, "days", "day")).containsExactly("2025-01-02", "2025-01-07");
    assertThat(column(result, "days", "weight")).containsExactly(3, 4);
    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(1200 * (3 * 0.25 + 4 * 1.2) / 7, within(1e-6));
    assertThat((Double) column(result, "typical-fit", "mean of all days").get(0))
        .isCloseTo(5.1 / 7, within(1e-9));
  }

  @Test
  void aDayThatFailsIsNamedAndFailsTheCase() {
    loads(1, 2, 1);
    CaseResult result = solve("days: all");

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.metrics()).isEmpty();
    assertThat(result.explanation().get(0)).isEqualTo("1 of 3 days is infeasible: 2025-01-02.");
    assertThat(column(result, "days", "status"))
        .containsExactly("optimal", "infeasible", "optimal");
    assertThat(project.solve().passed()).isFalse();
  }

  @Test
  void allLeavesOutADayWithoutValuesAndARangeRefusesIt() {
    loads(Double.NaN, 1, 0.5);

    assertThat(solve("days: all").warnings())
        .contains(
            "1 of 3 days is left out: 1 with a missing value of the series \"load\" (2025-01-01).");
    assertThatThrownBy(() -> study("days: 2025-01-01..2025-01-03"))
        .hasMessageStartingWith("winter.study.yaml:3: days has 2025-01-01, with a missing value");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      days: 12 | give a number of days as typicalDays
      days: 2025-01-02..2025-01-01 | ends before it begins
      days: 2025-01-01..2025-01-09 | days has 2025-01-03, but the data run from 2025-01-01 to 2025-01-02
      days: all / periods: 1 | periods 1 does not go with days
      days: all / periodHours: 36 | periods of 36 h do not fill a day
      backtest: true | backtest needs a history table
      """)
  void aWrongSettingIsNamed(String yaml, String words) {
    loads(1, 1);
    assertThatThrownBy(() -> study(yaml))
        .hasMessageStartingWith("winter.study.yaml:")
        .hasMessageContaining(words);
  }

  /** The samples are of 24 periods, and their errors are 0. */
  @Test
  void aDayRunsFromMidnightToMidnightWhateverTheClockDoes() {
    StringBuilder rows = new StringBuilder("time,load\n");
    for (String date : List.of("2025-03-30", "2025-06-01", "2025-10-26")) {
      ZonedDateTime start = LocalDate.parse(date).atStartOfDay(ZoneId.of("Europe/Berlin"));
      Stream.iterate(start, time -> time.isBefore(start.plusDays(1)), time -> time.plusHours(1))
          .forEach(time -> rows.append(time.toOffsetDateTime()).append(",1\n"));
    }
    project.write("tables/profile.csv", rows.toString());
    project.write(
        "tables/sample.csv",
        "sample,period,load_2\n"
            + IntStream.rangeClosed(1, 24)
                .mapToObj(period -> "1," + period + ",0\n")
                .collect(Collectors.joining()));

    assertThat(
            column(
                solve("days: all / cases: [{name: a, method: stochastic}]"), "days", "totalCost"))
        .containsExactly(23 * 50.0, 24 * 50.0, 25 * 50.0);
  }

  @Test
  void shardsShareTheDaysAndGiveTheSameBytes() {
    loads(0.5, 1, 0.7, 0.9, 0.6);
    study("days: all");
    project.open().solve(SolveOptions.defaults().threads(1));
    String alone = TwoBusProject.read(project.output("winter/result.json"));

    assertThat(project.open().solveShard(1, 2, project.options()).summary().get(0))
        .contains("3 of 5 days");
    assertThat(project.open().solveShard(2, 2, project.options()).summary().get(0))
        .contains("2 of 5 days");
    project.solve();
    assertThat(project.solved).isEmpty();
    assertThat(TwoBusProject.read(project.output("winter/result.json"))).isEqualTo(alone);
    assertThat(project.open().check(List.of(Rule.on("annualCost").maximum("400000"))).failures())
        .isEmpty();

    study("typicalDays: 2 / investment: 5");
    project.solve();
    assertThat(project.solved).as("its days were solved before").isEmpty();
  }

  @Test
  void aCancelledCaseKeepsItsFinishedDays() {
    loads(0.5, 1, 0.7, 0.9, 0.6);
    Study study = study("days: all");
    Path cache = root.resolve("cache");
    SolveOptions options = project.options().threads(1);

    assertThatThrownBy(
            () ->
                study.solve(
                    options.cancelWhen(
                        () ->
                            Folders.entries(cache).stream()
                                    .filter(file -> file.toString().endsWith(".case"))
                                    .count()
                                >= 2)))
        .isInstanceOf(CancellationException.class);
    study("days: 2025-01-01..2025-01-02").solve(project.options());
    assertThat(project.solved).isEmpty();
  }

  /** The unit gives 0.1 MW at 20 in place of 50, which saves 72 a day and 26,280 a year. */
  @Test
  void theLogAndTheReportSayWhichAlternativePays() {
    loads(0.5, 1);
    project.write("unit.csv", "id,bus,Pmax,c1\ndg,2,0.1,20\n");
    study(
        "days: all / cases: [{name: dear, data: unit.csv, investment: 30000}, {name: today}, {name: cheap, data: unit.csv, investment: 20000}]");
    String pays =
        "Case cheap pays, compared with case today: it saves $26,280.00 a year in operation for an investment of $20,000.00, which is a gain of $6,280.00 a year.";

    assertThat(project.solve().summary())
        .contains(pays)
        .anyMatch(
            line ->
                line.startsWith("Case dear does not pay")
                    && line.endsWith("a loss of $3,720.00 a year."));
    assertThat(TwoBusProject.read(project.output("winter/report.html")))
        .contains(pays, "id=\"year-costs\"");
  }

  @Test
  void anInvestmentGivesEveryCaseAnAnnualCostAndSolvesNoneAgain() {
    loads(1);
    assertThat(study("periods: 1").solve(project.options()).cases().get(0).metrics())
        .doesNotContainKey("annualCost");

    assertThat(
            study("periods: 1 / cases: [{name: a}, {name: b, investment: 7}]")
                .solve(project.options())
                .cases())
        .extracting(each -> each.metrics().get("annualCost"))
        .containsExactly(365 * 1200.0, 365 * 1200.0 + 7);
    assertThat(project.solved).isEmpty();
  }
}
