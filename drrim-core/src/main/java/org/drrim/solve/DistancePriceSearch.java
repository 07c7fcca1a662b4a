package org.drrim.solve;

import java.util.stream.IntStream;
import org.apache.commons.math3.optim.MaxEval;
import org.apache.commons.math3.optim.nonlinear.scalar.GoalType;
import org.apache.commons.math3.optim.univariate.BrentOptimizer;
import org.apache.commons.math3.optim.univariate.SearchInterval;
import org.apache.commons.math3.optim.univariate.UnivariateObjectiveFunction;
import org.apache.commons.math3.optim.univariate.UnivariatePointValuePair;
import org.drrim.solve.master.Master;
import org.drrim.uncertainty.adversary.Adversaries;

/**
 * Finds the distance price that suits a schedule, by cutting planes in that one variable. At any
 * other price the dual value is above the schedule's cost, by as much as the gap allows.
 */
record DistancePriceSearch(Master master, Rounds rounds) {
  private static final int MOST_TRIALS = 12;

  /** A small real-time cost must be right to this share, however small it is beside the gap. */
  private static final double SHARE_OF_REAL_TIME = 0.1;

  /** Of the range of prices. */
  private static final double PRECISION = 1e-12;

  /** The tolerances are for the whole day, and for one period's adversary. */
  Candidate settle(Candidate candidate, double tolerance, double tuning) {
    double radius = master.model().ballRadius();
    double floor =
        IntStream.range(0, candidate.schedule().length)
            .mapToDouble(period -> master.cuts(period).floor())
            .sum();
    Candidate best = candidate;
    for (int trial = 0;
        trial < MOST_TRIALS && best.secondStage().value() - floor > tuning && hasBall();
        trial++) {
      double cost = best.secondStage().value();
      // At a higher price the radius alone would cost more.
      double highest = (cost - floor) / radius;
      UnivariatePointValuePair promise =
          new BrentOptimizer(PRECISION, PRECISION * highest)
              .optimize(
                  new UnivariateObjectiveFunction(price -> leastCost(candidate.schedule(), price)),
                  new SearchInterval(0, highest),
                  GoalType.MINIMIZE,
                  MaxEval.unlimited());
      if (cost - promise.getValue()
          <= Math.max(tuning, Math.min(tolerance, SHARE_OF_REAL_TIME * Math.abs(cost)))) {
        break;
      }
      Candidate tried = rounds.evaluate(candidate.schedule(), promise.getPoint(), tuning);
      best = best.reviewed(master);
      if (!tried.isFeasible()) {
        return tried;
      }
      best = tried.cost() < best.cost() ? tried : best;
    }
    return best;
  }

  private boolean hasBall() {
    return Adversaries.hasBall(Adversaries.methodOf(master.model().settings()))
        && master.model().ballRadius() > 0;
  }

  /** The least that the cuts allow the second stage to cost. */
  private double leastCost(double[][] schedule, double distancePrice) {
    double cost = distancePrice * master.model().ballRadius();
    for (int period = 0; period < schedule.length; period++) {
      cost += master.cuts(period).leastValue(schedule[period], distancePrice);
    }
    return cost;
  }
}
