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
 * <p>It starts at the deterministic optimum. Each time that Benders has closed its gap, the
 * schedule is moved onto the true equations, the day-ahead model is made linear there, and the
 * hardest outcomes are tried on the true equations. Real time's model stays, so that its cuts do,
 * unless the schedule ends far from its point.
 */
final class LinearisationLoop implements Solve {
  /** Shares of the cost: for a deterministic plan, and for the start of a protected one. */
  private static final double FINE_DESCENT = 1e-6;

  private static final double COARSE_DESCENT = 3e-4;

  private static final int MOST_ANCHORS = 3;

  /** A pass that gains less than this share of what its model promised shrinks the trust region. */
  private static final double POOR_GAIN = 0.25;

  private static final double MORE_DAMPING = 4;

  private final Master master;
  private final Relinearisation relinearisation;
  private final Monitor monitor;
  private final Benders benders;
  private final TrueOutcomes outcomes;
  private Plan plan = new Plan.NotConverged();
  private double damping = 1;
  private double lastCost = Double.POSITIVE_INFINITY;

  private LinearisationLoop(
      Relinearisation relinearisation, double[][][] samples, Monitor monitor) {
    this.relinearisation = relinearisation;
    this.monitor = monitor;
    master = relinearisation.master();
    relinearisation.points().anchorRealTime();
    IntStream.range(0, samples.length).forEach(period -> master.cuts(period).clear());
    List<WorstCaseSearch> searches =
        Benders.searches(master.model(), samples, relinearisation.workers(), monitor);
    benders = new Benders(master, searches, relinearisation.workers(), monitor);
    outcomes = new TrueOutcomes(master, searches, relinearisation.workers());
  }

  static Solve solve(Relinearisation relinearisation, double[][][] samples, Monitor monitor) {
    boolean deterministic =
        relinearisation.master().model().settings().method() == Method.DETERMINISTIC;
    Optional<Plan> failure =
        new SqpDescent(relinearisation, monitor).run(deterministic ? FINE_DESCENT : COARSE_DESCENT);
    if (failure.isPresent() || deterministic) {
      Plan plan = failure.orElseGet(() -> deterministic(relinearisation, monitor));
      return () -> plan;
    }
    for (int anchor = 1; ; anchor++) {
      LinearisationLoop loop = new LinearisationLoop(relinearisation, samples, monitor);
      loop.plan = loop.run();
      if (anchor == MOST_ANCHORS
          || !(loop.plan instanceof Plan.Found found)
          || !relinearisation.points().hasDrifted(found.schedule())) {
        return loop;
      }
    }
  }

  private static Plan deterministic(Relinearisation relinearisation, Monitor monitor) {
    Master master = relinearisation.master();
    Plan linear = Deterministic.solve(master, relinearisation.workers(), monitor);
    if (!(linear instanceof Plan.Found found)) {
      return linear;
    }
    Optional<double[][]> restored = relinearisation.restore(found.schedule(), found.duals(), 0, 1);
    if (restored.isEmpty() || !(master.solveWhole(0, true) instanceof MasterAnswer.Solved last)) {
      return new Plan.NotConverged();
    }
    relinearisation.points().anchorRealTime();
    return Deterministic.plan(master.model(), restored.get(), last, found.rounds());
  }

  private Plan run() {
    while (true) {
      Optional<Plan> failure = benders.closeGap();
      if (failure.isPresent()) {
        return failure.get();
      }
      if (benders.isFinished() && benders.certified()) {
        return benders.plan(outcomes::notable);
      }
      if (benders.hasIncumbent() && !benders.incumbent().proven()) {
        restoreAndProve();
      }
    }
  }

  private void restoreAndProve() {
    Candidate promised = benders.incumbent();
    Optional<double[][]> restored =
        relinearisation.restore(
            benders.tidiedSchedule(), benders.duals(), promised.distancePrice(), damping);
    benders.restart();
    restored.ifPresent(schedule -> benders.offer(schedule, promised));
    if (!benders.hasIncumbent()) {
      return;
    }
    double cost = benders.incumbent().cost();
    if (lastCost - cost < POOR_GAIN * (lastCost - promised.cost())) {
      damping = Math.min(Relinearisation.MOST_DAMPING, MORE_DAMPING * damping);
    }
    monitor.phase("trying the hardest outcomes on the true equations");
    outcomes.cutOff(benders.incumbent(), benders.proofTolerance());
    benders.review();
    if (benders.hasIncumbent()) {
      benders.prove(benders.incumbent().schedule());
    }
    lastCost = benders.hasIncumbent() ? benders.incumbent().cost() : Double.POSITIVE_INFINITY;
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
  public boolean revise(List<List<double[]>> found) {

    double planned = benders.incumbent().cost();
    outcomes.cutOff(benders.incumbent(), found::get, 0);
    if (!benders.isUpsetBy(found, planned)) {
      return false;
    }
    plan = run();
    return true;
  }
}
