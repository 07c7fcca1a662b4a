package org.drrim.run;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.Replay;
import org.drrim.draft.TableDraft;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.Replanner;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.text.Numbers;
import org.drrim.uncertainty.Samples;

/**
 * Chooses the radius by cross-validation on the training days: the least at which, whichever fold
 * is left out, the plan meets all of that fold's days and costs no more on their mean than it said.
 */
final class RadiusSearch {
  private static final double[] RADII = {
    0, 0.001, 0.002, 0.005, 0.01, 0.02, 0.05, 0.1, 0.2, 0.5, 1
  };
  private static final int FOLDS = 4;

  /** The radius, with the table of the search and any warning. */
  record Choice(double radius, TableDraft table, List<String> warnings) {}

  /**
   * How a plan fared on the fold that it had not seen. Its figures are NaN if there was no plan.
   */
  private record FoldResult(int fold, double totalCost, double meanCost, double insecureShare) {
    boolean keptItsPromise() {
      return insecureShare == 0 && DayRunner.keepsPromise(meanCost, totalCost);
    }

    /** The less, the likelier this fold is to fail the next radius. */
    double margin() {
      return totalCost - meanCost;
    }
  }

  private final SystemModel model;
  private final double[][][] samples;
  private final Replanner planner;
  private final Workers workers;
  private final Monitor monitor;

  RadiusSearch(SystemModel model, Workers workers, Monitor monitor) {
    this.model = model;
    this.workers = workers;
    planner = new Replanner(model, workers);
    this.monitor = monitor;
    samples = new Samples(model.uncertainty()).training();
  }

  /** One fold that fails settles a radius, so the one that failed last is tried first. */
  Choice choose() {
    TableDraft table = new TableDraft("radius-search");
    Deque<Integer> folds = new ArrayDeque<>(IntStream.range(0, FOLDS).boxed().toList());
    for (double radius : RADII) {
      int kept = 0;
      for (; kept < FOLDS; kept++) {
        FoldResult trial = tryOut(radius, folds.getFirst());
        table
            .row()
            .put("radius (share)", radius)
            .put("fold", trial.fold() + 1)
            .put("total cost ($)", trial.totalCost())
            .put("mean unseen day ($)", trial.meanCost())
            .put("margin ($)", trial.margin())
            .put("insecure (share)", trial.insecureShare())
            .put("promise kept", trial.keptItsPromise() ? "yes" : "no");
        if (!trial.keptItsPromise()) {
          break;
        }
        folds.addLast(folds.removeFirst());
      }
      if (kept == FOLDS) {
        return new Choice(radius, table, List.of());
      }
    }
    return new Choice(RADII[RADII.length - 1], table, List.of(noneKept()));
  }

  private String noneKept() {
    return "No radius passed the cross-validation: at each one, some plan broke a limit on the training days that it had not seen, or cost more there than its totalCost. So auto took the largest radius, 100 %. See the table radius-search."
        + (model.settings().method() == Method.DR_RIM
            ? " The mean error may drift from fold to fold, which \"method: wasserstein\" allows for."
            : "");
  }

  private FoldResult tryOut(double radius, int fold) {
    int days = samples[0].length;
    int from = fold * days / FOLDS;
    int to = (fold + 1) * days / FOLDS;
    Monitor named =
        new Subtask(
            monitor, "trying radius " + Numbers.format(radius) + " without fold " + (fold + 1));

    Replanner.Planned solved =
        planner.plan(radius, fold, days(day -> day < from || day >= to), named);
    if (!(solved.plan() instanceof Plan.Found plan)) {
      return new FoldResult(fold, Double.NaN, Double.NaN, Double.NaN);
    }
    double[][][] unseen = days(day -> day >= from && day < to);
    Replay replay =
        Replay.sum(
            workers.map(
                model.periods(),
                period ->
                    Replay.of(
                        solved.model(),
                        HeldPlan.realTime(solved.model(), period, plan.schedule()[period], named),
                        unseen[period])));
    return new FoldResult(
        fold,
        plan.totalCost() - plan.costs().outages(),
        plan.dayAheadCost() + Arrays.stream(replay.costs()).average().orElseThrow(),
        (double) replay.insecureDays() / replay.days());
  }

  private double[][][] days(IntPredicate wanted) {
    return Stream.of(samples)
        .map(
            period ->
                IntStream.range(0, period.length)
                    .filter(wanted)
                    .mapToObj(day -> period[day])
                    .toArray(double[][]::new))
        .toArray(double[][][]::new);
  }
}
