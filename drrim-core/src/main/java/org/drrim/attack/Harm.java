package org.drrim.attack;

import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The four figures that securing meters may lower. One that does not apply is NaN. */
public record Harm(
    double totalCost, double worstCost, double worstPowerShed, double trueMaxLoading) {
  /** From a case's metrics. */
  public static Harm of(Map<String, Double> metrics) {
    return of((Objective each) -> metrics.getOrDefault(each.label(), Double.NaN));
  }

  public static Harm of(ToDoubleFunction<Objective> figure) {
    return new Harm(
        figure.applyAsDouble(Objective.TOTAL_COST),
        figure.applyAsDouble(Objective.WORST_COST),
        figure.applyAsDouble(Objective.WORST_POWER_SHED),
        figure.applyAsDouble(Objective.TRUE_MAX_LOADING));
  }

  public double by(Objective objective) {
    return switch (objective) {
      case TOTAL_COST -> totalCost;
      case WORST_COST -> worstCost;
      case WORST_POWER_SHED -> worstPowerShed;
      case TRUE_MAX_LOADING -> trueMaxLoading;
    };
  }
}
