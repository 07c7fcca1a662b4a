package org.drrim.lp;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;

/** Minimise a linear cost, subject to a range on each column and on each row. */
public final class LinearProgram {
  record Row(int[] columns, double[] factors) {
    Terms terms() {
      Terms terms = new Terms();
      for (int k = 0; k < columns.length; k++) {
        terms.add(columns[k], factors[k]);
      }
      return terms;
    }

    double largest() {
      return Arrays.stream(factors).map(Math::abs).max().orElse(0);
    }
  }

  final Labels columnLabels = new Labels();
  final Labels rowLabels = new Labels();
  private final BitSet integers = new BitSet();
  private final List<Row> rows = new ArrayList<>();
  private double[] rowLower = new double[16];
  private double[] rowUpper = new double[16];
  private double[] lower = new double[16];
  private double[] upper = new double[16];
  private double[] cost = new double[16];
  private int columns;
  private int costChanges;
  private double fixedCost;

  /** Returns the new column's index. */
  public int addColumn(double lowerBound, double upperBound, double unitCost) {
    if (columns == lower.length) {
      lower = Arrays.copyOf(lower, 2 * columns);
      upper = Arrays.copyOf(upper, 2 * columns);
      cost = Arrays.copyOf(cost, 2 * columns);
    }
    setColumnRange(columns, lowerBound, upperBound);
    cost[columns] = unitCost;
    return columns++;
  }

  /** Adds a column, and returns it as terms. */
  public Terms addVariable(double lowerBound, double upperBound, double unitCost) {
    Terms terms = new Terms();
    terms.add(addColumn(lowerBound, upperBound, unitCost), 1);
    return terms;
  }

  /** Returns the new row's index. The constant of the terms moves into the range. */
  public int addRow(Terms terms, double lowerBound, double upperBound) {
    int row = rows.size();
    if (row == rowLower.length) {
      rowLower = Arrays.copyOf(rowLower, 2 * row);
      rowUpper = Arrays.copyOf(rowUpper, 2 * row);
    }
    rows.add(terms.merged());
    setRowRange(row, lowerBound - terms.constant(), upperBound - terms.constant());
    return row;
  }

  /** Adds the row terms ≤ 0. */
  public int addAtMostZero(Terms terms) {
    return addRow(terms, Double.NEGATIVE_INFINITY, 0);
  }

  public void addCost(Terms terms, double factor) {
    costChanges++;
    Row merged = terms.merged();
    for (int k = 0; k < merged.columns().length; k++) {
      cost[merged.columns()[k]] += factor * merged.factors()[k];
    }
    fixedCost += factor * terms.constant();
  }

  public void addFixedCost(double value) {
    fixedCost += value;
  }

  public int columns() {
    return columns;
  }

  public int rows() {
    return rows.size();
  }

  /** Lets a column take whole values only. */
  public void markInteger(int column) {
    integers.set(column);
  }

  /**
   * Labels the rows and columns that are added next. A solver takes those of an equal label in its
   * last program for the same ones, in the same order. That saves work, and never changes the
   * optimum.
   */
  public void label(Object label) {
    columnLabels.start(label, columns);
    rowLabels.start(label, rows.size());
  }

  public void setColumnRange(int column, double lowerBound, double upperBound) {
    lower[column] = lowerBound;
    upper[column] = upperBound;
  }

  /** The range is that of the terms without their constant. */
  public void setRowRange(int row, double lowerBound, double upperBound) {
    rowLower[row] = lowerBound;
    rowUpper[row] = upperBound;
  }

  /** Rises with every change other than that of a range. */
  int revision() {
    return columns + rows() + costChanges;
  }

  boolean hasIntegers() {
    return !integers.isEmpty();
  }

  boolean isInteger(int column) {
    return integers.get(column);
  }

  /** The linear program that is left when each integer column is held at a point's value. */
  LinearProgram holdingIntegers(double[] values) {
    LinearProgram held = relaxed();
    integers.stream()
        .forEach(at -> held.setColumnRange(at, Math.rint(values[at]), Math.rint(values[at])));
    return held;
  }

  /** A copy in which no column need be whole. */
  LinearProgram relaxed() {
    LinearProgram copy = new LinearProgram();
    for (int column = 0; column < columns; column++) {
      copy.addColumn(lower[column], upper[column], cost[column]);
    }
    for (int row = 0; row < rows(); row++) {
      copy.addRow(row(row).terms(), rowLower[row], rowUpper[row]);
    }
    copy.fixedCost = fixedCost;
    return copy;
  }

  /** A count of pivots, unlike a time, stops a cycling solve at the same point on every machine. */
  int mostPivots() {
    return 1000 + 5 * (rows() + columns);
  }

  Row row(int row) {
    return rows.get(row);
  }

  double rowLower(int row) {
    return rowLower[row];
  }

  double rowUpper(int row) {
    return rowUpper[row];
  }

  double lower(int column) {
    return lower[column];
  }

  double upper(int column) {
    return upper[column];
  }

  double cost(int column) {
    return cost[column];
  }

  double[] costs() {
    return Arrays.copyOf(cost, columns);
  }

  double fixedCost() {
    return fixedCost;
  }
}
