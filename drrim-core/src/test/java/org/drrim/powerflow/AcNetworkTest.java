package org.drrim.powerflow;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.study.StudyFolder;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class AcNetworkTest {
  private static final double[] POWER = {0, -1.5, 0.4, -0.7, 0, -0.3};
  private static final double[] REACTIVE = {0, -0.5, 0, 0.2, 0, -0.1};
  private static final double STEP = 1e-5;

  @TempDir Path root;

  /**
   * Two islands, with loops, taps, a shift of 150 degrees, charging, shunts and a regulated bus.
   */
  private EnergySystem awkward() {
    return StudyFolder.feeder(root)
        .table(
            "bus",
            "bus_i,type,Gs,Bs / 1,3,0.1,0 / 2,1,0,0.3 / 3,2,0,0 / 4,1,0.2,0 / 5,3,0,0 / 6,1,0,0")
        .table(
            "branch",
            "fbus,tbus,r,x,b,ratio,angle / 1,2,0.01,0.05,0.02,0.97,150 / 3,2,0.03,0.04,0.01,1.02,-3 / 2,4,0.02,0.03,0,0,0 / 5,6,0.1,0.1,0,0,0"
                + " / 3,4,0.02,0.09,0,0.99,1 / 4,2,0.01,-0.2,0,1.01,0")
        .settings("network: dc")
        .table("gen", "id,bus,Pmax,Vg / a,1,10,1.02 / b,3,1,1.06 / c,5,10,1")
        .system();
  }

  private Optional<AcState> overOneLine(String impedance, double load) {
    AcNetwork network =
        new AcNetwork(
            StudyFolder.feeder(root)
                .table("bus", "bus_i,type / 1,3 / 2,1")
                .table("branch", "fbus,tbus,r,x / 1,2," + impedance)
                .system());
    return network.solve(new double[] {0, -load}, new double[2], network.referenceVoltages(), null);
  }

  /** V (1 − V) / r = P, so 1.6 p.u. over r = 0.1 leaves 0.8, and 2.5 is the most. */
  @Test
  void aResistiveLineFollowsItsQuadratic() {
    AcState state = overOneLine("0.1,0", 16).orElseThrow();
    assertThat(state.magnitude(1)).isCloseTo(0.8, within(1e-11));
    assertThat(state.losses()).isCloseTo(4, within(1e-9));
    assertThat(state.injection(0).re()).isCloseTo(20, within(1e-9));
    assertThat(state.flow(0, End.TO).re()).isCloseTo(-16, within(1e-9));
    assertThat(overOneLine("0.1,0", 24.9).orElseThrow().magnitude(1))
        .isCloseTo(0.5 + Math.sqrt(0.001), within(1e-9));
    assertThat(overOneLine("0.1,0", 25.1)).isEmpty();
  }

  @Test
  void aSwitchCarriesItsLoadWithoutADrop() {
    AcState state = overOneLine("0,0", 3).orElseThrow();
    assertThat(state.magnitude(1)).isCloseTo(1, within(1e-9));
    assertThat(state.flow(0, End.FROM).re()).isCloseTo(3, within(1e-6));
  }

  /** The figures are those of MATPOWER's runpf. */
  @Test
  void aRegulatedBusHoldsItsVoltage() {
    AcFlow flow =
        AcPowerFlow.asGiven(
                StudyFolder.feeder(root)
                    .table("bus", "bus_i,type,Pd,Qd / 1,3,0,0 / 2,1,1,0.3 / 3,2,0.5,0.2")
                    .table("branch", "fbus,tbus,r,x / 1,2,0.01,0.02 / 2,3,0.02,0.02")
                    .table("gen", "id,bus,Pmax,Pg / a,1,10,0 / b,3,0.5,0.2")
                    .system())
            .orElseThrow();
    assertThat(flow.losses()).isCloseTo(0.002768, within(1e-6));
    assertThat(flow.voltages()).containsExactly(new double[] {1, 0.999347, 1}, within(1e-6));
  }

  @ParameterizedTest
  @ValueSource(booleans = {false, true})
  void theLinearisationMatchesDifferencesOfSolutions(boolean regulated) {
    EnergySystem system = awkward();
    AcNetwork network = new AcNetwork(system);
    double[] voltages =
        regulated ? network.regulatedVoltages(List.of()) : network.referenceVoltages();
    AcState state = network.solve(POWER, REACTIVE, voltages, null).orElseThrow();
    Random random = new Random(3);
    Linearisation.Inputs change =
        new Linearisation.Inputs(
            random.doubles(6).toArray(),
            random.doubles(6).toArray(),
            random.doubles(6, 0, 0.1).toArray());
    List<AcState> moved =
        Stream.of(STEP, -STEP)
            .map(
                step ->
                    network
                        .solve(
                            moved(POWER, change.power(), step),
                            moved(REACTIVE, change.reactive(), step),
                            moved(voltages, change.voltage(), step),
                            state)
                        .orElseThrow())
            .toList();
    Linearisation linear = state.linearise().orElseThrow();
    BiConsumer<Slope, ToDoubleFunction<AcState>> check =
        (slope, quantity) -> {
          double expected =
              (quantity.applyAsDouble(moved.get(0)) - quantity.applyAsDouble(moved.get(1)))
                  / (2 * STEP);
          assertThat(slope.along(linear.forward(change))).isCloseTo(expected, within(1e-6));
        };
    IntStream.range(0, 6)
        .forEach(
            bus -> {
              check.accept(Slope.ofMagnitude(bus), at -> at.magnitude(bus));
              check.accept(state.injectionSlopes(bus).power(), at -> at.injection(bus).re());
              check.accept(state.injectionSlopes(bus).reactive(), at -> at.injection(bus).im());
            });
    IntStream.range(0, system.branches().size())
        .forEach(
            index -> {
              Branch branch = system.branches().get(index);
              check.accept(
                  Slope.ofAngleAcross(branch),
                  at -> at.angle(branch.from()) - at.angle(branch.to()));
              for (End end : End.values()) {
                check.accept(state.flowSlopes(index, end).power(), at -> at.flow(index, end).re());
                check.accept(
                    state.flowSlopes(index, end).reactive(), at -> at.flow(index, end).im());
              }
            });
  }

  private static double[] moved(double[] values, double[] change, double step) {
    return IntStream.range(0, values.length)
        .mapToDouble(at -> values[at] + step * change[at])
        .toArray();
  }
}
