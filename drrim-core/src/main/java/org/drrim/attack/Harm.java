package org.drrim.attack;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;

/** The figures that securing meters may lower, by objective. One that does not apply is NaN. */
public record Harm(double[] figures) {
  public static Harm of(ToDoubleFunction<Objective> figure) {
    return new Harm(Arrays.stream(Objective.values()).mapToDouble(figure).toArray());
  }

  public double by(Objective objective) {
    return figures[objective.ordinal()];
  }
}
