package org.drrim.solve;

import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.lp.LpSolver;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.affine.AffinePlanner;
import org.drrim.solve.affine.RuleSolver;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.table.InputException;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.adversary.Adversaries;

/** Chooses how a case is solved. */
public final class Planner {
  /** Shares of the cost: for a deterministic plan, and for the start of a protected one. */
  private static final double FINE_DESCENT = 1e-6;

  private static final double COARSE_DESCENT = 3e-4;

  /** In p.u. of voltage. */
  private static final double MOST_DRIFT = 5e-4;

  private static final int MOST_ANCHORS = 3;

  private Planner() {}

  /** The plan's costs are in the user's money; its schedule and outcomes, in the solver's units. */
  public static Plan plan(SystemModel model, Workers workers, Monitor monitor) {
    return plan(model, new Samples(model.uncertainty(), workers::map).training(), workers, monitor);
  }

  /** The same on other samples, by period, day and coordinate. */
  public static Plan plan(
      SystemModel model, double[][][] samples, Workers workers, Monitor monitor) {
    Plan plan = solve(model, samples, workers, monitor);
    return plan instanceof Plan.Found found ? found.inMoney(model.scales().money()) : plan;
  }

  private static Plan solve(
      SystemModel model, double[][][] samples, Workers workers, Monitor monitor) {
    check(model, workers.threads());
    LpSolver solver = solverFor(model.settings());
    Master master = new Master(model, solver, workers, monitor);
    master.prime();
    if (model.isLinearised()) {
      return solveAc(master, samples, workers, monitor);
    }
    if (model.settings().method() == Method.DETERMINISTIC) {
      return Deterministic.solve(master, workers, monitor);
    }
    CuttingPlanes planes = new CuttingPlanes(master, samples, workers, monitor);
    Plan plan = planes.solve();
    if (!(plan instanceof Plan.Found found) || !needsRules(model)) {
      return plan;
    }
    RuleSolver ruleSolver = new RuleSolver(model, solver, monitor);
    monitor.phase("finding the affine rules");
    return new AffinePlanner(model, ruleSolver, planes.learnt(found)).solve(workers);
  }

  /**
   * Real time is linear about the deterministic schedule, and about a protected one where that is
   * far off.
   */
  private static Plan solveAc(
      Master master, double[][][] samples, Workers workers, Monitor monitor) {
    SystemModel model = master.model();
    boolean deterministic = model.settings().method() == Method.DETERMINISTIC;
    Optional<Plan> failure =
        new AcDescent(master, workers, monitor).run(deterministic ? FINE_DESCENT : COARSE_DESCENT);
    if (failure.isPresent()) {
      return failure.get();
    }
    if (deterministic) {
      Plan plan = Deterministic.solve(master, workers, monitor);
      model.anchorRealTime();
      return plan;
    }
    for (int anchor = 1; ; anchor++) {
      model.anchorRealTime();
      Plan plan = new CuttingPlanes(master, samples, workers, monitor).solve();

      if (!(plan instanceof Plan.Found found)
          || anchor == MOST_ANCHORS
          || model.drift(found.schedule()) <= MOST_DRIFT) {
        return plan;
      }
      IntStream.range(0, model.periods()).forEach(period -> master.period(period).forgetRealTime());
    }
  }

  /** Refuses a case whose solver is missing, or whose affine rules would be too large. */
  public static void check(SystemModel model, int threads) {
    LpSolver solver = solverFor(model.settings());
    if (needsRules(model)) {
      new RuleSolver(model, solver, Monitor.SILENT).checkSize(threads);
    }
  }

  private static boolean needsRules(SystemModel model) {
    Settings settings = model.settings();
    Method method = Adversaries.methodOf(settings);
    return method != Method.DETERMINISTIC && method != Method.STOCHASTIC && settings.affine();
  }

  static LpSolver solverFor(Settings settings) {
    if (!settings.glop()) {
      return LpSolver.ojAlgo();
    }
    Optional<LpSolver> glop;
    try {
      glop = LpSolver.glop();
    } catch (RuntimeException | LinkageError unloadable) {
      throw new InputException(
          "\"solver: glop\" needs the native library of OR-Tools, which does not load on this machine. It takes Linux with glibc, macOS or Windows, and a temporary folder in which programs may run. Set \"solver: ojalgo\", or name another folder with -Djava.io.tmpdir in .mvn/jvm.config.");
    }
    return glop.orElseThrow(Planner::noGlop);
  }

  private static InputException noGlop() {
    return new InputException(
        """
        "solver: glop" needs OR-Tools. Add it to the <plugin> element of drrim-maven-plugin \
        in pom.xml, or set "solver: ojalgo".
          <dependencies>
            <dependency>
              <groupId>com.google.ortools</groupId>
              <artifactId>ortools-java</artifactId>
              <version>9.15.6755</version>
            </dependency>
          </dependencies>""");
  }
}
