package org.drrim.solve.plan;

import java.util.Arrays;
import java.util.List;
import org.drrim.math.Vectors;

/** What a solve ends with. */
public sealed interface Plan {

  /**
   * The bounds after a round, in the user's money. The best cost is infinite until some schedule
   * seems feasible.
   */
  record Round(int round, double lowerBound, double bestCost) {}

  /** The duals of the last day-ahead LP: each decision's reduced cost, and the limits that bind. */
  record Duals(double[][] reducedCosts, List<Binding> bindings) {}

  /**
   * An affine rule for one real-time decision: its value at a sample, and its slopes on the rise
   * and the fall of each coordinate from that sample.
   */
  record AffineRule(
      int sample, int period, int decision, double value, double[] onRise, double[] onFall) {}

  /**
   * The second-stage term by its parts.
   *
   * @param ofRadius ψη, which the periods share
   * @param values each period's term under the worst case found
   * @param bounds proven bounds on those terms; infinite where there is none
   */
  record SecondStage(double ofRadius, double[] values, double[] bounds) {
    public double value() {
      return ofRadius + Arrays.stream(values).sum();
    }

    public double bound() {
      return ofRadius + Arrays.stream(bounds).sum();
    }
  }

  /**
   * What a schedule costs.
   *
   * @param realTime the second-stage term, under the worst case found
   * @param outages the sum of probability × cost, where the schedule is made for them
   * @param upperBound infinite where none is proven
   * @param converged whether the solve reached its gap
   */
  record Costs(
      double dayAhead,
      double realTime,
      double outages,
      double lowerBound,
      double upperBound,
      boolean converged) {}

  /**
   * A schedule.
   *
   * @param schedule the day-ahead decisions of each period
   * @param hardOutcomes for each period, some of the worst outcomes that the solve met
   * @param rules the affine rules, where recourse is affine
   * @param warnings what the solve could not do as asked
   */
  record Found(
      double[][] schedule,
      Costs costs,
      SecondStage secondStage,
      Duals duals,
      List<Round> rounds,
      List<double[][]> hardOutcomes,
      List<AffineRule> rules,
      List<String> warnings)
      implements Plan {
    public double dayAheadCost() {
      return costs.dayAhead();
    }

    public double totalCost() {
      return costs.dayAhead() + costs.realTime() + costs.outages();
    }

    public double lowerBound() {
      return costs.lowerBound();
    }

    /** This plan with its costs and bounds multiplied by a unit of money. */
    public Found inMoney(double unit) {
      return with(
          new Costs(
              unit * costs.dayAhead(),
              unit * costs.realTime(),
              unit * costs.outages(),
              unit * costs.lowerBound(),
              unit * costs.upperBound(),
              costs.converged()),
          new SecondStage(
              unit * secondStage.ofRadius(),
              Vectors.times(unit, secondStage.values()),
              Vectors.times(unit, secondStage.bounds())));
    }

    public Found with(Costs newCosts, SecondStage newSecondStage) {
      return new Found(
          schedule, newCosts, newSecondStage, duals, rounds, hardOutcomes, rules, warnings);
    }
  }

  /** The rounds ran out before any schedule was found that meets every outcome. */
  record Unfinished(double lowerBound, List<Round> rounds) implements Plan {}

  /** A schedule exists under exact recourse, but none was found with affine rules. */
  record NoRules() implements Plan {}

  /** The linear models of the AC equations did not settle. */
  record NotConverged() implements Plan {}

  /** No schedule exists. */
  record Infeasible(InfeasibleSubsystem why) implements Plan {}
}
