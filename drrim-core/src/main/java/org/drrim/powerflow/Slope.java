package org.drrim.powerflow;

import org.drrim.system.Branch;

/**
 * The derivatives of one quantity by the few angles and magnitudes that it depends on. A vector
 * over the whole state has bus i's angle, in radians, at 2i, and its magnitude, in p.u., at 2i + 1.
 */
public record Slope(int[] places, double[] values) {
  public static Slope ofMagnitude(int bus) {
    return new Slope(new int[] {2 * bus + 1}, new double[] {1});
  }

  /** That of the first bus's angle less the second's. */
  public static Slope ofAngleAcross(Branch branch) {
    return new Slope(new int[] {2 * branch.from(), 2 * branch.to()}, new double[] {1, -1});
  }

  /** How much the quantity changes with a change of the state. */
  public double along(double[] change) {
    double sum = 0;
    for (int at = 0; at < places.length; at++) {
      sum += values[at] * change[places[at]];
    }
    return sum;
  }
}
