package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.study.StudyFolder;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class MeshedNetworkTest {
  private static final String DC =
      "network: dc / method: deterministic / testSamples: 0 / gap: 1e-7";

  @TempDir Path root;

  static Stream<String> cases() {
    return Cases.expected("meshed").keySet().stream();
  }

  @ParameterizedTest
  @MethodSource("cases")
  void findsTheOptimumOfAnotherImplementation(String name) {
    double optimum = Cases.expected("meshed").get(name);
    CaseResult result =
        Cases.solve(
            Cases.reference("meshed").with("testSamples", 0).with("certify", name.equals("dr-rim")),
            name);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost")).isCloseTo(optimum, withinPercentage(0.01));
    assertThat(result.metrics().getOrDefault("upperBound", optimum))
        .isBetween(optimum - 1e-4, 1.02 * optimum);
    assertThat(result.metrics()).containsKey("acMinVoltage").doesNotContainKey("minVoltage");
  }

  /** Three equal lines. Bus 3 draws 9 MW, which cost 10 from bus 1 and 30 from bus 2. */
  private StudyFolder ring() {
    return StudyFolder.feeder(root)
        .settings(DC)
        .table("bus", "bus_i,type,Pd,Qd / 1,3,0,0 / 2,2,0,0 / 3,1,9,1")
        .table("branch", "fbus,tbus,r,x / 1,2,0.01,0.1 / 2,3,0.01,0.1 / 1,3,0.01,0.1")
        .table("gen", "id,bus,Pmax,c1,Vg / cheap,1,20,10,1 / dear,2,Inf,30,1.01");
  }

  private static double[] column(CaseResult result, String table, String name) {
    return Cases.rows(result, table).stream().mapToDouble(row -> row.number(name)).toArray();
  }

  /** Line 1-3 carries 6 − p/3, so a rating of 5 takes p = 3. One more MW at bus 3 takes 2 more. */
  @ParameterizedTest
  @ValueSource(strings = {"rateA / 1,3,5", "p_max / 3,1,5", "angmin,angmax / 1,3,-10,2.864788976"})
  void aCongestedRingHasThePricesWorkedOnPaper(String limit) {
    CaseResult result = ring().overlay("branch", "fbus,tbus," + limit).solve();
    assertThat(result.metrics().get("totalCost")).isCloseTo(150, within(1e-5));
    assertThat(column(result, "flows", "power"))
        .containsExactly(new double[] {1, 4, 5}, within(1e-6));
    assertThat(column(result, "prices", "price"))
        .containsExactly(new double[] {10, 30, 50}, within(1e-6));
    assertThat(column(result, "injections", "P"))
        .containsExactly(new double[] {6, 3, -9}, within(1e-6));
    assertThat(Cases.row(result, "voltages", "bus", 2).number("AC voltage")).isEqualTo(1.01);
  }

  /** 0.03 rad around 0.3 p.u. drive 1 MW back through line 1-3. */
  @Test
  void aPhaseShifterDrivesPowerAround() {
    CaseResult result =
        ring().overlay("branch", "fbus,tbus,angle / 1,3," + Math.toDegrees(0.03)).solve();
    assertThat(column(result, "flows", "power"))
        .containsExactly(new double[] {4, 4, 5}, within(1e-7));
  }

  @Test
  void circuitsAndIslandsStayApart() {
    CaseResult result =
        ring()
            .table("bus", "bus_i,type,Pd,Gs / 1,3,0,0 / 2,1,5,1 / 3,3,0,0 / 4,1,2,0")
            .table("branch", "fbus,tbus,r,x,ratio / 1,2,0,0.1,0 / 2,1,0,0.1,2 / 3,4,0,0.1,0")
            .table("gen", "id,bus,Pmax,c1 / a,1,20,10 / b,3,20,30")
            .overlay("branch", "fbus,tbus,circuit,rateA,r,x / 1,2,2,4,, / 3,4,2,,0,-0.3")
            .solve();
    assertThat(result.metrics().get("totalCost")).isCloseTo(120, within(1e-6));
    assertThat(column(result, "flows", "power"))
        .containsExactly(new double[] {4, -2, 3, -1}, within(1e-7));
    assertThat(column(result, "flows", "circuit")).containsExactly(1, 2, 1, 2);
    assertThat(result.metrics().get("maxLoading")).isCloseTo(0.5, within(1e-7));
  }

  @Test
  void aConflictNamesItsAngleLimit() {
    CaseResult result =
        ring()
            .overlay("branch", "fbus,tbus,angmax / 1,3,0.1")
            .overlay("bus", "bus_i,shed_max / 3,0")
            .solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation())
        .anyMatch(line -> line.contains("0.1 degrees") && line.contains("column angmax"));
  }

  @ParameterizedTest
  @CsvSource(
      delimiter = '|',
      value = {
        "x / 1,3,0 | undefined under \"network: dc\"",
        "x / 1,3,-0.2 | reactances cancel around a loop; check the negative x of branch 1-3",
        "angmin,angmax / 1,3,5,-5 | is below angmin 5",
        "angmin / 1,3,wide | is not a number",
        "angmax / 3,1,5 | is set on a reversed key",
        "angle / 3,1,5 | is set on a reversed key",
        "circuit / 1,3,0 | is not a circuit",
        "circuit / 1,3,1 / 3,1,1 | is already given"
      })
  void refuses(String overlay, String words) {
    assertThat(ring().overlay("branch", "fbus,tbus," + overlay).error()).contains(words);
  }

  @Test
  void distflowOffersTheOtherModels() {
    assertThat(ring().settings("").error())
        .contains("closes a loop through buses", "network: ac", "network: dc");
    assertThatThrownBy(() -> ring().load().with("network", "distflow"))
        .hasMessageContaining("closes a loop");
  }

  @Test
  void anIdleReferenceOfAGridPassesToAPvBus() {
    StudyFolder study = ring().overlay("gen", "id,status / cheap,0");
    assertThat(study.warning()).contains("bus 2, takes its place");
    assertThat(study.solve().metrics().get("totalCost")).isCloseTo(270, within(1e-6));
  }

  /** The lines are 10.02 p and 100.2 + 9.98 (p − 10). At 9 MW the second is the larger. */
  @Test
  void aSlightlyConcaveCostIsTheLargestOfItsLines() {
    StudyFolder study =
        ring()
            .table("gen", "id,bus,Pmax / only,1,20")
            .table(
                "gencost",
                "model,startup,shutdown,n,x1,y1,x2,y2,x3,y3 / 1,0,0,3,0,0,10,100.2,20,200");
    assertThat(study.warning()).contains("slightly non-convex");
    assertThat(study.solve().metrics().get("totalCost")).isCloseTo(100.2 - 9.98, within(1e-6));
  }

  @ParameterizedTest
  @CsvSource({"0.1,true", "30,false"})
  void distflowWarnsOfAngleLimitsThatCouldBind(double degrees, boolean warned) {
    StudyFolder study =
        StudyFolder.feeder(root)
            .settings("method: deterministic")
            .overlay("branch", "fbus,tbus,angmin,angmax / 1,2," + -degrees + "," + degrees);
    assertThat(
            study.solve().warnings().stream().anyMatch(warning -> warning.contains("angle limits")))
        .isEqualTo(warned);
  }

  @ParameterizedTest
  @ValueSource(strings = {"meshed", "multi-energy", "awkward"})
  void anExportedPeriodHasThePowerFlowOfTheAcCheck(String name) {
    LoadedStudy study = Cases.reference(name).with("loadScale", 1.35).with("testSamples", 0);
    StudyCase plain = Cases.named(study, "deterministic");
    SolvedCase solved = Cases.solved(study, "deterministic");
    CaseResult result = solved.result();
    PeriodCases cases = new PeriodCases(study.system(), plain.settings(), solved.schedule().get());
    for (int period = 0; period < study.system().periods(); period++) {
      int number = period + 1;
      EnergySystem read =
          new StudyFolder(root)
              .source("p.m")
              .file("p.m", cases.write(period, "p"))
              .settings("network: ac")
              .system();
      assertThat(AcPowerFlow.asGiven(read).orElseThrow().voltages())
          .containsExactly(
              Cases.rows(result, "voltages").stream()
                  .filter(row -> row.number("period") == number)
                  .mapToDouble(row -> row.number("AC voltage"))
                  .toArray(),
              within(1e-7));
    }
  }
}
