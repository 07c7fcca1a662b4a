package org.drrim.system.read;

import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import org.drrim.system.Horizon;
import org.drrim.table.Cell;
import org.drrim.time.Stamp;

/**
 * The part of the profile table that a case uses.
 *
 * @param periods 0 where the table has no rows, or none that can be used
 * @param reliable whether that number is known, and no fault is behind it
 * @param times each period's start; none without stamps
 * @param sampledPeriods the length of a sample, which differs only on a day on which the clock
 *     changes
 * @param demandForecasts multipliers that demands follow in place of a series, by its key
 * @param skipped the rows of a numbered profile before the first period
 */
record Window(
    int periods,
    boolean reliable,
    double hours,
    List<Stamp> times,
    Reader reader,
    int sampledPeriods,
    Map<String, double[]> demandForecasts,
    int skipped) {
  Window(
      int periods, boolean reliable, double hours, List<Stamp> times, int skipped, Reader reader) {
    this(periods, reliable, hours, times, reader, periods, Map.of(), skipped);
  }

  Window asDay(List<Stamp> starts, int usualPeriods) {
    return new Window(
        periods, reliable, hours, starts, reader, usualPeriods, demandForecasts, skipped);
  }

  Window withDemandForecasts(Map<String, double[]> byKey) {
    return new Window(periods, reliable, hours, times, reader, sampledPeriods, byKey, skipped);
  }

  Horizon horizon() {
    return new Horizon(hours, times.stream().map(Stamp::text).toList(), skipped);
  }

  /** For each period of a day, its place on a day on which the clock does not change. */
  int[] usualPlaces() {
    return times.stream()
        .mapToInt(
            time -> (int) (Math.floorMod(time.reading(), (long) Stamp.DAY) / secondsIn(hours)))
        .toArray();
  }

  /** Reads a series in a period, and reports what is missing. */
  @FunctionalInterface
  interface Reader {
    /** Each cell behind the value is handed to a check. */
    double value(String key, int period, Consumer<Cell> check);
  }

  static Window empty(boolean reliable, Framing framing) {
    return new Window(
        0, reliable, framing.hoursOr(1), List.of(), 0, (key, period, check) -> Double.NaN);
  }

  /** Times come to the second, so 0.1667 h is ten minutes. */
  static long secondsIn(double hours) {
    return Math.max(1, Math.round(hours * Stamp.HOUR));
  }
}
