package org.drrim.solve.plan;

import java.util.List;
import org.drrim.outage.Outage;
import org.jspecify.annotations.Nullable;

/**
 * Why no schedule exists.
 *
 * @param nearest the schedule that breaks the limits least
 * @param dayAhead the day-ahead limits in the conflict, in every period that has one
 * @param realTime null where the day-ahead limits conflict among themselves
 */
public record InfeasibleSubsystem(
    double[][] nearest, List<Binding> dayAhead, @Nullable Unmet realTime) {

  /**
   * An outcome or an outage that even the best-prepared schedule cannot meet, and the limits that
   * it breaks.
   */
  public record Unmet(
      int period,
      double[] outcome,
      List<Binding> conflict,
      List<Integer> otherPeriods,
      @Nullable Outage outage) {}
}
