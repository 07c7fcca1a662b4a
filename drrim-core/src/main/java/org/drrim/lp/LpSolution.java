package org.drrim.lp;

/**
 * An optimum, with how far it is from meeting the conditions of optimality.
 *
 * @param prices for each row, the rise in cost for a unit rise of the bound that it rests on
 * @param bound the value of the dual, which is a lower bound on the optimum
 * @param violation the largest breach of a range, relative to the size of its terms
 */
public record LpSolution(
    double[] values,
    double[] prices,
    double[] reducedCosts,
    double objective,
    double bound,
    double violation) {
  private static final double PRIMAL_TOLERANCE = 1e-8;
  private static final double GAP_TOLERANCE = 1e-7;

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
      double price = prices[row];
      double activity = 0;
      double size = 1;
      for (int k = 0; k < columns.length; k++) {
        double term = factors[k] * values[columns[k]];
        activity += term;
        size += Math.abs(term);
        reducedCosts[columns[k]] -= price * factors[k];
      }
      double lower = program.rowLower(row);
      double upper = program.rowUpper(row);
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
    return new LpSolution(values, prices, reducedCosts, objective, objective - gap, violation);
  }

  /** What a multiplier promises to save by moving a value to the bound that it points at. */
  private static double slackness(double multiplier, double value, double lower, double upper) {
    double room = multiplier > 0 ? value - lower : upper - value;
    // Round-off in a multiplier must not count for ever against a far or absent bound.
    double reach =
        Math.abs(multiplier) < 1e-6 || Double.isInfinite(room) ? 1 + Math.abs(value) : room;
    return Math.abs(multiplier) * Math.max(0, Math.min(room, reach));
  }

  /** Whether the point is feasible and the duals prove it optimal, within tolerances × leniency. */
  boolean isVerified(double leniency) {
    return isWithin(leniency, leniency * GAP_TOLERANCE * (10 + Math.abs(objective)));
  }

  /** The same, where the cost may exceed the bound by a given amount. */
  boolean isWithin(double leniency, double excess) {
    return violation <= leniency * PRIMAL_TOLERANCE && objective - bound <= excess;
  }
}
