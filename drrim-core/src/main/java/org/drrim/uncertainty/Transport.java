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

  Transport(Support support, double[] slope, double toll) {
    this.lower = support.lower();
    this.upper = support.upper();
    this.slope = slope;
    this.toll = toll;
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
    takers = ranked(support.loads(), 1, least, found);
    givers = ranked(support.loads(), -1, most, found);
  }

  /** The loads worth trading with the one at the opposite extreme, the best first. */
  private int[] ranked(int loads, int sign, double opposite, int[] found) {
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

  /** No start gains more than this. */
  double largestGain() {
    double gain = 0;
    for (int i : renewables) {
      gain += (Math.abs(slope[i]) - toll) * (upper[i] - lower[i]);
    }
    return gain + trade(lower, upper, false);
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
    return gain + trade(start, start, write);
  }

  /** Moves load from the lowest slopes to the highest while the difference pays both tolls. */
  private double trade(double[] takerStart, double[] giverStart, boolean write) {
    if (takers.length == 0) {
      return 0;
    }
    double gain = 0;
    int takerRank = 0;
    int giverRank = 0;
    int taker = takers[0];
    int giver = givers[0];
    double room = upper[taker] - takerStart[taker];
    double stock = giverStart[giver] - lower[giver];
    while (slope[taker] - slope[giver] > 2 * toll + INDIFFERENCE) {
      double amount = room < stock ? room : stock;
      gain += (slope[taker] - slope[giver] - 2 * toll) * amount;
      if (write) {
        takerStart[taker] += amount;
        giverStart[giver] -= amount;
      }
      if (room < stock) {
        if (++takerRank == takers.length) {
          break;
        }
        stock -= amount;
        taker = takers[takerRank];
        room = upper[taker] - takerStart[taker];
      } else {
        if (++giverRank == givers.length) {
          break;
        }
        room -= amount;
        giver = givers[giverRank];
        stock = giverStart[giver] - lower[giver];
      }
    }
    return gain;
  }
}
