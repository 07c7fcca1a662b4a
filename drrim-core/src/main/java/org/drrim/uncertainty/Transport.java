package org.drrim.uncertainty;

import java.util.Arrays;

/**
 * The closed-form reply to a linear cost when each MW moved pays a toll: the outcome of the support
 * with the largest slope·(ξ − start) − toll·‖ξ − start‖₁.
 */
final class Transport {
  /** Slopes closer than this are equal but for round-off, and are not worth a move. */
  private static final double INDIFFERENCE = 1e-9;

  private final double[] lower;
  private final double[] upper;
  private final double[] slope;
  private final double toll;
  private final int[] renewables;
  private final int[] takers;
  private final int[] givers;
  private final int loads;

  /** The price of load at which the last trade stopped. */
  private double loadPrice;

  Transport(Support support, double[] slope, double toll) {
    this.lower = support.lower();
    this.upper = support.upper();
    this.slope = slope;
    this.toll = toll;
    loads = support.loads();
    int[] found = new int[support.size()];
    int count = 0;
    for (int i = support.loads(); i < found.length; i++) {
      if (upper[i] > lower[i] && Math.abs(slope[i]) > toll + INDIFFERENCE) {
        found[count++] = i;
      }
    }
    renewables = Arrays.copyOf(found, count);
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int i = 0; i < support.loads(); i++) {
      if (upper[i] > lower[i]) {
        least = Math.min(least, slope[i]);
        most = Math.max(most, slope[i]);
      }
    }
    takers = ranked(1, least, found);
    givers = ranked(-1, most, found);
  }

  /** The loads worth trading with the one at the opposite extreme, the best first. */
  private int[] ranked(int sign, double opposite, int[] found) {
    int count = 0;
    for (int i = 0; i < loads; i++) {
      if (upper[i] > lower[i] && sign * (slope[i] - opposite) > 2 * toll + INDIFFERENCE) {
        int place = count++;
        for (; place > 0 && sign * slope[found[place - 1]] < sign * slope[i]; place--) {
          found[place] = found[place - 1];
        }
        found[place] = i;
      }
    }
    return Arrays.copyOf(found, count);
  }

  /** What the reply gains over staying at a start. */
  double gain(double[] start) {
    return walk(start, false);
  }

  /** Replaces a start by the reply, and returns the gain. */
  double move(double[] start) {
    return walk(start, true);
  }

  /**
   * A linear function of the start that is never below the gain, and close to it for most starts:
   * the dual, at the price of load that suits one typical start.
   *
   * @param weights receives its slope
   * @return its value at 0
   */
  double ceiling(double[] typical, double[] weights) {
    trade(typical, false);
    double constant = 0;
    for (int i = 0; i < weights.length; i++) {
      double net = i < loads ? slope[i] - loadPrice : slope[i];
      boolean moves =
          upper[i] > lower[i] && Math.abs(net) > toll && (i >= loads || takers.length > 0);
      weights[i] = moves ? Math.copySign(toll, net) - net : 0;
      constant -= weights[i] * (net > 0 ? upper[i] : lower[i]);
    }
    return constant;
  }

  private double walk(double[] start, boolean write) {
    double gain = 0;
    for (int i : renewables) {
      double target = slope[i] > 0 ? upper[i] : lower[i];
      gain += (Math.abs(slope[i]) - toll) * Math.abs(target - start[i]);
      if (write) {
        start[i] = target;
      }
    }
    return gain + trade(start, write);
  }

  /** Moves load from the lowest slopes to the highest while the difference pays both tolls. */
  private double trade(double[] start, boolean write) {
    if (takers.length == 0) {
      return 0;
    }
    double gain = 0;
    int takerRank = 0;
    int giverRank = 0;
    int taker = takers[0];
    int giver = givers[0];
    double room = upper[taker] - start[taker];
    double stock = start[giver] - lower[giver];
    while (slope[taker] - slope[giver] > 2 * toll + INDIFFERENCE) {
      double amount = room < stock ? room : stock;
      gain += (slope[taker] - slope[giver] - 2 * toll) * amount;
      if (write) {
        start[taker] += amount;
        start[giver] -= amount;
      }
      if (room < stock) {
        loadPrice = slope[giver] + toll;
        if (++takerRank == takers.length) {
          break;
        }
        stock -= amount;
        taker = takers[takerRank];
        room = upper[taker] - start[taker];
      } else {
        loadPrice = slope[taker] - toll;
        if (++giverRank == givers.length) {
          break;
        }
        room -= amount;
        giver = givers[giverRank];
        stock = start[giver] - lower[giver];
      }
    }
    return gain;
  }
}
