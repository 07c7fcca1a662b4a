package org.drrim.lp;

import java.util.Optional;
import java.util.function.Function;
import org.drrim.lp.LpResult.Status;

/**
 * Solves linear and integer programs. It chooses the method, verifies the answer, and falls back on
 * ojAlgo's simplex method.
 *
 * <p>Keep one for a sequence of like programs, on one thread at a time. Each solve then starts from
 * the last basis, where the method can: change a {@link LinearProgram} and solve it again, or build
 * the next one with the same {@linkplain LinearProgram#label labels}.
 */
public final class LpSolver {
  /** What a caller knows of its programs. It decides when the interior-point method goes first. */
  public enum Workload {
    /** The answer must be a vertex, whose prices are the plainest. */
    VERTEX(Integer.MAX_VALUE, 0, Integer.MAX_VALUE),
    /** A chain of periods, whose factor is sparse, that is solved a few times. */
    FEW_CHAINS(800, Double.POSITIVE_INFINITY, Integer.MAX_VALUE),
    /** A chain of periods that is solved in every round. */
    MANY_CHAINS(200, Double.POSITIVE_INFINITY, Integer.MAX_VALUE),
    /** Its factor may be dense, and the caller can do without an answer that takes too long. */
    OPTIONAL(300, 5e7, 7_000),
    /** The same with so many columns that ojAlgo's simplex method is of no use. */
    WIDE(0, 5e7, 0);

    private final int mostRowsForVertex;
    private final double mostWorkAStep;
    private final int mostRowsForOjAlgo;

    Workload(int mostRowsForVertex, double mostWorkAStep, int mostRowsForOjAlgo) {
      this.mostRowsForVertex = mostRowsForVertex;
      this.mostWorkAStep = mostWorkAStep;
      this.mostRowsForOjAlgo = mostRowsForOjAlgo;
    }
  }

  /**
   * When a search for integer values stops.
   *
   * @param gap between the best solution and the bound, as a share of the former
   * @param nodes of branch and bound
   * @param cutoff only a solution below this cost is sought, and no bound above it is proven
   * @param heuristics whether to spend work on finding solutions, and not only on the bound
   */
  public record IntegerLimits(double gap, int nodes, double cutoff, boolean heuristics) {
    public static final IntegerLimits EXACT = new IntegerLimits(1e-9, 100_000);

    public IntegerLimits(double gap, int nodes) {
      this(gap, nodes, true);
    }

    public IntegerLimits(double gap, int nodes, boolean heuristics) {
      this(gap, nodes, Double.POSITIVE_INFINITY, heuristics);
    }
  }

  /** How near to a whole number a value of a relaxation counts as whole. */
  private static final double WHOLE = 1e-6;

  private final Solver solver;
  private final Workload workload;
  private final Runnable checkpoint;
  private final OjAlgoSimplex simplex = new OjAlgoSimplex();
  private final WarmStart start = new WarmStart();
  private long pivots;

  /** The checkpoint is run often during a long solve, and cancels the solve by throwing. */
  public LpSolver(Solver solver, Workload workload, Runnable checkpoint) {
    this.solver = solver;
    this.workload = workload;
    this.checkpoint = checkpoint;
  }

  /** For programs of some tens of rows, which ojAlgo solves sooner than a native call returns. */
  public static LpSolver forSmallPrograms() {
    return new LpSolver(Solver.OJALGO, Workload.VERTEX, () -> {});
  }

  /**
   * A point that is feasible and nearly optimal, for a caller who needs no prices and can do
   * without. It is not verified to be optimal, and only the interior-point method is tried.
   */
  public static Optional<LpSolution> roughly(LinearProgram program, Runnable checkpoint) {
    return InteriorPoint.roughly(program, checkpoint);
  }

  /**
   * Solves the least of programs, so that ojAlgo's many classes are loaded before they are needed.
   */
  public static void rehearse() {
    LinearProgram program = new LinearProgram();
    program.addRow(program.addVariable(0, 2, 1), 1, 1);
    forSmallPrograms().solve(program);
  }

  /** Of all searches for integer values so far: a measure of work that no clock enters. */
  public long pivots() {
    return pivots;
  }

  public LpResult solve(LinearProgram program) {
    return solve(program, IntegerLimits.EXACT);
  }

  /**
   * A program with integers goes to HiGHS under every setting, since ojAlgo calls some feasible
   * ones infeasible. Ask {@link Solver#whyUnavailable} of HiGHS first.
   */
  public LpResult solve(LinearProgram program, IntegerLimits limits) {
    checkpoint.run();
    return program.hasIntegers()
        ? solveIntegers(program, limits)
        : solveLinear(program, solver, start);
  }

  /**
   * Narrows an integer program to a neighbourhood, which is quick to search and proves no bound. It
   * holds each integer column that is whole in the relaxation, unless the last integer solution had
   * another value there. This is RINS (Danna, Rothberg and Le Pape, 2005).
   */
  public void narrow(LinearProgram program) {
    double[] last = start.incumbent.recall(program.columnLabels, program.columns(), Double.NaN);
    Optional<LpSolution> relaxed =
        Highs.solve(program.relaxed(), new WarmStart(), checkpoint).optimum();
    for (int column = 0; relaxed.isPresent() && column < last.length; column++) {
      double value = relaxed.get().values()[column];
      double whole = Math.rint(Double.isNaN(last[column]) ? value : last[column]);
      if (program.isInteger(column) && Math.abs(value - whole) < WHOLE) {
        program.setColumnRange(column, whole, whole);
      }
    }
  }

  /** The values and prices come from a verified LP in which the integers are held. */
  private LpResult solveIntegers(LinearProgram program, IntegerLimits limits) {
    Highs.Search search = Highs.search(program, limits, start, checkpoint);
    pivots += search.pivots();
    if (search.values().isEmpty()) {
      return new LpResult(search.status(), Optional.empty(), search.bound());
    }
    return solveLinear(
            program.holdingIntegers(search.values().get()), Solver.HIGHS, new WarmStart())
        .optimum()
        .map(held -> held.withBound(Math.min(search.bound(), held.bound())))
        .map(held -> new LpResult(search.status(), Optional.of(held), held.bound()))
        .orElse(new LpResult(Status.FAILED, Optional.empty(), search.bound()));
  }

  private LpResult solveLinear(LinearProgram program, Solver chosen, WarmStart from) {
    if (chosen != Solver.OJALGO || program.rows() > workload.mostRowsForVertex) {
      LpResult first = solveLarge(program, chosen, from);
      if (first.isOptimal()) {
        return first;
      } else if (Certificates.isInfeasible(
          program, lp -> solveLarge(lp, chosen, new WarmStart()))) {
        return LpResult.of(Status.INFEASIBLE);
      } else if (program.rows() > workload.mostRowsForOjAlgo) {
        return LpResult.of(Status.WORK_LIMIT);
      }
    }
    LpResult last = simplex.solve(program, checkpoint);
    Function<LinearProgram, LpResult> afresh = lp -> new OjAlgoSimplex().solve(lp, checkpoint);
    if (last.isOptimal()) {
      return last;
    } else if (Certificates.isInfeasible(program, afresh)) {
      return LpResult.of(Status.INFEASIBLE);
    }
    return Certificates.isUnbounded(program, afresh) ? LpResult.of(Status.UNBOUNDED) : last;
  }

  private LpResult solveLarge(LinearProgram program, Solver chosen, WarmStart from) {
    return switch (chosen) {
      case OJALGO -> InteriorPoint.solve(program, workload.mostWorkAStep, checkpoint);
      case GLOP -> Glop.solve(program, checkpoint);
      case HIGHS -> Highs.solve(program, from, checkpoint);
    };
  }
}
