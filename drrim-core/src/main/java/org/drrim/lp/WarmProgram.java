package org.drrim.lp;

import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Mutate1D;

/**
 * A program on ojAlgo's dual simplex, solved again from its last basis as its ranges move.
 *
 * <p>Every row is written Ax + s = 0, so that its range is the range of its slack. After some
 * hundreds of warm solves ojAlgo drifts, and calls infeasible points optimal. So every answer is
 * verified, and one that fails is solved again from scratch.
 */
public final class WarmProgram {
  /** Up to this many rows × columns, the dense tableau is tried before the sparse solver. */
  private static final int LARGEST_DENSE_TABLEAU = 40_000;

  private static final double LAST_RESORT_LENIENCY = 100;

  /** By their count of pivots. Solvers share them, since each set builds several number formats. */
  private static final Map<Integer, Optimisation.Options> DENSE_OPTIONS = new ConcurrentHashMap<>();

  private static final Map<Integer, Optimisation.Options> SPARSE_OPTIONS =
      new ConcurrentHashMap<>();

  private final LinearProgram program;

  private @Nullable LinearSolver solver;

  public WarmProgram(LinearProgram program) {
    this.program = program;
  }

  public void setColumnRange(int column, double lower, double upper) {
    if (lower != program.lower(column) || upper != program.upper(column)) {
      program.setColumnRange(column, lower, upper);
      if (solver != null) {
        solver.updateRange(column, lower, upper);
      }
    }
  }

  public void setRowRange(int row, double lower, double upper) {
    if (lower != program.rowLower(row) || upper != program.rowUpper(row)) {
      program.setRowRange(row, lower, upper);
      if (solver != null) {
        solver.updateRange(program.columns() + row, -upper, -lower);
      }
    }
  }

  /** Returns a verified optimum, or nothing where the program is infeasible or unbounded. */
  public Optional<LpSolution> solve() {
    LpSolution warm = solver == null ? null : run(solver);
    if (warm != null && warm.isVerified(1)) {
      return Optional.of(warm);
    }
    boolean large = (long) program.rows() * program.columns() > LARGEST_DENSE_TABLEAU;
    LpSolution first = runCold(large);
    if (first != null && first.isVerified(1)) {
      return Optional.of(first);
    }
    LpSolution second = runCold(!large);
    if (second != null && isTolerable(second)) {
      return Optional.of(second);
    }
    solver = null;
    return Optional.ofNullable(first)
        .filter(WarmProgram::isTolerable)
        .or(() -> solveRescaled(large));
  }

  private static boolean isTolerable(LpSolution solution) {
    return solution.isVerified(LAST_RESORT_LENIENCY);
  }

  private Optional<LpSolution> solveRescaled(boolean sparse) {
    if (!Rescaling.isWanted(program)) {
      return Optional.empty();
    }
    Rescaling rescaling = new Rescaling(program);
    return Optional.ofNullable(new WarmProgram(rescaling.program()).runCold(sparse))
        .map(rescaling::restore)
        .filter(WarmProgram::isTolerable)
        .or(
            () ->
                InteriorPoint.solve(rescaling.program(), () -> {})
                    .map(rescaling::restore)
                    .filter(WarmProgram::isTolerable));
  }

  private @Nullable LpSolution runCold(boolean sparse) {
    double[] costs = program.costs();
    // ojAlgo needs a row and a column; a spare one of each binds nothing.
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(costs.length == 0 ? new double[1] : costs);
    writeColumns(builder);
    writeRows(builder);
    if (program.rows() == 0) {
      builder.inequality(0);
    }
    LinearSolver built = builder.build(options(sparse, costs.length + program.rows()));
    writeRanges(built, Math.max(1, costs.length));
    solver = costs.length == 0 ? null : built;
    return run(built);
  }

  /** A count of pivots, unlike a time, stops a cycling solve at the same point on every machine. */
  private static Optimisation.Options options(boolean sparse, int size) {
    return (sparse ? SPARSE_OPTIONS : DENSE_OPTIONS)
        .computeIfAbsent(
            2 * Integer.highestOneBit(1000 + 30 * size),
            pivots -> {
              Optimisation.Options options = new Optimisation.Options();
              options.linear().dual();
              options.sparse = sparse;
              options.iterations_abort = pivots;
              return options;
            });
  }

  private void writeColumns(LinearSolver.Builder builder) {
    for (int column = 0; column < program.columns(); column++) {
      builder.range(column, program.lower(column), program.upper(column));
    }
  }

  private void writeRows(LinearSolver.Builder builder) {
    for (int row = 0; row < program.rows(); row++) {
      write(program.row(row), builder.inequality(0));
    }
  }

  private static void write(LinearProgram.Row terms, Mutate1D body) {
    for (int k = 0; k < terms.columns().length; k++) {
      body.set(terms.columns()[k], terms.factors()[k]);
    }
  }

  private void writeRanges(LinearSolver built, int firstSlack) {
    for (int row = 0; row < program.rows(); row++) {
      built.updateRange(firstSlack + row, -program.rowUpper(row), -program.rowLower(row));
    }
  }

  private @Nullable LpSolution run(LinearSolver simplex) {
    Optimisation.Result result = simplex.solve();
    if (!result.getState().isFeasible()) {
      return null;
    }
    // ojAlgo's duals are minus the shadow prices, and are lost at the next solve.
    return LpSolution.of(
        program,
        copy(result, program.columns(), 1),
        copy(result.getDualSolution().orElseThrow().get(), program.rows(), -1));
  }

  private static double[] copy(Access1D<?> source, int size, double sign) {
    double[] copy = new double[size];
    for (int index = 0; index < size; index++) {
      copy[index] = sign * source.doubleValue(index);
    }
    return copy;
  }
}
