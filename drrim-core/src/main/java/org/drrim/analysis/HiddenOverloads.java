package org.drrim.analysis;

import java.util.EnumMap;
import java.util.List;
import java.util.Map;

/**
 * The worst true states found over the support, in one period or over the day.
 *
 * @param breaches each limit that is truly broken, once for each period
 * @param extremes the state behind each metric that applies
 */
public record HiddenOverloads(List<Breach> breaches, Map<TrueExtreme, HiddenState> extremes) {

  static final HiddenOverloads NONE = new HiddenOverloads(List.of(), Map.of());

  /** The values are in the limit's unit, under the outcome that truly presses on it most. */
  public record Breach(
      int period, WatchedLimit watched, double seen, double truth, double[] outcome) {
    public double stress() {
      return watched.stress(truth);
    }

    /** Whether the readings show the limit kept. */
    public boolean isHidden() {
      return watched.stress(seen) <= watched.tolerance();
    }
  }

  static HiddenOverloads ofDay(List<HiddenOverloads> periods) {
    Map<TrueExtreme, HiddenState> extremes = new EnumMap<>(TrueExtreme.class);
    periods.forEach(
        period ->
            period.extremes.forEach(
                (metric, state) ->
                    extremes.merge(
                        metric,
                        state,
                        (known, found) -> HiddenRecord.worse(metric, known, found))));
    return new HiddenOverloads(
        periods.stream().flatMap(period -> period.breaches.stream()).toList(), extremes);
  }
}
