package org.drrim.program;

/** The equations that a program is a linear model of. */
public interface Exact {
  /**
   * Replaces the linear states of evaluated values by the true ones.
   *
   * @return false where no solution was found. Those states are then NaN
   */
  boolean correct(double[] values);
}
