package org.drrim.program;

import org.jspecify.annotations.Nullable;

/**
 * A bound in the user's terms, with the cell that it came from.
 *
 * @param quantity such as "apparent power"
 * @param hasMargin whether real time keeps clear of it by what false shifts can hide
 */
public record OperatingLimit(
    Element element,
    String quantity,
    Sense sense,
    double bound,
    Unit unit,
    String column,
    Kind kind,
    boolean hasMargin) {

  /** How the quantity must stand to the bound. */
  public enum Sense {
    AT_LEAST,
    AT_MOST,
    EXACTLY;

    /** −1 for a floor, which turns it into a ceiling, and else 1. */
    public int sign() {
      return this == AT_LEAST ? -1 : 1;
    }

    /** As a table has a bound that is no equation. */
    public String words() {
      return this == AT_LEAST ? "at least" : "at most";
    }
  }

  /** What a limit is to a user who looks for something to mend. */
  public enum Kind {
    DEVICE,
    /** A flow, a voltage, an angle or a pressure. */
    NETWORK,
    /** It reaches from one period to another. */
    TIE,
    SHEDDING,
    /** The data gives no limit or a huge one, so the solver has a finite one in its place. */
    STAND_IN,
    /** No cell can ease it: a device cannot run backwards, and a network must balance. */
    NATURE
  }

  /**
   * Every limit of every period is looked up, and a record's own methods are slow in a young JVM.
   */
  @Override
  public int hashCode() {
    return 31 * (31 * element.name().hashCode() + quantity.hashCode()) + Double.hashCode(bound);
  }

  @Override
  public boolean equals(@Nullable Object other) {
    return other instanceof OperatingLimit that
        && Double.compare(bound, that.bound) == 0
        && sense == that.sense
        && unit == that.unit
        && kind == that.kind
        && hasMargin == that.hasMargin
        && quantity.equals(that.quantity)
        && column.equals(that.column)
        && element.equals(that.element);
  }

  public OperatingLimit as(Kind newKind) {
    return new OperatingLimit(element, quantity, sense, bound, unit, column, newKind, hasMargin);
  }

  public OperatingLimit withMargin() {
    return new OperatingLimit(
        element,
        quantity + ", with its margin for hidden shifts,",
        sense,
        bound,
        unit,
        column,
        kind,
        true);
  }

  /** This limit as it holds in an outage. A balance then reads as a limit on what is missing. */
  public OperatingLimit during(String outage) {
    boolean balance = sense == Sense.EXACTLY && kind == Kind.NATURE;
    return new OperatingLimit(
        element,
        quantity + " during " + outage,
        balance ? Sense.AT_MOST : sense,
        bound,
        unit,
        column.equals("rateA") && cell().equals(element.origin().cell("rateB")) ? "rateB" : column,
        balance ? Kind.NETWORK : kind,
        hasMargin);
  }

  /** Whether it is on a flow of power, a voltage or an angle. */
  public boolean isOnPowerNetwork() {
    return kind == Kind.NETWORK && unit != Unit.GAS && unit != Unit.PRESSURE;
  }

  /** The place of the cell that gave the bound. */
  public String cell() {
    return element.origin().cell(column);
  }

  /** The model holds voltages and pressures by their squares. */
  private boolean isSquared() {
    return unit == Unit.PER_UNIT || unit == Unit.PRESSURE;
  }

  /** The bound on what the model's equations hold. */
  public double modelBound() {
    return isSquared() ? bound * bound : bound;
  }

  /** Turns a breach in the model's terms into one in the limit's unit. */
  public double breach(double excess) {
    double signed = sense.sign() * excess;
    return isSquared()
        ? Math.abs(Math.sqrt(Math.max(0, bound * bound + signed)) - bound)
        : Math.abs(excess);
  }

  /** Turns a shadow price in the model's terms into one for each of the limit's units. */
  public double price(double shadowPrice) {
    return Math.abs(shadowPrice) * (isSquared() ? 2 * bound : 1);
  }
}
