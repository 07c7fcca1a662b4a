package org.drrim.solve.affine;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.Terms;
import org.drrim.solve.master.Block;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Plan;
import org.drrim.uncertainty.LiftedSupport;
import org.drrim.uncertainty.adversary.Adversary;

/** One period's affine rules for every sample, within an LP that also chooses the schedule. */
final class PeriodRules {
  /** A period as solved. Its value is its part of the second-stage term. */
  record Solved(
      double[] schedule,
      double value,
      double[] reducedCosts,
      List<Binding> bindings,
      List<Plan.AffineRule> rules) {}

  private final RuleShape shape;
  private final Block block;
  private final List<Counterpart> counterparts = new ArrayList<>();
  private final Terms value = new Terms();

  /** Writes the rules, and adds their worst expected cost to the LP's. */
  PeriodRules(
      Block block, RuleShape shape, Adversary adversary, Terms distancePrice, boolean keepsMean) {
    this.block = block;
    this.shape = shape;

    LinearProgram lp = block.lp();
    Terms[] lambda =
        keepsMean
            ? MovePenalty.columns(lp, shape.coordinates())
            : MovePenalty.constants(new double[shape.coordinates()]);
    for (int sample = 0; sample < adversary.samples(); sample++) {
      LiftedSupport support =
          new LiftedSupport(adversary.range().orElseThrow(), adversary.sample(sample));
      Counterpart counterpart = new Counterpart(lp, block, shape, support);
      value.add(
          counterpart.worstCost(
              new MovePenalty(distancePrice, lambda),
              i -> i >= support.loads() || shape.followsLoads()),
          1.0 / adversary.samples());
      counterparts.add(counterpart);
    }
    lp.addCost(value, 1);
  }

  /** Learns from a solution, and says whether it is not yet valid. */
  boolean learn(LpSolution solution, double tolerance) {
    double[] schedule = block.schedule(solution);
    boolean grown = block.learn(solution).any();
    boolean refined = block.refineCosts(solution, tolerance);
    List<Integer> broken = new ArrayList<>();
    for (Counterpart counterpart : counterparts) {
      broken.addAll(counterpart.solved(solution, schedule).broken(shape.limits));
    }
    return shape.limits.addAll(broken) || grown || refined;
  }

  /** Lets the rules follow the loads if that may save more than a tolerance, and says so. */
  boolean improve(LpSolution solution, double tolerance) {
    return counterparts.stream().mapToDouble(each -> each.costOfLoadMargins(solution)).sum()
            > tolerance
        && shape.setFollowsLoads(true);
  }

  /** Gives rules to the kinks that count at their ceilings, and says whether there were any. */
  boolean ruleKinks() {
    boolean any = counterparts.stream().anyMatch(Counterpart::hasCeilings);
    shape.rulesKinks |= any;
    return any;
  }

  Solved solved(LpSolution solution) {
    double[] schedule = block.schedule(solution);
    return new Solved(
        schedule,
        value.valueAt(solution.values()),
        block.reducedCosts(solution),
        block.bindings(solution),
        IntStream.range(0, counterparts.size())
            .mapToObj(
                sample ->
                    counterparts
                        .get(sample)
                        .solved(solution, schedule)
                        .rules(sample, block.period()))
            .flatMap(List::stream)
            .toList());
  }
}
