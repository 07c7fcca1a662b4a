package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Compressors, loops and two-way pipes, worked out on paper. Shed gas costs 100. */
class GasNetworkTest {
  /** The feeder's 1.75 MW at 50. */
  private static final double POWER_COST = 87.5;

  @TempDir Path root;

  private StudyFolder gas(String nodes, String pipes, String sources) {
    return StudyFolder.feeder(root)
        .table("gas_node", "id,pressure_min,pressure_max,demand / " + nodes)
        .table("gas_pipe", "from,to,weymouth,capacity,ratio_max,fuel,two_way / " + pipes)
        .table("gas_source", "id,node,max,cost / " + sources)
        .settings("method: deterministic / testSamples: 0 / heatingValue: 0.1");
  }

  private static void assertGasCost(CaseResult result, double cost) {
    assertThat(result.metrics().get("totalCost")).isCloseTo(POWER_COST + cost, within(1e-5));
  }

  private static List<Double> column(CaseResult result, String table, String column) {
    return Cases.rows(result, table).stream()
        .map(row -> Math.rint(1e5 * row.number(column)) / 1e5 + 0.0)
        .toList();
  }

  @ParameterizedTest(name = "{0}")
  @CsvSource(
      delimiter = '|',
      textBlock =
          """
      F is the root of (1.25 x 4)^2 - 3^2, so 2 of 6 are shed | a,1,4,0 / b,3,9,6 | a,b,1,,1.25,, | 240
      and the 4 burn 0.4 more                       | a,1,4,0 / b,3,9,6 | a,b,1,,1.25,0.1,  | 244
      backwards no compressor works: 5^2 - 3^2      | a,1,5,0 / b,3,9,6 | b,a,1,,2,0.1,1    | 240
      a valve passes its capacity at one pressure   | a,5,5,0 / b,5,5,6 | a,b,Inf,5,,,      | 150
      a bare compressor lifts 4 to 8                | a,1,4,0 / b,8,9,6 | a,b,Inf,9,2,,     | 60
      parallel valves add their capacities          | a,1,5,0 / b,3,5,6 | a,b,Inf,1,,, / a,b,Inf,4,,, | 150
      like pipes divide 1 to 2, and the first is full at 3 | a,1,5,0 / b,3,5,6 | a,b,1,1,,, / a,b,4,,,, | 330
      and so they do if two-way, whichever end is first | a,1,5,0 / b,3,5,6 | a,b,1,1,,,1 / b,a,4,,,,1 | 330
      unlike ones are steered: 1 free, 5 with fuel  | a,1,5,0 / b,3,5,6 | a,b,1,1,,, / a,b,4,,,0.1, | 65
      a shut bypass leaves the compressor its lift  | a,1,4,0 / b,8,9,6 | a,b,Inf,9,2,, / a,b,Inf,9,,,1 | 60
      a huge capacity leaks nothing past the fuel   | a,1,4,0 / b,8,9,6 | a,b,Inf,9,2,0.5, / a,b,Inf,1e12,,,1 | 90
      pressures may be in pascals                   | a,1e6,5e6,0 / b,3e6,5e6,6 | b,a,1e-12,,,,1 | 240
      """)
  void oneLinkCarriesWhatItsColumnsAllow(String why, String nodes, String pipes, double cost) {
    assertGasCost(gas(nodes, pipes, "well,a,20,10").solve(), cost);
  }

  @Test
  void fuelIsBurntAtTheInletAndShowsInPricesAndBalances() {
    CaseResult result = gas("a,4,4,0 / b,5,5,1", "a,b,Inf,9,2,0.1,", "well,a,20,10").solve();
    assertThat(Cases.row(result, "prices", "node", "b").number("gas price")).isEqualTo(11);
    assertThat(column(result, "gas-balance", "Compressors")).containsExactly(-0.1);
    assertThat(column(result, "gas-flows", "fuel")).containsExactly(0.1);
    assertThat(column(result, "gas-flows", "compression ratio")).containsExactly(1.25);
  }

  /**
   * Each node draws 1. Gas at a costs 10 and then 30, and at b 20 and then 10. Turning at noon
   * would cost 20 + 20. Forwards all day costs 20 + 40, and backwards 30 + 20.
   */
  @Test
  void aPipeKeepsOneDirectionForTheDay() {
    CaseResult result =
        gas("a,1,9,1 / b,1,9,1", "a,b,1,,,,1", "one,a,9,atA / two,b,9,atB")
            .table("profile", "period,atA,atB / 1,10,20 / 2,30,10")
            .settings("method: deterministic / testSamples: 0 / periodHours: 0.5")
            .solve();
    assertGasCost(result, 0.5 * 50);
    assertThat(column(result, "gas-flows", "flow")).containsExactly(0.0, -1.0);
    assertThat(Cases.rows(result, "gas-flows"))
        .allMatch(row -> row.text("direction").equals("backward"));
  }

  /**
   * The plan sends 6 from a to c, at most 1 of it by the direct pipe. Left alone the gas divides 4
   * to 2, since the way through b has four times the resistance, and c falls to the root of 400 −
   * 16.
   */
  @Test
  void theCheckDividesGasAsWeymouthSays() {
    CaseResult result =
        gas(
                "a,1,20,0 / b,1,20,0 / c,1,20,6",
                "a,c,1,1,,, / a,b,0.25,,,, / b,c,Inf,9,,,",
                "well,a,20,10")
            .solve();
    assertGasCost(result, 60);
    assertThat(column(result, "gas-flows", "exact flow")).containsExactly(4.0, 2.0, 2.0);
    assertThat(column(result, "gas-pressures", "exact pressure").get(2))
        .isCloseTo(Math.sqrt(384), within(1e-5));
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("Weymouth"));
  }

  /** The 2 that pass b lose 2² on the way, so b's limit of 5 holds a at the root of 29. */
  @Test
  void theCheckWarnsOfAPressureThatOnlySteeringKeeps() {
    CaseResult result =
        gas("a,9,10,0 / b,1,5,0 / c,1,10,6", "a,c,2,,,, / a,b,1,,,, / b,c,1,,,,", "well,a,20,10")
            .solve();
    assertGasCost(result, 60);
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.contains("gas node a in period 1, at 5.385 against a pressure_min of 9"));
  }

  /** The compressor must pass 5 of 6 through a thin pipe, while the other 1 leaves c near 10. */
  @Test
  void theCheckNamesThePipeThatMustThrottleBesideACompressor() {
    CaseResult result =
        gas("a,10,10,0 / c,1,10,6", "a,c,1,1,,, / a,c,0.5,,1.1,0.01,", "well,a,20,10").solve();
    assertThat(result.warnings())
        .anyMatch(warning -> warning.contains("need regulating: a-c (period 1)"));
  }

  @Test
  void gasThatOnlyGoesRoundALoopIsNotShown() {
    CaseResult result =
        gas("a,1,9,1 / b,1,9,0", "a,b,Inf,9,2,, / b,a,Inf,9,2,,", "well,a,0,10 / far,b,9,10")
            .solve();
    assertThat(column(result, "gas-flows", "flow")).containsExactly(0.0, 1.0);
  }

  @Test
  void theDiagnosisNamesThePressuresThatNoDirectionMeets() {
    CaseResult result =
        gas("", "a,b,1,,,,1 / b,c,1,,,,1", "well,a,20,10")
            .table(
                "gas_node",
                "id,pressure_min,pressure_max,demand,shed_max / a,1,5,0, / b,1,5,0, / c,3,5,3,0")
            .solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(String.join("\n", result.explanation()))
        .contains(
            "gas node c: pressure must be at least 3", "gas node a: pressure must be at most 5");
  }

  @Test
  void aOneWayTreeNeedsNoDecisionsOfItsOwn() {
    LoadedStudy study = gas("a,1,4,0 / b,3,9,6", "a,b,1,,1.25,0.1,", "well,a,20,10").load();
    SystemModel model = new SystemModel(study.system(), study.cases().get(0).settings());
    assertThat(model.dayAhead(0).decisions())
        .extracting(Decision::name)
        .noneMatch(name -> name.matches("gas pipe.*|.*pressure.*"));
  }

  /** The gas is the same under every model of the power network: 2 of 6 are shed. */
  @ParameterizedTest
  @CsvSource({"ac, dr-rim, exact", "dc, moment, exact", "distflow, wasserstein, affine"})
  void directionsWorkWithEveryNetworkModel(String network, String method, String recourse) {
    CaseResult result =
        gas("a,1,5,0 / b,3,9,6", "b,a,1,,,,1", "well,a,20,10")
            .settings(
                "network: %s / method: %s / recourse: %s / sampleCount: 3 / testSamples: 2 / heatingValue: 0.1"
                    .formatted(network, method, recourse))
            .solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(column(result, "gas-flows", "flow")).containsExactly(-4.0);
  }

  @ParameterizedTest
  @CsvSource({
    "deterministic, ojalgo", "stochastic, glop", "dr-rim, ojalgo", "wasserstein, highs",
    "robust, ojalgo", "dr-rim-wide, glop", "attack-only, highs", "overloaded, ojalgo"
  })
  void theMeshedReferenceStudyHasItsOptima(String name, String solver) {
    LoadedStudy study = Cases.reference("gas-mesh").with("solver", solver).with("testSamples", 0);
    SolvedCase solved = Cases.solved(study, name);
    double optimum = Cases.expected("gas-mesh").get(name);
    assertThat(solved.result().metrics().get("totalCost"))
        .isCloseTo(optimum, withinPercentage(1e-2));
    assertThat(solved.result().metrics().get("upperBound"))
        .isCloseTo(optimum, withinPercentage(1e-2));
    new TableAudit(study.system(), Cases.named(study, name).settings(), solved).check();
  }
}
