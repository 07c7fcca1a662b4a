package org.drrim.uncertainty;

import java.util.stream.IntStream;

/**
 * A support seen from a centre, with each coordinate's rise and fall taken apart (64).
 *
 * <p>A coordinate has two <em>moves</em>: 2i rises to its upper bound, and 2i + 1 falls to its
 * lower one. An affine function is its value at the centre and its change over each whole move. The
 * shares taken of a coordinate's two moves add up to at most 1, and the loads' shifts sum to 0.
 */
public final class LiftedSupport {
  private static final double NO_ROOM = 1e-12;
  private static final int BISECTIONS = 60;

  private final int loads;
  private final double[] centre;
  private final double[] steps;

  public LiftedSupport(Support support, double[] centre) {
    this.centre = centre;
    loads = support.loads();
    steps = new double[2 * centre.length];
    boolean loadsMove = IntStream.range(0, loads).filter(i -> support.halfWidth(i) > 0).count() > 1;
    for (int i = loadsMove ? 0 : loads; i < centre.length; i++) {
      double above = support.upper()[i] - centre[i];
      double below = centre[i] - support.lower()[i];
      steps[2 * i] = above > NO_ROOM ? above : 0;
      steps[2 * i + 1] = below > NO_ROOM ? -below : 0;
    }
  }

  public int loads() {
    return loads;
  }

  public int size() {
    return centre.length;
  }

  public double centre(int coordinate) {
    return centre[coordinate];
  }

  /** How far a move takes its coordinate, in MW: negative for a fall, and 0 with no room. */
  public double step(int move) {
    return steps[move];
  }

  public boolean canMove(int coordinate) {
    return steps[2 * coordinate] != 0 || steps[2 * coordinate + 1] != 0;
  }

  /** The most that a function can rise above its value at the centre; never understated. */
  public double largestRise(double[] changes) {
    double rise = largestRiseByLoads(changes);
    for (int move = 2 * loads; move < steps.length; move += 2) {
      rise += Math.max(0, Math.max(changes[move], changes[move + 1]));
    }
    return rise;
  }

  /** The loads' part of the largest rise. Any price on their sum bounds it; this finds the best. */
  public double largestRiseByLoads(double[] changes) {
    double low = Double.POSITIVE_INFINITY;
    double high = Double.NEGATIVE_INFINITY;
    for (int move = 0; move < 2 * loads; move++) {
      if (steps[move] != 0) {
        low = Math.min(low, changes[move] / steps[move]);
        high = Math.max(high, changes[move] / steps[move]);
      }
    }
    double least = low > high ? 0 : Double.POSITIVE_INFINITY;
    for (int bisection = 0; bisection < BISECTIONS && least > 0; bisection++) {
      double price = (low + high) / 2;
      double rise = 0;
      double net = 0;
      for (int move = 0; move < 2 * loads; move += 2) {
        double up = changes[move] - price * steps[move];
        double down = changes[move + 1] - price * steps[move + 1];
        if (up > 0 || down > 0) {
          rise += Math.max(up, down);
          net += steps[up > down ? move : move + 1];
        }
      }
      least = Math.min(least, rise);
      low = net > 0 ? price : low;
      high = net > 0 ? high : price;
    }
    return least;
  }
}
