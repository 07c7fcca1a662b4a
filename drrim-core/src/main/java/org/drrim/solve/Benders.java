package org.drrim.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.master.Master;
import org.drrim.solve.master.MasterAnswer;
import org.drrim.solve.master.ScheduleTidying;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.proof.Effort;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversaries;
import org.jspecify.annotations.Nullable;

/**
 * Benders decomposition, for every method with exact recourse. The master chooses a schedule and
 * gives a lower bound. Each period's subproblem prices that schedule and returns cuts. Once the gap
 * seems closed, a proof bounds the incumbent's cost from above, or finds outcomes that open it
 * again.
 */
final class Benders {
  private static final int CUTS_KEPT_A_DAY = 480;
  private static final int FEWEST_CUTS_KEPT = 8;

  /**
   * The cuts that are kept double after each whole solve that gains nothing, up to so many times.
   */
  private static final int MOST_DOUBLINGS = 4;

  private final SystemModel model;
  private final Master master;
  private final List<WorstCaseSearch> searches;
  private final Workers workers;
  private final Monitor monitor;
  private final Rounds rounds;
  private final DayProof proof;
  private final StoppingRule rule;
  private final List<Plan.Round> history = new ArrayList<>();
  private @Nullable Candidate incumbent;
  private MasterAnswer.@Nullable Solved lastAnswer;
  private double lowerBound = Double.NEGATIVE_INFINITY;
  private int stalls;

  Benders(
      Master master,
      List<WorstCaseSearch> searches,
      Accuracy accuracy,
      Workers workers,
      Monitor monitor) {
    this.master = master;
    this.searches = searches;
    this.workers = workers;
    this.monitor = monitor;
    model = master.model();
    rounds = new Rounds(master, searches, workers);
    proof = new DayProof(master, searches, workers);
    rule = new StoppingRule(model, accuracy);
    for (int period = 0; period < model.periods(); period++) {
      master.cuts(period).setFloor(model.leastRealTimeCost(period));
    }
  }

  /** One search for each period, on samples by period, day and coordinate. */
  static List<WorstCaseSearch> searches(
      SystemModel model, double[][][] samples, Workers workers, Monitor monitor) {
    Method method = Adversaries.methodOf(model.settings());
    return workers.map(
        samples.length,
        period -> WorstCaseSearch.of(model, period, method, samples[period], monitor));
  }

  Plan solve() {
    while (true) {
      Optional<Plan> failure = closeGap();
      if (failure.isPresent()) {
        return failure.get();
      }
      if (!incumbent().proven()) {
        Effort effort = effortOfProof();
        prove(scheduleFor(effort), effort);
      }
      if (isFinished() && certified()) {
        return plan();
      }
    }
  }

  /**
   * Alternates master and subproblems, until there is an incumbent that is worth a proof or has
   * one.
   *
   * @return how the solve ends if there is none
   */
  Optional<Plan> closeGap() {
    while (true) {
      int cutsKept =
          Math.max(FEWEST_CUTS_KEPT, CUTS_KEPT_A_DAY / model.periods())
              << Math.min(stalls, MOST_DOUBLINGS);
      MasterAnswer answer = master.solveWhole(cutsKept, stalls > 0);
      if (!(answer instanceof MasterAnswer.Solved solved)) {
        return Optional.of(new Plan.Infeasible(((MasterAnswer.Infeasible) answer).conflict()));
      }
      lastAnswer = solved;
      stalls += solved.bound() > lowerBound ? 0 : 1;
      lowerBound = Math.max(lowerBound, solved.bound());
      boolean outOfRounds = rounds.areUsedUp();
      if (rule.needsNoPlan(lowerBound, isGapClosed())) {
        return Optional.of(unfinished());
      }
      if (!outOfRounds && !isGapClosed()) {
        offer(rounds.improve(solved, incumbent, lowerBound, rule));
      }
      report();
      if (incumbent != null) {
        rule.note(rounds.count(), lowerBound, incumbent.cost());
        if (outOfRounds
            || (isGapClosed() && !rule.needsNoPlan(lowerBound, true))
            || rule.wantsEarlyProof(lowerBound, incumbent.cost())) {
          return Optional.empty();
        }
      } else if (outOfRounds) {
        return Optional.of(unfinished());
      }
    }
  }

  private Plan unfinished() {
    return new Plan.Unfinished(model.scales().money() * lowerBound, history);
  }

  /** Makes a candidate the incumbent if it is the cheapest so far. */
  private void offer(Candidate candidate) {
    review();
    if (candidate.isFeasible() && (incumbent == null || candidate.cost() < incumbent.cost())) {
      incumbent = candidate;
    }
  }

  /** Judges the incumbent again by the master's cuts. */
  void review() {
    keep(incumbent == null ? null : incumbent.reviewed(master));
  }

  private void keep(@Nullable Candidate candidate) {
    incumbent = candidate != null && candidate.isFeasible() ? candidate : null;
  }

  /**
   * Takes the incumbent of another solve of the same programs as the first schedule to be tried.
   */
  void startFrom(Benders earlier) {
    Candidate start = earlier.incumbent;
    if (start != null) {
      double distancePrice =
          start.distancePrice() > 0 ? start.distancePrice() : rounds.firstDistancePrice();
      offer(rounds.evaluate(start.schedule(), distancePrice, rule.forAdversary(start.cost())));
    }
  }

  /** After the day-ahead programs have changed: forgets the bound and the incumbent. */
  void restart() {
    lowerBound = Double.NEGATIVE_INFINITY;
    incumbent = null;
  }

  /** Offers a schedule, at a distance price. */
  void offer(double[][] schedule, Candidate like) {
    offer(rounds.evaluate(schedule, like.distancePrice(), rule.forAdversary(like.cost())));
  }

  /** The incumbent's. It is tidied, unless it will change anyway. */
  double[][] scheduleFor(Effort effort) {
    return effort == Effort.EARLY
        ? incumbent().schedule()
        : ScheduleTidying.of(
            master, incumbent().schedule(), incumbent().distancePrice(), tuning() / 2, workers);
  }

  /** For the proof that {@link #closeGap} has stopped for. */
  Effort effortOfProof() {
    return isGapClosed() || rounds.areUsedUp() ? Effort.USUAL : Effort.EARLY;
  }

  /** Proves the incumbent, with a schedule of about the same cost in place of its own. */
  void prove(double[][] schedule, Effort effort) {
    double tuning = tuning();
    double tolerance = proofTolerance();
    if (Double.isInfinite(master.outages().tryAll(schedule, tuning * model.periods()))) {
      keep(null);
      return;
    }
    monitor.phase("proving the worst case");
    Candidate estimate =
        Candidate.of(
            master, schedule, incumbent().distancePrice(), incumbent().secondStage().values());
    estimate = new DistancePriceSearch(master, rounds).settle(estimate, tolerance, tuning);
    keep(estimate.isFeasible() ? proof.prove(estimate, tuning, effort) : null);
    rule.noteProof();
    report();
  }

  /**
   * Spends more on the proof where it is loose or that is asked for, and says whether the solve
   * still ends.
   */
  boolean certified() {
    boolean certify = model.settings().certify();
    if (certify || (rule.wantsBound() && proof.isLoose(incumbent()))) {
      monitor.phase("tightening the proof");
      keep(proof.prove(incumbent(), tuning(), certify ? Effort.CERTIFYING : Effort.FURTHER));
      // A worse outcome that this proof has found is settled like any other.
      if (certify || isFinished()) {
        rule.stopSettling();
      }
      if (isFinished() && mayReschedule() && proof.isLoose(incumbent())) {
        Candidate moved =
            proof.rescheduled(
                incumbent(), rule.roomInGap(lowerBound, incumbent().cost()), tuning());
        incumbent = rule.isOptimal(lowerBound, moved.cost()) ? moved : incumbent;
      }
      report();
    }
    return isFinished();
  }

  /** The AC equations and the outages were tried on the schedule as it is. */
  private boolean mayReschedule() {
    return model.settings().method() == Method.ROBUST
        && !model.isLinearised()
        && !model.settings().guardsOutages();
  }

  /** Tries outcomes on the incumbent, and says whether that changes its cost enough to go on. */
  boolean isUpsetBy(List<List<double[]>> outcomes, double plannedCost) {
    boolean wasOptimal = rule.isOptimal(lowerBound, plannedCost);
    keep(proof.tryOutcomes(incumbent(), outcomes, tuning()));
    return incumbent == null
        || incumbent.cost() - plannedCost > proofTolerance()
        || (wasOptimal && !rule.isOptimal(lowerBound, incumbent.cost()));
  }

  boolean isFinished() {
    return incumbent != null && incumbent.proven() && (isGapClosed() || rounds.areUsedUp());
  }

  private boolean isGapClosed() {
    return incumbent != null && rule.isReached(lowerBound, incumbent.cost(), incumbent.proven());
  }

  boolean mustMeet(int period, double[] outcome) {
    return searches.get(period).subproblem().adversary().mustMeet(outcome);
  }

  boolean hasIncumbent() {
    return incumbent != null;
  }

  Candidate incumbent() {
    return Objects.requireNonNull(incumbent);
  }

  Plan.Duals duals() {
    return Objects.requireNonNull(lastAnswer).duals();
  }

  /** For the whole day. */
  double proofTolerance() {
    return model.periods() * PeriodProof.tolerance(model, incumbent().cost());
  }

  private double tuning() {
    return Math.min(rule.forAdversary(incumbent().cost()), proofTolerance() / model.periods());
  }

  private void report() {
    double cost = incumbent == null ? Double.POSITIVE_INFINITY : incumbent.cost();
    double bound =
        lowerBound > cost ? RoundOff.of(model, cost).below(cost, lowerBound) : lowerBound;
    if (bound > Double.NEGATIVE_INFINITY) {
      double money = model.scales().money();
      history.removeIf(earlier -> earlier.round() == rounds.count());
      history.add(new Plan.Round(rounds.count(), money * bound, money * cost));
      monitor.round(rounds.count(), money * bound, money * cost);
    }
  }

  Plan.Found plan() {
    return plan(period -> List.of());
  }

  /** With further outcomes of each period that are known to be hard. */
  Plan.Found plan(IntFunction<List<double[]>> hard) {
    Candidate best = incumbent();
    RoundOff roundOff = RoundOff.of(model, best.cost());
    return new Plan.Found(
        best.schedule(),
        new Plan.Costs(
            best.dayAheadCost(),
            best.secondStage().value(),
            best.outageCost(),
            roundOff.below(best.cost(), lowerBound),
            roundOff.above(
                best.cost(), best.dayAheadCost() + best.outageCost() + best.secondStage().bound()),
            rule.isOptimal(lowerBound, best.cost())),
        best.secondStage(),
        duals(),
        List.copyOf(history),
        IntStream.range(0, searches.size())
            .mapToObj(
                period ->
                    Stream.concat(
                            hard.apply(period).stream(),
                            Stream.of(
                                searches
                                    .get(period)
                                    .subproblem()
                                    .costliestKnown(best.schedule()[period])))
                        .toArray(double[][]::new))
            .toList(),
        List.of(),
        List.of());
  }
}
