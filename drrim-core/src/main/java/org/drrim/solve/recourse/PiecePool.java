package org.drrim.solve.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drrim.math.Vectors;
import org.drrim.uncertainty.adversary.Distribution;
import org.drrim.uncertainty.adversary.Pieces;

/** The pieces found for one period, which serve every sample and every round. */
final class PiecePool implements Pieces {
  private final ElasticLp lp;
  private final List<double[]> outcomeSlopes = new ArrayList<>();
  private final List<ScheduleSlope> scheduleSlopes = new ArrayList<>();
  private double[] constants = new double[16];
  private double[] intercepts = new double[constants.length];

  /** The first piece is a constant: the least that real time can cost. */
  PiecePool(ElasticLp lp, int coordinates, double leastCost) {
    constants[0] = leastCost;
    intercepts[0] = leastCost;
    this.lp = lp;
    outcomeSlopes.add(new double[coordinates]);
    scheduleSlopes.add(ScheduleSlope.NONE);
  }

  /** Takes the piece of the LP's last solve. */
  void add(Piece piece) {
    if (size() == intercepts.length) {
      intercepts = Arrays.copyOf(intercepts, 2 * size());
      constants = Arrays.copyOf(constants, 2 * size());
    }
    ScheduleSlope slope = lp.scheduleSlope();
    intercepts[size()] = piece.intercept();
    constants[size()] = piece.intercept() - lp.along(slope);
    scheduleSlopes.add(slope);
    outcomeSlopes.add(piece.outcomeSlope());
  }

  /** Moves the intercepts to the LP's present schedule. */
  void followSchedule() {
    for (int index = 0; index < size(); index++) {
      intercepts[index] = constants[index] + lp.along(scheduleSlopes.get(index));
    }
  }

  /** Whether the pool has a piece that is the same at the present schedule, but for round-off. */
  boolean holds(Piece piece) {
    double slack = 1e-9 * (1 + Math.abs(piece.intercept()));
    for (int index = 0; index < size(); index++) {
      if (Math.abs(intercepts[index] - piece.intercept()) <= slack
          && Vectors.distance(slope(index), piece.outcomeSlope()) <= 1e-7) {
        return true;
      }
    }
    return false;
  }

  /** What a distribution costs at the least, for any schedule and distance price. */
  OptimalityCut cutOf(Distribution distribution) {
    double[] weights = distribution.weights();
    return new OptimalityCut(
        lp.sum(scheduleSlopes, weights),
        distribution.outcomeCost() + Vectors.dot(weights, constants),
        distribution.distance());
  }

  @Override
  public int size() {
    return outcomeSlopes.size();
  }

  @Override
  public double intercept(int piece) {
    return intercepts[piece];
  }

  @Override
  public double[] slope(int piece) {
    return outcomeSlopes.get(piece);
  }
}
