package org.drrim.uncertainty.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drrim.math.Vectors;
import org.drrim.uncertainty.Support;

/**
 * Brings a distribution's mean nearer the samples' by shortening its moves.
 *
 * <p>Where the moves of a coordinate rise by more than they fall, the rises are scaled down. Then
 * each move's shifts are scaled to sum to 0 again, which leaves a far smaller error of the mean. A
 * shorter move stays in the support, so the method still allows the distribution.
 */
final class MoveTrimming {
  private static final int PASSES = 2;

  private final Support support;
  private final List<double[]> moves = new ArrayList<>();
  private final List<double[]> slopes = new ArrayList<>();

  MoveTrimming(Support support) {
    this.support = support;
  }

  /**
   * Takes over one sample's move times its probability, and the slope of the piece that it meets.
   */
  void add(double[] move, double[] slope) {
    moves.add(move);
    slopes.add(slope);
  }

  /** A distribution that has these moves among its own, after they are trimmed. */
  Distribution trim(Distribution whole) {
    double[] sum = new double[support.size()];
    double[] length = new double[sum.length];
    moves.forEach(move -> count(move, sum, length));
    double otherCost = whole.outcomeCost() - costOfMoves();
    double otherDistance = whole.distance() - Arrays.stream(length).sum();
    double[] otherShift = Vectors.plus(whole.meanShift(), -1, sum);
    for (int pass = 0; pass < PASSES; pass++) {
      double[] ofRises = new double[sum.length];
      double[] ofFalls = new double[sum.length];
      for (int i = 0; i < sum.length; i++) {
        double error = otherShift[i] + sum[i];
        ofRises[i] = kept((length[i] + sum[i]) / 2, error);
        ofFalls[i] = kept((length[i] - sum[i]) / 2, -error);
      }
      Arrays.fill(sum, 0);
      Arrays.fill(length, 0);
      for (double[] move : moves) {
        scale(move, ofRises, ofFalls);
        support.cancelShifts(move);
        count(move, sum, length);
      }
    }
    return new Distribution(
        whole.weights(),
        otherCost + costOfMoves(),
        otherDistance + Arrays.stream(length).sum(),
        Vectors.plus(otherShift, 1, sum));
  }

  /** The share of some moves in one direction that is left once an excess is taken off them. */
  private static double kept(double length, double excess) {
    return excess <= 0 ? 1 : excess < length ? 1 - excess / length : 0;
  }

  private double costOfMoves() {
    double cost = 0;
    for (int index = 0; index < moves.size(); index++) {
      cost += Vectors.dot(moves.get(index), slopes.get(index));
    }
    return cost;
  }

  private static void count(double[] move, double[] sum, double[] length) {
    for (int i = 0; i < move.length; i++) {
      sum[i] += move[i];
      length[i] += Math.abs(move[i]);
    }
  }

  /** With no branch, since the processor cannot foresee the signs. */
  private static void scale(double[] move, double[] ofRises, double[] ofFalls) {
    for (int i = 0; i < move.length; i++) {
      double size = Math.abs(move[i]);
      move[i] = 0.5 * ((move[i] + size) * ofRises[i] + (move[i] - size) * ofFalls[i]);
    }
  }
}
