package org.drrim.lp;

import java.util.Arrays;

/** The left side of a row while it is being written: a constant plus multiples of columns. */
public final class Terms {
  private int[] columns = new int[8];
  private double[] factors = new double[8];
  private int size;
  private double constant;

  public static Terms of(double constant) {
    Terms terms = new Terms();
    terms.constant = constant;
    return terms;
  }

  /** Adds a multiple of a column. A column may be added more than once. */
  public void add(int column, double factor) {
    if (factor == 0) {
      return;
    }
    if (size == columns.length) {
      columns = Arrays.copyOf(columns, 2 * size);
      factors = Arrays.copyOf(factors, 2 * size);
    }
    columns[size] = column;
    factors[size++] = factor;
  }

  public void add(Terms other, double factor) {
    for (int k = 0; k < other.size; k++) {
      add(other.columns[k], factor * other.factors[k]);
    }
    constant += factor * other.constant;
  }

  public void addConstant(double value) {
    constant += value;
  }

  public double constant() {
    return constant;
  }

  public boolean isConstant() {
    return size == 0;
  }

  public double valueAt(double[] values) {
    double sum = constant;
    for (int k = 0; k < size; k++) {
      sum += factors[k] * values[columns[k]];
    }
    return sum;
  }

  /** The terms by rising column, each column once, without the round-off that merging leaves. */
  LinearProgram.Row merged() {
    long[] order = new long[size];
    for (int k = 0; k < size; k++) {
      order[k] = ((long) columns[k] << Integer.SIZE) | k;
    }
    Arrays.sort(order);
    int[] mergedColumns = new int[size];
    double[] mergedFactors = new double[size];
    int count = 0;
    for (int k = 0; k < size; ) {
      int column = columns[(int) order[k]];
      double sum = 0;
      for (; k < size && columns[(int) order[k]] == column; k++) {
        sum += factors[(int) order[k]];
      }
      if (Math.abs(sum) > 1e-12) {
        mergedColumns[count] = column;
        mergedFactors[count++] = sum;
      }
    }
    return new LinearProgram.Row(
        Arrays.copyOf(mergedColumns, count), Arrays.copyOf(mergedFactors, count));
  }
}
