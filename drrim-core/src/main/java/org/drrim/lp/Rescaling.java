package org.drrim.lp;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.stream.IntStream;

/**
 * A program in units that bring its factors near 1. ojAlgo's thresholds for a pivot are absolute,
 * so it calls a program infeasible whose rows mix prices that are millions of times apart.
 */
final class Rescaling {
  private static final int SWEEPS = 4;

  /** Factors up to this size need no other units. */
  private static final double LARGEST_PLAIN_FACTOR = 1e3;

  /** ojAlgo takes a smaller factor for 0, though on a column with a wide range it counts. */
  private static final double SMALLEST_PLAIN_FACTOR = 1e-5;

  /** A smaller share of its row's largest factor is round-off, and says nothing of a unit. */
  private static final double NEGLIGIBLE = 1e-12;

  private final LinearProgram original;

  /** Powers of 2: a row is multiplied by its unit, and a column's value is counted in its own. */
  private final double[] rowUnits;

  private final double[] columnUnits;

  Rescaling(LinearProgram original) {
    this.original = original;
    rowUnits = new double[original.rows()];
    columnUnits = new double[original.columns()];
    Arrays.fill(columnUnits, 1);
    for (int sweep = 0; sweep < SWEEPS; sweep++) {
      sweep();
    }
  }

  static boolean isWanted(LinearProgram program) {
    return IntStream.range(0, program.rows())
        .anyMatch(
            row ->
                Arrays.stream(program.row(row).factors())
                    .map(Math::abs)
                    .anyMatch(size -> size > LARGEST_PLAIN_FACTOR || size < SMALLEST_PLAIN_FACTOR));
  }

  /** Divides each row, and then each column, by the geometric mean of its extreme factors. */
  private void sweep() {
    DoubleSummaryStatistics[] byColumn = new DoubleSummaryStatistics[columnUnits.length];
    Arrays.setAll(byColumn, column -> new DoubleSummaryStatistics());
    for (int row = 0; row < rowUnits.length; row++) {
      LinearProgram.Row terms = original.row(row);
      double least = NEGLIGIBLE * terms.largest();
      int[] counted =
          IntStream.range(0, terms.columns().length)
              .filter(k -> Math.abs(terms.factors()[k]) > least)
              .toArray();
      rowUnits[row] =
          unit(
              Arrays.stream(counted)
                  .mapToDouble(k -> Math.abs(terms.factors()[k]) * columnUnits[terms.columns()[k]])
                  .summaryStatistics());
      for (int k : counted) {
        byColumn[terms.columns()[k]].accept(Math.abs(terms.factors()[k]) * rowUnits[row]);
      }
    }
    Arrays.setAll(columnUnits, column -> unit(byColumn[column]));
  }

  private static double unit(DoubleSummaryStatistics sizes) {
    return sizes.getCount() == 0
        ? 1
        : Math.scalb(1.0, -Math.getExponent(Math.sqrt(sizes.getMin() * sizes.getMax())));
  }

  LinearProgram program() {
    LinearProgram scaled = new LinearProgram();
    for (int column = 0; column < columnUnits.length; column++) {
      double unit = columnUnits[column];
      scaled.addColumn(
          original.lower(column) / unit,
          original.upper(column) / unit,
          original.cost(column) * unit);
    }
    for (int row = 0; row < rowUnits.length; row++) {
      LinearProgram.Row given = original.row(row);
      Terms terms = new Terms();
      for (int k = 0; k < given.columns().length; k++) {
        terms.add(
            given.columns()[k],
            given.factors()[k] * rowUnits[row] * columnUnits[given.columns()[k]]);
      }
      scaled.addRow(
          terms, original.rowLower(row) * rowUnits[row], original.rowUpper(row) * rowUnits[row]);
    }
    scaled.addFixedCost(original.fixedCost());
    return scaled;
  }

  /** The same point, checked afresh against the original. */
  LpSolution restore(LpSolution scaled) {
    double[] values = new double[columnUnits.length];
    double[] prices = new double[rowUnits.length];
    Arrays.setAll(values, column -> scaled.values()[column] * columnUnits[column]);
    Arrays.setAll(prices, row -> scaled.prices()[row] * rowUnits[row]);
    return LpSolution.of(original, values, prices);
  }
}
