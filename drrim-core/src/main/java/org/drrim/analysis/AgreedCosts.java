package org.drrim.analysis;

import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;
import org.drrim.uncertainty.adversary.Adversaries;

/**
 * Makes a plan's costs agree with its costliest day. No expectation is above that day's cost, and
 * under {@code robust} the two are one figure. So each serves the other, as a cost and as a bound.
 */
final class AgreedCosts {
  private AgreedCosts() {}

  /**
   * The better of a proof's bound on one period's costliest outcome and the plan's, in the solver's
   * money.
   */
  static double worstCostBound(SystemModel model, Plan.Found plan, int period, double proven) {
    if (model.isLinearised()) {
      return Double.POSITIVE_INFINITY;
    }
    return model.settings().method() == Method.ROBUST
        ? Math.min(proven, plan.secondStage().bounds()[period] / model.scales().money())
        : proven;
  }

  static Plan.Found of(SystemModel model, Plan.Found plan, List<Findings.Period> periods) {
    Settings settings = model.settings();
    // The cost of affine rules is theirs, and not that of the exact answers on the costliest day.
    if (settings.method() == Method.DETERMINISTIC || Adversaries.hasRules(settings)) {
      return plan;
    }
    double[] values = plan.secondStage().values().clone();
    double[] bounds = plan.secondStage().bounds().clone();
    double worst = 0;
    double worstBound = 0;
    for (Findings.Period period : periods) {
      // The cost of an outcome that cannot be met leaves its breach out, and so caps nothing.
      double cost =
          period.log().unmet().isEmpty() ? period.costliest().cost() : Double.POSITIVE_INFINITY;
      int at = period.index();
      values[at] =
          settings.method() == Method.ROBUST && Double.isFinite(cost)
              ? cost
              : Math.min(values[at], cost);
      bounds[at] = Math.min(bounds[at], period.costliest().bound());
      worst += cost;
      worstBound += period.costliest().bound();
    }
    Plan.SecondStage terms = new Plan.SecondStage(plan.secondStage().ofRadius(), values, bounds);
    double realTime = Math.min(terms.value(), worst);
    double settled = plan.dayAheadCost() + plan.costs().outages();
    double total = settled + realTime;
    double money = model.scales().money();
    // Under AC the bounds are those of a linear model, which a true cost may pass either way.
    RoundOff roundOff =
        model.isLinearised()
            ? new RoundOff(Double.POSITIVE_INFINITY)
            : RoundOff.of(model, total / money).inMoney(money);
    double lowerBound = roundOff.below(total, plan.lowerBound());
    return plan.with(
        new Plan.Costs(
            plan.dayAheadCost(),
            realTime,
            plan.costs().outages(),
            lowerBound,
            roundOff.above(total, settled + Math.min(terms.bound(), worstBound)),
            total - lowerBound <= model.gap() * money * model.sizeOf(total / money)),
        terms);
  }
}
