package org.drrim.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.SingularValueDecomposition;
import org.drrim.math.Vectors;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;

class MetersTest {
  /** Two islands with loops, of which one has a second reference bus. */
  @Test
  void theLawsOfChangesAllowTheShiftsThatCancelAndNothingElse() {
    Random random = new Random(4);
    EnergySystem meshed = Feeders.withLoops(random, Feeders.random(random, 9, 2), 3);
    List<Bus> buses = new ArrayList<>(meshed.buses());
    buses.set(7, buses.get(7).asReference(true));
    Meters meters = new Meters(meshed.withBuses(buses), 1);
    double[][] laws =
        meters.laws().ofChanges().stream()
            .map(
                law ->
                    IntStream.range(0, meters.count())
                        .mapToDouble(at -> law.getOrDefault(at, 0.0))
                        .toArray())
            .toArray(double[][]::new);

    for (int bus = 1; bus < 9; bus++) {
      double[] changes = new double[meters.count()];
      changes[0] = 1;
      changes[bus] = -1;
      System.arraycopy(meters.flowChanges(bus), 0, changes, 9, meters.count() - 9);
      for (double[] law : laws) {
        assertThat(Vectors.dot(law, changes)).isCloseTo(0, within(1e-9));
      }
    }
    assertThat(new SingularValueDecomposition(MatrixUtils.createRealMatrix(laws)).getRank())
        .isEqualTo(meters.count() - 8);
  }
}
