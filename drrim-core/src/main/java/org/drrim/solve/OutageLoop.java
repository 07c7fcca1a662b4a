package org.drrim.solve;

import java.util.List;
import java.util.function.Function;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;

/**
 * The loop around a solve whose schedule is made for outages. The master watches only those that
 * have mattered so far. So every outage is tried on the plan, in every period, and the solve goes
 * on if one of them is not survived or costs more than the master knew.
 */
final class OutageLoop implements Solve {
  private static final int MOST_PASSES = 40;

  /** Of the gap that is aimed at. */
  private static final double SHARE_OF_GAP = 0.2;

  private final Master master;
  private final SystemModel model;
  private final Function<Accuracy, Solve> inner;
  private final Accuracy accuracy;
  private Solve solve;
  private Plan plan;

  private OutageLoop(Master master, Function<Accuracy, Solve> inner, Accuracy accuracy) {
    this.master = master;
    this.inner = inner;
    this.accuracy = accuracy;
    model = master.model();
    solve = inner.apply(accuracy);
    plan = secure();
  }

  /** The solve itself, where the schedule is not made for outages. */
  static Function<Accuracy, Solve> around(Function<Accuracy, Solve> inner, Master master) {
    return master.model().settings().guardsOutages()
        ? accuracy -> new OutageLoop(master, inner, accuracy)
        : inner;
  }

  private Plan secure() {
    for (int pass = 1; solve.plan() instanceof Plan.Found found; pass++) {
      double aim = accuracy.settle() ? StoppingRule.SETTLED_GAP : accuracy.gap();
      double size = model.sizeOf(found.dayAheadCost() + found.costs().realTime());
      double tolerance =
          SHARE_OF_GAP * Math.min(aim, isDeterministic() ? StoppingRule.SETTLED_GAP : aim) * size;
      double cost = master.outages().tryAll(found.schedule(), tolerance);
      if (Double.isFinite(cost)) {
        Plan.Found priced = withOutageCost(found, cost);
        boolean stands =
            cost - found.costs().outages() <= tolerance
                && priced.costs().converged() == found.costs().converged();
        if (stands || pass == MOST_PASSES) {
          return priced;
        }
      } else if (pass == MOST_PASSES) {
        return new Plan.Unfinished(model.scales().money() * found.lowerBound(), found.rounds());
      }
      solve = inner.apply(accuracy);
    }
    return solve.plan();
  }

  private boolean isDeterministic() {
    return model.settings().method() == Method.DETERMINISTIC;
  }

  private Plan.Found withOutageCost(Plan.Found found, double cost) {
    Plan.Costs known = found.costs();
    double total = known.dayAhead() + known.realTime() + cost;
    double lowerBound =
        model.isLinearised()
            ? Math.min(total, known.lowerBound())
            : RoundOff.of(model, total).below(total, known.lowerBound());
    double allowed =
        Math.max(accuracy.gap() * model.sizeOf(total), found.totalCost() - known.lowerBound());
    return found.with(
        new Plan.Costs(
            known.dayAhead(),
            known.realTime(),
            cost,
            lowerBound,
            total + (known.upperBound() - found.totalCost()),
            known.converged() && total - lowerBound <= allowed + RoundOff.of(model, total).width()),
        found.secondStage());
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public boolean mustMeet(int period, double[] outcome) {
    return solve.mustMeet(period, outcome);
  }

  @Override
  public boolean revise(List<List<double[]>> outcomes) {
    boolean upset = solve.revise(outcomes);
    plan = upset ? secure() : plan;
    return upset;
  }
}
