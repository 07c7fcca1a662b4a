package org.drrim.uncertainty;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;

/**
 * The outcomes with every coordinate at one of a few levels, but for one load that balances the
 * shifts. A function that is convex between those levels has its maximum at one of them.
 */
public final class Candidates {

  private final Support support;
  private final double[][] levels;
  private final int[] movableLoads;

  /** The levels are each coordinate's bounds and its values in some outcomes. */
  public Candidates(Support support, double[]... kinks) {
    this.support = support;
    levels = new double[support.size()][];
    for (int i = 0; i < levels.length; i++) {
      int coordinate = i;
      levels[i] =
          DoubleStream.concat(
                  DoubleStream.of(support.lower()[i], support.upper()[i]),
                  Arrays.stream(kinks).mapToDouble(kink -> kink[coordinate]))
              .map(level -> level + 0.0)
              .sorted()
              .distinct()
              .toArray();
    }
    movableLoads = IntStream.range(0, support.loads()).filter(i -> levels[i].length > 1).toArray();
  }

  /** An upper bound on their number. */
  public double count() {
    double product = 1;
    for (double[] values : levels) {
      product *= values.length;
    }
    double balancing = 0;
    for (int load : movableLoads) {
      balancing += 1.0 / levels[load].length;
    }
    return movableLoads.length == 0 ? product : product * balancing;
  }

  /** Visits each. The array is reused from one visit to the next. */
  public void forEach(Consumer<double[]> visitor) {
    double[] outcome = new double[levels.length];
    if (movableLoads.length == 0) {
      visit(outcome, 0, -1, visitor);
    }
    for (int balancing : movableLoads) {
      visit(outcome, 0, balancing, visitor);
    }
  }

  private void visit(double[] outcome, int coordinate, int balancing, Consumer<double[]> visitor) {
    if (coordinate == support.loads() && balancing >= 0 && !balance(outcome, balancing)) {
      return;
    }
    if (coordinate == outcome.length) {
      visitor.accept(outcome);
    } else if (coordinate == balancing) {
      visit(outcome, coordinate + 1, balancing, visitor);
    } else {
      for (double level : levels[coordinate]) {
        outcome[coordinate] = level;
        visit(outcome, coordinate + 1, balancing, visitor);
      }
    }
  }

  private boolean balance(double[] outcome, int balancing) {
    double rest = 0;
    for (int load = 0; load < support.loads(); load++) {
      rest += load == balancing ? 0 : outcome[load];
    }
    outcome[balancing] = -rest;
    return -rest >= support.lower()[balancing] - Support.ROUND_OFF
        && -rest <= support.upper()[balancing] + Support.ROUND_OFF;
  }
}
