package org.drrim.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.settings.Method;
import org.drrim.solve.master.Master;
import org.drrim.solve.master.MasterAnswer;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.search.WorstCaseSearch;

/**
 * The loop around Benders decomposition where the programs are linear models of other equations.
 *
 * <p>It starts at the deterministic optimum, and makes real time linear there. That model stays, so
 * that its cuts do, unless the schedule ends far from its point.
 */
final class LinearisationLoop {
  /** Shares of the cost: for a deterministic plan, and for the start of a protected one. */
  private static final double FINE_DESCENT = 1e-6;

  private static final double COARSE_DESCENT = 3e-4;

  private static final int MOST_ANCHORS = 3;

  private final Master master;
  private final Relinearisation relinearisation;
  private final Monitor monitor;
  private final double[][][] samples;
  private List<WorstCaseSearch> searches = List.of();
  private int anchors;

  LinearisationLoop(Relinearisation relinearisation, double[][][] samples, Monitor monitor) {
    this.relinearisation = relinearisation;
    this.samples = samples;
    this.monitor = monitor;
    master = relinearisation.master();
  }

  /** A later call, for other integer values, goes on from this one's points and cuts. */
  Solve solve(Accuracy accuracy) {
    boolean deterministic = master.model().settings().method() == Method.DETERMINISTIC;
    if (searches.isEmpty()) {
      Optional<Plan> failure =
          new SqpDescent(relinearisation, monitor)
              .run(deterministic ? FINE_DESCENT : COARSE_DESCENT);
      if (failure.isPresent() || deterministic) {
        Plan plan = failure.orElseGet(this::deterministic);
        return () -> plan;
      }
      anchor();
    }
    while (true) {
      Solve solve = new AnchoredSolve(relinearisation, searches, accuracy, monitor);
      if (anchors == MOST_ANCHORS
          || !(solve.plan() instanceof Plan.Found found)
          || !relinearisation.points().hasDrifted(found.schedule())) {
        return solve;
      }
      anchor();
    }
  }

  private void anchor() {
    anchors++;
    relinearisation.points().anchorRealTime();
    IntStream.range(0, samples.length).forEach(period -> master.cuts(period).clear());
    searches = Benders.searches(master.model(), samples, relinearisation.workers(), monitor);
  }

  private Plan deterministic() {
    Plan linear = Deterministic.solve(master, relinearisation.workers(), monitor);
    if (!(linear instanceof Plan.Found found)) {
      return linear;
    }
    Optional<double[][]> restored = relinearisation.restore(found.schedule(), found.duals(), 0, 1);
    if (restored.isEmpty() || !(master.solveWhole(0, true) instanceof MasterAnswer.Solved last)) {
      return new Plan.NotConverged();
    }
    relinearisation.points().anchorRealTime();
    return Deterministic.plan(master, restored.get(), last, found.rounds());
  }
}
