package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.result.ResultTable;
import org.drrim.result.SetPoints;
import org.drrim.study.StudyFolder;
import org.drrim.text.Numbers;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * Buses 1, 2 and 3 in a row, over two hours. Buses 2 and 3 draw 1 MW each, and 0.5 MW of wind at
 * bus 3 is forecast. The market sells at 50 and changes at 75. The second line carries at most 1
 * MW.
 */
class OperateTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void start() {
    project = new TwoBusProject(root);
    table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1");
    table(
        "branch",
        "fbus,tbus,r,x,rateA,status / 1,2,0.01,0.01,0,1 / 2,3,0.02,0.01,1,1 / 1,3,0.01,0.01,0,0");
    table("renewable", "id,bus,capacity,profile / wind,3,1,wind");
    table("profile", "time,wind / 2025-01-20 06:00,0.5 / 2025-01-20 07:00,0.5");
    study("");
  }

  private void table(String name, String rows) {
    project.write("tables/" + name + ".csv", StudyFolder.lines(rows));
  }

  private void study(String yaml) {
    project.write(
        TwoBusProject.STUDY,
        StudyFolder.lines(
            "data: [tables] / method: deterministic / analysis: plan / attackLevel: 10% / "
                + yaml));
  }

  private SetPoints ask(Map<String, Double> values, String outage) {
    return Study.load(project.source(TwoBusProject.STUDY))
        .plan("base", project.options())
        .operate(List.of(new PeriodReadings(1, values, outage)));
  }

  private static List<String> column(SetPoints answer, String table, String... names) {
    ResultTable found = answer.table(table).orElseThrow();
    List<String> all = found.columns().stream().map(ResultTable.Column::name).toList();
    return found.rows().stream()
        .map(
            row ->
                Stream.of(names)
                    .map(name -> row.get(all.indexOf(name)))
                    .map(
                        cell ->
                            cell instanceof Double number
                                ? Numbers.format(Math.rint(1e6 * number) / 1e6)
                                : cell.toString())
                    .collect(Collectors.joining(" ")))
        .toList();
  }

  private Outcome operate(String readings, String rows) {
    TwoBusProject.write(root.resolve("now.csv"), StudyFolder.lines(rows));
    return project.open().operate(root, readings, root.resolve("cache"));
  }

  private List<String> costs() {
    return TwoBusProject.read(project.output("winter/base/operate/costs.csv"))
        .lines()
        .skip(1)
        .map(line -> line.replaceFirst("(\\.0)?,(yes|no).*", ""))
        .toList();
  }

  /**
   * Bus 3 lacks 1.3 MW, so 0.3 is shed, and the market gives 0.5 more for the line and 0.1 less for
   * bus 2.
   */
  @Test
  void readingsOutsideTheSupportAreMet() {
    SetPoints answer = ask(Map.of("load_2", 0.9, "Load 3", 1.4, "renewable_wind", 0.1), "");

    assertThat(column(answer, "set-points", "element", "scheduled", "set point", "change"))
        .containsExactly("gen:1 1.5 1.9 0.4", "renewable:wind 0.5 0.1 -0.4", "bus:3 0 0.3 0.3");
    assertThat(column(answer, "costs", "cost", "secure", "in support"))
        .containsExactly("330 yes no");
  }

  /**
   * A shift of 0.1 MW moves only the second line, which lowers the squared voltage by 2 × 0.02 ×
   * 0.01.
   */
  @Test
  void falsifiedReadingsCouldHideHigherFlowsAndLowerVoltages() {
    SetPoints answer = ask(Map.of("load_2", 0.95, "load_3", 1.05, "renewable_wind", 0.3), "");

    assertThat(column(answer, "costs", "in support")).containsExactly("yes");
    assertThat(column(answer, "flows", "power", "highest true power", "highest true loading"))
        .containsExactly("1.7 1.7 ", "0.75 0.85 0.85");
    assertThat(Double.parseDouble(column(answer, "voltages", "lowest true voltage").get(2)))
        .isCloseTo(Math.sqrt(1 - 0.02 * 0.17 - 0.04 * 0.085), within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({
    "load_2, 1.05, the loads add up to 0.05 MW more",
    "q_3, 0.1, q_3 is 0.1",
    "renewable_wind, 0.2, renewable_wind is 0.3 MW below",
    "load_1, 0.1, load_1 is 0.1"
  })
  void whatLiesOutsideIsNamed(String meter, double value, String words) {
    assertThat(column(ask(Map.of(meter, value), ""), "costs", "why outside").get(0))
        .contains(words);
  }

  /** Beside 0.8 MVAr, the line has room for about 0.6 MW, so some of the 0.7 MW is shed. */
  @Test
  void reactivePowerAloneMoves() {
    SetPoints answer = ask(Map.of("q_3", 0.8, "renewable_wind", 0.3), "");

    assertThat(column(answer, "injections", "Q")).containsExactly("0.8", "0", "-0.8");
    assertThat(answer.warnings()).anyMatch(warning -> warning.startsWith("Load is shed"));
  }

  /**
   * The first line is within its limit, and must stay so, though shedding at bus 2 costs more than
   * breaking it.
   */
  @Test
  void onlyTheLimitThatMustGiveWayIsBroken() {
    table("bus", "bus_i,type,Pd,shed_max / 1,3,0,0 / 2,1,1,1 / 3,1,1,0");
    table("branch", "fbus,tbus,r,x,rateA / 1,2,0.01,0.01,2.3 / 2,3,0.02,0.01,1");
    SetPoints answer = ask(Map.of("load_3", 2.0), "");

    assertThat(column(answer, "flows", "power")).containsExactly("2.3", "1.5");
    assertThat(column(answer, "breaches", "limit"))
        .singleElement()
        .asString()
        .startsWith("branch 2-3")
        .contains("misses by 0.5 MVA");
    project.solve();
    assertThat(operate("now.csv", "period,load_3 / 1,2 / 2,1").failures())
        .singleElement()
        .asString()
        .contains("06:00 to 07:00", "branch 2-3");
  }

  @Test
  void aLoadThatIsOffInAnotherPeriodStillHidesFlow() {
    table("bus", "bus_i,type,Pd,profile / 1,3,0, / 2,1,1, / 3,1,1,shop");
    table("profile", "time,wind,shop / 2025-01-20 06:00,0.5,0 / 2025-01-20 07:00,0.5,0.8");
    SetPoints answer =
        Study.load(project.source(TwoBusProject.STUDY))
            .plan("base", project.options())
            .operate(
                List.of(new PeriodReadings(1, Map.of(), ""), new PeriodReadings(2, Map.of(), "")));
    // One load alone cannot be shifted. Two can, by 10 % of the smaller.
    assertThat(column(answer, "flows", "power", "highest true power"))
        .containsExactly("0.5 0.5", "-0.5 0.5", "1.3 1.3", "0.3 0.38");
  }

  @ParameterizedTest
  @CsvSource({"distflow", "dc", "ac"})
  void aPlanFromTheCacheGivesTheSameSetPoints(String network) {
    study("network: " + network);
    Map<String, Double> readings = Map.of("load_3", 1.07, "renewable_wind", 0.4);
    SetPoints fresh = ask(readings, "");

    assertThat(ask(readings, "")).isEqualTo(fresh);
    assertThat(project.solved).isEmpty();
  }

  /** The store holds 0.2 MW each way for the margin, and changes at no cost. */
  @Test
  void aStoresEnergyFollowsTheCalls() {
    table(
        "storage",
        "id,bus,energy_max,energy_initial,energy_final,charge_max,discharge_max,charge_eff,discharge_eff,cost,reserve_up_cost / cell,2,4,2,0,1,1,0.9,0.8,99,1");
    study("reserveMargin: 10%");
    SetPoints answer =
        Study.load(project.source(TwoBusProject.STUDY))
            .plan("base", project.options())
            .operate(
                List.of(
                    new PeriodReadings(2, Map.of("load_2", 0.9), ""),
                    new PeriodReadings(1, Map.of("load_2", 1.16), "")));

    assertThat(column(answer, "stores", "energy", "scheduled energy"))
        .containsExactly("1.8 2", "1.89 2");
  }

  /** Cut off, bus 3 is dead: its 1 MW is shed, and the market falls by 0.5. A tie saves it. */
  @Test
  void anOutageIsNamedByItsElementsOrItsRow() {
    assertThat(ask(Map.of(), "branch:3-2").cost()).isCloseTo(1000 + 0.5 * 75, within(1e-6));

    table("outage", "id,out,closes / storm,branch:2-3,auto");
    SetPoints answer = ask(Map.of("load_3", 1.2), "storm");
    assertThat(column(answer, "set-points", "element", "set point"))
        .containsExactly("gen:1 1.7", "renewable:wind 0.5", "branch:1-3 1");
    assertThat(column(answer, "flows", "to", "power")).containsExactly("2 1", "3 0.7");
  }

  /** With the tie closed, 1 MW and 0.7 MW flow on two lines, and each loses r P² / baseMVA. */
  @ParameterizedTest
  @CsvSource({"dc, 0", "ac, 0.00149"})
  void anOutageIsMetUnderEveryNetworkModel(String network, double losses) {
    table("info", "baseMVA / 10");
    table("outage", "id,out,closes / storm,branch:2-3,auto");
    study("network: " + network);

    SetPoints answer = ask(Map.of("load_3", 1.2), "storm");

    assertThat(answer.breaches()).isEmpty();
    assertThat(column(answer, "flows", "from", "to")).containsExactly("1 2", "1 3");
    assertThat(Double.parseDouble(column(answer, "set-points", "set point").get(0)))
        .isCloseTo(1.7 + losses, within(1e-5));
  }

  /** In each, the second hour's load at bus 2 is 0.2 MW above its forecast. */
  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      now.csv | period,load_2,q_2 / 2,1.2,
      now.csv | Time;Load_2 (kW);q_2 (kvar);outage / 20.01.2025 07:00;1100;0; / 20.01.2025 07:30;1300;n/a;none
      now.csv | time,load_2 (kWh) / 07:00,300 / 07:15,300
      now.csv | time,load_2 / 2025-01-19 07:03,9 / 2025-01-20 07:03,1.2
      {file: now.csv, table: readings, stamps: end, where: {Site: a}, columns: {Until: time, Meter: "load_2 (MW)"}} | Site,Until,Meter / a,2025-01-20 08:00,1.2 / b,2025-01-20 08:00,7
      """)
  void theReadingsMayHaveAnyLayout(String entry, String rows) {
    project.solve();

    assertThat(operate(entry, rows).failures()).isEmpty();
    assertThat(costs()).containsExactly("2,15");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      period,load_9 / 1,1 | column load_9: names no bus
      period,wind / 1,1 | did you mean "renewable_wind"?
      period,load_2 / 3,1 | row 2, column period: 3 is not a period of the plan
      period,load_2 / 1,much | row 2, column load_2: "much" is not a number
      period,renewable_wind / 1,300 | far outside 0 to the capacity
      period,outage / 1,gen:dg | "gen:dg" names nothing
      time,load_2 / 2025-01-21 06:00,1 | all lie outside the plan
      time,load_2 / 06:00,1 / 06:00,2 | an earlier row has this time too
      period,load_2 | has no readings
      """)
  void wrongReadingsAreNamedAndWriteNothing(String rows, String words) {
    project.solve();

    assertThatThrownBy(() -> operate("now.csv", rows))
        .hasMessageStartingWith("now.csv")
        .hasMessageContaining(words);
    assertThat(project.output("winter/base/operate")).doesNotExist();
  }

  @Test
  void aWindowOfANumberedProfileBeginsAfterMidnight() {
    table("profile", "period,wind / 1,0 / 2,0 / 3,0.5 / 4,0.5");
    study("start: 3");
    project.solve();

    assertThat(operate("now.csv", "time,load_2 / 01:00,9 / 03:00,1.2").failures()).isEmpty();
    assertThat(costs()).containsExactly("2,15");
    assertThatThrownBy(() -> operate("now.csv", "time,load_2 / 00:00,1"))
        .hasMessageContaining("2 periods of 1 h from 02:00");
  }

  @Test
  void itNeverPlansAndItsResultsGoWithThePlan() {
    String rows = "period,load_2 / 1,1";
    assertThatThrownBy(() -> operate("now.csv", rows)).hasMessageContaining("run mvn drrim:solve");
    project.solve();
    operate("now.csv", rows);
    project.solve();
    assertThat(TwoBusProject.read(project.output("winter/base/operate/report.html")))
        .contains("Nothing changes");

    study("loadScale: 0.9");
    assertThatThrownBy(() -> operate("now.csv", rows))
        .hasMessageContaining("are older than the inputs");
    project.solve();
    assertThat(project.output("winter/base/operate")).doesNotExist();
  }
}
