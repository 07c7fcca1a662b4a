package org.drrim.solve;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import org.drrim.lp.LpSolver;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.settings.Method;
import org.drrim.solve.master.IntegerMaster;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;
import org.jspecify.annotations.Nullable;

/**
 * The loop around the continuous solve where the schedule has integer decisions.
 *
 * <p>Integers enter real time only through its right-hand side, so every cut holds for all their
 * values. The relaxation gives the first cuts. Then the master, as an integer program, gives a
 * lower bound and integer values. With those held, the continuous solve gives a plan and more cuts,
 * and so on.
 */
final class IntegerLoop implements Solve {
  private static final int MOST_PASSES = 60;
  private static final int NODES = 4_000;
  private static final int MOST_SUGGESTIONS = 4;
  private static final int SUGGESTION_NODES = 100;

  /** In pivots × rows of the integer searches: to reach the case's gap, and to go on past it. */
  private static final double MOST_WORK = 2e10;

  private static final double SETTLING_WORK = 2.5e8;
  private static final int SETTLING_NODES = 600;

  /**
   * Past the case's gap the first aim is that of a case without integers, and less work goes beyond
   * it.
   */
  private static final double USUAL_GAP = 1e-3;

  private static final double FINE_WORK = 3e7;

  /** Past the case's gap, each pass aims at this share of the gap that is left. */
  private static final double NEXT_AIM = 0.1;

  /** Of the gap that is aimed at. Without subproblems the search may have nearly all of it. */
  private static final double SHARE_FOR_SEARCH = 0.5;

  private static final double SHARE_FOR_SEARCH_ALONE = 0.9;
  private static final double SHARE_FOR_CUTOFF = 0.99;
  private static final double SHARE_FOR_PROOF = 0.1;
  private static final double FINEST_FIRST_SEARCH = 2e-3;

  /** Of the gap that is left: a search that finds a better plan ends this near to its bound. */
  private static final double SHARE_FOR_A_BETTER_PLAN = 0.3;

  private static final double SHARE_FOR_HELD = 0.25;
  private static final double WIDEST_HELD_GAP = 1e-3;

  private final SystemModel model;
  private final IntegerMaster integers;
  private final Function<Accuracy, Solve> continuous;
  private final Monitor monitor;

  /** What gaps are shares of, before there is a plan. */
  private final double size;

  private final List<Plan.Round> history = new ArrayList<>();

  /** The finest gap to which each set of integer values has been solved. */
  private final Map<List<Long>, Double> tried = new HashMap<>();

  private @Nullable Solve best;
  private double lowerBound = Double.NEGATIVE_INFINITY;

  private int passes;
  private Plan plan;

  /** The continuous solve is for the integer values that the master holds, if any. */
  IntegerLoop(Master master, Function<Accuracy, Solve> continuous, Monitor monitor) {
    model = master.model();
    integers = new IntegerMaster(master, monitor);
    this.continuous = continuous;
    this.monitor = monitor;
    monitor.phase("solving with the on/off decisions relaxed");
    plan =
        continuous
            .apply(new Accuracy(WIDEST_HELD_GAP, false, Double.POSITIVE_INFINITY, true))
            .plan();
    size = model.sizeOf(relaxedCost(plan));
    if (!(plan instanceof Plan.Infeasible)) {
      if (plan instanceof Plan.Found relaxed) {
        model.guessIntegers(relaxed.schedule()).ifPresent(guess -> tryGuess(guess, relaxed));
      }
      if (plan instanceof Plan.Unfinished
          && !model.isLinearised()
          && model.settings().method() != Method.DETERMINISTIC) {
        lowerBound = relaxedCost(plan);
        trySuggestions();
      }
      plan = run();
    }
  }

  private double relaxedCost(Plan relaxed) {
    if (relaxed instanceof Plan.Unfinished bounded) {
      return bounded.lowerBound() / model.scales().money();
    }
    return relaxed instanceof Plan.Found found ? found.totalCost() : 0;
  }

  /** A guess that meets the relaxation's bound saves every search. */
  private void tryGuess(double[][] guess, Plan.Found relaxed) {
    solveHeld(guess, heldGap(model.gap()));
    if (best != null) {
      lowerBound = model.isLinearised() ? lowerBound : relaxed.costs().lowerBound();
      passes++;
      report();
    }
  }

  /**
   * The cuts have not seen whole values yet, so a full search would be in vain. Quick searches go
   * first, until the master knows the cost of what it suggests.
   */
  private void trySuggestions() {
    double known = Math.max(SHARE_FOR_SEARCH * model.gap(), FINEST_FIRST_SEARCH);
    // The cheaper the plan, the lower the cutoff of the search that comes next.
    double heldGap = heldGap(model.settings().settle() ? USUAL_GAP : model.gap());
    double underestimate = Double.POSITIVE_INFINITY;
    monitor.phase("choosing the on/off decisions");
    while (underestimate > known * size && passes < MOST_SUGGESTIONS && !isFinished()) {
      double margin = SHARE_FOR_A_BETTER_PLAN * Math.max(model.gap(), known);
      Optional<IntegerMaster.Candidate> candidate =
          integers.suggest(
              new LpSolver.IntegerLimits(margin, SUGGESTION_NODES, cost() - margin * size, true),
              model.gap() * size);
      if (candidate.isEmpty() || !solveHeld(candidate.get().schedule(), heldGap)) {
        return;
      }
      passes++;
      report();
      underestimate = cost() - candidate.get().estimate();
    }
  }

  private static double heldGap(double aim) {
    return Math.min(WIDEST_HELD_GAP, SHARE_FOR_HELD * aim);
  }

  private Plan run() {
    while (!isFinished()) {
      boolean settling = gap() <= model.gap();
      double further =
          gap() > USUAL_GAP ? USUAL_GAP : Math.max(StoppingRule.SETTLED_GAP, NEXT_AIM * gap());
      double aim = settling ? further : model.gap();
      monitor.phase("choosing the on/off decisions");
      IntegerMaster.Choice choice =
          integers.choose(limits(aim, settling ? SETTLING_NODES : NODES), aim * size);
      passes++;
      if (choice.bound() == Double.POSITIVE_INFINITY && best == null) {
        return integers.conflict(NODES).<Plan>map(Plan.Infeasible::new).orElseGet(this::unfinished);
      }
      // Each linear model of other equations has a bound of its own.
      double known = model.isLinearised() ? Double.NEGATIVE_INFINITY : lowerBound;
      lowerBound = Double.isFinite(choice.bound()) ? Math.max(known, choice.bound()) : lowerBound;
      boolean learnt =
          gap() > aim
              && choice
                  .candidate()
                  .map(found -> solveHeld(found.schedule(), heldGap(aim)) || found.tightened())
                  .orElse(false);
      report();
      if (!learnt && !(gap() <= aim && aim > StoppingRule.SETTLED_GAP)) {
        break;
      }
    }
    return best == null ? unfinished() : finish();
  }

  /** Once there is a plan, a search need only show that no other is better by more than the aim. */
  private LpSolver.IntegerLimits limits(double aim, int nodes) {
    boolean alone = model.settings().method() == Method.DETERMINISTIC;
    if (best != null) {
      double room = aim * model.sizeOf(cost());
      // The aim is to hold from the upper bound too, where that is close.
      double above = bestPlan().costs().upperBound() - cost();
      double cutoff =
          cost() - SHARE_FOR_CUTOFF * room + (above <= SHARE_FOR_PROOF * room ? above : 0);
      // Without subproblems the master is all but exact, so a gap that is left means a better plan.
      return new LpSolver.IntegerLimits(
          Math.max(SHARE_FOR_SEARCH * aim, alone ? 0 : SHARE_FOR_A_BETTER_PLAN * gap()),
          nodes,
          cutoff,
          alone);
    }
    // Its cuts have not seen whole values yet, so a finer first search would be in vain.
    return new LpSolver.IntegerLimits(
        alone
            ? SHARE_FOR_SEARCH_ALONE * aim
            : Math.max(SHARE_FOR_SEARCH * aim, FINEST_FIRST_SEARCH),
        nodes);
  }

  /** Says whether these values had not yet been solved as finely. */
  private boolean solveHeld(double[][] schedule, double heldGap) {
    List<Long> values = integerValues(schedule);
    if (tried.getOrDefault(values, Double.POSITIVE_INFINITY) <= heldGap) {
      return false;
    }
    tried.put(values, heldGap);
    integers.hold(schedule);
    double cutoff = best == null ? cost() : cost() - heldGap * model.sizeOf(cost());
    Solve solve = continuous.apply(new Accuracy(heldGap, false, cutoff, false));

    if (solve.plan() instanceof Plan.Found found && found.totalCost() < cost()) {
      best = solve;
    } else if (model.isLinearised() && best != null) {
      // The operating points have moved, and must go back to the best plan.
      integers.hold(bestPlan().schedule());
      Solve again = continuous.apply(new Accuracy(heldGap, false, Double.POSITIVE_INFINITY, false));
      best = again.plan() instanceof Plan.Found ? again : null;
    }
    return true;
  }

  private List<Long> integerValues(double[][] schedule) {
    List<Long> values = new ArrayList<>();
    for (int period = 0; period < schedule.length; period++) {
      for (int index = 0; index < schedule[period].length; index++) {
        if (model.dayAhead(period).decisions().get(index).role() == Decision.Role.INTEGER) {
          values.add(Math.round(schedule[period][index]));
        }
      }
    }
    return values;
  }

  private boolean isFinished() {
    return isClosed()
        || passes >= Math.min(MOST_PASSES, model.settings().maxRounds())
        || integers.work()
            > (gap() > model.gap() ? MOST_WORK : gap() > USUAL_GAP ? SETTLING_WORK : FINE_WORK);
  }

  private boolean isClosed() {
    return gap() <= (model.settings().settle() ? StoppingRule.SETTLED_GAP : model.gap());
  }

  private double gap() {
    return best == null ? Double.POSITIVE_INFINITY : (cost() - lowerBound) / model.sizeOf(cost());
  }

  private double cost() {
    return best == null ? Double.POSITIVE_INFINITY : bestPlan().totalCost();
  }

  private Plan.Found bestPlan() {
    return (Plan.Found) Objects.requireNonNull(best).plan();
  }

  private void report() {
    double money = model.scales().money();
    history.add(new Plan.Round(passes, money * bound(), money * cost()));

    monitor.round(passes, money * bound(), money * cost());
  }

  private double bound() {
    // A plan on the true equations need not be one of the linear model that was searched.
    return best == null
        ? lowerBound
        : model.isLinearised()
            ? Math.min(lowerBound, cost())
            : RoundOff.of(model, cost()).below(cost(), lowerBound);
  }

  private Plan unfinished() {
    return new Plan.Unfinished(model.scales().money() * lowerBound, history);
  }

  private Plan finish() {
    Plan.Found held = bestPlan();
    integers.hold(held.schedule());
    Plan.Costs costs = held.costs();
    return new Plan.Found(
        held.schedule(),
        new Plan.Costs(
            costs.dayAhead(),
            costs.realTime(),
            costs.outages(),
            bound(),
            costs.upperBound(),
            gap() <= model.gap()),
        held.secondStage(),
        held.duals(),
        List.copyOf(history),
        held.hardOutcomes(),
        held.rules(),
        held.warnings());
  }

  @Override
  public Plan plan() {
    return plan;
  }

  @Override
  public boolean mustMeet(int period, double[] outcome) {
    return Objects.requireNonNull(best).mustMeet(period, outcome);
  }

  @Override
  public boolean revise(List<List<double[]>> outcomes) {
    Solve revised = Objects.requireNonNull(best);
    if (!revised.revise(outcomes)) {
      return false;
    }
    best = revised.plan() instanceof Plan.Found ? revised : null;

    // What was cut off by the old cost may now be the best.
    tried.clear();
    plan = run();
    return true;
  }
}
