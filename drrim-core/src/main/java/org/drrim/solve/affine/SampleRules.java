package org.drrim.solve.affine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.Terms;
import org.drrim.solve.master.ScheduleRows;
import org.drrim.solve.plan.Plan;
import org.drrim.uncertainty.LiftedSupport;
import org.drrim.uncertainty.adversary.Adversary;
import org.drrim.uncertainty.adversary.Multipliers;

/**
 * One period's affine rules for the schedule of an exact solve. With the schedule and the
 * multipliers fixed, each sample is an LP of its own.
 */
final class SampleRules {
  /** A proven upper bound on the period's term, and the rules. */
  record Proof(double value, List<Plan.AffineRule> rules) {}

  /** Rules that must follow the loads to keep a limit may take this many times the usual work. */
  private static final int OVERTIME = 4;

  private final RuleSolver solver;
  private final int period;
  private final double[] schedule;
  private final double tolerance;
  private final Adversary adversary;
  private final RuleShape shape;
  private final List<Plan.AffineRule> rules = new ArrayList<>();
  private double sum;
  private double work;

  private SampleRules(RuleSolver solver, ExactSolve exact, int period) {
    this.solver = solver;
    this.period = period;
    schedule = exact.plan().schedule()[period];
    tolerance = exact.periodShare(solver.settings().gap()) / 2;
    adversary = exact.subproblems().get(period).adversary();
    adversary.reprice(exact.distancePrice());
    shape = new RuleShape(exact.subproblems().get(period).realTime(), schedule, true);
  }

  /** Empty where, for some sample, no affine rule was found that keeps every limit. */
  static Optional<Proof> prove(RuleSolver solver, ExactSolve exact, int period) {
    SampleRules found = new SampleRules(solver, exact, period);
    int samples = found.adversary.samples();
    for (int sample = 0; sample < samples; sample++) {
      if (!found.add(sample)) {
        return Optional.empty();
      }
    }
    return Optional.of(new Proof(found.sum / samples, found.rules));
  }

  private boolean add(int sample) {
    LiftedSupport support =
        new LiftedSupport(adversary.range().orElseThrow(), adversary.sample(sample));
    Multipliers multipliers = adversary.multipliers().orElseThrow();
    shape.setFollowsLoads(false);
    while (solver.takes(shape.rows(support.loads())) && work <= OVERTIME * solver.workOfPeriod()) {
      LinearProgram lp = new LinearProgram();
      Counterpart counterpart =
          new Counterpart(lp, ScheduleRows.fixedAt(schedule, lp), shape, support);
      lp.addCost(
          counterpart.worstCost(
              new MovePenalty(
                  Terms.of(multipliers.distancePrice()),
                  MovePenalty.constants(multipliers.lambda())),
              i -> multipliers.movable().halfWidth(i) > 0),
          1);
      work += shape.followsLoads() ? (double) lp.rows() * lp.rows() : 0;
      Optional<LpSolution> solution = solver.solve(lp);
      if (solution.isEmpty() && !shape.widen()) {
        return false;
      }
      if (solution.isPresent() && accept(counterpart, solution.get(), sample)) {
        return true;
      }
    }
    return false;
  }

  private boolean accept(Counterpart counterpart, LpSolution solution, int sample) {
    RuleCheck check = counterpart.solved(solution, schedule);
    boolean affordable = work <= solver.workOfPeriod() * (sample + 1) / adversary.samples();
    if (shape.limits.addAll(check.broken(shape.limits))
        || (affordable
            && counterpart.costOfLoadMargins(solution) > tolerance
            && shape.setFollowsLoads(true))) {
      return false;
    }
    sum += solution.objective();
    rules.addAll(check.rules(sample, period));
    return true;
  }
}
