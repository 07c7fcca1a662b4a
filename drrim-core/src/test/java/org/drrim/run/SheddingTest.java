package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import org.drrim.result.CaseResult;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shedding is warned of, with its amount and its cause. */
class SheddingTest {
  @TempDir Path root;

  private StudyFolder feeder() {
    return StudyFolder.feeder(root).settings("method: deterministic");
  }

  private static String warning(StudyFolder study) {
    List<String> warnings = study.solve().warnings();
    assertThat(warnings).noneMatch(each -> each.contains("reaches any limit"));
    return warnings.get(0);
  }

  @Test
  void aSupplyWithNoReactivePower() {
    assertThat(warning(feeder().table("gen", "id,bus,Pmax,Qmin,Qmax,c1 / grid,1,10,0,0,50")))
        .contains("sheds 1.75 MWh of load, 100 % of the demand", "gen.csv, row 2, column Qmax");
  }

  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "dr-rim", "robust"})
  void aRating(String method) {
    assertThat(
            warning(
                feeder()
                    .overlay("branch", "fbus,tbus,p_max / 1,2,0.7")
                    .settings("method: " + method)))
        .contains("1.05 MWh of load, 60 %", "branch 1-2", "branch.csv, row 2, column p_max");
  }

  /** 1 − 2 × 0.4 × P / 10 = 0.95² gives P = 1.21875 of 1.75. From 1.05 p.u. all is served. */
  @Test
  void aSupplyVoltageThatIsHeld() {
    StudyFolder study =
        feeder()
            .table("branch", "fbus,tbus,r,x / 1,2,0.4,0 / 2,3,0,0.0001")
            .settings("method: deterministic / voltageMin: 0.95 / voltageMax: 1.05");
    assertThat(warning(study)).contains("0.531", "column Vg", "supplyVoltage: free");
    CaseResult free = Cases.solve(study.load().with("supplyVoltage", "free"), "base");
    assertThat(free.metrics())
        .containsEntry("totalCost", 87.5)
        .containsEntry("plannedPowerShed", 0.0);
  }

  @ParameterizedTest
  @ValueSource(strings = {"held", "free"})
  void aCapacitorDoesNotPutTheBlameOnTheVoltage(String supply) {
    StudyFolder study =
        feeder()
            .overlay("gen", "id,Qmin,Qmax / grid,0,0")
            .overlay("bus", "bus_i,Bs / 2,0.1")
            .settings("method: deterministic / network: ac / supplyVoltage: " + supply);
    assertThat(warning(study)).contains("column Qmax").doesNotContain("Vg", "Vmax");
  }

  @Test
  void noiseIsNoShedding() {
    CaseResult result =
        Cases.solve(
            StudyLoader.load(Path.of("src/test/resources/faults/noise-as-shedding/s.study.yaml")),
            "base");
    assertThat(result.metrics())
        .containsEntry("plannedPowerShed", 0.0)
        .containsEntry("testPowerShed", 0.0);
    assertThat(result.warnings()).noneMatch(each -> each.contains("sheds"));
    Map.of(
            "loads",
            "shed",
            "power-balance",
            "Shed",
            "costs",
            "planned shedding",
            "worst-shedding",
            "planned")
        .forEach(
            (table, column) ->
                assertThat(Cases.rows(result, table))
                    .as(table)
                    .isNotEmpty()
                    .allMatch(row -> row.number(column) == 0));
  }

  @Test
  void aTinyLoadThatIsShedInFullIsNoNoise() {
    assertThat(feeder().overlay("bus", "bus_i,Pd,Qd,shed_cost / 3,0.000002,0,1").solve().metrics())
        .containsEntry("plannedPowerShed", 2e-6);
  }

  @Test
  void aPriceBelowThatOfSupply() {
    assertThat(warning(feeder().settings("method: deterministic / shedCost: 20")))
        .contains("100 %", "raise shed_cost");
  }

  @Test
  void aGasPipe() {
    assertThat(
            warning(
                feeder()
                    .table("gas_node", "id,pressure_min,pressure_max,demand / a,1,50,0 / b,1,50,8")
                    .table("gas_pipe", "from,to,weymouth,capacity / a,b,1,6")
                    .table("gas_source", "id,node,max,cost / well,a,9,10")))
        .contains("2 units of gas, 25 %", "gas_pipe.csv, row 2, column capacity");
  }
}
