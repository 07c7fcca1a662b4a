package org.drrim.lp;

import com.sun.jna.Callback;
import com.sun.jna.NativeLibrary;
import com.sun.jna.Pointer;
import java.lang.ref.Reference;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.lp.LpResult.Status;
import org.jspecify.annotations.Nullable;

/**
 * One run of HiGHS, through its C API. Each run has its own instance and one thread, so runs side
 * by side share nothing, and no native memory outlives a call.
 */
final class Highs implements AutoCloseable {
  /** How a search for integer values ended, with the best point if it found any. */
  record Search(Status status, Optional<double[]> values, double bound, int pivots) {}

  /** HighsCCallbackType. JNA calls it by reflection, so it is public. */
  public interface Interrupt extends Callback {
    void invoke(int type, Pointer message, Pointer progress, Pointer answer, Pointer unused);
  }

  // The constants of highs_c_api.h.
  private static final int ERROR = -1;
  private static final int ROWWISE = 2;
  private static final int MINIMISE = 1;
  private static final int BASIC = 1;
  private static final int NONBASIC = 4;
  private static final int FEASIBLE_POINT = 2;
  private static final int[] INTERRUPT_CALLBACKS = {1, 2, 6};

  /** Tighter than what {@link LpSolution} verifies, since HiGHS applies it to scaled rows. */
  private static final double TOLERANCE = 1e-9;

  private static final double SMALLEST_FACTOR = 1e-12;
  private static final double LENIENCY = 10;

  private final NativeLibrary library = HighsLibrary.get();
  private final Pointer instance = library.getFunction("Highs_create").invokePointer(new Object[0]);
  private final LinearProgram program;
  private @Nullable Throwable cancellation;

  private Highs(LinearProgram program) {
    this.program = program;
  }

  /** Tries the last basis, then a fresh start with presolve, and then one without. */
  static LpResult solve(LinearProgram program, WarmStart start, Runnable checkpoint) {
    Status status = Status.FAILED;
    for (int attempt = start.columnStatus.isEmpty() ? 1 : 0; attempt < 3; attempt++) {
      try (Highs highs = new Highs(program)) {
        highs.passProgram();
        highs.call("setStringOptionValue", "presolve", attempt == 1 ? "on" : "off");
        highs.call("setIntOptionValue", "simplex_iteration_limit", program.mostPivots());
        highs.call("setDoubleOptionValue", "primal_feasibility_tolerance", TOLERANCE);
        highs.call("setDoubleOptionValue", "dual_feasibility_tolerance", TOLERANCE);
        if (attempt == 0) {
          highs.passBasis(start);
        }
        status = highs.run(checkpoint);
        if (status == Status.INFEASIBLE && attempt != 1) {
          break;
        }
        LpSolution solution = status == Status.OPTIMAL ? highs.solution() : null;
        if (solution != null && solution.isVerified(LENIENCY)) {
          highs.keepBasis(start);
          return LpResult.optimal(solution);
        }
      }
    }
    return LpResult.of(status == Status.WORK_LIMIT ? status : Status.FAILED);
  }

  /** Branch and bound, from the last integer solution. */
  static Search search(
      LinearProgram program, LpSolver.IntegerLimits limits, WarmStart start, Runnable checkpoint) {
    try (Highs highs = new Highs(program)) {
      highs.passProgram();
      highs.call("setDoubleOptionValue", "mip_rel_gap", limits.gap());
      highs.call("setDoubleOptionValue", "mip_abs_gap", 0.0);
      highs.call("setIntOptionValue", "mip_max_nodes", limits.nodes());
      boolean cutOff = Double.isFinite(limits.cutoff());
      if (!limits.heuristics()) {
        highs.leaveOutHeuristics();
        // A search under a cutoff is a large one, which presolve and one trial of each branch
        // shorten.
        highs.call("setStringOptionValue", "presolve", cutOff ? "on" : "off");
        highs.call("setIntOptionValue", "mip_pscost_minreliable", cutOff ? 1 : 0);
      }
      if (cutOff) {
        highs.call("setDoubleOptionValue", "objective_bound", limits.cutoff());
      } else {
        highs.passIncumbent(start);
      }
      Status status = highs.run(checkpoint);
      int[] pivots = new int[1];
      highs.invoke("getIntInfoValue", "simplex_iteration_count", pivots);
      if (status == Status.INFEASIBLE && cutOff) {
        return new Search(
            Status.OPTIMAL, Optional.empty(), limits.cutoff(), Math.max(0, pivots[0]));
      }
      if (status != Status.OPTIMAL && status != Status.WORK_LIMIT) {
        return new Search(
            status, Optional.empty(), Double.NEGATIVE_INFINITY, Math.max(0, pivots[0]));
      }
      double[] bound = new double[1];
      int[] point = new int[1];
      highs.call("getDoubleInfoValue", "mip_dual_bound", bound);
      highs.call("getIntInfoValue", "primal_solution_status", point);
      Optional<double[]> values =
          point[0] == FEASIBLE_POINT ? Optional.of(highs.solution().values()) : Optional.empty();
      values.ifPresent(found -> start.incumbent.keep(program.columnLabels, found));
      // What the cutoff has pruned is missing from HiGHS's own bound.
      return new Search(status, values, Math.min(bound[0], limits.cutoff()), pivots[0]);
    }
  }

  private void leaveOutHeuristics() {
    call("setDoubleOptionValue", "mip_heuristic_effort", 0.0);
    for (String heuristic : List.of("feasibility_jump", "rins", "rens", "root_reduced_cost")) {
      call("setBoolOptionValue", "mip_heuristic_run_" + heuristic, 0);
    }
    call("setBoolOptionValue", "mip_allow_restart", 0);
  }

  private void passProgram() {
    call("setBoolOptionValue", "output_flag", 0);
    call("setIntOptionValue", "threads", 1);
    call("setDoubleOptionValue", "small_matrix_value", SMALLEST_FACTOR);
    int rows = program.rows();
    int columns = program.columns();
    int[] starts = new int[rows + 1];
    for (int row = 0; row < rows; row++) {
      starts[row + 1] = starts[row] + program.row(row).columns().length;
    }
    int[] indices = new int[starts[rows] + 1];
    double[] factors = new double[indices.length];
    for (int row = 0; row < rows; row++) {
      LinearProgram.Row terms = program.row(row);
      System.arraycopy(terms.columns(), 0, indices, starts[row], terms.columns().length);
      System.arraycopy(terms.factors(), 0, factors, starts[row], terms.factors().length);
    }
    // A program that HiGHS refuses, for a huge factor, stays empty, and its run then fails.
    invoke(
        "passMip",
        columns,
        rows,
        starts[rows],
        ROWWISE,
        MINIMISE,
        program.fixedCost(),
        array(columns, program::cost),
        array(columns, program::lower),
        array(columns, program::upper),
        array(rows, program::rowLower),
        array(rows, program::rowUpper),
        starts,
        indices,
        factors,
        whole(array(columns, column -> program.isInteger(column) ? 1 : 0)));
  }

  /** HiGHS completes or trims a basis that does not fit, as one of another program may not. */
  private void passBasis(WarmStart start) {
    invoke(
        "setBasis",
        whole(start.columnStatus.recall(program.columnLabels, program.columns(), NONBASIC)),
        whole(start.rowStatus.recall(program.rowLabels, program.rows(), BASIC)));
  }

  private void keepBasis(WarmStart start) {
    int[] columns = new int[program.columns()];
    int[] rows = new int[program.rows()];
    call("getBasis", columns, rows);
    start.columnStatus.keep(program.columnLabels, array(columns.length, at -> columns[at]));
    start.rowStatus.keep(program.rowLabels, array(rows.length, at -> rows[at]));
  }

  private void passIncumbent(WarmStart start) {
    double[] values = start.incumbent.recall(program.columnLabels, program.columns(), Double.NaN);
    int[] known =
        IntStream.range(0, values.length)
            .filter(column -> program.isInteger(column) && !Double.isNaN(values[column]))
            .toArray();
    if (known.length > 0) {
      invoke(
          "setSparseSolution",
          known.length,
          known,
          array(known.length, at -> Math.rint(values[known[at]])));
    }
  }

  /** What the checkpoint throws cannot cross native code, so it is held until HiGHS has stopped. */
  private Status run(Runnable checkpoint) {
    Interrupt interrupt =
        (type, message, progress, answer, unused) -> {
          try {
            checkpoint.run();
          } catch (RuntimeException | Error thrown) {
            cancellation = thrown;
          }
          answer.setInt(0, cancellation == null ? 0 : 1);
        };
    call("setCallback", interrupt, Pointer.createConstant(0));
    Arrays.stream(INTERRUPT_CALLBACKS).forEach(type -> call("startCallback", type));
    try {
      invoke("run");
    } finally {
      Reference.reachabilityFence(interrupt);
    }
    if (cancellation instanceof Error error) {
      throw error;
    } else if (cancellation instanceof RuntimeException exception) {
      throw exception;
    }
    return switch (invoke("getModelStatus")) {
      case 7 -> Status.OPTIMAL;
      case 8 -> Status.INFEASIBLE;
      case 10 -> Status.UNBOUNDED;
      case 14, 16 -> Status.WORK_LIMIT;
      default -> Status.FAILED;
    };
  }

  private LpSolution solution() {
    double[] values = new double[program.columns()];
    double[] prices = new double[program.rows()];
    call("getSolution", values, values.clone(), prices.clone(), prices);
    return LpSolution.of(program, values, prices);
  }

  private static double[] array(int size, IntToDoubleFunction entry) {
    return IntStream.range(0, size).mapToDouble(entry).toArray();
  }

  private static int[] whole(double[] values) {
    return Arrays.stream(values).mapToInt(value -> (int) value).toArray();
  }

  private void call(String function, Object... arguments) {
    if (invoke(function, arguments) == ERROR) {
      throw new IllegalStateException("HiGHS refused " + function + Arrays.toString(arguments));
    }
  }

  private int invoke(String function, Object... arguments) {
    return library
        .getFunction("Highs_" + function)
        .invokeInt(Stream.concat(Stream.of(instance), Arrays.stream(arguments)).toArray());
  }

  @Override
  public void close() {
    library.getFunction("Highs_destroy").invokeVoid(new Object[] {instance});
  }
}
