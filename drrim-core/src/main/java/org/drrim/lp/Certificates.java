package org.drrim.lp;

import java.util.function.Function;

/**
 * Finds out why a program has no optimum, from programs that always have one. A solver's own word
 * is not enough: ojAlgo says "infeasible" of unbounded and of badly scaled programs too.
 */
final class Certificates {
  /** A smaller breach of the rows, or a smaller saving along a ray, may be round-off. */
  private static final double SIGNIFICANT = 1e-6;

  private Certificates() {}

  /** Whether the least breach of the rows, each in units of its largest factor, is above zero. */
  static boolean isInfeasible(LinearProgram program, Function<LinearProgram, LpResult> method) {
    return leastBreach(program, method) > SIGNIFICANT;
  }

  /** Whether the program is feasible, and has a ray along which its cost falls. */
  static boolean isUnbounded(LinearProgram program, Function<LinearProgram, LpResult> method) {
    LinearProgram rays = new LinearProgram();
    for (int column = 0; column < program.columns(); column++) {
      rays.addColumn(
          Math.max(-1, atInfinity(program.lower(column))),
          Math.min(1, atInfinity(program.upper(column))),
          program.cost(column));
    }
    for (int row = 0; row < program.rows(); row++) {
      rays.addRow(
          program.row(row).terms(),
          atInfinity(program.rowLower(row)),
          atInfinity(program.rowUpper(row)));
    }
    return optimum(method.apply(rays)) < -SIGNIFICANT
        && leastBreach(program, method) <= SIGNIFICANT;
  }

  private static double atInfinity(double bound) {
    return Double.isFinite(bound) ? 0 : bound;
  }

  private static double leastBreach(
      LinearProgram program, Function<LinearProgram, LpResult> method) {
    LinearProgram elastic = new LinearProgram();
    for (int column = 0; column < program.columns(); column++) {
      if (program.lower(column) > program.upper(column)) {
        return program.lower(column) - program.upper(column);
      }
      elastic.addColumn(program.lower(column), program.upper(column), 0);
    }
    for (int row = 0; row < program.rows(); row++) {
      Terms terms = program.row(row).terms();
      double unit = Math.max(1, program.row(row).largest());
      if (program.rowLower(row) > program.rowUpper(row)) {
        return (program.rowLower(row) - program.rowUpper(row)) / unit;
      }
      if (Double.isFinite(program.rowLower(row))) {
        terms.add(elastic.addColumn(0, Double.POSITIVE_INFINITY, 1), unit);
      }
      if (Double.isFinite(program.rowUpper(row))) {
        terms.add(elastic.addColumn(0, Double.POSITIVE_INFINITY, 1), -unit);
      }
      elastic.addRow(terms, program.rowLower(row), program.rowUpper(row));
    }
    return method
        .apply(elastic)
        .optimum()
        .map(least -> least.objective() - least.gap())
        .orElse(Double.NaN);
  }

  private static double optimum(LpResult result) {
    return result.optimum().map(LpSolution::objective).orElse(Double.NaN);
  }
}
