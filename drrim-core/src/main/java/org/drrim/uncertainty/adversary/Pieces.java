package org.drrim.uncertainty.adversary;

/**
 * Linear functions of the outcome that lie below a period's real-time cost. Pieces are only ever
 * added, and a slope never changes. The intercepts move with the schedule. The first piece is a
 * constant.
 */
public interface Pieces {
  int size();

  double intercept(int piece);

  double[] slope(int piece);
}
