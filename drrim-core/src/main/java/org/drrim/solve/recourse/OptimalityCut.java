package org.drrim.solve.recourse;

import org.drrim.math.Vectors;

/** θ ≥ slope·x + constant − ψΔ × distance, for a period's second-stage term θ. */
public record OptimalityCut(double[] slope, double constant, double distance) {
  public double at(double[] schedule, double distancePrice) {
    return constant + Vectors.dot(slope, schedule) - distancePrice * distance;
  }
}
