package org.drrim.lp;

/**
 * An optimum, with how far it is from meeting the conditions of optimality.
 *
 * @param prices for each row, the rise in cost for a unit rise of the bound that it rests on
 * @param bound the Lagrangian at those prices: a lower bound on the optimum, whatever the solver's
 *     errors. It is −∞ where round-off points a column that is free of charge at an absent bound.
 * @param gap what the prices promise to save, but for round-off against far bounds
 * @param violation the largest breach of a range, relative to the size of its terms
 */
public record LpSolution(
    double[] values,
    double[] prices,
    double[] reducedCosts,
    double objective,
    double bound,
    double gap,
    double violation) {
  private static final double PRIMAL_TOLERANCE = 1e-8;

  /** Relative to the objective. */
  private static final double GAP_TOLERANCE = 1e-7;

  /** A smaller multiplier is round-off, in a program whose usual costs are from 1 to 100. */
  private static final double NOISE = 1e-6;

  /** Works everything out from the program itself, taking no figure of the solver's on trust. */
  static LpSolution of(LinearProgram program, double[] values, double[] prices) {
    double[] reducedCosts = new double[values.length];
    double objective = program.fixedCost();
    for (int column = 0; column < values.length; column++) {
      reducedCosts[column] = program.cost(column);
      objective += reducedCosts[column] * values[column];
    }
    double violation = 0;
    double gap = 0;
    for (int row = 0; row < prices.length; row++) {
      int[] columns = program.row(row).columns();
      double[] factors = program.row(row).factors();
      double lower = program.rowLower(row);
      double upper = program.rowUpper(row);
      double price = Double.isInfinite(prices[row] > 0 ? lower : upper) ? 0 : prices[row];
      prices[row] = price;
      double activity = 0;
      double size = 1;
      for (int k = 0; k < columns.length; k++) {
        double term = factors[k] * values[columns[k]];
        activity += term;
        size += Math.abs(term);
        reducedCosts[columns[k]] -= price * factors[k];
      }
      violation = Math.max(violation, Math.max(lower - activity, activity - upper) / size);
      gap += slackness(price, activity, lower, upper);
    }
    for (int column = 0; column < values.length; column++) {
      double value = values[column];
      double lower = program.lower(column);
      double upper = program.upper(column);
      violation =
          Math.max(violation, Math.max(lower - value, value - upper) / (1 + Math.abs(value)));
      gap += slackness(reducedCosts[column], value, lower, upper);
    }
    makeDualFeasible(program, prices, reducedCosts);
    return new LpSolution(
        values,
        prices,
        reducedCosts,
        objective,
        lagrangian(program, prices, reducedCosts),
        gap,
        violation);
  }

  LpSolution withBound(double other) {
    return new LpSolution(values, prices, reducedCosts, objective, other, gap, violation);
  }

  /** What a multiplier promises to save by moving a value to the bound that it points at. */
  private static double slackness(double multiplier, double value, double lower, double upper) {
    double room = multiplier > 0 ? value - lower : upper - value;
    double counted =
        Math.abs(multiplier) < NOISE || Double.isInfinite(room) ? 1 + Math.abs(value) : room;
    return Math.abs(multiplier) * Math.max(0, Math.min(room, counted));
  }

  /** Shrinks all prices alike until no column with a cost and no upper bound is overpaid. */
  private static void makeDualFeasible(
      LinearProgram program, double[] prices, double[] reducedCosts) {
    double shrink = 0;
    for (int column = 0; column < reducedCosts.length; column++) {
      double cost = program.cost(column);
      if (reducedCosts[column] < 0
          && cost > 0
          && Double.isInfinite(program.upper(column))
          && Double.isFinite(program.lower(column))) {
        shrink =
            Math.max(shrink, -reducedCosts[column] / (cost - reducedCosts[column]) + Math.ulp(1.0));
      }
    }
    if (shrink > 0) {
      for (int row = 0; row < prices.length; row++) {
        prices[row] -= shrink * prices[row];
      }
      for (int column = 0; column < reducedCosts.length; column++) {
        reducedCosts[column] += shrink * (program.cost(column) - reducedCosts[column]);
      }
    }
  }

  private static double lagrangian(LinearProgram program, double[] prices, double[] reducedCosts) {
    double sum = program.fixedCost();
    for (int row = 0; row < prices.length; row++) {
      sum += least(prices[row], program.rowLower(row), program.rowUpper(row));
    }
    for (int column = 0; column < reducedCosts.length; column++) {
      sum += least(reducedCosts[column], program.lower(column), program.upper(column));
    }
    return sum;
  }

  private static double least(double multiplier, double lower, double upper) {
    return multiplier == 0 ? 0 : multiplier * (multiplier > 0 ? lower : upper);
  }

  /** Whether the point is feasible and the duals show it optimal, within tolerances × leniency. */
  boolean isVerified(double leniency) {
    return violation <= leniency * PRIMAL_TOLERANCE
        && gap <= leniency * GAP_TOLERANCE * (10 + Math.abs(objective));
  }
}
