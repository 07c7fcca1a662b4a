package org.drrim.system;

import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/**
 * When a system's periods are.
 *
 * @param hours the length of a period: periodHours, or else the step of the profile's stamps
 * @param times the start of each period in ISO 8601; none where the profile has no stamps
 * @param skipped the rows of a numbered profile before the first period
 */
public record Horizon(double hours, List<String> times, int skipped) {
  private static final int SPANS_SHOWN = 12;

  public Horizon(double hours, List<String> times) {
    this(hours, times, 0);
  }

  /** A period from 0 in a message: "the period 22:00 to 23:00", or "period 23" without stamps. */
  public String name(int period) {
    return names(List.of(period));
  }

  /** Rising periods from 0, such as "the periods 02:00 to 03:00, 17:00 to 21:00". */
  public String names(List<Integer> periods) {
    if (times.isEmpty()) {
      return Words.periods(periods);
    }
    return (periods.size() == 1 ? "the period " : "the periods ")
        + Prose.list(
            Words.runs(periods).stream().map(run -> span(run[0], run[1])).toList(), SPANS_SHOWN);
  }

  /** From the start of one period to the end of another, with dates if there are several. */
  public String span(int first, int last) {
    if (times.isEmpty()) {
      return first == last
          ? "period " + (first + 1)
          : "periods " + (first + 1) + " to " + (last + 1);
    }
    LocalDateTime start = start(first);
    LocalDateTime end = start(last).plusSeconds(Math.round(hours * 3600));
    boolean severalDates = !start(0).toLocalDate().equals(start(times.size() - 1).toLocalDate());
    boolean midnight = end.toLocalTime().equals(LocalTime.MIDNIGHT);
    LocalDate lastDate = end.toLocalDate().minusDays(midnight ? 1 : 0);
    // When the clocks go back, two periods start at the same time.
    boolean repeated =
        IntStream.range(0, times.size()).anyMatch(at -> at != first && start(at).equals(start));
    return (severalDates ? start.toLocalDate() + " " : "")
        + start.toLocalTime()
        + " to "
        + (severalDates && !lastDate.equals(start.toLocalDate()) ? lastDate + " " : "")
        + (midnight ? "24:00" : end.toLocalTime())
        + (repeated ? " (from period " + (first + 1) + ")" : "");
  }

  private LocalDateTime start(int period) {
    String time = times.get(period).replaceFirst("(Z|[+-]\\d\\d:[\\d:]+)$", "");
    return time.contains("T")
        ? LocalDateTime.parse(time)
        : LocalTime.parse(time).atDate(LocalDate.EPOCH);
  }
}
