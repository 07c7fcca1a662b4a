package org.drrim.attack.budget;

import java.util.List;
import java.util.function.Consumer;
import java.util.function.IntFunction;
import java.util.stream.Stream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpResult;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;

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

  private static final int MOST_AT_ONCE = 16;

  /**
   * Asks for the largest value of a sum.
   *
   * @param found hears of the best values, if they pass the floor
   */
  record Question(LinearProgram program, Terms sum, Consumer<double[]> found) {}

  /** One for each of the programs that are solved at once. */
  private final List<LpSolver> solvers;

  private final Workers workers;
  private final double step;
  private final boolean fits;
  private final long allowed;
  private long used;
  private long heaviest;
  private int relaxations;

  /** For one of so many periods that share the work. The tolerance is in the programs' units. */
  IntegerWork(
      MeterLaws laws,
      SystemModel model,
      boolean inPassing,
      int periods,
      double tolerance,
      Workers workers,
      Monitor monitor) {
    this.workers = workers;
    // A day of several periods keeps the workers busy with those.
    solvers =
        Stream.generate(
                () -> new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, monitor::checkpoint))
            .limit(model.periods() == 1 ? MOST_AT_ONCE : 1)
            .toList();
    step = tolerance / STEPS_A_TOLERANCE;
    boolean certify = model.settings().certify();
    int size = laws.count() + METERS_A_LOOP * laws.loops;
    int largest = certify ? LARGEST_WHEN_CERTIFYING : LARGEST_NETWORK;
    fits = size <= (inPassing && !certify ? LARGEST_IN_PASSING : largest);
    relaxations = size <= largest ? RELAXATIONS / periods : 0;
    allowed = (certify ? CERTIFYING_PIVOTS : USUAL_PIVOTS) / periods;
  }

  boolean isLeft() {
    return fits && used < allowed && Solver.HIGHS.whyUnavailable().isEmpty();
  }

  /** Takes one relaxation from the allowance, if there is one. */
  boolean takeRelaxation() {
    return relaxations-- > 0 && Solver.HIGHS.whyUnavailable().isEmpty();
  }

  /**
   * How many questions to ask together. It follows from the work so far, never from the threads.
   */
  int atOnce() {
    long affordable = heaviest == 0 ? 1 : (allowed - used) / (2 * heaviest);
    return (int) Math.max(1, Math.min(solvers.size(), affordable));
  }

  /** A bound on the answer, unless that is below a floor; infinite where the solve fails. */
  double highest(Question question, double floor) {
    return highest(List.of(question), floor)[0];
  }

  /** The same for no more questions than {@link #atOnce}. */
  double[] highest(List<Question> questions, double floor) {
    int count = questions.size();
    int nodes = (int) Math.max(1, (allowed - used) / PIVOTS_A_NODE / 2 / count);
    long[] before = solvers.stream().mapToLong(LpSolver::pivots).toArray();
    IntFunction<LpResult> solve =
        at -> {
          Question question = questions.get(at);
          question.program().addCost(question.sum(), -SOLVER_STEP / step);
          if (Double.isFinite(floor)) {
            question.program().addRow(question.sum(), floor, Double.POSITIVE_INFINITY);
          }
          return solvers
              .get(at)
              .solve(question.program(), new LpSolver.IntegerLimits(0, nodes, false));
        };
    List<LpResult> results = count == 1 ? List.of(solve.apply(0)) : workers.map(count, solve);
    double[] bounds = new double[count];
    for (int at = 0; at < count; at++) {
      long work = solvers.get(at).pivots() - before[at] + PIVOTS_A_CALL;
      used += work;
      heaviest = Math.max(heaviest, work);
      LpResult result = results.get(at);
      result.best().map(LpSolution::values).ifPresent(questions.get(at).found());
      bounds[at] =
          result.status() == LpResult.Status.INFEASIBLE
              ? floor
              : Math.max(floor, step - step * result.bound() / SOLVER_STEP);
    }
    return bounds;
  }
}
