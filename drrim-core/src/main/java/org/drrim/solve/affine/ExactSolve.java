package org.drrim.solve.affine;

import java.util.List;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.recourse.Subproblem;

/**
 * A schedule under exact recourse, with what its solve has learnt, for affine rules to build on.
 */
public record ExactSolve(Plan.Found plan, Master master, List<Subproblem> subproblems) {
  double distancePrice() {
    double radius = master.model().ballRadius();
    return radius > 0 ? plan.secondStage().ofRadius() / radius : 0;
  }

  /** One period's part of a share of the cost. */
  double periodShare(double share) {
    return share * master.model().sizeOf(plan.totalCost()) / subproblems.size();
  }
}
