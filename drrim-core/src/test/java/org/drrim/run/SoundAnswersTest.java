package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.RoundOff;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFiles;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.study.TwoLoads;
import org.drrim.table.InputException;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * No stand-in decides an answer, a result agrees with itself, and an AC plan holds on its support.
 */
class SoundAnswersTest {
  @TempDir Path root;

  private static LoadedStudy fault(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/faults", folder))) {
      return StudyLoader.load(files.filter(StudyFiles::isStudy).findFirst().orElseThrow());
    }
  }

  @ParameterizedTest
  @CsvSource({
    "deterministic, distflow",
    "dr-rim, distflow",
    "robust, dc",
    "deterministic, ac",
    "moment, ac"
  })
  void marketsThatCouldTradeWithoutEndAreRefusedByTheirCells(String method, String network)
      throws IOException {
    LoadedStudy study =
        fault("unlimited-markets-unbounded-called-proven")
            .with("method", method)
            .with("network", network);
    assertThatThrownBy(() -> Cases.solve(study, "base"))
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll(
            "unbounded", "market purchase 1", "column Pmax", "market purchase 2", "column Pmin");
  }

  @Test
  void aStoreThatCouldWasteWithoutEndIsRefused() {
    StudyFolder folder =
        StudyFolder.feeder(root)
            .table("gen", "id,bus,Pmax,c1 / grid,1,Inf,-5")
            .table(
                "storage",
                "id,bus,energy_max,energy_initial,charge_max,discharge_max,charge_eff / cell,1,1,0,1e12,1e12,0.9");
    assertThatThrownBy(folder::solve)
        .isInstanceOf(InputException.class)
        .hasMessageContainingAll("unbounded", "store cell");
  }

  @ParameterizedTest
  @CsvSource({"deterministic, distflow", "dr-rim, distflow", "deterministic, ac"})
  void unlimitedMarketsOfOnePriceDoNotTrade(String method, String network) {
    CaseResult result =
        StudyFolder.feeder(root)
            .table("gen", "id,bus,Pmin,Pmax,c1 / a,1,-Inf,Inf,50 / b,1,-Inf,Inf,50")
            .settings(
                "sampleCount: 2 / testSamples: 0 / method: " + method + " / network: " + network)
            .solve();
    assertThat(result.metrics().get("totalCost")).isCloseTo(50 * 1.75, withinPercentage(0.5));
    assertThat(Cases.rows(result, "schedule"))
        .allSatisfy(
            row -> {
              assertThat(row.number("power")).isBetween(-1e-6, 1.76);
              assertThat(Math.abs(row.number("reactive power"))).isLessThan(0.64);
            });
  }

  /** A separate real-time LP shows that the optimum is at least 2168.26. */
  @Test
  void robustCostsItsCostliestDayAndSharesItsBound() throws IOException {
    CaseResult result = Cases.solve(fault("robust-total-below-own-worst"), "robust");
    Map<String, Double> metrics = result.metrics();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(metrics.get("totalCost"))
        .isEqualTo(metrics.get("worstCost"))
        .isBetween(2168.255, 2168.4);
    assertThat(metrics.get("upperBound")).isEqualTo(metrics.get("worstCostBound"));
  }

  /**
   * A primal LP over distributions gives the optimum, 3109.82. The radius reaches the costliest
   * day.
   */
  @Test
  void aCoarseGapDoesNotPutAnExpectationAboveTheCostliestDay() throws IOException {
    Map<String, Double> metrics =
        Cases.solve(fault("total-above-worst-cost-bound"), "wasserstein").metrics();
    assertThat(metrics.get("totalCost")).isBetween(3109.81, metrics.get("worstCost"));
    assertThat(metrics.get("upperBound")).isLessThanOrEqualTo(metrics.get("worstCostBound"));
    assertThat(metrics.get("lowerBound")).isLessThan(3109.83);
  }

  @ParameterizedTest
  @CsvSource({
    "ROBUST, worstCost, 101",
    "DR_RIM, worstCostBound, 99",
    "DR_RIM, lowerBound, 101",
    "STOCHASTIC, testCost, 101"
  })
  void aResultThatContradictsItselfIsNotWritten(Method method, String metric, double value) {
    Settings settings =
        TwoLoads.model(root, "method: " + method.name().toLowerCase(Locale.ROOT).replace('_', '-'))
            .settings();
    Map<String, Double> metrics = new HashMap<>(Map.of("totalCost", 100.0, "worstCost", 100.0));
    new CostRelations(metrics, new RoundOff(1e-3)).check(settings, true);
    metrics.put(metric, value);
    assertThatThrownBy(() -> new CostRelations(metrics, new RoundOff(1e-3)).check(settings, true))
        .hasMessageContaining(metric);
  }

  @ParameterizedTest
  @ValueSource(strings = {"100", "9999", "1e5", "Inf"})
  void aLargeUnitWithFreeReservesChangesNothingUnderMoment(String most) throws IOException {
    Path tables = Path.of("src/test/resources/faults/moment-crash-large-pmax/tables");
    CaseResult result =
        new StudyFolder(root)
            .source(tables.toAbsolutePath().toString())
            .overlay("gen", "id,Pmax / dg," + most)
            .settings("method: moment / testSamples: 0")
            .solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost")).isCloseTo(77.9524, within(2e-3));
  }

  /** With no wind, an outside power flow needs 2.8216 MW from the generator to keep the rating. */
  @ParameterizedTest
  @ValueSource(strings = {"robust", "wasserstein"})
  void anAcPlanCoversTheLossesOfItsVertex(String method) throws IOException {
    CaseResult result =
        Cases.solve(fault("ac-robust-fails-at-vertex").with("method", method), "robust");
    double reach =
        Cases.row(result, "schedule", "id", "dg").number("power")
            + Cases.row(result, "reserves", "id", "dg").number("up");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(reach).isGreaterThan(2.8 + 0.015);
    assertThat(result.metrics()).containsEntry("insecureShare", 0.0);
  }

  @Test
  void aNegativePriceDoesNotKeepAnAcSolveCircling() throws IOException {
    CaseResult result = Cases.solve(fault("ac-protected-stalls"), "robust");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost")).isCloseTo(-6.04, within(0.005));
  }

  /** These supports are small, so analysis answers every vertex on the AC equations. */
  @ParameterizedTest
  @ValueSource(ints = {10, 145, 289})
  void plansOfTightFeedersMeetEveryVertex(int seed) {
    StudyFolder folder =
        TightFeeder.of(root, seed, 3 + seed % 9, false)
            .settings(
                "attackLevel: 0.1 / renewableDeviation: 0.35 / testSamples: 0 / network: ac / method: robust");
    CaseResult result = folder.solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.warnings()).noneMatch(warning -> warning.startsWith("Real time"));
    LoadedStudy study = folder.load();
    new OutsidePowerFlow(study.system(), study.cases().get(0).settings())
        .check(result, "worst-injections");
  }

  /** The line carries at most 2.5 MW. With no wind the load is 3 MW, and no limit says to shed. */
  @Test
  void aPowerFlowThatDivergesIsSaidToAndGivesNoFigure() {
    StudyFolder folder =
        StudyFolder.feeder(root)
            .table("info", "baseMVA / 1")
            .table("bus", "bus_i,type,Pd,Vmin,shed_max / 1,3,0,0.1,0 / 2,1,3,0.1,0")
            .table("branch", "fbus,tbus,r,x,rateA / 1,2,0.1,0,100")
            .table("renewable", "id,bus,capacity,profile / wind,2,5,wind")
            .table("profile", "period,wind / 1,0.5");
    String settings =
        "network: ac / renewableDeviation: 0.5 / sampleCount: 2 / testSamples: 0 / method: ";
    CaseResult result = folder.settings(settings + "deterministic").solve();
    assertThat(result.warnings())
        .anyMatch(warning -> warning.startsWith("The AC power flow diverged"));
    assertThat(result.metrics()).doesNotContainKeys("trueMinVoltage", "worstMaxLoading");

    CaseResult robust = folder.settings(settings + "robust").solve();
    assertThat(robust.status()).isEqualTo(Status.GAP_NOT_REACHED);
    assertThat(robust.explanation().get(0)).contains("the AC power flow diverges");
  }

  /**
   * Only r Q turns the angle, by 0.1 × 5 / 10 rad or 2.9 degrees, and only at the peak of Q's own
   * series.
   */
  @ParameterizedTest
  @CsvSource({"1, true", "0.1, false"})
  void ignoredAngleLimitsFollowTheReactiveProfile(double reactive, boolean warned) {
    LoadedStudy study =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd,Qd,profile,q_profile / 1,3,0,0,, / 2,1,1,5,p,q")
            .table("branch", "fbus,tbus,r,x,angmin,angmax / 1,2,0.1,0,-2,2")
            .table("profile", "period,p,q / 1," + (1.1 - reactive) + "," + reactive)
            .load();
    assertThat(IgnoredAngles.warnings(study.system(), study.cases().get(0).settings()))
        .hasSize(warned ? 1 : 0);
  }
}
