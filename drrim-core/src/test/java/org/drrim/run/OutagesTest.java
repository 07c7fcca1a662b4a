package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Map;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Outages worked on paper. Buses 2 and 3 draw 1 and 2 MW from a market at 50, which changes at 10.
 * A unit at bus 3 costs 80, holds reserve at 4, and changes at 20. Without outages the hour costs
 * 150.
 */
class OutagesTest {
  private static final String SETTINGS = "method: deterministic / testSamples: 0 / gap: 1e-7";
  private static final String LOST = "id,out,probability / lost,branch:3-2,0.01";

  @TempDir Path root;

  private StudyFolder study(String outages) {
    return StudyFolder.feeder(root)
        .table("info", "baseMVA / 10")
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,2")
        .table("branch", "fbus,tbus,r,x / 1,2,0,0.01 / 2,3,0,0.01")
        .table(
            "gen",
            "id,bus,Pmax,Qmin,Qmax,c1,regulation_cost,reserve_up_cost / grid,1,9,,,50,10, / dg,3,3,-1,1,80,20,4")
        .table("outage", outages)
        .settings(SETTINGS);
  }

  private static double total(CaseResult result) {
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.metrics().get("totalCost");
  }

  /**
   * Each row lays one table over the study, in which branch 2-3 fails with a probability of 1 %.
   */
  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          a dead load is shed in full          | bus       | bus_i,shed_max / 3,0 | 170.2
          an island holds reserve              | gen       | id,grid_forming / dg,1 | 158.6
          a bus of type 2 forms a grid         | bus       | bus_i,type / 3,2 | 158.6
          a surplus trips                      | gen       | id,grid_forming,Pmin / dg,1,3 | 340.1
          a dead shunt drops out               | bus       | bus_i,Gs / 3,0.5 | 195.25
          a dead negative load drops out       | bus       | bus_i,Pd / 3,-0.5 | 25.05
          a dead converter is out              | converter | id,from,min,max / dump,bus:3,0.5,0.5 | 195.25
          a dead plant is out                  | renewable | id,bus,capacity,deviation_cost / wind,3,0.5,9 | 145.15
          a dead hub sheds its load            | hub       | id,bus,power_load / h,3,0.5 | 200.25
          a dead hub runs on inside            | hub       | id,bus,power_load,gas_price,chp_max,chp_power_eff,chp_heat_eff / h,3,0.5,10,1,0.5,0 | 180.2
          a dead store is out                  | storage   | id,bus,energy_max,energy_initial,energy_final,charge_max,discharge_max,cost / b,3,9,9,0,0,2,99 | 170.2
          a store forms a grid                 | storage   | id,bus,energy_max,energy_initial,energy_final,charge_max,discharge_max,cost,grid_forming / b,3,9,9,0,0,2,99,1 | 150.2
          """)
  void aPricedOutage(String what, String table, String rows, double cost) {
    assertThat(total(study(LOST).overlay(table, rows).solve())).isCloseTo(cost, within(1e-5));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          network: dc / method: moment                 | 170.2
          network: ac                                  | 170.2
          periodHours: 0.5                             | 85.1
          settlement: energy                           | 169.2
          outageSecurity: report                       | 150
          method: robust / recourse: affine            | 170.2
          method: dr-rim / solver: highs               | 170.2
          method: stochastic / network: ac             | 170.2
          """)
  void itWorksUnderEverySetting(String settings, double cost) {
    String method = settings.contains("method") ? "" : " / method: deterministic";
    CaseResult result =
        study(LOST)
            .settings("testSamples: 0 / sampleCount: 2 / gap: 1e-7 / " + settings + method)
            .solve();

    assertThat(total(result)).isCloseTo(cost, within(1e-3));
    assertThat(result.metrics().get("expectedUnserved"))
        .isCloseTo(settings.contains("Hours") ? 0.01 : 0.02, within(1e-6));
    assertThat(result.metrics())
        .containsEntry("worstOutageShed", 2.0)
        .containsEntry("outagesUnmet", 0.0);
    assertThat(Cases.row(result, "outages", "id", "lost").text("dead buses")).isEqualTo("3");
  }

  @Test
  void aMissedBalanceCostsTwiceTheHighestShedCostAndIsNamed() {
    CaseResult result =
        study(LOST)
            .overlay("gen", "id,grid_forming,Pmin / dg,1,3")
            .overlay("bus", "bus_i,shed_cost / 2,8000")
            .solve();

    assertThat(total(result)).isCloseTo(240 + 0.01 * (16_000 + 10), within(1e-5));
    assertThat(result.warnings()).anyMatch(each -> each.contains("bus 3: surplus of power 1 MW"));
  }

  /** It gives 2 MVAr at most, so a third of the load is shed with its 3 MVAr. */
  @Test
  void aGridFormingStoreGivesReactivePowerWithinItsDischargeLimit() {
    StudyFolder study =
        study(LOST)
            .overlay("bus", "bus_i,Qd / 3,3")
            .overlay("gen", "id,status / dg,0")
            .overlay(
                "storage",
                "id,bus,energy_max,energy_initial,energy_final,charge_max,discharge_max,cost,grid_forming / b,3,9,9,0,0,2,99,1");

    assertThat(total(study.solve())).isCloseTo(150 + 0.01 * (2000 / 3.0 + 20), within(1e-5));
  }

  /** The wind of a live island goes on, and saves 0.5 MW of shedding. */
  @Test
  void aUnitThatIsSwitchedOffStillKeepsItsIslandLive() {
    StudyFolder study =
        study(LOST)
            .overlay("gen", "id,grid_forming,committable,c0 / dg,1,1,500")
            .overlay("renewable", "id,bus,capacity / wind,3,0.5");

    assertThat(total(study.solve())).isCloseTo(125 + 0.01 * (1500 + 15), within(1e-5));
  }

  /** Bus 3 lowers 1 MW in the dear hour, and so loses 1 MW and then 3. */
  @Test
  void loadIsShedAfterShifting() {
    CaseResult result =
        study(LOST)
            .overlay("profile", "period,price / 1,50 / 2,10")
            .overlay("gen", "id,c1 / grid,price")
            .overlay("shiftable", "id,at,share / s,bus:3,0.5")
            .solve();

    assertThat(total(result)).isCloseTo(140 + 0.01 * 4 * 1010, within(1e-5));
    assertThat(Cases.row(result, "outages", "id", "lost").cells())
        .containsEntry("worst period", 2)
        .containsEntry("load lost", 3.0);
  }

  /**
   * Branch 2-3 drops 0.15 in v for each MW. Held at 1 p.u., bus 1 would lift bus 3 past its Vmax.
   */
  @Test
  void aReferenceBusThatLosesItsGeneratorFreesItsVoltage() {
    StudyFolder study =
        study("id,out / supply,grid")
            .overlay("branch", "fbus,tbus,r,x / 1,2,0,0 / 2,3,0.75,0")
            .overlay("gen", "id,grid_forming / dg,1")
            .overlay("bus", "bus_i,Vmin,Vmax / 2,0.95,1.05 / 3,0.95,1.05");

    assertThat(total(study.solve())).isCloseTo(1.35 * 80 + 1.65 * (50 + 4), within(1e-5));
  }

  /**
   * Feeding c from s leaves a at 51, which b's floor of 55 would forbid if the pipe still joined
   * them.
   */
  @Test
  void aFailedPipeJoinsNoPressures() {
    StudyFolder study =
        study("id,out / both,gas_pipe:b-a + gas_source:near")
            .overlay(
                "gas_node",
                "id,pressure_min,pressure_max,demand / s,30,60,0 / a,30,60,0 / b,55,60,0 / c,30,60,10")
            .overlay("gas_pipe", "from,to,weymouth / s,a,0.1 / a,b,100 / a,c,100")
            .overlay("gas_source", "id,node,max,cost / far,s,20,2 / near,c,20,1");

    assertThat(total(study.solve())).isCloseTo(160, within(1e-5));
  }

  /** One circuit carries its rateB, or else its rateA, and the unit holds the rest of 2 MW. */
  @ParameterizedTest
  @CsvSource({"distflow, 1.5, 152", "dc, 1.5, 152", "dc, 0, 153.2"})
  void theOtherCircuitCarriesItsEmergencyRating(String network, double rateB, double cost) {
    StudyFolder study =
        study("id,out")
            .table(
                "branch",
                "fbus,tbus,r,x,rateA,rateB / 1,2,0,0.01,, / 2,3,0,0.01,1.2,%1$s / 2,3,0,0.01,1.2,%1$s"
                    .formatted(rateB))
            .settings(SETTINGS + " / outages: branches / network: " + network);
    CaseResult result = study.solve();

    assertThat(total(result)).isCloseTo(cost, within(1e-5));
    assertThat(Cases.rows(result, "outages"))
        .map(row -> row.text("id"))
        .containsExactly("branch:2-3#1", "branch:2-3#2");
    assertThat(study.load().warnings())
        .anyMatch(each -> each.contains("1 outage is left out") && each.contains("branch:1-2"));
    assertThat(Cases.rows(result, "binding-limits"))
        .anyMatch(
            row ->
                row.text("quantity").contains("during the outage of branch:2-3#")
                    && row.text("column").equals(rateB > 0 ? "rateB" : "rateA"));
  }

  @Test
  void aRowReplacesAGeneratedOutageAndNoneOverridesTheProbability() {
    CaseResult result =
        study("id,out,probability / island,2-3,none")
            .overlay("gen", "id,grid_forming / dg,1")
            .settings(SETTINGS + " / outages: all / outageProbability: 1%")
            .solve();

    assertThat(Cases.rows(result, "outages"))
        .map(row -> row.text("id") + " " + row.text("status"))
        .containsExactlyInAnyOrder("island survived", "branch:1-2 priced", "gen:dg priced");
    assertThat(total(result)).isCloseTo(150 + 3 * 4 + 0.01 * (3 * 20 + 3 * 10), within(1e-5));
  }

  private StudyFolder withTies(String outages) {
    return study(outages)
        .table("bus", "bus_i,type,Pd,Qd / 1,3,0,0 / 2,1,1,0.2 / 3,1,2,0.5 / 4,1,0.5,0.1")
        .table(
            "branch",
            "fbus,tbus,r,x,rateA,status / 1,2,0.02,0.02,,1 / 2,3,0.02,0.02,,1 / 1,4,0.02,0.02,,1 / 1,3,0.01,0.01,1,0 / 3,4,0.1,0.1,5,0")
        .overlay("gen", "id,status / dg,0");
  }

  /** The state is that of an ordinary case in which the branch is open and the tie is closed. */
  @ParameterizedTest
  @ValueSource(strings = {"distflow", "dc", "ac"})
  void autoClosesTheTieThatRestoresMost(String network) {
    String settings = SETTINGS + " / network: " + network;
    Cases.Row row =
        Cases.row(
            withTies("id,out,closes / lost,branch:2-3,auto").settings(settings).solve(),
            "outages",
            "id",
            "lost");
    Map<String, Double> switched =
        withTies("id,out")
            .overlay("branch", "fbus,tbus,status / 2,3,0 / 3,4,1")
            .settings(settings)
            .solve()
            .metrics();

    assertThat(row.cells())
        .containsEntry("ties closed", "branch:3-4")
        .containsEntry("load lost", 0.0)
        .containsEntry("status", "survived");
    assertThat(row.number("highest loading"))
        .isCloseTo(
            switched.get(network.equals("ac") ? "acMaxLoading" : "maxLoading"), within(1e-6));
    if (!network.equals("dc")) {
      assertThat(row.number("lowest voltage"))
          .isCloseTo(
              switched.get(network.equals("ac") ? "acMinVoltage" : "minVoltage"), within(1e-6));
    }
  }

  /** Over the tie of 1 MW, the loss of 1-2 must shed 2 MW. A shift can hide up to 0.1 MW on it. */
  @Test
  void anUnprotectedPlanIsJudgedOnTheSameOutages() {
    CaseResult result =
        withTies("id,out,closes / weak,branch:1-2,branch:1-3")
            .settings(SETTINGS + " / network: dc / outageSecurity: report / attackLevel: 0.2")
            .solve();

    assertThat(result.metrics())
        .containsEntry("totalCost", 175.0)
        .containsEntry("outagesUnmet", 1.0)
        .containsEntry("worstOutageShed", 2.0);
    assertThat(Cases.row(result, "outages", "id", "weak").text("why unmet"))
        .contains("branch 1-3", "column rateA");
    Cases.Row attack = Cases.row(result, "outage-attacks", "id", "weak");
    assertThat(attack.number("load lost")).isCloseTo(2.1, within(1e-6));
    assertThat(attack.number("highest true loading found")).isCloseTo(1.1, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(
      strings = {
        "method: deterministic",
        "commitment: true",
        "method: deterministic / network: ac"
      })
  void anOutageThatNoPlanSurvivesIsExplainedByItsCells(String settings) {
    CaseResult result =
        withTies("id,out,closes / weak,branch:1-2,branch:1-3")
            .overlay("bus", "bus_i,shed_max / 2,0 / 3,0")
            .overlay("gen", "id,status,Pmax / dg,1,0.5")
            .settings(settings)
            .solve();

    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(String.join("\n", result.explanation()))
        .contains(
            "none survives outage weak (branch:1-2)",
            "row 5, column rateA",
            "column Pmax",
            "probability");
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
          branch:2-3,,                | leaves the load at bus 3 dead, so no plan survives it; give it a probability
          branch:2-3,,                | (branch:1-3 or branch:3-4)
          branch:1-4,branch:1-3,0.01  | makes a loop
          branch:2-9,,0.01            | row 2, column out: "branch:2-9" names nothing in service
          gen:gird,,0.01              | did you mean "gen:grid"?
          gen:grid+branch:1-2,,0.01   | by + with spaces around it
          branch:2-3,branch:1-2,0.01  | is in service already
          branch:2-3,auto,0           | write none
          branch:2-3,auto,5           | did you mean 5%?
          ,auto,0.01                  | out
          """)
  void faultsAreNamed(String cells, String message) {
    assertThat(withTies("id,out,closes,probability / x," + cells).error()).contains(message);
  }

  @Test
  void whatIsOutOfServiceOrVeryLikelyIsWarnedOf() {
    assertThat(withTies("id,out,probability / a,gen:dg,0.01 / b,branch:1-4,20%").load().warnings())
        .anyMatch(each -> each.contains("\"gen:dg\" is out of service"))
        .anyMatch(each -> each.contains("add up to 0.2"));
    assertThat(study("id,out").load().warnings()).anyMatch(each -> each.contains("adds no outage"));
  }

  @Test
  void cellsThatOnlyOutagesReadStopNoOtherCase() {
    StudyFolder study =
        withTies("id,out").overlay("branch", "fbus,tbus,rateB,x / 1,2,n/a, / 1,3,,open");

    assertThat(total(study.solve())).isCloseTo(175, within(1e-5));
    assertThat(study.settings("outages: branches / outageProbability: 0.001").error())
        .contains("column rateB", "not a number");
  }

  /**
   * Without shedding, the loss of branch 1-2 has no power flow. A plan that prices it shows that it
   * can be survived.
   */
  @Test
  void aStateFarPastTheLimitsCutsOffNoSecurePlan() {
    LoadedStudy grid =
        StudyLoader.load(Path.of("../sample-projects/ieee-14/src/main/drrim/grid.study.yaml"))
            .with("network", "ac")
            .with("outages", "all")
            .with("analysis", "plan");
    Map<String, Double> priced =
        Cases.solve(grid.with("outageProbability", 1), "deterministic").metrics();
    CaseResult survived = Cases.solve(grid, "deterministic");

    assertThat(priced).containsEntry("worstOutageShed", 0.0);
    assertThat(total(survived)).isLessThanOrEqualTo(priced.get("dayAheadCost"));
    assertThat(survived.metrics()).containsEntry("outagesUnmet", 0.0);
  }
}
