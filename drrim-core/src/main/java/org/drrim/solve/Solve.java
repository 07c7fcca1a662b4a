package org.drrim.solve;

import java.util.List;
import org.drrim.solve.plan.Plan;

/** A solve that has ended, and can go on if a later search finds outcomes that it has missed. */
public interface Solve {
  Plan plan();

  /** Whether the plan is meant to meet an outcome, where no proof has shown that it does. */
  default boolean mustMeet(int period, double[] outcome) {
    return false;
  }

  /**
   * Tries some outcomes of each period on the plan. If they show that it costs more than it says,
   * or that it cannot meet one that it must, the solve goes on and this returns true.
   */
  default boolean revise(List<List<double[]>> outcomes) {
    return false;
  }
}
