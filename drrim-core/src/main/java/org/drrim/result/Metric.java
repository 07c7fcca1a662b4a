package org.drrim.result;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;

/** The figures that sum up a case. A later release may add more. */
public enum Metric {
  /** The day-ahead cost plus the real-time cost, under the worst case found. */
  TOTAL_COST("totalCost", "$", "Total cost"),
  /** The cost of the schedule, with its reserves. */
  DAY_AHEAD_COST("dayAheadCost", "$", "Day-ahead cost"),
  /** The cost of real time, as the method weighs it. */
  REAL_TIME_COST("realTimeCost", "$", "Real-time cost"),
  /** The part of the day-ahead cost that buys reserves. */
  RESERVE_COST("reserveCost", "$", "Reserve cost"),
  /** A proven lower bound on the optimum. */
  LOWER_BOUND("lowerBound", "$", "Proven lower bound"),
  /** A proven upper bound on the optimum; absent unless something proves it. */
  UPPER_BOUND("upperBound", "$", "Proven upper bound"),
  /** The power load that the schedule sheds. */
  PLANNED_POWER_SHED("plannedPowerShed", "MWh", "Planned power shed"),
  /** The gas load that the schedule sheds. */
  PLANNED_GAS_SHED("plannedGasShed", "gas units", "Planned gas shed"),
  /** The schedule's lowest voltage, in the linear model. */
  MIN_VOLTAGE("minVoltage", "p.u.", "Lowest voltage"),
  /** The schedule's highest branch loading, in the linear model. */
  MAX_LOADING("maxLoading", "share", "Highest loading"),
  /** The lowest voltage in an AC power flow of the schedule. */
  AC_MIN_VOLTAGE("acMinVoltage", "p.u.", "Lowest AC voltage"),
  /** The highest voltage in an AC power flow of the schedule. */
  AC_MAX_VOLTAGE("acMaxVoltage", "p.u.", "Highest AC voltage"),
  /** The highest branch loading in an AC power flow of the schedule. */
  AC_MAX_LOADING("acMaxLoading", "share", "Highest AC loading"),
  /** The losses in an AC power flow of the schedule. */
  AC_LOSSES("acLosses", "MWh", "AC losses"),
  /** The cost of the costliest day found, with the day-ahead cost. */
  WORST_COST("worstCost", "$", "Costliest day found"),
  /** The power load shed on the costliest day found. */
  WORST_POWER_SHED("worstPowerShed", "MWh", "Power shed, costliest day"),
  /** The gas load shed on the costliest day found. */
  WORST_GAS_SHED("worstGasShed", "gas units", "Gas shed, costliest day"),
  /** The highest branch loading on the costliest day found. */
  WORST_MAX_LOADING("worstMaxLoading", "share", "Highest loading, costliest day"),
  /** The mean cost of the test days. */
  TEST_COST("testCost", "$", "Mean test day"),
  /** The mean cost of the costliest 5 % of the test days. */
  TEST_COST_CVAR95("testCostCvar95", "$", "Costliest 5\u00a0% of test days"),
  /** The mean power load shed on the test days. */
  TEST_POWER_SHED("testPowerShed", "MWh", "Mean power shed"),
  /** The mean gas load shed on the test days. */
  TEST_GAS_SHED("testGasShed", "gas units", "Mean gas shed"),
  /** The share of the test days on which real time is infeasible. */
  INSECURE_SHARE("insecureShare", "share", "Insecure test days"),
  /** The highest true branch loading found, while the operator answers false readings. */
  TRUE_MAX_LOADING("trueMaxLoading", "share", "Highest true loading"),
  /** The lowest true voltage found, while the operator answers false readings. */
  TRUE_MIN_VOLTAGE("trueMinVoltage", "p.u.", "Lowest true voltage"),
  /** The highest true voltage found, while the operator answers false readings. */
  TRUE_MAX_VOLTAGE("trueMaxVoltage", "p.u.", "Highest true voltage"),
  /** A proven upper bound on the cost of any day of the support; absent unless one was proven. */
  WORST_COST_BOUND("worstCostBound", "$", "Costliest day, proven bound"),
  /** The standard error of the mean cost of the test days. */
  TEST_COST_ERROR("testCostError", "$", "Standard error of the mean"),
  /** Under {@code network: ac}, a lower bound on the optimum of the last linear model. */
  LINEAR_LOWER_BOUND("linearLowerBound", "$", "Lower bound, linearised AC"),
  /** Under {@code network: ac}, an upper bound on the optimum of the last linear model. */
  LINEAR_UPPER_BOUND("linearUpperBound", "$", "Upper bound, linearised AC"),
  /** The demand of carrier nodes that the schedule sheds. */
  PLANNED_NODE_SHED("plannedNodeShed", "MWh", "Planned shed at nodes"),
  /** The demand of carrier nodes shed on the costliest day found. */
  WORST_NODE_SHED("worstNodeShed", "MWh", "Shed at nodes, costliest day"),
  /** The mean demand of carrier nodes shed on the test days. */
  TEST_NODE_SHED("testNodeShed", "MWh", "Mean shed at nodes"),
  /** The schedule's emissions. */
  EMISSIONS("emissions", "t", "Scheduled emissions"),
  /** The emissions of the costliest day found. */
  WORST_EMISSIONS("worstEmissions", "t", "Emissions, costliest day"),
  /** The mean emissions of the test days. */
  TEST_EMISSIONS("testEmissions", "t", "Mean emissions"),
  /** The part of the day-ahead cost that pays for emissions. */
  CARBON_COST("carbonCost", "$", "Carbon cost"),
  /** The part of the day-ahead cost that pays for starts and stops. */
  START_STOP_COST("startStopCost", "$", "Cost of starts and stops"),
  /**
   * Probability × cost, over all outages and periods. It is part of the total cost unless outages
   * are only reported.
   */
  OUTAGE_COST("outageCost", "$", "Expected cost of outages"),
  /** Probability × demand lost, of every carrier, over all outages and periods. */
  EXPECTED_UNSERVED("expectedUnserved", "MWh", "Expected demand not served"),
  /** How many outages the plan does not survive. */
  OUTAGES_UNMET("outagesUnmet", "count", "Outages not survived"),
  /** The most demand, of every carrier, that one outage loses in one period. */
  WORST_OUTAGE_SHED("worstOutageShed", "MW", "Most demand lost in an outage"),
  /** The total cost of 365 days, with the case's investment. */
  ANNUAL_COST("annualCost", "$", "Annual cost"),
  /** In a back-test, the mean cost of a day as it happened. */
  REALISED_COST("realisedCost", "$", "Realised cost"),
  /** In a back-test, the mean power load shed on a day as it happened. */
  REALISED_POWER_SHED("realisedPowerShed", "MWh", "Realised power shed"),
  /** In a back-test, the share of the days on which real time broke a limit. */
  REALISED_INSECURE_SHARE("realisedInsecureShare", "share", "Days with a broken limit"),
  /** In a back-test, the share of the days that cost no more than their total cost. */
  PROMISE_KEPT("promiseKept", "share", "Promise kept");

  private final String label;
  private final String unit;
  private final String title;

  Metric(String label, String unit, String title) {
    this.label = label;
    this.unit = unit;
    this.title = title;
  }

  /** {@return the name that results and rules use, such as {@code totalCost}} */
  public String label() {
    return label;
  }

  /**
   * {@return the unit, where "$" is the currency of the study's prices and a "share" of 1 is 100 %}
   */
  public String unit() {
    return unit;
  }

  /** {@return the plain words that head its column in a report, such as "Total cost"} */
  public String title() {
    return title;
  }

  /**
   * Finds a metric by name.
   *
   * @param label a name such as {@code totalCost}
   * @return the metric, or nothing if there is none of that name
   */
  public static Optional<Metric> of(String label) {
    return Arrays.stream(values()).filter(metric -> metric.label.equals(label)).findFirst();
  }

  static List<String> labels() {
    return Arrays.stream(values()).map(Metric::label).toList();
  }
}
