package org.drrim.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.solve.master.ExactSolve;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.SecondStage;
import org.drrim.uncertainty.adversary.Adversaries;
import org.jspecify.annotations.Nullable;

/**
 * The loop that serves every method with exact recourse.
 *
 * <p>Only the ties and the distance price join the periods, and a solve of the whole day is dear.
 * So after each one they are held part of the way from the best schedule to its solution, and the
 * periods make a few rounds each on their own, in parallel. Only a whole solve proves a lower
 * bound.
 */
final class CuttingPlanes {
  private static final int ROUNDS_A_WHOLE_SOLVE = 6;

  private static final int CUTS_KEPT_A_DAY = 480;
  private static final int FEWEST_CUTS_KEPT = 8;

  /** Shares of a period's part of the gap: for the adversary's answer, and for the cost curves. */
  private static final double FOR_ADVERSARY = 0.2;

  private static final double FOR_CURVES = 0.1;

  /**
   * While the bounds are far apart, the adversary need only be within this share of their distance.
   */
  private static final double SHARE_OF_DISTANCE = 0.05;

  /** The distance that is supposed until a schedule has a cost, as a share of the lower bound. */
  private static final double FIRST_DISTANCE = 0.03;

  /**
   * Another distance price is tried where it promises to bring the real-time cost below this share.
   */
  private static final double WORTH_REPRICING = 0.9;

  /**
   * The cuts that are kept double after each whole solve that gains nothing, up to so many times.
   */
  private static final int MOST_DOUBLINGS = 4;

  private final SystemModel model;
  private final Workers workers;
  private final Monitor monitor;
  private final Master master;
  private final List<SecondStage> stages;
  private final DayProof proof;
  private final Targets targets;
  private final List<Plan.Round> history = new ArrayList<>();
  private @Nullable Point best;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private int rounds;

  CuttingPlanes(Master master, double[][][] samples, Workers workers, Monitor monitor) {
    this(
        master,
        workers.map(
            samples.length,
            period ->
                new SecondStage(
                    master.model(),
                    period,
                    Adversaries.methodOf(master.model().settings()),
                    samples[period],
                    monitor)),
        workers,
        monitor);
  }

  CuttingPlanes(Master master, List<SecondStage> stages, Workers workers, Monitor monitor) {
    this.master = master;
    model = master.model();
    this.stages = stages;
    this.workers = workers;
    this.monitor = monitor;
    proof = new DayProof(master, stages, workers);
    targets = new Targets(model);
  }

  /** Takes the best schedule of a solve of the same programs as the first to be tried. */
  void startFrom(CuttingPlanes earlier) {
    Point point = earlier.best;
    if (point != null) {
      double distancePrice =
          point.distancePrice() > 0 ? point.distancePrice() : firstDistancePrice();
      consider(estimated(point, distancePrice, FOR_ADVERSARY * targets.ofPeriod(point.cost())));
    }
  }

  /** What the solve that gave a plan has learnt. */
  ExactSolve learnt(Plan.Found plan) {
    Point point = Objects.requireNonNull(best);
    return new ExactSolve(plan, point.distancePrice(), point.values(), master, stages);
  }

  Plan solve() {

    int stalls = 0;
    while (true) {
      double before = lowerBound;
      Optional<Master.Whole> solved =
          master.solveWhole(
              Math.max(FEWEST_CUTS_KEPT, CUTS_KEPT_A_DAY / model.periods())
                  << Math.min(stalls, MOST_DOUBLINGS),
              stalls > 0);
      if (solved.isEmpty()) {
        return new Plan.Impossible(master.conflict().orElseThrow());
      }
      Master.Whole whole = solved.get();
      lowerBound = Math.max(lowerBound, whole.bound());
      stalls += lowerBound > before ? 0 : 1;
      boolean outOfRounds = rounds >= model.settings().maxRounds();
      if (!outOfRounds && !seemsDone()) {
        consider(improve(whole));
      }
      if (best != null) {
        targets.note(rounds, lowerBound, best.cost());
      }
      if (best != null
          && !best.searched()
          && (outOfRounds || seemsDone() || targets.wantsEarlyProof(lowerBound, best.cost()))) {
        monitor.phase("proving the worst case");
        best =
            proof.prove(repriced(best, whole.distancePrice()), whole, FOR_ADVERSARY * periodGap());
        targets.noteProof();
        if (model.isLinearised()) {
          // The model has moved, and needs a bound of its own.
          lowerBound = Double.NEGATIVE_INFINITY;
          continue;
        }
      }
      report();
      if (best != null && (seemsDone() || outOfRounds) && model.settings().certify()) {
        monitor.phase("tightening the proof");
        best = proof.certify(best, FOR_ADVERSARY * periodGap());
        targets.stopSettling();
      }
      if (seemsDone() || outOfRounds) {
        return plan(whole);
      }
    }
  }

  private Plan plan(Master.Whole whole) {
    if (best == null) {
      return new Plan.Unfinished(model.scales().money() * lowerBound, history);
    }
    double[] bounds = Objects.requireNonNull(best.bounds());
    double upperBound =
        best.cost() + Arrays.stream(bounds).sum() - Arrays.stream(best.values()).sum();
    return new Plan.Found(
        best.schedule(),
        best.dayAheadCost(),
        best.realTimeCost(),
        Math.min(lowerBound, best.cost()),
        Double.isFinite(upperBound)
            ? OptionalDouble.of(Math.max(upperBound, best.cost()))
            : OptionalDouble.empty(),
        targets.isOptimal(lowerBound, best.cost()),
        new Plan.Margins(whole.reducedCosts(), whole.bindings()),
        history,
        stages.stream().map(stage -> stage.adversary().worstOutcomes(0)).toList(),
        List.of(),
        ProofWarnings.of(model, best.values(), bounds, best.cost()));
  }

  private void report() {
    double cost = best == null ? Double.POSITIVE_INFINITY : best.cost();
    history.removeIf(earlier -> earlier.round() == rounds);
    double money = model.scales().money();
    history.add(new Plan.Round(rounds, money * Math.min(lowerBound, cost), money * cost));
    monitor.round(rounds, money * Math.min(lowerBound, cost), money * cost);
  }

  private boolean seemsDone() {
    return best != null && targets.isReached(lowerBound, best.cost(), best.searched());
  }

  private double periodGap() {
    return targets.ofPeriod(lowerBound);
  }

  private void consider(Point point) {
    best = best == null ? null : reviewed(best);
    if (Double.isFinite(point.cost()) && (best == null || point.cost() < best.cost())) {
      best = point;
    }
  }

  /** A point in the light of later cuts, which may show it to be dearer, or not feasible at all. */
  private @Nullable Point reviewed(Point point) {
    double[] values = point.values().clone();
    double rise = 0;
    for (int period = 0; period < values.length; period++) {
      if (!master.period(period).admits(point.schedule()[period])) {
        return null;
      }
      values[period] =
          Math.max(
              values[period],
              master.period(period).leastValue(point.schedule()[period], point.distancePrice()));
      rise += values[period] - point.values()[period];
    }
    return new Point(
        point.schedule(),
        point.distancePrice(),
        values,
        point.dayAheadCost(),
        point.realTimeCost() + rise,
        point.bounds());
  }

  /** A usual price of real time. The first master has no cuts, and would start far off, at 0. */
  private double firstDistancePrice() {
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

  private Point improve(Master.Whole whole) {
    Point from = best;
    double distancePrice =
        from == null
            ? firstDistancePrice()
            : from.distancePrice()
                + PeriodRounds.STEP * (whole.distancePrice() - from.distancePrice());
    double tolerance =
        Math.max(
            FOR_ADVERSARY * periodGap(),
            SHARE_OF_DISTANCE
                * (from == null ? FIRST_DISTANCE * Math.abs(lowerBound) : from.cost() - lowerBound)
                / model.periods());
    int allowed = Math.min(ROUNDS_A_WHOLE_SOLVE, model.settings().maxRounds() - rounds);
    double[][] start = new double[model.periods()][];
    Arrays.setAll(
        start,
        period ->
            from == null
                ? whole.schedule()[period]
                : Vectors.between(
                    from.schedule()[period], whole.schedule()[period], PeriodRounds.STEP));
    List<PeriodRounds.Result> points =
        workers.map(
            model.periods(),
            period -> {
              master.period(period).refineCosts(whole.schedule()[period], FOR_CURVES * periodGap());
              return roundsOf(period)
                  .improve(start, distancePrice, tolerance, FOR_CURVES * periodGap(), allowed);
            });
    rounds += points.stream().mapToInt(PeriodRounds.Result::rounds).max().orElseThrow();

    return Point.of(model, points, distancePrice, null);
  }

  /**
   * A point at the master's distance price, if that is cheaper. A distance price that is too high
   * may be well within the gap and still be most of a small real-time cost.
   */
  private Point repriced(Point point, double distancePrice) {
    double promised = distancePrice * model.ballRadius();
    for (int period = 0; period < model.periods(); period++) {
      promised += master.period(period).leastValue(point.schedule()[period], distancePrice);
    }
    if (distancePrice == point.distancePrice()
        || promised >= WORTH_REPRICING * point.realTimeCost()) {
      return point;
    }
    Point tried = estimated(point, distancePrice, FOR_ADVERSARY * periodGap());
    return tried.cost() < point.cost() ? tried : point;
  }

  private Point estimated(Point point, double distancePrice, double tolerance) {
    return Point.of(
        model,
        workers.map(
            model.periods(),
            period ->
                roundsOf(period).estimate(point.schedule()[period], distancePrice, tolerance)),
        distancePrice,
        null);
  }

  private PeriodRounds roundsOf(int period) {
    return new PeriodRounds(master, stages.get(period));
  }
}
