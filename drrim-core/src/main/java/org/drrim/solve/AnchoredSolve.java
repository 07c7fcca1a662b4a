package org.drrim.solve;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.proof.Effort;
import org.drrim.solve.search.WorstCaseSearch;

/**
 * Benders decomposition on one linear model of real time. Each time that it has closed its gap, the
 * schedule is moved onto the true equations, the day-ahead model is made linear there, and the
 * hardest outcomes are tried on the true equations.
 */
final class AnchoredSolve implements Solve {
  /** A pass that gains less than this share of what its model promised shrinks the trust region. */
  private static final double POOR_GAIN = 0.25;

  private static final double MORE_DAMPING = 4;

  private final Relinearisation relinearisation;
  private final Monitor monitor;
  private final Benders benders;
  private final TrueOutcomes outcomes;
  private Plan plan;

  /** The last schedule that was moved onto the true equations. */
  private double[][] onEquations = {};

  private double damping = 1;
  private double lastCost = Double.POSITIVE_INFINITY;

  AnchoredSolve(
      Relinearisation relinearisation,
      List<WorstCaseSearch> searches,
      Accuracy accuracy,
      Monitor monitor) {
    this.relinearisation = relinearisation;
    this.monitor = monitor;
    benders =
        new Benders(
            relinearisation.master(), searches, accuracy, relinearisation.workers(), monitor);
    outcomes = new TrueOutcomes(relinearisation.master(), searches, relinearisation.workers());
    plan = run();
  }

  private Plan run() {
    while (true) {
      Optional<Plan> failure = benders.closeGap();
      if (failure.isPresent()) {
        return failure.get();
      }
      if (isRestored() && !benders.incumbent().proven()) {
        prove(benders.effortOfProof());
      }
      if (benders.isFinished() && benders.certified()) {
        return benders.plan(outcomes::notable);
      }
      if (benders.hasIncumbent() && !benders.incumbent().proven() && !isRestored()) {
        restore();
      }
    }
  }

  private boolean isRestored() {
    return benders.hasIncumbent() && Arrays.deepEquals(benders.incumbent().schedule(), onEquations);
  }

  /** The new linear model often opens the gap again, so the last proof waits until it does not. */
  private void restore() {
    Candidate promised = benders.incumbent();
    Effort effort = benders.effortOfProof();
    Optional<double[][]> restored =
        relinearisation.restore(
            benders.scheduleFor(effort), benders.duals(), promised.distancePrice(), damping);
    benders.restart();
    restored.ifPresent(schedule -> benders.offer(schedule, promised));
    if (!benders.hasIncumbent()) {
      return;
    }
    onEquations = benders.incumbent().schedule();
    double cost = benders.incumbent().cost();
    if (lastCost - cost < POOR_GAIN * (lastCost - promised.cost())) {
      damping = Math.min(Relinearisation.MOST_DAMPING, MORE_DAMPING * damping);
    }
    monitor.phase("trying the hardest outcomes on the AC equations");
    outcomes.cutOff(benders.incumbent(), benders.proofTolerance());
    benders.review();
    noteCost();
    if (benders.hasIncumbent() && effort == Effort.EARLY) {
      prove(effort);
      // It was not tidied, so it is restored again even if no round improves on it.
      onEquations = new double[0][];
    }
  }

  private void prove(Effort effort) {
    benders.prove(onEquations, effort);
    noteCost();
  }

  private void noteCost() {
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
