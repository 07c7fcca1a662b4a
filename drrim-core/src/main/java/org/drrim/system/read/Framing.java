package org.drrim.system.read;

import java.util.Map;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.time.Stamp;
import org.jspecify.annotations.Nullable;

/**
 * The settings that decide which system the tables stand for. One that is not given is null.
 *
 * @param start a period's number, or a time in ISO 8601
 * @param loadProfiles the series that the loads without a profile follow
 */
public record Framing(
    @Nullable Asked<String> start,
    @Nullable Asked<Integer> periods,
    @Nullable Asked<Double> periodHours,
    @Nullable Double heatingValue,
    Map<Carrier, Asked<String>> loadProfiles) {
  public static final Framing NONE = new Framing(null, null, null, null, Map.of());

  /** The default heatingValue. */
  public static final double MWH_PER_KCF = 0.293;

  /** A setting's value, and the place that gave it. */
  public record Asked<T>(T value, String place) {}

  /** What a load is a demand for. */
  public enum Carrier {
    POWER,
    GAS,
    HEAT
  }

  Framing withPeriods(Asked<Integer> count) {
    return new Framing(start, count, periodHours, heatingValue, loadProfiles);
  }

  Framing onDay(Asked<String> day, int count, @Nullable Asked<Double> hours) {
    return new Framing(day, new Asked<>(count, day.place()), hours, heatingValue, loadProfiles);
  }

  Framing withHeatingValue(@Nullable Double value) {
    return new Framing(start, periods, periodHours, value, loadProfiles);
  }

  double hoursOr(double fallback) {
    return periodHours == null ? fallback : periodHours.value();
  }

  /** Null where the start is a number, or is not given. */
  @Nullable Stamp startTime() {
    return start == null || start.value().matches("\\d+")
        ? null
        : Stamp.parse(start.value(), false);
  }

  /** How many periods come before a start that is no time. */
  int periodsSkipped() {
    return start == null ? 0 : Integer.parseInt(start.value()) - 1;
  }

  /**
   * The number of periods to use, or 0 after reporting why there is none.
   *
   * @param available how many the table has from the start on
   * @param extent what the table holds, for a message
   */
  int count(long available, String tablePlace, String extent, Problems problems) {
    if (available <= 0 && start != null) {
      problems.error(
          start.place(),
          "start "
              + start.value()
              + " is outside the profile table, which has "
              + extent
              + "; choose a start within it");
    } else if (periods != null && periods.value() > available) {
      problems.error(
          periods.place(),
          "periods %s is more than the %s that the profile table has%s (it has %s); ask for fewer, or add rows"
              .formatted(
                  periods.value(),
                  available,
                  start == null ? "" : " from " + start.value() + " on",
                  extent));
    } else if (available <= 0) {
      problems.error(
          tablePlace,
          "has " + extent + ", which is less than a period; lower periodHours, or add rows");
    } else if (periods == null && available > SizeLimits.PERIODS) {
      problems.error(
          tablePlace,
          available
              + " periods are above the limit of "
              + SizeLimits.PERIODS
              + "; use fewer, by the settings start and periods");
    } else {
      return periods == null ? (int) available : periods.value();
    }
    return 0;
  }
}
