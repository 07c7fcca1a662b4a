package org.drrim.solve.recourse;

import org.drrim.math.Vectors;

/** intercept + outcomeSlope·ξ, which at one schedule is nowhere above a real-time LP's value. */
public record Piece(double[] outcomeSlope, double intercept) {
  public double at(double[] outcome) {
    return intercept + Vectors.dot(outcomeSlope, outcome);
  }
}
