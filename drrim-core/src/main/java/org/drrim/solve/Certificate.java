package org.drrim.solve;

import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.uncertainty.Adversary;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.LiftedSupport;
import org.drrim.uncertainty.Multipliers;

/**
 * Proves an upper bound on the cost of an exact solve's schedule, by affine rules. With the
 * schedule and the multipliers fixed, each sample in each period is an LP of its own.
 */
record Certificate(
    SystemModel model, LpSolver solver, Monitor monitor, CounterpartSize size, ExactSolve exact) {
  private static final long SOLVES_FOR_BOXES = 2_000_000;
  private static final int FEWEST_BOXES = 200;
  private static final double BOX_GAP = 1e-3;

  Plan.Found prove(Workers workers) {
    monitor.phase("proving an upper bound");
    Plan.Found plan = exact.plan();
    List<OptionalDouble> bounds =
        workers.map(
            model.periods(), period -> bound(exact.stages().get(period), plan.schedule()[period]));
    int unproven = bounds.indexOf(OptionalDouble.empty());
    if (unproven >= 0) {
      return plan.withUpperBound(
          OptionalDouble.empty(),
          List.of(
              "No upper bound is proven: with this schedule, no affine rule keeps every limit in period "
                  + (unproven + 1)
                  + ". \"recourse: affine\" chooses a schedule that has such rules, if there is one."));
    }
    double bound =
        plan.dayAheadCost()
            + exact.toll() * Master.tollPrice(model)
            + bounds.stream().mapToDouble(OptionalDouble::getAsDouble).sum();
    return plan.withUpperBound(OptionalDouble.of(Math.max(bound, plan.totalCost())), List.of());
  }

  /** Empty where, for some sample, no affine rule keeps every limit. */
  private OptionalDouble bound(SecondStage stage, double[] schedule) {
    RuleShape shape = new RuleShape(stage.realTime(), schedule, true);
    Adversary adversary = stage.adversary();
    adversary.reprice(exact.toll());
    long solves = SOLVES_FOR_BOXES / model.periods();
    if (adversary.multipliers() instanceof Multipliers.Moment moment
        && FEWEST_BOXES * new Candidates(moment.reach()).count() <= solves) {
      stage.realTime().setSchedule(schedule);
      return new BoxBound(stage, moment.gamma())
          .prove(moment.reach(), exact.periodShare(BOX_GAP), solves);
    }
    double sum = 0;
    for (int centre = 0; centre < adversary.centres(); centre++) {
      LiftedSupport support =
          new LiftedSupport(adversary.range().orElseThrow(), adversary.centre(centre));
      shape.setFollowsLoads(false);
      OptionalDouble bound = bound(shape, support, adversary.multipliers(), schedule);
      if (bound.isEmpty()) {
        return bound;
      }
      sum += bound.getAsDouble();
    }
    return OptionalDouble.of(sum / adversary.centres());
  }

  private OptionalDouble bound(
      RuleShape shape, LiftedSupport support, Multipliers multipliers, double[] schedule) {
    while (true) {
      size.check(shape.rows(support.loads()));
      LinearProgram lp = new LinearProgram();
      Counterpart counterpart =
          new Counterpart(lp, ScheduleRows.fixedAt(schedule, lp), shape, support);
      lp.addCost(
          counterpart.worstCost(
              penalty(multipliers, lp), i -> multipliers.reach().halfWidth(i) > 0),
          1);
      monitor.checkpoint();
      monitor.solved(1);
      Optional<LpSolution> solved = solver.solve(lp);
      if (solved.isEmpty()) {
        if (!shape.widen()) {
          return OptionalDouble.empty();
        }
        continue;
      }
      LpSolution solution = solved.get();
      if (!shape.limits.addAll(counterpart.solved(solution, schedule).broken(shape.limits))
          && !(counterpart.costOfLoadMargins(solution) > exact.periodShare(model.settings().gap())
              && shape.setFollowsLoads(true))) {
        return OptionalDouble.of(solution.objective());
      }
    }
  }

  private static MovePenalty penalty(Multipliers multipliers, LinearProgram lp) {
    if (multipliers instanceof Multipliers.Ball ball) {
      return new MovePenalty.Ball(Terms.of(ball.toll()), MovePenalty.constants(ball.lambda()));
    }
    // With one centre nothing ties the LP to another, so it chooses the multipliers too.
    double[] variance = ((Multipliers.Moment) multipliers).variance();
    return new MovePenalty.Moment(
        MovePenalty.columns(lp, variance.length, Double.NEGATIVE_INFINITY),
        MovePenalty.columns(lp, variance.length, 0),
        variance);
  }
}
