package org.drrim.system.read;

import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.SizeLimits;
import org.drrim.table.Table;
import org.drrim.time.Stamp;
import org.drrim.time.Timeline;

/** A profile table that is keyed by time, whose rows are averaged over each period. */
record StampedProfile(Timeline timeline, String place, boolean uncut, Problems problems) {

  /** Gives the windows of a profile table, whichever key it has. */
  static Function<Framing, Window> windowsOf(Table table, SharedSeries shared, Problems problems) {
    Sheet stamped =
        table.sheets().stream()
            .filter(sheet -> sheet.isStamped() && sheet.rows() > 0)
            .findFirst()
            .orElse(null);
    if (stamped == null) {
      return new NumberedProfile(table, problems)::window;
    }
    if (!table.rows().isEmpty()) {
      problems.error(
          stamped.headerPlace(),
          "is keyed by time, but "
              + table.rows().get(0).place()
              + " by period; give every source of the profile table the same key");
    }
    Timeline timeline =
        table.rows().isEmpty() ? shared.timeline(table, problems).orElse(null) : null;
    return timeline == null
        ? framing -> Window.empty(false, framing)
        : new StampedProfile(timeline, table.place(), stamped.is(Trait.UNCUT), problems)::window;
  }

  private Window window(Framing framing) {
    Stamp time = framing.startTime();
    long origin = time == null ? timeline.first() : timeline.instantOf(time);
    double hours = framing.hoursOr((double) timeline.stepAt(origin) / Stamp.HOUR);
    long period = Window.secondsIn(hours);
    long end = timeline.end(period);
    long from =
        time == null
            ? origin + Math.min(framing.periodsSkipped(), (end - origin) / period + 1) * period
            : origin;
    if (from < end && !timeline.fits(from, Math.min(end, from + period), period, problems)) {
      return Window.empty(false, framing);
    }
    String extent = timeline.label(timeline.first()) + " to " + timeline.label(end);
    long available = from < timeline.first() ? 0 : (end - from) / period;
    long day = Math.max(1, Stamp.DAY / period);
    if (uncut
        && framing.periods() == null
        && available > day
        && (available > SizeLimits.PERIODS || timeline.reach(from, end) < end)) {
      problems.warn(
          place,
          "has %s, which cannot be planned as one window, so the day from %s is taken; choose with start and periods"
              .formatted(extent, timeline.label(from)));
      return window(framing.withPeriods(new Framing.Asked<>((int) day, place)));
    }
    int count = framing.count(available, place, extent, problems);
    long to = from + count * period;
    if (count == 0 || !timeline.fits(from, to, period, problems) || hasGap(from, to, period)) {
      return Window.empty(false, framing);
    }
    warnOfGuesses(framing, from, to, period);
    return new Window(
        count,
        true,
        hours,
        IntStream.range(0, count)
            .mapToObj(index -> timeline.clock().at(from + index * period))
            .toList(),
        0,
        (key, index, check) -> {
          long start = from + index * period;
          timeline.check(key, start, start + period, check, problems);
          return timeline.mean(key, start, start + period);
        });
  }

  private boolean hasGap(long from, long to, long period) {
    long reported = Long.MIN_VALUE;
    for (long start = from; start < to; start += period) {
      long reached = timeline.reach(start, start + period);
      if (reached < start + period && reached >= reported) {
        reported = timeline.nextRow(reached + 1).orElse(to);
        problems.error(
            timeline.placeBefore(reached),
            "a gap follows, from %s to %s; add its rows, or set start and periods to leave it out"
                .formatted(timeline.label(reached), timeline.label(reported)));
      }
    }
    return reported > Long.MIN_VALUE;
  }

  private void warnOfGuesses(Framing framing, long from, long to, long period) {
    if (framing.periods() == null && to < timeline.end(period)) {
      problems.warn(
          place,
          "the rows from %s on do not fill a period of %s, and are left out"
              .formatted(timeline.label(to), Stamp.span(period)));
    }
    if (framing.periodHours() == null) {
      timeline
          .finerRow(from, to, period)
          .ifPresent(
              cell ->
                  problems.warn(
                      cell,
                      "the steps differ, so the rows are averaged to the first period's %s; set periodHours to that length to confirm it, or to the shorter step to repeat the values of the longer rows"
                          .formatted(Stamp.span(period))));
    }
    for (long change : timeline.clock().unusualChanges(from, to)) {
      problems.warn(
          timeline.placeBefore(change),
          "the next row is at %s, which is taken for a clock change, though on an unusual day; if it is not a clock change, correct the rows"
              .formatted(timeline.label(change)));
    }
  }
}
