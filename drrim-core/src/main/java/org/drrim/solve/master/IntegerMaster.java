package org.drrim.solve.master;

import java.util.Optional;
import org.drrim.lp.LpResult;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.solve.plan.Monitor;

/**
 * The master as an integer program, which chooses the integer decisions and bounds all their
 * values.
 */
public final class IntegerMaster {
  /** A search is too dear to repeat for a tangent, so it starts with so many. */
  private static final int TANGENTS = 8;

  /** Of the gap: a tangent that adds less would only be one more column. */
  private static final double SHARE_FOR_CURVES = 0.1;

  /**
   * How a search ended.
   *
   * @param bound infinite where no integer values keep the limits
   * @param candidate the best that was found
   */
  public record Choice(double bound, Optional<Candidate> candidate) {}

  /**
   * A schedule with whole values, of which only those values count.
   *
   * @param estimate its cost as the master knows it
   * @param tightened whether the master has gained rows or columns that would change it
   */
  public record Candidate(double[][] schedule, double estimate, boolean tightened) {}

  private final Master master;
  private final LpSolver solver;
  private final Monitor monitor;
  private double work;

  public IntegerMaster(Master master, Monitor monitor) {
    this.master = master;
    this.monitor = monitor;
    solver = new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, monitor::checkpoint);
    for (PeriodMaster period : master.periods()) {
      period.cuts().keepForIntegers();
      period.outages().cuts().keepForIntegers();
    }
  }

  /** Makes the linear masters keep a schedule's integer values. */
  public void hold(double[][] schedule) {
    master.periods().forEach(period -> period.holdIntegers(schedule[period.period()]));
  }

  /** The pivots of all searches so far, each counted by the rows of its program. */
  public double work() {
    return work;
  }

  /** Searches within some limits. The tolerance is the gap that is aimed at, in money. */
  public Choice choose(LpSolver.IntegerLimits limits, double tolerance) {
    spreadTangents(tolerance);
    return search(program(Aim.COST), limits);
  }

  /** Searches only near the relaxation and the last choice, and so proves nothing. */
  public Optional<Candidate> suggest(LpSolver.IntegerLimits limits, double tolerance) {
    spreadTangents(tolerance);
    DayProgram program = program(Aim.COST);
    solver.narrow(program.lp());
    return search(program, limits).candidate();
  }

  private void spreadTangents(double tolerance) {
    master
        .periods()
        .forEach(
            period ->
                period.spreadTangents(
                    TANGENTS, SHARE_FOR_CURVES * tolerance / master.periods().size()));
  }

  /** Where no integer values keep the limits: the conflict at those that break them least. */
  public Optional<InfeasibleSubsystem> conflict(int nodes) {
    LpSolver.IntegerLimits limits =
        new LpSolver.IntegerLimits(LpSolver.IntegerLimits.EXACT.gap(), nodes);
    Optional<double[][]> nearest =
        search(program(Aim.REAL_TIME_SLACK), limits)
            .candidate()
            .or(() -> search(program(Aim.DAY_AHEAD_SLACK), limits).candidate())
            .map(Candidate::schedule);
    nearest.ifPresent(this::hold);
    return nearest.isPresent()
            && master.solveWhole(Integer.MAX_VALUE, true)
                instanceof MasterAnswer.Infeasible infeasible
        ? Optional.of(infeasible.conflict())
        : Optional.empty();
  }

  private DayProgram program(Aim aim) {
    for (PeriodMaster period : master.periods()) {
      period.holdIntegers(null);
      period.set().addDirectLimits();
    }
    return master.dayProgram(aim, Form.INTEGER);
  }

  private Choice search(DayProgram program, LpSolver.IntegerLimits limits) {
    monitor.solved(1);
    long before = solver.pivots();
    LpResult result = solver.solve(program.lp(), limits);

    work += (double) (solver.pivots() - before) * program.lp().rows();

    // HiGHS may hand back a solution that it met above the cutoff, which is of no use.
    Optional<LpSolution> best = result.best().filter(found -> found.objective() < limits.cutoff());
    return new Choice(
        result.status() == LpResult.Status.INFEASIBLE ? Double.POSITIVE_INFINITY : result.bound(),
        best.map(
            found ->
                new Candidate(
                    program.schedule(found),
                    found.objective(),
                    program.learn(found).stream().anyMatch(Block.Growth::any))));
  }
}
