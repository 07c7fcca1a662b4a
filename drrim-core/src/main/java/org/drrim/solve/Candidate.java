package org.drrim.solve;

import java.util.Arrays;
import org.drrim.model.SystemModel;
import org.drrim.solve.master.CutPool;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Plan;

/**
 * A schedule and a distance price, with their cost under the worst case found. The best is the
 * incumbent.
 *
 * @param outageCost as far as the master knows; infinite where an outage is not survived
 * @param proven whether a proof has been tried on it, which gave its bounds
 */
record Candidate(
    double[][] schedule,
    double distancePrice,
    double dayAheadCost,
    double outageCost,
    Plan.SecondStage secondStage,
    boolean proven) {
  /** With no bounds yet. A period's value is infinite where some outcome cannot be met. */
  static Candidate of(Master master, double[][] schedule, double distancePrice, double[] values) {
    SystemModel model = master.model();
    double[] bounds = new double[values.length];
    Arrays.fill(bounds, Double.POSITIVE_INFINITY);
    return new Candidate(
        schedule,
        distancePrice,
        model.dayAheadCost(schedule),
        master.outages().leastCost(schedule),
        new Plan.SecondStage(distancePrice * model.ballRadius(), values, bounds),
        false);
  }

  double cost() {
    return dayAheadCost + outageCost + secondStage.value();
  }

  boolean isFeasible() {
    return Double.isFinite(cost());
  }

  Candidate with(double[] values, double[] bounds, boolean nowProven) {
    return new Candidate(
        schedule,
        distancePrice,
        dayAheadCost,
        outageCost,
        new Plan.SecondStage(secondStage.ofRadius(), values, bounds),
        nowProven);
  }

  /** In the light of later cuts, which may show it to be dearer, or not feasible at all. */
  Candidate reviewed(Master master) {
    double[] values = secondStage.values().clone();
    double[] bounds = secondStage.bounds().clone();
    for (int period = 0; period < values.length; period++) {
      CutPool cuts = master.cuts(period);
      values[period] =
          cuts.admits(schedule[period])
              ? Math.max(values[period], cuts.leastValue(schedule[period], distancePrice))
              : Double.POSITIVE_INFINITY;
      bounds[period] = Math.max(bounds[period], cuts.leastByCorrections(schedule[period]));
    }
    return new Candidate(
            schedule,
            distancePrice,
            dayAheadCost,
            master.outages().leastCost(schedule),
            secondStage,
            proven)
        .with(values, bounds, proven);
  }
}
