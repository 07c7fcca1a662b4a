package org.drrim.solve;

import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import org.drrim.lp.Solver;
import org.drrim.model.OperatingPoints;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.affine.AffinePlanner;
import org.drrim.solve.affine.ExactSolve;
import org.drrim.solve.affine.RuleSolver;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.StandIns;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.table.InputException;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.adversary.Adversaries;

/** Chooses how a case is solved. */
public final class Planner {
  /** Benders decomposition on programs that are linear as they are. */
  private static final class LinearSolve implements Solve {
    private final Benders benders;
    private Plan plan;

    LinearSolve(Benders benders) {
      this.benders = benders;
      plan = benders.solve();
    }

    @Override
    public Plan plan() {
      return plan;
    }

    @Override
    public boolean mustMeet(int period, double[] outcome) {
      return benders.mustMeet(period, outcome);
    }

    @Override
    public boolean revise(List<List<double[]>> outcomes) {
      boolean upset = benders.isUpsetBy(outcomes, benders.incumbent().cost());
      plan = upset ? benders.solve() : plan;
      return upset;
    }
  }

  /** Gives a solve's plans in the user's money, and refuses those that a stand-in decides. */
  private record ForUser(Solve solve, SystemModel model) implements Solve {
    @Override
    public Plan plan() {
      Plan plan = solve.plan();
      StandIns.refuseAny(plan, model);
      return plan instanceof Plan.Found found ? found.inMoney(model.scales().money()) : plan;
    }

    @Override
    public boolean mustMeet(int period, double[] outcome) {
      return solve.mustMeet(period, outcome);
    }

    @Override
    public boolean revise(List<List<double[]>> outcomes) {
      return solve.revise(outcomes);
    }
  }

  private Planner() {}

  /** The plan's costs are in the user's money; its schedule and outcomes, in the solver's units. */
  public static Plan plan(SystemModel model, Workers workers, Monitor monitor) {
    return solve(model, workers, monitor).plan();
  }

  public static Solve solve(SystemModel model, Workers workers, Monitor monitor) {
    double[][][] samples =
        model.settings().method() == Method.DETERMINISTIC
            ? new double[model.periods()][0][]
            : new Samples(model.uncertainty(), workers::map).training();
    return solve(model, samples, workers, monitor);
  }

  /** The same on other samples, by period, day and coordinate. */
  static Solve solve(SystemModel model, double[][][] samples, Workers workers, Monitor monitor) {
    return new ForUser(start(model, samples, workers, monitor), model);
  }

  private static Solve start(
      SystemModel model, double[][][] samples, Workers workers, Monitor monitor) {
    check(model, workers.threads());
    Master master = new Master(model, workers, monitor);
    master.prime();
    // With integers, the rounds that users see are those of the loop around the continuous solves.
    Monitor inner = model.hasIntegers() ? monitor.withoutRounds() : monitor;
    Optional<OperatingPoints> points = model.operatingPoints();
    if (points.isPresent()) {
      return around(
          new LinearisationLoop(new Relinearisation(master, points.get(), workers), samples, inner)
              ::solve,
          master,
          monitor);
    }
    if (model.settings().method() == Method.DETERMINISTIC) {
      return ended(
          around(accuracy -> ended(Deterministic.solve(master, workers, inner)), master, monitor)
              .plan());
    }
    List<WorstCaseSearch> searches = Benders.searches(model, samples, workers, monitor);
    Solve exact =
        around(
            accuracy -> new LinearSolve(new Benders(master, searches, accuracy, workers, inner)),
            master,
            monitor);
    if (!(exact.plan() instanceof Plan.Found found)) {
      return ended(exact.plan());
    }
    if (!Adversaries.hasRules(model.settings())) {
      // No outcome can upset a close proof, so the solve's memory is given back.
      double close = model.periods() * PeriodProof.tolerance(model, found.totalCost());
      return found.costs().upperBound() - found.totalCost() <= close ? ended(found) : exact;
    }
    monitor.phase("finding the affine rules");
    ExactSolve learnt =
        new ExactSolve(found, master, searches.stream().map(WorstCaseSearch::subproblem).toList());
    Function<Accuracy, Solve> rules =
        accuracy ->
            ended(new AffinePlanner(model, new RuleSolver(model, monitor), learnt).solve(workers));
    return ended(OutageLoop.around(rules, master).apply(Accuracy.of(model.settings())).plan());
  }

  /**
   * Runs a solve of the continuous decisions, with the loops for outages and for integers around
   * it, if there are any.
   */
  private static Solve around(
      Function<Accuracy, Solve> continuous, Master master, Monitor monitor) {
    Function<Accuracy, Solve> secure = OutageLoop.around(continuous, master);
    return master.model().hasIntegers()
        ? new IntegerLoop(master, secure, monitor)
        : secure.apply(Accuracy.of(master.model().settings()));
  }

  private static Solve ended(Plan plan) {
    return () -> plan;
  }

  /** Refuses a case whose solver is missing, or whose affine rules would be too large. */
  public static void check(SystemModel model, int threads) {
    checkSolver(model.settings());
    Optional<String> noIntegers =
        model.hasIntegers() ? Solver.HIGHS.whyUnavailable() : Optional.empty();
    if (noIntegers.isPresent()) {
      throw new InputException(
          "This case has on/off decisions, which only HiGHS can solve. " + noIntegers.get());
    }
    if (Adversaries.hasRules(model.settings())) {
      new RuleSolver(model, Monitor.SILENT).checkSize(threads);
    }
  }

  /** Refuses a case whose solver does not run on this machine. */
  public static void checkSolver(Settings settings) {
    Optional<String> reason = settings.solver().whyUnavailable();
    if (reason.isPresent()) {
      throw new InputException(reason.get());
    }
  }
}
