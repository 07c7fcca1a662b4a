package org.drrim.solve.master;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.outage.Outage;
import org.drrim.outage.OutageList;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.OutageRealTime;
import org.drrim.solve.recourse.TieChoice;
import org.drrim.text.Prose;

/** Tries every outage in every period on a schedule, and has the master watch those that matter. */
public final class OutageScreen {
  /** Of a period's tolerance: an outage whose pieces miss more is watched. */
  private static final double SHARE_FOR_ONE = 0.1;

  private final SystemModel model;
  private final List<PeriodMaster> periods;
  private final Workers workers;
  private final Monitor monitor;
  private final List<Outage> outages;
  private final double[][] screened;
  private final double[] costs;

  OutageScreen(SystemModel model, List<PeriodMaster> periods, Workers workers, Monitor monitor) {
    this.model = model;
    this.periods = periods;
    this.workers = workers;
    this.monitor = monitor;
    outages =
        model.settings().guardsOutages()
            ? TieChoice.of(
                model, OutageList.of(model.system(), model.settings()).counted(), workers, monitor)
            : List.of();
    screened = new double[periods.size()][0];
    costs = new double[periods.size()];
    if (!outages.isEmpty()) {
      periods.forEach(
          period -> period.outages().add(outages, model.leastRealTimeCost(period.period())));
    }
  }

  /**
   * Returns what the outages cost under a schedule: infinity where one is not survived.
   *
   * @param tolerance for the whole day, in the solver's money
   */
  public double tryAll(double[][] schedule, double tolerance) {
    List<Integer> changed =
        IntStream.range(0, schedule.length)
            .filter(
                period -> !outages.isEmpty() && !Arrays.equals(schedule[period], screened[period]))
            .boxed()
            .toList();
    double ofPeriod = tolerance / schedule.length;
    if (!changed.isEmpty()) {
      monitor.phase("trying " + Prose.count(outages.size(), "outage"));

      workers.map(
          outages.size(), index -> tryOne(index, changed, schedule, SHARE_FOR_ONE * ofPeriod));
    }
    for (int period : changed) {
      PeriodOutages own = periods.get(period).outages();
      screened[period] = schedule[period].clone();
      costs[period] = own.triedCost();
      own.addCuts(schedule[period], SHARE_FOR_ONE * ofPeriod);
    }
    return IntStream.range(0, schedule.length)
        .mapToDouble(
            period ->
                periods.get(period).outages().cuts().admits(schedule[period])
                    ? costs[period]
                    : Double.POSITIVE_INFINITY)
        .sum();
  }

  private int tryOne(int index, List<Integer> changed, double[][] schedule, double tolerance) {
    SystemModel during = model.during(outages.get(index), outages.get(index).shedding());
    for (int period : changed) {
      periods
          .get(period)
          .outages()
          .entry(index)
          .tryOn(new OutageRealTime(during, period, monitor), schedule[period], tolerance);
    }
    return index;
  }

  /** Tries the watched outages alone, and says whether that gave any cut. */
  public boolean tryWatched(int period, double[] schedule, double tolerance) {
    return periods.get(period).outages().refine(schedule, tolerance);
  }

  /** By what is known so far; infinite where an outage is not survived. */
  public double leastCost(int period, double[] schedule) {
    return periods.get(period).outages().leastCost(schedule);
  }

  public double leastCost(double[][] schedule) {
    return IntStream.range(0, schedule.length)
        .mapToDouble(period -> leastCost(period, schedule[period]))
        .sum();
  }
}
