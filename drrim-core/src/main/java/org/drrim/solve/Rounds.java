package org.drrim.solve;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.solve.master.CutPool;
import org.drrim.solve.master.Master;
import org.drrim.solve.master.MasterAnswer;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversaries;
import org.jspecify.annotations.Nullable;

/**
 * The subproblems of a day, and the rounds in which they give the master cuts.
 *
 * <p>Only the ties and the distance price join the periods, and a solve of the whole day is dear.
 * So after each one they are held, and the periods make a few rounds each on their own small
 * masters, side by side. Each trial lies part of the way from the incumbent to the master's answer,
 * which is known as in-out stabilisation.
 */
final class Rounds {
  private static final int ROUNDS_A_WHOLE_SOLVE = 5;
  private static final double STEP = 0.65;

  /**
   * While the bounds are far apart, the adversary need only be within this share of their distance.
   */
  private static final double SHARE_OF_DISTANCE = 0.15;

  /** The distance that is supposed until there is an incumbent, as a share of the cost. */
  private static final double FIRST_DISTANCE = 0.03;

  /** The day-ahead cost includes that of the outages. */
  private record Step(double[] schedule, double dayAheadCost, double value, int rounds) {
    double cost() {
      return dayAheadCost + value;
    }
  }

  private final Master master;
  private final SystemModel model;
  private final List<WorstCaseSearch> searches;
  private final Workers workers;
  private int count;

  Rounds(Master master, List<WorstCaseSearch> searches, Workers workers) {
    this.master = master;
    this.searches = searches;
    this.workers = workers;
    model = master.model();
  }

  /** The rounds so far. Those that periods make side by side count once. */
  int count() {
    return count;
  }

  boolean areUsedUp() {
    return count >= model.settings().maxRounds();
  }

  /** Makes some rounds from the master's answer, and returns the best schedule that they met. */
  Candidate improve(
      MasterAnswer.Solved answer,
      @Nullable Candidate incumbent,
      double lowerBound,
      StoppingRule rule) {
    // Where real time can earn, the first bounds are far below any cost.
    double size = incumbent == null ? model.dayAheadCost(answer.schedule()) : incumbent.cost();
    double distancePrice =
        incumbent == null
            ? firstDistancePrice()
            : incumbent.distancePrice()
                + STEP * (answer.distancePrice() - incumbent.distancePrice());
    double distance =
        incumbent == null
            ? FIRST_DISTANCE * Math.abs(size)
            : Math.min(incumbent.cost() - lowerBound, model.sizeOf(size));
    double tolerance =
        Math.max(rule.forAdversary(size), SHARE_OF_DISTANCE * distance / model.periods());
    double[][] start = answer.schedule().clone();
    for (int period = 0; incumbent != null && period < start.length; period++) {
      start[period] = Vectors.between(incumbent.schedule()[period], start[period], STEP);
    }
    List<Step> best =
        workers.map(
            model.periods(),
            period -> {
              master.refineCosts(period, answer.schedule()[period], rule.forCurves(size));
              return improve(period, start, distancePrice, tolerance, rule.forCurves(size));
            });
    count += best.stream().mapToInt(Step::rounds).max().orElseThrow();
    return candidate(best, distancePrice);
  }

  /** Ends where the period's master promises to save less than a tolerance. */
  private Step improve(
      int period, double[][] start, double distancePrice, double tolerance, double curveTolerance) {
    CutPool cuts = master.cuts(period);
    int allowed = Math.min(ROUNDS_A_WHOLE_SOLVE, model.settings().maxRounds() - count);
    Step best = evaluate(period, start[period], distancePrice, tolerance);
    int round = 1;
    for (; round < allowed; round++) {
      Optional<Master.Part> part = master.solvePeriod(period, start, distancePrice, curveTolerance);
      if (part.isEmpty() || best.cost() - part.get().cost() <= tolerance) {
        break;
      }
      boolean feasible =
          Double.isFinite(best.cost())
              && cuts.admits(best.schedule())
              && Double.isFinite(master.outages().leastCost(period, best.schedule()));
      double[] next =
          feasible
              ? Vectors.between(best.schedule(), part.get().schedule(), STEP)
              : part.get().schedule();
      Step trial = evaluate(period, next, distancePrice, tolerance);
      best = !feasible || trial.cost() < best.cost() ? trial : best;
    }
    return new Step(best.schedule(), best.dayAheadCost(), best.value(), round);
  }

  /** One round at a given schedule, which is not counted. */
  Candidate evaluate(double[][] schedule, double distancePrice, double tolerance) {
    return candidate(
        workers.map(
            model.periods(),
            period -> evaluate(period, schedule[period], distancePrice, tolerance)),
        distancePrice);
  }

  private Step evaluate(int period, double[] schedule, double distancePrice, double tolerance) {
    Cuts cuts = searches.get(period).estimate(schedule, distancePrice, tolerance);
    // Every cut rests on pieces that the subproblem still has, so none can promise more than it.
    double promised = master.cuts(period).leastBySubproblem(schedule, distancePrice);
    if (promised > cuts.value()) {
      RoundOff.of(model.realTime(period), promised)
          .check("a cut", promised, "the cost that it bounds", cuts.value());
    }
    master.cuts(period).add(cuts);
    double value = Math.max(cuts.value(), master.cuts(period).leastByCorrections(schedule));
    master.outages().tryWatched(period, schedule, tolerance);
    return new Step(
        schedule,
        model.dayAheadCost(period, schedule) + master.outages().leastCost(period, schedule),
        value,
        1);
  }

  private Candidate candidate(List<Step> periods, double distancePrice) {
    return Candidate.of(
            master,
            periods.stream().map(Step::schedule).toArray(double[][]::new),
            distancePrice,
            periods.stream().mapToDouble(Step::value).toArray())
        .reviewed(master);
  }

  /** A usual price of real time. The first master has no cuts, and would start far off, at 0. */
  double firstDistancePrice() {
    if (!Adversaries.hasBall(Adversaries.methodOf(model.settings()))) {
      return 0;
    }
    return IntStream.range(0, model.periods())
        .mapToObj(period -> model.realTime(period).decisions())
        .flatMap(List::stream)
        .filter(decision -> decision.role() == Decision.Role.ORDINARY && decision.price() > 0)
        .mapToDouble(Decision::price)
        .average()
        .orElse(0);
  }
}
