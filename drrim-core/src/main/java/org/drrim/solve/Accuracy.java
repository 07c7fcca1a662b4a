package org.drrim.solve;

import org.drrim.settings.Settings;

/**
 * How far one solve of the continuous decisions goes.
 *
 * @param gap within which its plan is optimal
 * @param settle whether it goes on past that gap
 * @param cutoff it gives up, with no plan, once its lower bound reaches this cost
 * @param boundOnly whether it ends with no plan and no proof, once its gap seems closed
 * @param wantsBound whether a loose upper bound is worth further work
 */
record Accuracy(double gap, boolean settle, double cutoff, boolean boundOnly, boolean wantsBound) {
  Accuracy(double gap, boolean settle, double cutoff, boolean boundOnly) {
    this(gap, settle, cutoff, boundOnly, true);
  }

  /** For a plan of which only the cost counts. */
  Accuracy withoutBound() {
    return new Accuracy(gap, settle, cutoff, boundOnly, false);
  }

  static Accuracy of(Settings settings) {
    return new Accuracy(
        settings.gap(),
        settings.settle() && !settings.affine(),
        Double.POSITIVE_INFINITY,
        false,
        !settings.affine());
  }
}
