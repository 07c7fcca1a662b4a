package org.drrim.solve;

import java.util.List;
import java.util.Optional;
import org.drrim.model.OperatingPoints;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.jspecify.annotations.Nullable;

/** Moves the points about which the day-ahead programs are linear, and a master with them. */
record Relinearisation(Master master, OperatingPoints points, Workers workers) {
  /**
   * How far a schedule that meets the true equations may be from a limit, as a share of its size.
   */
  private static final double MISMATCH = 1e-6;

  private static final int MOST_CORRECTIONS = 6;

  /** The most that a period's curvature is multiplied by. */
  static final double MOST_DAMPING = 1024;

  /** See {@link OperatingPoints#move}. */
  void move(
      int period,
      double[] schedule,
      double @Nullable [] reducedCosts,
      double damping,
      boolean mayGrow) {
    points.move(period, schedule, reducedCosts, damping, mayGrow);
    master.reload(period);
  }

  /** The nearest schedule that meets the true equations, about which the model then is linear. */
  Optional<double[][]> restore(
      double[][] schedule, Plan.Duals duals, double distancePrice, double damping) {
    List<Optional<double[]>> restored =
        workers.map(
            schedule.length,
            period ->
                restore(period, schedule, duals.reducedCosts()[period], distancePrice, damping));
    return restored.stream().allMatch(Optional::isPresent)
        ? Optional.of(restored.stream().map(Optional::orElseThrow).toArray(double[][]::new))
        : Optional.empty();
  }

  private Optional<double[]> restore(
      int period,
      double[][] schedule,
      double[] reducedCosts,
      double distancePrice,
      double damping) {
    double[] held = schedule[period];
    for (int step = 0; step < MOST_CORRECTIONS; step++) {
      move(period, held, reducedCosts, damping, false);
      // The ties are shared out around the first schedule, since the other periods move too.
      Optional<double[]> nearest = master.nearest(period, schedule, held, distancePrice);
      if (nearest.isEmpty() || meetsEquations(master.model().dayAhead(period), nearest.get())) {
        return nearest;
      }
      held = nearest.get();
    }
    return Optional.empty();
  }

  private static boolean meetsEquations(Program program, double[] schedule) {
    double[] values = Dispatch.of(program, schedule).values();
    return program.exact().orElseThrow().correct(values) && program.breach(values) <= MISMATCH;
  }
}
