package org.drrim.attack.budget;

import java.util.function.Consumer;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpResult;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.lp.Terms;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;

/** Solves one period's integer programs, while its share of the work lasts. */
final class IntegerWork {
  /** The pivots of a day, and with {@code certify}. */
  private static final long USUAL_PIVOTS = 120_000;

  private static final long CERTIFYING_PIVOTS = 3_000_000;

  /** In meters, with a loop as ten. On more, the first node alone takes too long. */
  private static final int LARGEST_NETWORK = 400;

  private static final int LARGEST_WHEN_CERTIFYING = 2_000;

  /** The programs for a loading are slow. Unless it is the objective, they need a small network. */
  private static final int LARGEST_IN_PASSING = 60;

  /** The LPs of a day that stand in for integer programs once those are not allowed. */
  private static final int RELAXATIONS = 60;

  private static final int METERS_A_LOOP = 10;
  private static final int PIVOTS_A_NODE = 20;
  private static final int PIVOTS_A_CALL = 30;

  /**
   * HiGHS looks for solutions that are this much better than its last. Costs are scaled so that
   * this is a part of the tolerance. Else it often finds gains in its own round-off, and prints a
   * line for each.
   */
  private static final double SOLVER_STEP = 1e-6;

  private static final int STEPS_A_TOLERANCE = 5;

  private final LpSolver solver;
  private final double step;
  private final boolean fits;
  private final long allowed;
  private long calls;
  private int relaxations;

  /** For one of so many periods that share the work. The tolerance is in the programs' units. */
  IntegerWork(
      MeterLaws laws,
      Settings settings,
      boolean inPassing,
      int periods,
      double tolerance,
      Monitor monitor) {
    solver = new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, monitor::checkpoint);
    step = tolerance / STEPS_A_TOLERANCE;
    int size = laws.count() + METERS_A_LOOP * laws.loops();
    int largest = settings.certify() ? LARGEST_WHEN_CERTIFYING : LARGEST_NETWORK;
    fits = size <= (inPassing && !settings.certify() ? LARGEST_IN_PASSING : largest);
    relaxations = size <= largest ? RELAXATIONS / periods : 0;
    allowed = (settings.certify() ? CERTIFYING_PIVOTS : USUAL_PIVOTS) / periods;
  }

  private long left() {
    return allowed - solver.pivots() - PIVOTS_A_CALL * calls;
  }

  boolean isLeft() {
    return fits && left() > 0 && Solver.HIGHS.whyUnavailable().isEmpty();
  }

  /** Takes one relaxation from the allowance, if there is one. */
  boolean takeRelaxation() {
    return relaxations-- > 0 && Solver.HIGHS.whyUnavailable().isEmpty();
  }

  /**
   * A bound on the largest value of a sum, unless that is below a floor; infinite where the solve
   * fails.
   *
   * @param found hears of the best values, if they pass the floor
   */
  double highest(LinearProgram program, Terms sum, double floor, Consumer<double[]> found) {
    program.addCost(sum, -SOLVER_STEP / step);
    program.addRow(sum, floor, Double.POSITIVE_INFINITY);
    int nodes = (int) Math.max(1, left() / PIVOTS_A_NODE / 2);
    calls++;
    LpResult result = solver.solve(program, new LpSolver.IntegerLimits(0, nodes, false));
    result.best().ifPresent(best -> found.accept(best.values()));
    return result.status() == LpResult.Status.INFEASIBLE
        ? floor
        : Math.max(floor, step - step * result.bound() / SOLVER_STEP);
  }
}
