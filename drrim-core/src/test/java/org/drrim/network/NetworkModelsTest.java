package org.drrim.network;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.model.SystemModel;
import org.drrim.program.Constraint;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.program.Scales;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.study.TwoLoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class NetworkModelsTest {
  @TempDir Path root;

  /** The day-ahead stage with one decision set, in the user's units. */
  private static Dispatch dispatch(StudyFolder folder, String decision, double value) {
    LoadedStudy study = folder.load();
    SystemModel model =
        new SystemModel(study.system(), study.cases().get(0).settings(), Scales.NONE);
    double[] leaves = new double[model.dayAhead(0).leaves()];
    leaves[TwoLoads.slot(model, decision)] = value;
    return Dispatch.of(model.dayAhead(0), leaves);
  }

  /** v₂ = 1 − 2 (0.01 × 0.175 + 0.02 × 0.0625), and v₃ = v₂ − 2 (0.03 × 0.025 + 0.04 × 0.0125). */
  @Test
  void distFlowDropsTheSquaredVoltageAlongTheFeeder() {
    Dispatch dispatch = dispatch(StudyFolder.feeder(root), "market purchase grid: output", 1.75);
    assertThat(dispatch.all(Quantity.FLOW, 2)).containsExactly(1.75, 0.25);
    assertThat(dispatch.all(Quantity.VOLTAGE_SQUARED, 3))
        .containsExactly(new double[] {1, 0.994, 0.9915}, within(1e-12));
  }

  /** The way over bus 2 has twice the reactance of the direct one, and so carries a third. */
  @Test
  void dcSharesAFlowByReactance() {
    StudyFolder ring =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,0 / 3,1,3")
            .table("branch", "fbus,tbus,r,x / 1,2,0,0.1 / 2,3,0,0.1 / 3,1,0,0.1")
            .settings("network: dc");
    assertThat(dispatch(ring, "market purchase grid: output", 3).all(Quantity.FLOW, 3))
        .containsExactly(new double[] {1, 1, -2}, within(1e-12));
  }

  /** A load P behind r = 0.1 p.u. has V = (1 + √(1 − 0.4 P)) / 2, and none beyond P = 2.5. */
  @ParameterizedTest
  @CsvSource({"0.9, 0.81", "2.6, NaN"})
  void acReplacesItsLinearVoltageByTheTrueOneOrByNone(double load, double squared) {
    StudyFolder line =
        StudyFolder.feeder(root)
            .table("info", "baseMVA / 1")
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1," + load)
            .table("branch", "fbus,tbus,r,x / 1,2,0.1,0")
            .settings("network: ac");
    Dispatch dispatch = dispatch(line, "market purchase grid: output", 1);
    assertThat(dispatch.get(Quantity.VOLTAGE_SQUARED, 1)).isCloseTo(1 - 0.2 * load, within(1e-12));
    assertThat(dispatch.program().exact().orElseThrow().correct(dispatch.values()))
        .isEqualTo(load < 2.5);
    assertThat(dispatch.get(Quantity.VOLTAGE_SQUARED, 1)).isCloseTo(squared, within(1e-7));
  }

  /**
   * With 2 segments up to 8, a flow of 2 counts as 8 and not 4. So π = 60² − 8 / 0.25 at the far
   * node.
   */
  @Test
  void theGasPressureFallsByTheChordOfWeymouthsParabola() {
    StudyFolder gas =
        StudyFolder.feeder(root)
            .table("gas_node", "id,pressure_min,pressure_max,demand / a,40,60,0 / b,30,60,2")
            .table("gas_pipe", "from,to,weymouth,capacity / a,b,0.25,8")
            .table("gas_source", "id,node,max,cost / well,a,12,6")
            .settings("gasSegments: 2");
    Dispatch dispatch = dispatch(gas, "gas source well: supply", 2);
    Constraint least =
        dispatch.program().constraints().stream()
            .filter(each -> each.limit().element().name().equals("gas node b"))
            .findFirst()
            .orElseThrow();
    assertThat(least.excess().valueAt(dispatch.values()))
        .isCloseTo(30 * 30 - (3600 - 32), within(1e-9));
  }
}
