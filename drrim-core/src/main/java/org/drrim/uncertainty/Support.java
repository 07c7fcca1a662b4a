package org.drrim.uncertainty;

import java.util.Random;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;

/**
 * The outcomes that one period can have (47-48). The first coordinates are the false shifts of the
 * loads, which sum to 0; the rest are the forecast errors of renewables and demands.
 */
public record Support(int loads, double[] lower, double[] upper) {

  /** In the solver's units. */
  static final double ROUND_OFF = 1e-12;

  public int size() {
    return lower.length;
  }

  public double halfWidth(int coordinate) {
    return (upper[coordinate] - lower[coordinate]) / 2;
  }

  public double[] middle() {
    return Vectors.between(lower, upper, 0.5);
  }

  public double totalHalfWidth() {
    return Vectors.distance(upper, lower) / 2;
  }

  /** Clips each value to its bounds, then scales down the larger side of the shifts. */
  public void bringIn(double[] outcome) {
    for (int i = 0; i < outcome.length; i++) {
      outcome[i] = Math.max(lower[i], Math.min(upper[i], outcome[i]));
    }
    cancelShifts(outcome);
  }

  /** Scales down the positive shifts or the negative ones, whichever are larger, to sum to 0. */
  public void cancelShifts(double[] shifts) {
    double rises = 0;
    double falls = 0;
    for (int i = 0; i < loads; i++) {
      rises += 0.5 * (Math.abs(shifts[i]) + shifts[i]);
      falls += 0.5 * (Math.abs(shifts[i]) - shifts[i]);
    }
    double ofRises = rises > falls ? falls / rises : 1;
    double ofFalls = falls > rises ? rises / falls : 1;
    // With no branch, since the processor cannot foresee the signs.
    for (int i = 0; i < loads; i++) {
      double size = Math.abs(shifts[i]);
      shifts[i] = 0.5 * ((shifts[i] + size) * ofRises + (shifts[i] - size) * ofFalls);
    }
  }

  /** This support with some coordinates held at their values in an outcome. */
  public Support holding(double[] outcome, IntPredicate held) {
    double[] low = lower.clone();
    double[] high = upper.clone();
    for (int i = 0; i < low.length; i++) {
      if (held.test(i)) {
        low[i] = outcome[i];
        high[i] = outcome[i];
      }
    }
    return new Support(loads, low, high);
  }

  /** This support with some coordinates held at 0. */
  public Support without(IntPredicate held) {
    return holding(new double[size()], held);
  }

  public Support without(int coordinate) {
    return without(other -> other == coordinate);
  }

  /** The outcome with the largest slope·ξ. What makes no difference stays as it is in a start. */
  public double[] extreme(double[] slope, double[] start) {
    double[] outcome = start.clone();
    new Transport(this, slope, 0).move(outcome);
    return outcome;
  }

  /**
   * The outcome with the largest slope·ξ, whatever the slope's scale. What makes no difference is
   * 0.
   */
  public double[] steepest(double[] slope) {
    // A slope may have entries for the loads alone.
    double[] scaled = new double[size()];
    Vectors.addTo(scaled, 1 / Math.max(Double.MIN_NORMAL, Vectors.largestSize(slope)), slope);
    return extreme(scaled, new double[size()]);
  }

  /** A vertex drawn at random. */
  public double[] corner(Random random, double[] start) {
    return extreme(Vectors.of(size(), i -> random.nextDouble() - 0.5), start);
  }

  /** Whether every coordinate of an outcome is within its bounds, but for round-off. */
  public boolean contains(double[] outcome) {
    return IntStream.range(0, size())
        .allMatch(i -> outcome[i] >= lower[i] - ROUND_OFF && outcome[i] <= upper[i] + ROUND_OFF);
  }
}
