package org.drrim.attack;

import java.util.EnumMap;
import java.util.Map;
import java.util.function.ToDoubleFunction;

/** The figures that securing meters may lower, by objective. One that does not apply is NaN. */
public record Harm(Map<Objective, Double> figures) {
  public static Harm of(ToDoubleFunction<Objective> figure) {
    Map<Objective, Double> figures = new EnumMap<>(Objective.class);
    for (Objective each : Objective.values()) {
      figures.put(each, figure.applyAsDouble(each));
    }
    return new Harm(figures);
  }

  public double by(Objective objective) {
    return figures.getOrDefault(objective, Double.NaN);
  }
}
