package org.drrim.lp;

import java.util.Arrays;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.jspecify.annotations.Nullable;
import org.ojalgo.optimisation.Optimisation;
import org.ojalgo.optimisation.linear.LinearSolver;
import org.ojalgo.structure.Access1D;
import org.ojalgo.structure.Mutate1D;

/**
 * ojAlgo's dual simplex. It starts from its last basis where only ranges have moved since then.
 *
 * <p>Every row is written Ax + s = 0, so that its range is the range of its slack. After some
 * hundreds of warm solves ojAlgo drifts, and calls infeasible points optimal. So every answer is
 * verified, and one that fails is solved again from scratch.
 */
final class OjAlgoSimplex {
  /** Up to this many rows × columns, the dense tableau is tried before the sparse solver. */
  private static final int LARGEST_DENSE_TABLEAU = 40_000;

  private static final double LAST_RESORT_LENIENCY = 100;

  /** By their count of pivots. Solvers share them, since each set builds several number formats. */
  private static final Map<Integer, Optimisation.Options> DENSE_OPTIONS = new ConcurrentHashMap<>();

  private static final Map<Integer, Optimisation.Options> SPARSE_OPTIONS =
      new ConcurrentHashMap<>();

  private LinearProgram program = new LinearProgram();
  private int revision;
  private @Nullable LinearSolver solver;

  /** The ranges that the solver holds: those of the columns, and then those of the slacks. */
  private double[] lower = new double[0];

  private double[] upper = new double[0];

  LpResult solve(LinearProgram next, Runnable checkpoint) {
    if (!next.equals(program) || next.revision() != revision) {
      program = next;
      revision = next.revision();
      solver = null;
    }
    return solve(checkpoint)
        .map(LpResult::optimal)
        .orElseGet(() -> LpResult.of(LpResult.Status.FAILED));
  }

  private Optional<LpSolution> solve(Runnable checkpoint) {
    if (solver != null) {
      moveRanges(solver);
    }
    LpSolution warm = solver == null ? null : run(solver);
    if (warm != null && warm.isVerified(1)) {
      return Optional.of(warm);
    }
    boolean large = (long) program.rows() * program.columns() > LARGEST_DENSE_TABLEAU;
    LpSolution first = runCold(large);
    if (first != null && first.isVerified(1)) {
      return Optional.of(first);
    }
    checkpoint.run();
    LpSolution second = runCold(!large);
    if (second != null && isTolerable(second)) {
      return Optional.of(second);
    }
    solver = null;
    return Optional.ofNullable(first)
        .filter(OjAlgoSimplex::isTolerable)
        .or(() -> solveRescaled(large, checkpoint));
  }

  private static boolean isTolerable(LpSolution solution) {
    return solution.isVerified(LAST_RESORT_LENIENCY);
  }

  private Optional<LpSolution> solveRescaled(boolean sparse, Runnable checkpoint) {
    if (!Rescaling.isWanted(program)) {
      return Optional.empty();
    }
    Rescaling rescaling = new Rescaling(program);
    OjAlgoSimplex scaled = new OjAlgoSimplex();
    scaled.program = rescaling.program();
    return Optional.ofNullable(scaled.runCold(sparse))
        .map(rescaling::restore)
        .filter(OjAlgoSimplex::isTolerable)
        .or(
            () ->
                InteriorPoint.solve(scaled.program, Double.POSITIVE_INFINITY, checkpoint)
                    .optimum()
                    .map(rescaling::restore)
                    .filter(OjAlgoSimplex::isTolerable));
  }

  private @Nullable LpSolution runCold(boolean sparse) {
    double[] costs = program.costs();
    // ojAlgo needs a row and a column; a spare one of each binds nothing.
    LinearSolver.Builder builder =
        LinearSolver.newBuilder(costs.length == 0 ? new double[1] : costs);
    lower = new double[Math.max(1, costs.length) + program.rows()];
    Arrays.fill(lower, Double.NaN);
    upper = lower.clone();
    for (int column = 0; column < costs.length; column++) {
      lower[column] = program.lower(column);
      upper[column] = program.upper(column);
      builder.range(column, lower[column], upper[column]);
    }
    for (int row = 0; row < program.rows(); row++) {
      write(program.row(row), builder.inequality(0));
    }
    if (program.rows() == 0) {
      builder.inequality(0);
    }
    LinearSolver built = builder.build(options(sparse, costs.length + program.rows()));
    moveRanges(built);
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

  private static void write(LinearProgram.Row terms, Mutate1D body) {
    for (int k = 0; k < terms.columns().length; k++) {
      body.set(terms.columns()[k], terms.factors()[k]);
    }
  }

  private void moveRanges(LinearSolver built) {
    for (int column = 0; column < program.columns(); column++) {
      moveRange(built, column, program.lower(column), program.upper(column));
    }
    int firstSlack = lower.length - program.rows();
    for (int row = 0; row < program.rows(); row++) {
      moveRange(built, firstSlack + row, -program.rowUpper(row), -program.rowLower(row));
    }
  }

  private void moveRange(LinearSolver built, int index, double from, double to) {
    if (from != lower[index] || to != upper[index]) {
      lower[index] = from;
      upper[index] = to;
      built.updateRange(index, from, to);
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
