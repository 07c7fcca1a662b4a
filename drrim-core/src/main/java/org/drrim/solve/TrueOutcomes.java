package org.drrim.solve;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.IntFunction;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.settings.Method;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OptimalityCut;
import org.drrim.solve.recourse.Subproblem;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.solve.search.StartingPoints;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversary;

/**
 * Tries a schedule's hardest outcomes on the true equations, where the subproblems are only linear
 * models of them. An outcome that cannot be met gives the master a feasibility cut from the model
 * as corrected at that outcome. Under {@code robust}, whose term is one outcome's cost, an outcome
 * that truly costs more gives an optimality cut in the same way.
 */
final class TrueOutcomes {
  private static final int FEW_VERTICES = 64;
  private static final int NEAREST_LIMITS = 8;
  private static final int MOST_FEASIBILITY_CUTS = 4;

  /** Where the true equations diverge, these shares of the outcome may still show a limit. */
  private static final double[] SHORTER_WAYS = {0.9, 0.75, 0.5};

  private final Master master;
  private final List<WorstCaseSearch> searches;
  private final Workers workers;
  private List<List<double[]>> notable = List.of();

  TrueOutcomes(Master master, List<WorstCaseSearch> searches, Workers workers) {
    this.master = master;
    this.searches = searches;
    this.workers = workers;
  }

  /**
   * Tries the vertices if they are few, and else the extremes of the limits that are nearest to
   * breaking.
   *
   * @param tolerance for the cost of the whole day
   */
  void cutOff(Candidate candidate, double tolerance) {
    cutOff(candidate, period -> hardest(candidate.schedule()[period], period), tolerance);
  }

  /** The same for given outcomes of each period, as far as the method must meet them. */
  void cutOff(Candidate candidate, IntFunction<List<double[]>> outcomes, double tolerance) {
    notable =
        workers.map(
            searches.size(),
            period ->
                cutOff(candidate, period, outcomes.apply(period), tolerance / searches.size()));
  }

  /** Of the outcomes that were tried last: some that were not met, and the costliest. */
  List<double[]> notable(int period) {
    return notable.get(period);
  }

  private List<double[]> hardest(double[] schedule, int period) {
    Subproblem subproblem = searches.get(period).subproblem();
    Adversary adversary = subproblem.adversary();
    if (adversary.range().isEmpty()) {
      return IntStream.range(0, adversary.samples()).mapToObj(adversary::sample).toList();
    }
    StartingPoints starts = new StartingPoints(adversary.range().get(), adversary.sample(0));
    List<double[]> outcomes = new ArrayList<>(starts.vertices(FEW_VERTICES));
    if (outcomes.isEmpty()) {
      outcomes.add(subproblem.costliestKnown(schedule));
      subproblem.realTime().solve(adversary.sample(0));
      outcomes.addAll(starts.extremes(subproblem.realTime().dispatch(), NEAREST_LIMITS));
    }
    return outcomes;
  }

  private List<double[]> cutOff(
      Candidate candidate, int period, List<double[]> outcomes, double tolerance) {
    Subproblem subproblem = searches.get(period).subproblem();
    double[] schedule = candidate.schedule()[period];
    subproblem.realTime().setSchedule(schedule);
    TrueRealTime truly = new TrueRealTime(subproblem.realTime());
    List<double[]> found = new ArrayList<>();
    double[] costliest = subproblem.adversary().sample(0);
    OptimalityCut cost = new OptimalityCut(new double[0], Double.NEGATIVE_INFINITY, 0);
    for (double[] outcome : outcomes) {
      if (found.size() == MOST_FEASIBILITY_CUTS || !subproblem.adversary().mustMeet(outcome)) {
        continue;
      }
      TrueRealTime.Answer answer = truly.answer(outcome);
      if (!answer.met()) {
        found.add(outcome);
        feasibilityCut(truly, outcome, answer, subproblem.adversary().sample(0))
            .filter(cut -> cut.excludes(schedule))
            .ifPresent(master.cuts(period)::add);
      } else if (answer.cost() > cost.at(schedule, 0)) {
        costliest = outcome;
        cost = truly.optimalityCut(answer);
      }
    }
    if (master.model().settings().method() == Method.ROBUST
        && cost.at(schedule, 0) > candidate.secondStage().values()[period] + tolerance) {
      master.cuts(period).addCorrection(cost);
    }
    found.add(costliest);
    return found;
  }

  private static Optional<FeasibilityCut> feasibilityCut(
      TrueRealTime truly, double[] outcome, TrueRealTime.Answer answer, double[] inside) {
    double[] tried = outcome;
    TrueRealTime.Answer last = answer;
    for (int way = 0;
        way < SHORTER_WAYS.length && last.ending() == TrueRealTime.Ending.DIVERGES;
        way++) {
      tried = Vectors.between(inside, outcome, SHORTER_WAYS[way]);
      last = truly.answer(tried);
    }
    return last.ending() == TrueRealTime.Ending.BREAKS_LIMITS
        ? truly.feasibilityCut(tried, last)
        : Optional.empty();
  }
}
