package org.drrim.solve;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.OptimalityCut;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversaries;
import org.jspecify.annotations.Nullable;

/**
 * Plans one case again and again with exact recourse, at rising radii and on several sets of
 * samples. Each solve starts from what the others have learnt: the pieces of real time and the
 * working sets hold for all of them, and a set's cuts hold at every radius.
 */
public final class Replanner {
  /** A plan in the user's money, and the model that it is for. */
  public record Planned(SystemModel model, Plan plan) {}

  private final SystemModel model;
  private final Workers workers;
  private final Map<Integer, List<List<OptimalityCut>>> cutsOfSet = new HashMap<>();
  private List<WorstCaseSearch> searches = List.of();
  private @Nullable Master lastMaster;
  private @Nullable Benders lastSolve;

  public Replanner(SystemModel model, Workers workers) {
    this.model = model;
    this.workers = workers;
  }

  /** The number of a set must always go with the same samples. */
  public Planned plan(double radius, int set, double[][][] samples, Monitor monitor) {
    if (model.operatingPoints().isPresent() || model.hasIntegers()) {
      // A solve moves the operating points, or holds integers, so little that is learnt would hold.
      SystemModel own =
          new SystemModel(model.system(), model.settings().forTrial(radius), model.scales());
      return new Planned(own, Planner.solve(own, samples, workers, monitor).plan());
    }
    SystemModel trial = model.forTrial(radius);
    Master master = masterOf(trial, cutsOfSet.get(set), monitor);
    Method method = Adversaries.methodOf(trial.settings());
    List<WorstCaseSearch> earlier = searches;
    searches =
        earlier.isEmpty()
            ? Benders.searches(trial, samples, workers, monitor)
            : workers.map(
                model.periods(), period -> earlier.get(period).facing(method, samples[period]));
    Benders benders =
        new Benders(
            master, searches, Accuracy.of(trial.settings()).withoutBound(), workers, monitor);
    if (lastSolve != null) {
      benders.startFrom(lastSolve);
    }
    Plan plan = benders.solve();
    cutsOfSet.put(
        set,
        IntStream.range(0, model.periods())
            .mapToObj(period -> master.cuts(period).optimalityCuts())
            .toList());
    lastMaster = master;
    lastSolve = benders;
    return new Planned(
        trial, plan instanceof Plan.Found found ? found.inMoney(model.scales().money()) : plan);
  }

  private Master masterOf(
      SystemModel trial, @Nullable List<List<OptimalityCut>> cuts, Monitor monitor) {
    if (lastMaster == null) {
      Planner.checkSolver(trial.settings());
      Master first = new Master(trial, workers, monitor);
      first.prime();
      return first;
    }
    Master master = new Master(lastMaster, trial, monitor);
    for (int period = 0; period < model.periods(); period++) {
      // Only without a radius does it depend on the samples which outcomes must be met.
      if (trial.settings().radius() == 0) {
        master.cuts(period).clear();
      }
      master.cuts(period).replaceOptimalityCuts(cuts == null ? List.of() : cuts.get(period));
    }
    return master;
  }
}
