package org.drrim.solve;

import java.util.List;

/**
 * A schedule under exact recourse, with what its solve has learnt, for affine rules to build on.
 */
record ExactSolve(
    Plan.Found plan, double toll, double[] values, Master master, List<SecondStage> stages) {

  /** One period's part of a share of the cost. */
  double periodShare(double share) {
    return share * Math.max(1, Math.abs(plan.totalCost())) / stages.size();
  }
}
