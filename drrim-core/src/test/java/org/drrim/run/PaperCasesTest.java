package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Cases small enough to work out on paper. */
class PaperCasesTest {
  private static final String TIGHT = "gap: 1e-7 / attackLevel: 0.1 / ";

  @TempDir Path root;

  private static void assertMetric(CaseResult result, String metric, double expected) {
    assertThat(result.metrics().get(metric)).as(metric).isCloseTo(expected, within(1e-4));
  }

  /**
   * Loads of 1 MW at buses 2 and 3, bought at 50. Branch 1-2 is full, so a shift ξ > 0 to bus 2
   * takes the generator there up (20) and the market down (5): Q = 25 ξ, with reserve at 10.
   */
  private StudyFolder fork() {
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1")
        .table("branch", "fbus,tbus,r,x,p_max / 1,2,0.001,0.001,1 / 1,3,0.001,0.001,")
        .table(
            "gen",
            "id,bus,Pmax,c1,reserve_up_cost,regulation_cost / grid,1,10,50,,5 / dg,2,1,100,10,20")
        .table(
            "sample", "sample,period,load_2,load_3 / 1,1,0.05,-0.05 / 2,1,0.1,-0.1 / 3,1,-0.1,0.1");
  }

  /**
   * One sample at ξ = 0.05, and η = 0.02. A move counts at both loads, so wasserstein moves ξ by
   * 0.01. To keep the mean, dr-rim sends a mass of 1/30 to −0.1, where Q is 2.5 above its tangent.
   */
  @ParameterizedTest
  @CsvSource({
    "deterministic, 100",
    "stochastic, 101.75",
    "moment, 101.75",
    "dr-rim, 102.333333",
    "wasserstein, 102.5",
    "robust, 103.5"
  })
  void oneSampleAndNoRenewables(String method, double cost) {
    CaseResult result =
        fork().settings(TIGHT + "radius: 0.1 / sampleCount: 1 / method: " + method).solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertMetric(result, "totalCost", cost);
  }

  /** With no reserve, the unused sample at ξ = 0.1 sheds at 1000 and sells back at 5. */
  @Test
  void anUndefendedScheduleIsReplayedOnTheUnusedSamples() {
    CaseResult result = fork().settings(TIGHT + "sampleCount: 1 / method: deterministic").solve();
    assertMetric(result, "testCost", 100 + 100.5 / 2);
    assertMetric(result, "testCostCvar95", 200.5);
    assertMetric(result, "testPowerShed", 0.05);
    assertMetric(result, "insecureShare", 0);
    assertMetric(result, "worstCost", 200.5);
    assertMetric(result, "worstPowerShed", 0.1);
    assertThat(Cases.row(result, "worst-shifts", "bus", 2).number("shift")).isEqualTo(0.1);
    assertThat(Cases.row(result, "worst-flows", "to", 2).number("loading")).isEqualTo(1);
  }

  @Test
  void aDayThatCannotBeMetIsInsecure() {
    CaseResult result =
        fork()
            .overlay("bus", "bus_i,shed_max / 2,0")
            .settings(TIGHT + "sampleCount: 1 / method: deterministic")
            .solve();
    assertMetric(result, "insecureShare", 0.5);
    assertThat(result.warnings()).anyMatch(each -> each.contains("infeasible on 1 of 2 test days"));
  }

  @Test
  void aFullBranchPartsThePrices() {
    CaseResult result =
        fork().settings("loadScale: 1.2 / periodHours: 0.5 / method: deterministic").solve();
    assertMetric(result, "totalCost", 0.5 * (2.2 * 50 + 0.2 * 100));
    assertThat(Cases.row(result, "prices", "node", 2).number("price")).isEqualTo(100);
    assertThat(Cases.row(result, "prices", "node", 3).number("price")).isEqualTo(50);
    assertThat(Cases.row(result, "binding-limits", "column", "p_max").number("shadow price"))
        .isEqualTo(0.5 * 50);
  }

  @ParameterizedTest
  @ValueSource(strings = {"stochastic", "dr-rim", "wasserstein", "moment", "robust"})
  void aSingleLoadCannotBeAttacked(String method) {
    CaseResult result =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,0 / 3,1,1.5")
            .settings(TIGHT + "certify: true / method: " + method)
            .solve();
    assertMetric(result, "totalCost", 75);
    assertMetric(result, "upperBound", 75);
    assertMetric(result, "worstCost", 75);
    assertThat(result.warnings()).anyMatch(each -> each.startsWith("No attack is possible"));
  }

  @ParameterizedTest
  @ValueSource(doubles = {0.001, 0.05, 0.5})
  void anAttackThatReachesNoLimitCostsNothing(double radius) {
    CaseResult result = StudyFolder.feeder(root).settings("radius: " + radius).solve();
    assertMetric(result, "totalCost", 1.75 * 50);
    assertThat(result.warnings())
        .anyMatch(each -> each.contains("does not show that the system is secure"));
  }

  /**
   * A CHP at bus 2 makes P MW from 2.5 + 1.25 P of gas at 10, and can export 0.1. Where 0.2 of its
   * load vanishes, P must fall to 0.9. So P = 1.1 needs 0.25 of down reserve at 3, called at 2.
   * With only 0.125 of it, P = 1, and the opposite shift takes as much up reserve at 1.
   */
  @ParameterizedTest
  @CsvSource({"9, 85, 0.25", "0.125, 88.25, 0.125"})
  void aGasSourceHoldsDownReserve(double most, double cost, double held) {
    CaseResult result =
        fork()
            .table("branch", "fbus,tbus,r,x,p_max / 1,2,0.001,0.001,0.1 / 1,3,0.001,0.001,")
            .table("gen", "id,bus,Pmax,c1,regulation_cost / grid,1,10,50,0")
            .table("gas_node", "id,pressure_min,pressure_max / a,1,2")
            .table(
                "gas_source",
                "id,node,max,cost,reserve_up_cost,reserve_down_cost,regulation_cost,reserve_down_max"
                    + (" / well,a,9,10,1,3,2," + most))
            .table(
                "hub",
                "id,bus,gas_node,heat_load,chp_max,chp_power_eff,chp_heat_eff,furnace_max,"
                    + "furnace_eff,export_max / h,2,a,2,9,0.4,0.4,9,0.8,9")
            .settings("gap: 1e-7 / attackLevel: 0.2 / heatingValue: 1 / method: robust")
            .solve();
    assertMetric(result, "totalCost", cost);
    assertThat(Cases.row(result, "reserves", "id", "well").number("gas down"))
        .isCloseTo(held, within(1e-5));
  }

  /** The pressures push √(5² − 3²) = 4 of the 6 that are wanted. */
  @Test
  void aPipeWithNoCapacityCarriesWhatItsPressuresAllow() {
    CaseResult result =
        StudyFolder.feeder(root)
            .table(
                "gas_node",
                "id,pressure_min,pressure_max,demand,shed_cost / a,1,5,0, / b,3,5,6,100")
            .table("gas_pipe", "from,to,weymouth / a,b,1")
            .table("gas_source", "id,node,max,cost / well,a,9,10")
            .settings("method: deterministic")
            .solve();
    assertMetric(result, "totalCost", 87.5 + 4 * 10 + 2 * 100);
    assertMetric(result, "plannedGasShed", 2);
    assertThat(Cases.row(result, "gas-pressures", "node", "b").number("pressure")).isEqualTo(3);
    assertThat(Cases.row(result, "prices", "node", "b").number("gas price")).isEqualTo(100);
  }

  /** A flow of 1 drops 9² only to 80, far above 5². */
  @Test
  void aPipeIntoALowPressureNodeNeedsRegulating() {
    CaseResult result =
        StudyFolder.feeder(root)
            .table("gas_node", "id,pressure_min,pressure_max,demand / a,9,10,0 / b,3,5,1")
            .table("gas_pipe", "from,to,weymouth / a,b,1")
            .table("gas_source", "id,node,max,cost / well,a,9,10")
            .settings("method: deterministic")
            .solve();
    assertThat(result.warnings())
        .anyMatch(each -> each.contains("need regulating: a-b (period 1)"));
  }

  /** At a price of −10 a full store burns power: it takes 1 MW and gives back 0.25. */
  @Test
  void aStoreThatWastesEnergyIsWarnedOf() {
    CaseResult result =
        StudyFolder.feeder(root)
            .table("gen", "id,bus,Pmax,c1 / grid,1,10,-10")
            .table(
                "storage",
                "id,bus,energy_max,energy_initial,charge_max,discharge_max,charge_eff,discharge_eff"
                    + " / cell,2,1,1,1,1,0.5,0.5")
            .settings("method: deterministic")
            .solve();
    assertMetric(result, "totalCost", -10 * (1.75 + 0.75));
    assertThat(result.warnings()).anyMatch(each -> each.contains("charges and discharges at once"));
  }

  private StudyFolder line(String load, String branch) {
    return StudyFolder.feeder(root)
        .table("info", "baseMVA / 1")
        .table("bus", "bus_i,type,Pd,Qd,Vmin,Vmax / 1,3,0,0,0.5,1.5 / 2,1," + load)
        .table("branch", "fbus,tbus,r,x,b,ratio / 1,2," + branch)
        .settings("method: deterministic");
  }

  /** With r = 0.09 and P = 1, V (1 − V) = 0.09 gives V = 0.9; the linear model has √0.82. */
  @Test
  void theAcCheckFindsALimitThatTheLinearModelKept() {
    CaseResult result = line("1,0,0.905,1.1", "0.09,0,0,0").solve();
    assertMetric(result, "minVoltage", Math.sqrt(0.82));
    assertMetric(result, "acMinVoltage", 0.9);
    assertMetric(result, "acLosses", 0.09 / 0.81);
    assertThat(result.warnings())
        .anyMatch(
            each ->
                each.contains("in period 1, the voltage at bus 2 is 0.005 p.u. below Vmin")
                    && each.contains("network: ac"));
  }

  /**
   * At V = 0.905 the line carries V (1 − V) / r, and the rest is shed. The source gives (1 − V) /
   * r.
   */
  @Test
  void underAcTheLimitHoldsAndTheLossesAreBought() {
    CaseResult result =
        line("1,0,0.905,1.1", "0.09,0,0,0").settings("method: deterministic / network: ac").solve();
    assertMetric(result, "acMinVoltage", 0.905);
    assertMetric(result, "totalCost", 50 * 0.095 / 0.09 + 1000 * (1 - 0.905 * 0.095 / 0.09));
  }

  /** An open line behind a tap rises to 1 / (ratio (1 − x b / 2)). */
  @Test
  void theAcCheckHasTapsAndCharging() {
    assertMetric(line("0,0,0.5,1.5", "0,0.2,0.5,0.95").solve(), "acMaxVoltage", 1 / (0.95 * 0.95));
  }
}
