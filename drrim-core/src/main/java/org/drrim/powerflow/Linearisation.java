package org.drrim.powerflow;

import java.util.List;
import java.util.stream.IntStream;
import org.drrim.math.Linear;
import org.drrim.math.SparseLu;

/**
 * The power flow to first order about a solved state: its factored Jacobian. Vectors over the state
 * are laid out as {@link Slope} says. Threads may share it.
 */
public record Linearisation(BusMatrix matrix, SparseLu jacobian, boolean[] held, double baseMva) {
  /**
   * Values by bus: of the injections, in MW and MVAr, and of the held voltages, in p.u. P does not
   * count at a reference bus, nor Q where the voltage is held, nor the voltage where it is not.
   */
  public record Inputs(double[] power, double[] reactive, double[] voltage) {
    public static Inputs zero(int buses) {
      return new Inputs(new double[buses], new double[buses], new double[buses]);
    }
  }

  /** The change of all angles and magnitudes that a change of the inputs brings. */
  public double[] forward(Inputs change) {
    double[] right = new double[held.length];
    for (int bus = 0; 2 * bus < right.length; bus++) {
      right[2 * bus] = held[2 * bus] ? 0 : change.power()[bus] / baseMva;
      right[2 * bus + 1] =
          held[2 * bus + 1]
              ? change.voltage()[bus] * matrix.heldWeight(bus)
              : change.reactive()[bus] / baseMva;
    }
    return jacobian.solve(right);
  }

  /**
   * The same for changes of any kind, laid out like the state: P, and then Q or the held voltage.
   */
  public <T> List<T> forward(List<T> changes, Linear<T> algebra) {
    return jacobian.solve(
        IntStream.range(0, held.length)
            .mapToObj(
                row ->
                    algebra.times(
                        !held[row] ? 1 / baseMva : row % 2 == 0 ? 0 : matrix.heldWeight(row / 2),
                        changes.get(row)))
            .toList(),
        algebra);
  }
}
