package org.drrim.model;

import java.util.Arrays;
import org.drrim.math.Vectors;
import org.drrim.program.Constraint;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.uncertainty.Support;

/**
 * What false shifts can hide from the operator in one period. The loads draw what they really need,
 * so the true left side of a limit is the one seen, less slope · shift. The shifts' bounds are
 * symmetric, so the most that can be hidden is the largest slope · shift on the support.
 *
 * @param program of real time, with or without its margins
 */
public record HiddenMargins(Program program, Support support) {
  /** A margin below this share of its limit is round-off. */
  private static final double NO_MARGIN = 1e-12;

  /** The program with a margin on each limit of the power network that a shift moves. */
  Program tightened() {

    return program.withConstraints(
        program.constraints().stream()
            .map(
                constraint -> {
                  double margin = margin(constraint);
                  return margin == 0
                      ? constraint
                      : new Constraint(
                          constraint.excess().plus(margin), constraint.limit().withMargin());
                })
            .toList());
  }

  /** In the model's terms; 0 for a limit that is not the power network's. */
  public double margin(Constraint constraint) {
    if (!constraint.limit().isOnPowerNetwork() || constraint.isBalance()) {
      return 0;
    }
    double margin = most(support, slopes(constraint.excess()));
    return margin > NO_MARGIN * program.rowScale(constraint.limit(), 0) ? margin : 0;
  }

  /** By how much securing each load's meter, alone, would shrink a quantity's margin. */
  public double[] reliefs(Expression quantity) {
    double[] slopes = slopes(quantity);
    double whole = most(support, slopes);
    return Vectors.of(
        support.loads(), load -> Math.max(0, whole - most(support.without(load), slopes)));
  }

  /** How a quantity moves with each shift while no decision does. Other coordinates get 0. */
  public double[] slopes(Expression quantity) {
    double[] slopes = new double[support.size()];
    System.arraycopy(
        program.expand(quantity).factors(),
        program.inputs() - support.size(),
        slopes,
        0,
        support.loads());
    return slopes;
  }

  /** The most that shifts can change a quantity with these slopes. */
  public double most(double[] slopes) {
    return most(support, slopes);
  }

  private static double most(Support within, double[] slopes) {
    return Vectors.dot(slopes, within.steepest(slopes));
  }

  /** The same decisions, with the loads drawing what they really need. */
  public Dispatch truth(Dispatch seen) {
    double[] leaves = Arrays.copyOf(seen.values(), program.leaves());
    int first = program.inputs() - support.size();
    Arrays.fill(leaves, first, first + support.loads(), 0);
    return Dispatch.of(seen.program(), leaves);
  }
}
