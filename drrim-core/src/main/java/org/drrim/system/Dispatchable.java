package org.drrim.system;

import org.jspecify.annotations.Nullable;

/**
 * What generators, converters and gas sources have in common: an output that is scheduled between
 * two limits, at a cost, and that real time may change.
 *
 * @param emissions in tonnes for each unit of output over an hour
 * @param holdsReserves if not, real time moves it freely between its limits, as it does a market
 */
public record Dispatchable(
    Series min,
    Series max,
    CostCurve cost,
    Series emissions,
    Reserve reserve,
    boolean holdsReserves,
    Ramps ramps,
    Switching switching) {

  /**
   * In MW an hour; infinite where there is no limit.
   *
   * @param initialOutput before the first period; null where it is not given
   */
  public record Ramps(double up, double down, @Nullable Double initialOutput) {
    public static final Ramps NONE =
        new Ramps(Double.POSITIVE_INFINITY, Double.POSITIVE_INFINITY, null);
  }

  /** A gas source or a supply, which is always on and has no ramps. */
  public static Dispatchable source(
      Series min, Series max, Series price, Series emissions, Reserve reserve) {
    return new Dispatchable(
        min, max, CostCurve.of(price), emissions, reserve, true, Ramps.NONE, Switching.ALWAYS_ON);
  }

  /** What is asked of a generator that the setting commitment is to switch. */
  public boolean canIdle() {
    return min.lowest() >= 0 && max.highest() > 0;
  }
}
