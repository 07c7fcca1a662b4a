package org.drrim.attack.budget;

import java.util.BitSet;

/**
 * False shifts of the loads, in the solver's units.
 *
 * @param meters those that they change, as {@link MeterLaws} counts them
 * @param weight how many meters that takes
 */
record Shifts(double[] ofLoads, BitSet meters, int weight) {
  static Shifts none(int loads) {
    return new Shifts(new double[loads], new BitSet(), 0);
  }

  BitSet loads() {
    return meters.get(0, ofLoads.length);
  }

  /** An outcome with these shifts, and with the forecast errors of another. */
  double[] beside(double[] errors) {
    double[] outcome = errors.clone();
    System.arraycopy(ofLoads, 0, outcome, 0, ofLoads.length);
    return outcome;
  }
}
