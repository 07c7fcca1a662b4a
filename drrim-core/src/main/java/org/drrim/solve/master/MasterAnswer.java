package org.drrim.solve.master;

import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.solve.plan.Plan;

/** What a solve of the whole day's master ends with. */
public sealed interface MasterAnswer {
  /** Its bound is proven. */
  record Solved(double[][] schedule, double distancePrice, double bound, Plan.Duals duals)
      implements MasterAnswer {}

  /** No schedule keeps the limits and the feasibility cuts. */
  record Infeasible(InfeasibleSubsystem conflict) implements MasterAnswer {}
}
