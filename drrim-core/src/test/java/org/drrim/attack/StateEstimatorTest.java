package org.drrim.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Random;
import org.apache.commons.math3.linear.MatrixUtils;
import org.apache.commons.math3.linear.RealMatrix;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.junit.jupiter.api.Test;

class StateEstimatorTest {

  /**
   * The states are the two flows, and the meters are P1, P2, P3, F12 and F23, each with σ = 1. Then
   * H'H = [3 −1; −1 3], with the inverse [3 1; 1 3] / 8. Bus 3 reads 0.8 too much load, so H'z =
   * (7, 3.8), and the flows are estimated at 3.1 and 2.3. That meter's residual has the variance 1
   * − 3/8.
   */
  @Test
  void matchesThreeBusesWorkedOnPaper() {
    StateEstimator.Fit fit =
        new StateEstimator(new Meters(Feeders.threeBuses(), 1), new double[] {1, 1, 1, 1, 1})
            .fit(new double[] {3, -1, -2.8, 3, 2});

    assertThat(fit.residuals())
        .containsExactly(new double[] {-0.1, -0.2, -0.5, -0.1, -0.3}, within(1e-12));
    assertThat(fit.chiSquare()).isCloseTo(0.4, within(1e-12));
    assertThat(fit.largestResidual()).isCloseTo(0.5 / Math.sqrt(5.0 / 8), within(1e-12));
    assertThat(fit.suspect()).isEqualTo(2);
  }

  @Test
  void matchesTheTextbookFormulaOnAnglesInRandomNetworks() {
    Random random = new Random(1);
    for (int trial = 0; trial < 50; trial++) {
      int trees = 1 + random.nextInt(3);
      EnergySystem system =
          Feeders.withLoops(
              random, Feeders.random(random, trees + 1 + random.nextInt(15), trees), trial % 6);
      int meters = new Meters(system, 1).count();
      double[] deviations = random.doubles(meters, 0.02, 1).toArray();
      double[] z = random.doubles(meters, -1, 1).toArray();

      RealMatrix h = jacobian(system, trees);
      RealMatrix r =
          MatrixUtils.createRealDiagonalMatrix(Arrays.stream(deviations).map(d -> d * d).toArray());
      RealMatrix w = MatrixUtils.inverse(r);
      RealMatrix gain = h.transpose().multiply(w).multiply(h);
      RealMatrix omega = r.subtract(h.multiply(MatrixUtils.inverse(gain)).multiply(h.transpose()));
      double[] residuals = omega.multiply(w).operate(z);
      double chiSquare = 0;
      double largest = 0;
      for (int meter = 0; meter < meters; meter++) {
        chiSquare += residuals[meter] * residuals[meter] * w.getEntry(meter, meter);
        largest =
            Math.max(largest, Math.abs(residuals[meter]) / Math.sqrt(omega.getEntry(meter, meter)));
      }

      StateEstimator.Fit fit = new StateEstimator(new Meters(system, 1), deviations).fit(z);
      assertThat(fit.residuals()).containsExactly(residuals, within(1e-6));
      assertThat(fit.chiSquare()).isCloseTo(chiSquare, within(1e-6 * chiSquare));
      assertThat(fit.largestResidual()).isCloseTo(largest, within(1e-6 * largest));
    }
  }

  /** The DC model: a flow is the difference of the angles over x. References have the angle 0. */
  private static RealMatrix jacobian(EnergySystem system, int references) {
    int buses = system.buses().size();
    RealMatrix h = MatrixUtils.createRealMatrix(buses + system.branches().size(), buses);
    for (int index = 0; index < system.branches().size(); index++) {
      Branch branch = system.branches().get(index);
      for (int row : new int[] {buses + index, branch.from(), branch.to()}) {
        double slope = (row == branch.to() ? -1 : 1) / branch.x();
        h.addToEntry(row, branch.from(), slope);
        h.addToEntry(row, branch.to(), -slope);
      }
    }
    return h.getSubMatrix(0, h.getRowDimension() - 1, references, buses - 1);
  }
}
