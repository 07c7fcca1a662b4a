package org.drrim.solve.master;

import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.LpSolver.Workload;
import org.drrim.lp.Solver;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Scales;
import org.drrim.settings.Method;
import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.WorkingSet;

/** The day-ahead problem with what is known of the second stage: a relaxation of the whole. */
public final class Master {
  private static final int MOST_FAILURES = 8;
  private static final int ATTEMPTS_BEFORE_SHARING = 3;

  /** Above the usual prices, and below that of shedding. */
  private static final double PRICE_OF_A_MOVE = 3 * Scales.USUAL_PRICE;

  /** A solution of one period, with the ties and the distance price held. */
  public record Part(double[] schedule, double cost) {}

  private final SystemModel model;
  private final LpSolver solver;
  private final Workers workers;
  private final Monitor monitor;

  private final TieRows ties;
  private final List<PeriodMaster> periods;
  private final OutageScreen outages;
  private double leeway;
  private boolean primed;

  public Master(SystemModel model, Workers workers, Monitor monitor) {
    this.model = model;
    this.workers = workers;
    this.monitor = monitor;
    solver = daySolver();
    ties = new TieRows(model.ties(), model.scales());
    periods =
        IntStream.range(0, model.periods())
            .mapToObj(
                period -> new PeriodMaster(period, model.dayAhead(period), ties.heldIn(period)))
            .toList();
    outages = new OutageScreen(model, periods, workers, monitor);
  }

  /** Takes over all that another has learnt, for the same programs at another radius. */
  public Master(Master earlier, SystemModel model, Monitor monitor) {
    this.model = model;
    this.monitor = monitor;
    solver = daySolver();
    workers = earlier.workers;
    ties = earlier.ties;
    periods = earlier.periods;
    outages = earlier.outages;
    leeway = earlier.leeway;
    primed = earlier.primed;
  }

  public SystemModel model() {
    return model;
  }

  /** An LP of one period, with the ties held at a schedule or shared out around it. */
  private Block periodBlock(int period, Aim aim, double[][] held) {
    Block block =
        new Block(periods.get(period), new LinearProgram(), aim, Form.LINEAR, held[period]);
    block.addLimits(leeway);
    if (primed) {
      ties.share(block, held);
    }
    return block;
  }

  private DayProgram dayProgram(Aim aim) {
    return dayProgram(aim, Form.LINEAR);
  }

  DayProgram dayProgram(Aim aim, Form form) {
    return new DayProgram(model, periods, ties, aim, leeway, form);
  }

  List<PeriodMaster> periods() {
    return periods;
  }

  boolean isHeld(int period, int decision) {
    return periods.get(period).isHeld(decision);
  }

  public OutageScreen outages() {
    return outages;
  }

  public CutPool cuts(int period) {
    return periods.get(period).cuts();
  }

  /** Adds tangents where they miss a schedule's cost by more than a tolerance, and says so. */
  public boolean refineCosts(int period, double[] schedule, double tolerance) {
    return periods.get(period).refineCosts(schedule, tolerance);
  }

  /** Takes a period's program anew, after the model has made it linear about another point. */
  public void reload(int period) {
    periods.get(period).reload(model.dayAhead(period));
  }

  /** Gives a column to every decision of a period, and says whether any lacked one. */
  public boolean activateAll(int period) {
    return periods.get(period).set().activateAll();
  }

  /** The day without optimality cuts, for a caller that writes the second stage itself. */
  public DayProgram dayAheadOnly() {
    return dayProgram(Aim.COST, Form.DAY_AHEAD_ONLY);
  }

  /** The same for one period, with tangents enough that its costs seldom need a second solve. */
  public Block dayAheadOnly(int period, double[][] held) {
    periods.get(period).spreadTangents(CostTangents.FINE, 0);
    return periodBlock(period, Aim.COST, held);
  }

  /**
   * Solves one period on its own, with the ties held at a schedule. Empty if that is infeasible.
   */
  public Optional<Part> solvePeriod(
      int period, double[][] held, double distancePrice, double costTolerance) {
    PeriodMaster master = periods.get(period);

    boolean mended = false;
    while (true) {
      Block block = periodBlock(period, Aim.COST, held);
      block.addCuts(Terms.of(distancePrice));
      Optional<LpSolution> solution = solve(LpSolver.forSmallPrograms(), block.lp());
      if (solution.isEmpty()) {
        if (mended || !widen(period, held)) {
          return Optional.empty();
        }
        mended = true;
        continue;
      }
      mended = false;
      double[] schedule = block.schedule(solution.get());
      boolean learnt = block.learn(solution.get()).any();
      if (!master.refineCosts(schedule, costTolerance) && !learnt) {
        return Optional.of(new Part(schedule, solution.get().bound()));
      }
    }
  }

  /** The schedule of one period that keeps its limits and is nearest to a wanted one. */
  public Optional<double[]> nearest(
      int period, double[][] held, double[] wanted, double distancePrice) {
    while (true) {
      Block block = periodBlock(period, Aim.COST, held);
      block.addCuts(Terms.of(distancePrice));
      block.addDistance(wanted, PRICE_OF_A_MOVE);
      Optional<LpSolution> solution = solve(LpSolver.forSmallPrograms(), block.lp());
      if (solution.isEmpty()
          ? !periods.get(period).set().activateAll()
          : !block.learn(solution.get()).any()
              && !outages.tryWatched(
                  period, block.schedule(solution.get()), Double.POSITIVE_INFINITY)) {
        return solution.map(block::schedule);
      }
    }
  }

  /**
   * Solves each period with the held decisions at 0: a cheap way to learn most rows that the day
   * will need.
   */
  public void prime() {

    double[][] idle =
        periods.stream()
            .map(period -> new double[period.program().leaves()])
            .toArray(double[][]::new);
    List<Optional<Part>> parts =
        workers.map(
            model.periods(), period -> solvePeriod(period, idle, 0, Double.POSITIVE_INFINITY));
    if (parts.stream().allMatch(Optional::isPresent)) {
      ties.addBroken(
          parts.stream().map(part -> part.orElseThrow().schedule()).toArray(double[][]::new));
    }
    primed = true;
    if (model.settings().guardsOutages()
        && solveWhole(0, false) instanceof MasterAnswer.Solved plain) {
      outages.tryAll(plain.schedule(), Double.POSITIVE_INFINITY);
    }
  }

  /** Gives one period the columns that it needs to be feasible, and says whether there are any. */
  private boolean widen(int period, double[][] held) {
    for (Aim aim : List.of(Aim.DAY_AHEAD_SLACK, Aim.REAL_TIME_SLACK)) {
      Optional<LpSolution> solution;
      Block block;
      do {
        block = periodBlock(period, aim, held);
        solution = solve(LpSolver.forSmallPrograms(), block.lp());
      } while (solution.isPresent() && block.learn(solution.get()).any());
      if (solution.isEmpty() || solution.get().objective() > WorkingSet.BROKEN) {
        return false;
      }
    }
    return true;
  }

  /**
   * Solves the whole day.
   *
   * @param exact whether the schedule must be the LP's own solution. If not, a period that breaks a
   *     limit with no row yet is mended on its own, which saves a whole solve and leaves the bound
   *     valid.
   */
  public MasterAnswer solveWhole(int cutsKept, boolean exact) {
    for (PeriodMaster period : periods) {
      period.cuts().purge(cutsKept);
      period.outages().cuts().purge(Math.max(cutsKept, PeriodOutages.FEWEST_CUTS_KEPT));
    }
    int failures = 0;
    for (int attempt = 1; ; attempt++) {
      List<BitSet> before =
          periods.stream().map(period -> period.set().constraintsWithRows()).toList();
      DayProgram program = dayProgram(Aim.COST);
      Optional<LpSolution> solution = solve(solver, program.lp());
      if (solution.isEmpty() && widenDay()) {
        continue;
      }
      if (solution.isPresent()) {
        Optional<MasterAnswer.Solved> whole = accept(program, solution.get(), exact);
        if (whole.isPresent()) {
          return whole.get();
        }
        if (attempt >= ATTEMPTS_BEFORE_SHARING) {
          shareNewRows(before, program.schedule(solution.get()));
        }
        continue;
      }
      Optional<InfeasibleSubsystem> conflict =
          new ConflictSearch(this, solverFor(Workload.VERTEX), monitor).find();
      if (conflict.isPresent()) {
        return new MasterAnswer.Infeasible(conflict.get());
      } else if (++failures == MOST_FAILURES) {
        throw new IllegalStateException(
            "the solver found no optimum of a day-ahead problem that is feasible");
      } else if (failures > 2) {
        // The search for a conflict has added any missing columns, so this is round-off.
        leeway = Math.min(WorkingSet.BROKEN, Math.max(WorkingSet.TOLERANCE, 2 * leeway));
      }
    }
  }

  private LpSolver daySolver() {
    // The interior-point method is eight times as fast on a feeder's day, which counts in a year.
    boolean once =
        model.settings().method() == Method.DETERMINISTIC && !model.settings().anyOptimum();
    Workload chain = once ? Workload.FEW_CHAINS : Workload.MANY_CHAINS;

    return solverFor(model.periods() == 1 ? Workload.VERTEX : chain);
  }

  private LpSolver solverFor(Workload workload) {
    // Least times join many periods, which the warm simplex method of HiGHS bears best.
    return new LpSolver(
        model.hasIntegers() ? Solver.HIGHS : model.settings().solver(),
        workload,
        monitor::checkpoint);
  }

  /**
   * Gives the day the columns that would lessen its breach of limits, and says whether there were
   * any.
   */
  private boolean widenDay() {
    return Stream.of(Aim.REAL_TIME_SLACK, Aim.DAY_AHEAD_SLACK)
        .map(this::dayProgram)
        .anyMatch(
            program ->
                solve(daySolver(), program.lp())
                    .filter(solution -> solution.objective() > WorkingSet.BROKEN)
                    .map(solution -> program.learn(solution).contains(Block.Growth.COLUMNS))
                    .orElse(false));
  }

  /** Among periods that are alike, the LP would break the same limit in one after another. */
  private void shareNewRows(List<BitSet> before, double[][] schedule) {
    BitSet broken = new BitSet();
    for (PeriodMaster period : periods) {
      BitSet added = period.set().constraintsWithRows();
      added.andNot(before.get(period.period()));
      broken.or(added);
    }
    for (PeriodMaster period : periods) {
      double[] values = Dispatch.of(period.program(), schedule[period.period()]).values();
      broken.stream().forEach(constraint -> period.set().add(constraint, values));
    }
  }

  /** Lets the working sets learn from a solution; empty where the day must be solved again. */
  private Optional<MasterAnswer.Solved> accept(
      DayProgram program, LpSolution solution, boolean exact) {
    double bound = program.bound(solution);
    List<Block.Growth> growth = program.learn(solution);
    if (program.learnTies(solution)
        || growth.contains(Block.Growth.COLUMNS)
        || (exact && growth.contains(Block.Growth.ROWS))) {
      return Optional.empty();
    }
    double[][] schedule = program.schedule(solution);
    double distancePrice = Math.max(0, program.distancePrice().valueAt(solution.values()));
    for (int period = 0; period < schedule.length; period++) {
      if (growth.get(period) == Block.Growth.ROWS) {
        Optional<Part> mended =
            solvePeriod(period, schedule, distancePrice, Double.POSITIVE_INFINITY);
        if (mended.isEmpty()) {
          return Optional.empty();
        }
        schedule[period] = mended.get().schedule();
      }
    }
    return Optional.of(
        new MasterAnswer.Solved(schedule, distancePrice, bound, program.duals(solution)));
  }

  private Optional<LpSolution> solve(LpSolver chosen, LinearProgram lp) {
    monitor.checkpoint();
    monitor.solved(1);
    return chosen.solve(lp).optimum();
  }

  /** A breach of the day-ahead limits that is only round-off becomes their leeway. */
  void allowLeeway(double breach) {
    leeway = Math.max(leeway, breach);
  }
}
