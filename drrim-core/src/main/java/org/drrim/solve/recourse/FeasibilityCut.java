package org.drrim.solve.recourse;

import java.util.List;
import org.drrim.math.Vectors;
import org.drrim.solve.plan.Binding;

/**
 * slope·x + constant ≤ 0 for every schedule under which real time can meet an outcome.
 *
 * @param conflict the limits that the outcome breaks on the true equations, where a linear model
 *     cannot show them; else empty
 */
public record FeasibilityCut(
    double[] slope, double constant, double[] outcome, List<Binding> conflict) {
  public boolean excludes(double[] schedule) {
    return excessAt(schedule) > WorkingSet.BROKEN;
  }

  public double excessAt(double[] schedule) {
    return constant + Vectors.dot(slope, schedule);
  }
}
