package org.drrim.system.read;

import java.time.LocalDate;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.table.Problems;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Prose;
import org.drrim.time.Stamp;
import org.drrim.time.Timeline;

/** Cuts a profile into days from midnight to midnight, which all have periods of one length. */
final class DayWindows {
  private final SystemBuilder builder;
  private final Framing framing;
  private final Timeline timeline;
  private final boolean repeats;
  private final long period;
  private final String place;

  /**
   * Takes the longest step of some days as the period, unless the case gives one.
   *
   * @param timeline the profile's; or the history's, where the profile is one day that repeats
   */
  DayWindows(
      SystemBuilder builder,
      Framing framing,
      Timeline timeline,
      boolean repeats,
      List<LocalDate> dates,
      String place) {
    this.builder = builder;
    this.framing = framing;
    this.timeline = timeline;
    this.repeats = repeats;
    this.place = place;
    period =
        repeats
            ? Window.secondsIn(cut(framing, new Problems()).hours())
            : Window.secondsIn(
                framing.hoursOr(
                    (double)
                            dates.stream()
                                .filter(
                                    date ->
                                        timeline.reach(midnight(date), midnight(date) + 1)
                                            > midnight(date))
                                .mapToLong(
                                    date -> Math.min(Stamp.DAY, timeline.stepAt(midnight(date))))
                                .max()
                                .orElse(Stamp.HOUR)
                        / Stamp.HOUR));
  }

  static LocalDate dateAt(Timeline timeline, long instant) {
    return LocalDate.ofEpochDay(Math.floorDiv(timeline.clock().at(instant).reading(), Stamp.DAY));
  }

  private long midnight(LocalDate date) {
    return timeline.clock().instantOf(date.toEpochDay() * Stamp.DAY, false);
  }

  private long length(LocalDate date) {
    return midnight(date.plusDays(1)) - midnight(date);
  }

  private Window cut(Framing asked, Problems problems) {
    return StampedProfile.windowsOf(builder.tables.get(TableKind.PROFILE), builder.shared, problems)
        .apply(asked);
  }

  /** Reports periods that make no day. */
  boolean fillADay(Problems problems) {
    Window one = repeats ? cut(framing, problems) : null;
    if (Stamp.DAY % period != 0) {
      problems.error(
          place,
          "periods of "
              + Stamp.span(period)
              + " do not fill a day; set periodHours to a length that divides 24 h");
    } else if (one != null
        && (one.periods() * period != Stamp.DAY
            || one.times().stream().limit(1).anyMatch(time -> time.reading() % Stamp.DAY != 0))) {
      problems.error(
          place,
          "a back-test needs a profile table with time stamps for the history's days, or a single day from midnight to midnight, and this case has %s of %s; choose one day with start and periods"
              .formatted(Prose.count(one.periods(), "period"), Stamp.span(period)));
    } else {
      return true;
    }
    return false;
  }

  /**
   * Why a day cannot be planned with the series of some keys, as in "a gap"; empty where it can.
   */
  String flaw(LocalDate date, List<String> followed) {
    long from = midnight(date);
    if (repeats ? length(date) != Stamp.DAY : length(date) % period != 0) {
      return "a clock change that does not fit the periods";
    }
    for (long start = from; !repeats && start < from + length(date); start += period) {
      if (timeline.reach(start, start + period) < start + period) {
        return "missing rows in the profile";
      }
      for (String key : followed) {
        if (Double.isNaN(timeline.mean(key, start, start + period))) {
          return "a missing value of the series "
              + Names.quote(
                  builder.tables.get(TableKind.PROFILE).freeColumns().stream()
                      .filter(column -> column.key().equals(key))
                      .findFirst()
                      .orElseThrow()
                      .header());
        }
      }
    }
    return "";
  }

  /** Whether a reader should hear how a day's rows were read. */
  boolean isUnusual(LocalDate date) {
    return length(date) != Stamp.DAY;
  }

  /** Whether a day's rows are averaged though the case gives no period. */
  boolean isFiner(LocalDate date) {
    return !repeats && framing.periodHours() == null && timeline.stepAt(midnight(date)) < period;
  }

  Window of(LocalDate date, Problems problems) {
    int usual = (int) (Stamp.DAY / period);
    if (repeats) {
      return cut(framing, problems)
          .asDay(
              IntStream.range(0, usual)
                  .mapToObj(index -> timeline.clock().at(midnight(date) + index * period))
                  .toList(),
              usual);
    }
    Window window =
        cut(
            framing.onDay(
                new Framing.Asked<>(date.toString(), place),
                (int) (length(date) / period),
                isFiner(date)
                    ? new Framing.Asked<>((double) period / Stamp.HOUR, place)
                    : framing.periodHours()),
            problems);
    return window.asDay(window.times(), usual);
  }
}
