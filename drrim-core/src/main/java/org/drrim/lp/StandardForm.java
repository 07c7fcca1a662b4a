package org.drrim.lp;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drrim.math.NormalMatrix;

/** A program as A x = b with a range on each column. Inequalities get a slack column. */
final class StandardForm {
  /** A row with a narrower range is an equation. */
  private static final double NARROW = 1e-6;

  final int size;
  final double[] lower;
  final double[] upper;
  final double[] cost;
  final double[] rightSide;

  /** The program's row at each place. Rows without terms have none. */
  final int[] order;

  private final int[][] places;
  private final double[][] factors;
  final NormalMatrix normal;

  StandardForm(LinearProgram program) {
    order =
        IntStream.range(0, program.rows())
            .filter(row -> program.row(row).columns().length > 0)
            .toArray();
    int[] counts = counts(program, order);
    size = counts.length;
    lower = new double[size];
    upper = new double[size];
    cost = new double[size];
    rightSide = new double[order.length];
    places = new int[size][];
    factors = new double[size][];
    Arrays.setAll(places, column -> new int[counts[column]]);
    Arrays.setAll(factors, column -> new double[counts[column]]);
    copyColumns(program);
    fill(program);
    normal = new NormalMatrix(order.length, places, factors);
  }

  /** The entries of each column, slacks too. */
  private static int[] counts(LinearProgram program, int[] order) {
    int[] counts = new int[program.columns() + order.length];
    int slacks = program.columns();
    for (int row : order) {
      for (int column : program.row(row).columns()) {
        counts[column]++;
      }
      if (!isEquation(program, row)) {
        counts[slacks++] = 1;
      }
    }
    return Arrays.copyOf(counts, slacks);
  }

  private void copyColumns(LinearProgram program) {
    for (int column = 0; column < program.columns(); column++) {
      lower[column] = program.lower(column);
      upper[column] = program.upper(column);
      cost[column] = program.cost(column);
    }
  }

  private static boolean isEquation(LinearProgram program, int row) {
    return program.rowUpper(row) - program.rowLower(row) < NARROW;
  }

  private void fill(LinearProgram program) {
    int[] filled = new int[size];

    int slack = program.columns();
    for (int place = 0; place < order.length; place++) {
      int row = order[place];
      LinearProgram.Row terms = program.row(row);

      for (int k = 0; k < terms.columns().length; k++) {
        int column = terms.columns()[k];
        places[column][filled[column]] = place;
        factors[column][filled[column]++] = terms.factors()[k];
      }
      if (isEquation(program, row)) {
        rightSide[place] = (program.rowLower(row) + program.rowUpper(row)) / 2;
      } else {
        places[slack][0] = place;
        factors[slack][0] = -1;
        lower[slack] = program.rowLower(row);
        upper[slack++] = program.rowUpper(row);
      }
    }
  }

  /** The place of a slack column's row. */
  int placeOf(int slack) {
    return places[slack][0];
  }

  /** Adds a multiple of A x to a target. */
  void addProduct(double multiple, double[] x, double[] target) {
    for (int column = 0; column < size; column++) {
      int[] at = places[column];
      double[] values = factors[column];
      double amount = multiple * x[column];
      for (int k = 0; k < at.length; k++) {
        target[at[k]] += amount * values[k];
      }
    }
  }

  /** One entry of Aᵀ y. */
  double priceOf(int column, double[] y) {
    int[] at = places[column];
    double[] values = factors[column];
    double sum = 0;
    for (int k = 0; k < at.length; k++) {
      sum += values[k] * y[at[k]];
    }
    return sum;
  }
}
