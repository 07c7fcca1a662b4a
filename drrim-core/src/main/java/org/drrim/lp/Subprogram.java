package org.drrim.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;

/**
 * Some rows of a larger program, solved with the columns that other rows share held at given
 * values. A held column may stray from its value at a penalty, so any values can be tried.
 */
final class Subprogram {
  private static final double STRAYED = 1e-9;

  /**
   * A solution, and the plane below the subprogram's cost that its duals give.
   *
   * @param slope for each link of the whole program
   */
  record Answer(LpSolution solution, double constant, double[] slope, boolean strayed) {
    double planeAt(double[] linkValues) {
      double height = constant;
      for (int k = 0; k < slope.length; k++) {
        height += slope[k] * linkValues[k];
      }
      return height;
    }
  }

  private final int[] rows;
  private final int[] columns;
  private final int[] links;
  private final WarmProgram program;

  /**
   * @param columns those that no other subprogram has
   * @param allLinks the columns that several subprograms have, in rising order
   */
  Subprogram(LinearProgram whole, int[] rows, int[] columns, int[] allLinks, double penalty) {
    this.rows = rows;
    this.columns = columns;
    links =
        Arrays.stream(rows)
            .flatMap(row -> Arrays.stream(whole.row(row).columns()))
            .map(column -> Arrays.binarySearch(allLinks, column))
            .filter(link -> link >= 0)
            .distinct()
            .sorted()
            .toArray();
    LinearProgram part = new LinearProgram();
    Terms[] local = new Terms[whole.columns()];
    for (int column : columns) {
      local[column] =
          part.addVariable(whole.lower(column), whole.upper(column), whole.cost(column));
    }
    for (int link : links) {
      Terms held = part.addVariable(0, 0, 0);
      held.add(part.addColumn(0, Double.POSITIVE_INFINITY, penalty), 1);
      held.add(part.addColumn(0, Double.POSITIVE_INFINITY, penalty), -1);
      local[allLinks[link]] = held;
    }
    for (int row : rows) {
      LinearProgram.Row body = whole.row(row);
      Terms terms = new Terms();
      for (int k = 0; k < body.columns().length; k++) {
        terms.add(local[body.columns()[k]], body.factors()[k]);
      }
      part.addRow(terms, whole.rowLower(row), whole.rowUpper(row));
    }
    program = new WarmProgram(part);
  }

  private int heldColumn(int link) {
    return columns.length + 3 * link;
  }

  /** Empty where no values of the links would do. */
  Optional<Answer> solve(double[] linkValues) {
    for (int k = 0; k < links.length; k++) {
      program.setColumnRange(heldColumn(k), linkValues[links[k]], linkValues[links[k]]);
    }
    return program.solve().map(solution -> answer(solution, linkValues));
  }

  private Answer answer(LpSolution solution, double[] linkValues) {
    double[] slope = new double[linkValues.length];
    double constant = solution.bound();
    for (int k = 0; k < links.length; k++) {
      slope[links[k]] = solution.reducedCosts()[heldColumn(k)];
      constant -= slope[links[k]] * linkValues[links[k]];
    }
    double[] values = solution.values();
    boolean strayed =
        IntStream.range(0, links.length)
            .anyMatch(k -> values[heldColumn(k) + 1] + values[heldColumn(k) + 2] > STRAYED);
    return new Answer(solution, constant, slope, strayed);
  }

  void copyValues(Answer answer, double[] wholeValues) {
    for (int k = 0; k < columns.length; k++) {
      wholeValues[columns[k]] = answer.solution().values()[k];
    }
  }

  void addPrices(Answer answer, double weight, double[] wholePrices) {
    for (int k = 0; k < rows.length; k++) {
      wholePrices[rows[k]] += weight * answer.solution().prices()[k];
    }
  }
}
