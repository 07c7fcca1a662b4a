package org.drrim.solve.master;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.function.ObjIntConsumer;
import java.util.stream.IntStream;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Repair;
import org.drrim.solve.plan.StandIns;
import org.drrim.solve.plan.Workers;

/**
 * Where the optimum is not unique, an LP may return a schedule that no operator would write. This
 * makes it plainer, wherever the master sees no rise in cost beyond a tolerance for the period.
 */
public final class ScheduleTidying implements Repair {

  private final Master master;
  private final double[][] schedule;
  private final double distancePrice;
  private final double tolerance;

  private ScheduleTidying(
      Master master, double[][] schedule, double distancePrice, double tolerance) {
    this.master = master;
    this.schedule = schedule;
    this.distancePrice = distancePrice;
    this.tolerance = tolerance;
  }

  public static double[][] of(
      Master master, double[][] schedule, double distancePrice, double tolerance, Workers workers) {
    ScheduleTidying tidying =
        new ScheduleTidying(
            master,
            Arrays.stream(schedule).map(double[]::clone).toArray(double[][]::new),
            distancePrice,
            tolerance);
    master.model().tidy(tidying.schedule, tidying);
    tidying.inEachPeriod(ScheduleTidying::leaveStandIns, workers);
    tidying.inEachPeriod(ScheduleTidying::dropNoise, workers);
    return tidying.schedule;
  }

  /**
   * For a step of one move. Each period keeps to its share of the ties, so all can move at once.
   */
  private void inEachPeriod(ObjIntConsumer<ScheduleTidying> step, Workers workers) {
    List<double[]> moved =
        workers.map(
            schedule.length,
            period -> {
              ScheduleTidying alone =
                  new ScheduleTidying(master, schedule.clone(), distancePrice, tolerance);
              step.accept(alone, period);
              return alone.schedule[period];
            });
    Arrays.setAll(schedule, moved::get);
  }

  /** A trial lies between two schedules, so it keeps a trace of what the earlier ones did. */
  private void dropNoise(int period) {
    List<Decision> decisions = master.model().dayAhead(period).decisions();
    double[] values = schedule[period];
    double[] wanted = values.clone();
    Arrays.setAll(
        wanted,
        index ->
            !master.isHeld(period, index) && Dispatch.isNoise(decisions.get(index), values, index)
                ? 0
                : values[index]);
    if (!Arrays.equals(wanted, values)) {
      moveTowards(period, wanted);
    }
  }

  /** Two decisions with no limits and one price can cancel each other at any size. */
  private void leaveStandIns(int period) {
    List<Decision> decisions = master.model().dayAhead(period).decisions();
    double[] values = schedule[period];
    int[] unlimited =
        IntStream.range(0, values.length)
            .filter(
                index ->
                    !master.isHeld(period, index)
                        && decisions.get(index).standInTowards(values[index]).isPresent())
            .toArray();
    DoubleSummaryStatistics range =
        Arrays.stream(unlimited).mapToDouble(index -> values[index]).summaryStatistics();
    if (range.getMax() > StandIns.FAR
        || range.getMin() < -StandIns.FAR
        || (range.getMin() < 0 && range.getMax() > 0)) {
      double[] wanted = values.clone();
      for (int index : unlimited) {
        wanted[index] =
            Math.max(
                decisions.get(index).lower(), Math.min(decisions.get(index).upper().offset(), 0));
      }
      moveTowards(period, wanted);
    }
  }

  @Override
  public void moveTowards(int period, double[] wanted) {
    double[] before = schedule[period];
    // Inequalities between periods are shared out around the schedule that is known to keep them.
    double[] around = before.clone();
    Arrays.setAll(around, index -> master.isHeld(period, index) ? wanted[index] : before[index]);
    schedule[period] = around;
    schedule[period] =
        master
            .nearest(period, schedule, wanted, distancePrice)
            .filter(after -> cost(period, after) <= cost(period, before) + tolerance)
            .orElse(before);
  }

  private double cost(int period, double[] values) {
    return master.model().dayAheadCost(period, values)
        + master.cuts(period).leastValue(values, distancePrice)
        + master.outages().leastCost(period, values);
  }
}
