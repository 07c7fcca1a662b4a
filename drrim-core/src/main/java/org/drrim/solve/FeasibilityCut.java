package org.drrim.solve;

import org.drrim.uncertainty.Vectors;

/** slope·x + constant ≤ 0 for every schedule under which real time can meet an outcome. */
record FeasibilityCut(double[] slope, double constant, double[] outcome) {
  boolean excludes(double[] schedule) {
    return constant + Vectors.dot(slope, schedule) > WorkingSet.BROKEN;
  }
}
