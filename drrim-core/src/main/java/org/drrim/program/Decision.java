package org.drrim.program;

import java.util.Optional;
import org.jspecify.annotations.Nullable;

/**
 * A variable of a stage, in the solver's units.
 *
 * @param name such as "generator dg1: output"
 * @param unit one unit of it, in the user's units
 * @param upper a constant day-ahead; in real time it may depend on the schedule and the outcome
 */
public record Decision(
    String name,
    Role role,
    double unit,
    double lower,
    Expression upper,
    Cost cost,
    @Nullable OperatingLimit lowerLimit,
    @Nullable OperatingLimit upperLimit) {
  /** The quantity that says whether an element runs. */
  public static final String ON = "on";

  /** How the name of such a decision ends. */
  static final String STATE_ENDING = ": " + ON;

  /** What a solver may assume of a decision. */
  public enum Role {
    ORDINARY,
    /** A whole number, such as whether a unit is on. Only the schedule has these. */
    INTEGER,
    /** Usually 0, so worth a column only where its reduced cost asks for one. */
    SELDOM,
    /** Always 0, and there for its reduced cost. */
    MARGINAL
  }

  /** The column of the table of costs that a cost goes into. */
  public enum Account {
    MARKET,
    GENERATORS,
    GAS,
    RESERVES,
    SHEDDING,
    REGULATION,
    CARBON,
    CONVERTERS,
    /** And stops. */
    STARTS,
    /** Discharging stores, and shifting demand. */
    FLEXIBILITY,
    /** Missing a balance, which only a priced outage may. */
    IMBALANCE,
    /** Stands in for what a linear model leaves out, and is paid by no one. */
    CURVATURE
  }

  /** A price for one unit over the whole period, or a curve. */
  public record Cost(Account account, double price, @Nullable Curve curve) {}

  /** Whether it follows from an element's on/off states. */
  public boolean isStartOrStop() {
    return cost.account() == Account.STARTS && !name.endsWith(STATE_ENDING);
  }

  public double price() {
    return cost.price();
  }

  public @Nullable Curve curve() {
    return cost.curve();
  }

  public double costAt(double value) {
    return cost.price() * value + (cost.curve() == null ? 0 : cost.curve().cost(value));
  }

  public double slopeAt(double value) {
    return cost.price() + (cost.curve() == null ? 0 : cost.curve().slope(value));
  }

  /** The most that the decision can be, given the inputs. */
  public double upperAt(double[] values) {
    return Math.max(lower, upper.valueAt(values));
  }

  /** The limit that a value meets if it grows in size, where that is only a stand-in. */
  public Optional<OperatingLimit> standInTowards(double value) {
    return Optional.ofNullable(value > 0 ? upperLimit : lowerLimit)
        .filter(limit -> value != 0 && limit.kind() == OperatingLimit.Kind.STAND_IN);
  }
}
