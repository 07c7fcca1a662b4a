package org.drrim.solve;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Program;
import org.drrim.solve.master.Master;
import org.drrim.solve.master.MasterAnswer;
import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;

/**
 * Sequential quadratic programming on the day-ahead stage. Each step solves the linear model with
 * its curvature, and makes the equations linear again about the answer. A period whose steps swing
 * to and fro gets more curvature, which acts as a trust region.
 */
final class SqpDescent {
  private static final int MOST_STEPS = 80;

  /**
   * Linear models in a row that have no solution, after which the equations count as having none.
   */
  private static final int MOST_INFEASIBLE = 12;

  /** The share of the tolerance that tangents of cost curves may take. */
  private static final double FOR_CURVES = 0.1;

  private final Master master;
  private final SystemModel model;
  private final Workers workers;
  private final Monitor monitor;
  private final Relinearisation points;
  private final double[] damping;
  private final double[][] lastSteps;
  private double[][] schedule = new double[0][];

  SqpDescent(Relinearisation points, Monitor monitor) {
    this.points = points;
    master = points.master();
    workers = points.workers();
    this.monitor = monitor;
    model = master.model();

    damping = new double[model.periods()];
    Arrays.fill(damping, 1);
    lastSteps = new double[model.periods()][0];
  }

  /** Descends until a step changes the cost by less than a share of it. Empty unless that fails. */
  Optional<Plan> run(double precision) {
    double lastCost = Double.NaN;
    int infeasible = 0;
    for (int step = 1; step <= MOST_STEPS; step++) {
      monitor.phase("solving the AC equations, step " + step);
      MasterAnswer answer = master.solveWhole(0, false);
      if (!(answer instanceof MasterAnswer.Solved whole)) {
        InfeasibleSubsystem why = ((MasterAnswer.Infeasible) answer).conflict();
        if (++infeasible == MOST_INFEASIBLE) {
          return Optional.of(new Plan.Infeasible(why));
        }
        lessenBreach(why.nearest(), infeasible);
        continue;
      }
      infeasible = 0;

      double cost = model.dayAheadCost(whole.schedule());
      double tolerance = precision * model.sizeOf(cost);
      double unsettled =
          workers
              .map(
                  model.periods(),
                  period -> advance(period, whole, FOR_CURVES * tolerance / model.periods()))
              .stream()
              .mapToDouble(each -> each)
              .sum();

      schedule = whole.schedule();
      if (Math.max(unsettled, Math.abs(cost - lastCost)) <= tolerance
          && cost - whole.bound() <= tolerance) {
        return Optional.empty();
      }
      lastCost = cost;
    }
    return Optional.of(new Plan.NotConverged());
  }

  /** The least breach has no curvature to hold it, so its steps grow ever shorter. */
  private void lessenBreach(double[][] nearest, int attempt) {
    double[][] from = schedule;
    schedule =
        workers
            .map(
                nearest.length,
                period -> {
                  double[] next =
                      from.length == 0
                          ? nearest[period]
                          : Vectors.between(
                              Arrays.copyOf(from[period], nearest[period].length),
                              nearest[period],
                              2.0 / (2 + attempt));
                  points.move(period, next, null, damping[period], false);
                  return next;
                })
            .toArray(double[][]::new);
  }

  /** Moves a period's point, and returns about what its next step could still save. */
  private double advance(int period, MasterAnswer.Solved whole, double curveTolerance) {
    Program program = model.dayAhead(period);
    double[] next = whole.schedule()[period];
    double[] step =
        IntStream.range(0, next.length)
            .filter(
                index ->
                    program.decisions().get(index).cost().account() == Decision.Account.CURVATURE)
            .mapToDouble(index -> next[index] / Math.sqrt(damping[period]))
            .toArray();
    double unsettled = damping[period] * program.costOf(Decision.Account.CURVATURE, next);
    double along = Vectors.dot(lastSteps[period], step);
    double last = Vectors.dot(lastSteps[period], lastSteps[period]);
    if (along < -last / 2) {
      damping[period] = Math.min(Relinearisation.MOST_DAMPING, 2 * damping[period]);
    } else if (along > last / 2) {
      damping[period] = Math.max(1, damping[period] / 2);
    }
    lastSteps[period] = step;
    points.move(period, next, whole.duals().reducedCosts()[period], damping[period], true);
    if (master.refineCosts(
        period, Arrays.copyOf(next, model.dayAhead(period).leaves()), curveTolerance)) {
      master.solvePeriod(period, whole.schedule(), 0, curveTolerance);
    }
    return unsettled;
  }
}
