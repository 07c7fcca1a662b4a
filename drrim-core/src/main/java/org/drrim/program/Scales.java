package org.drrim.program;

/**
 * What one unit of the solver's is in the user's units. Decisions, outcomes and costs are counted
 * in these, so that every study looks to the solver like a feeder of a few MW at prices near 50,
 * and every tolerance is relative to the data. They are powers of 2, which scale without round-off.
 */
public record Scales(double power, double gas, double money) {
  /** What a usual price is in the solver's units. */
  public static final double USUAL_PRICE = 50;

  /** The user's own units. */
  public static final Scales NONE = new Scales(1, 1, 1);

  public double of(Unit unit) {
    return switch (unit) {
      case MW, MVAR, MVA, MWH, TONNES -> power;
      case GAS, GAS_AMOUNT -> gas;
      case PRESSURE, DEGREES, PER_UNIT, HOURS, COUNT -> 1;
    };
  }
}
