package org.drrim.time;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalLong;
import java.util.function.Consumer;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.Values;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/**
 * A table that is keyed by time. Its sources stay apart, since each is averaged over a period
 * before they merge, and the period is a setting. Spans include their start and not their end.
 */
public record Timeline(Clock clock, List<Track> tracks) {

  /** Nothing where the table has no stamped rows, or a fault that has been reported. */
  public static Optional<Timeline> read(Table table, Problems problems) {
    int errorsBefore = problems.errorCount();
    List<StampedRows> sources = new ArrayList<>();
    for (Sheet sheet : table.sheets()) {
      if (sheet.isStamped() && sheet.rows() > 0) {
        StampColumn.read(sheet, problems)
            .filter(stamps -> stamps.stream().anyMatch(Objects::nonNull))
            .ifPresent(stamps -> sources.add(new StampedRows(sheet, stamps)));
      }
    }
    sources.forEach(source -> compare(source, sources.get(0), problems));
    if (sources.isEmpty() || table.isBroken() || problems.errorCount() > errorsBefore) {
      return Optional.empty();
    }
    Clock clock = new Clock(sources);
    List<Track> tracks =
        sources.stream().map(source -> new Track(source, clock, problems)).toList();
    return problems.errorCount() > errorsBefore
        ? Optional.empty()
        : Optional.of(new Timeline(clock, tracks));
  }

  private static void compare(StampedRows source, StampedRows first, Problems problems) {
    if (source.isDated() != first.isDated()) {
      problems.error(
          source.sheet.place(),
          "its times have "
              + (source.isDated() ? "dates" : "no dates")
              + ", unlike those of "
              + first.sheet.place()
              + "; give both dates");
    } else if (source.hasOffsets() != first.hasOffsets()) {
      problems.warn(
          source.sheet.place(),
          StampAdvice.ofOffsets(
              source.hasOffsets(),
              first.sheet.place(),
              (source.hasOffsets() ? first : source).sheet));
    }
  }

  /** The usual step of some stamps in seconds, or 0 where they have none. */
  public static long stepOf(List<Stamp> stamps) {
    return StampedRows.usualStep(stamps.stream().mapToLong(Stamp::order).toArray());
  }

  public String label(long instant) {
    return clock.at(instant).text();
  }

  /** A stamp without a date is on the table's first day. */
  public long instantOf(Stamp stamp) {
    long midnight =
        stamp.dated() ? 0 : Math.floorDiv(clock.at(first()).reading(), Stamp.DAY) * Stamp.DAY;
    return clock.instantOf(stamp.later(midnight));
  }

  public long first() {
    return tracks.stream().mapToLong(track -> track.start(0)).min().orElseThrow();
  }

  /** The end of the last row, which lasts a period if it is its sheet's only one. */
  public long end(long period) {
    return tracks.stream()
        .mapToLong(track -> track.start(track.size() - 1) + track.length(track.size() - 1, period))
        .max()
        .orElseThrow();
  }

  /** The start of the first row at an instant or after it. */
  public OptionalLong nextRow(long instant) {
    return tracks.stream()
        .filter(track -> track.firstFrom(instant) < track.size())
        .mapToLong(track -> track.start(track.firstFrom(instant)))
        .min();
  }

  /** The length of the longest row that holds an instant; an hour where no row tells. */
  public long stepAt(long instant) {
    long longest = 0;
    for (Track track : tracks) {
      int at = track.firstFrom(instant + 1) - 1;
      if (at >= 0 && track.start(at) + track.length(at, 0) > instant) {
        longest = Math.max(longest, track.length(at, 0));
      }
    }
    return longest == 0 ? Stamp.HOUR : longest;
  }

  /** The first instant after a given one at which a source's row starts or ends. */
  public long nextChange(long instant) {
    return tracks.stream()
        .filter(track -> track.holding(instant) < track.size())
        .mapToLong(
            track -> {
              int at = track.holding(instant);
              return track.start(at) > instant
                  ? track.start(at)
                  : track.start(at) + track.length(at, stepAt(instant));
            })
        .min()
        .orElse(instant);
  }

  /** Reports each source with a row in a span that neither lies in one period nor fills several. */
  public boolean fits(long from, long to, long period, Problems problems) {
    int errorsBefore = problems.errorCount();
    for (Track track : tracks) {
      for (int at = Math.max(0, track.firstFrom(from) - 1);
          at < track.size() && track.start(at) < to;
          at++) {
        long length = track.length(at, period);
        long first = Math.max(from, track.start(at)) - from;
        long last = Math.min(to, track.start(at) + length) - from;
        boolean straddles =
            length > period
                ? first % period != 0 || last % period != 0
                : Math.floorMod(track.start(at) - from, period) + length > period;
        if (last > first && straddles) {
          problems.error(
              track.timeCell(at), track.timeCell(at).shown() + misfit(length, from, period));
          break;
        }
      }
    }
    return problems.errorCount() == errorsBefore;
  }

  private String misfit(long length, long from, long period) {
    return period % length != 0 && length % period != 0
        ? " starts a step of %s, which does not divide the period of %s; set periodHours to a multiple of %s"
            .formatted(
                Stamp.span(length),
                Stamp.span(period),
                Numbers.rounded((double) length / Stamp.HOUR))
        : " starts a step of %s that lies in two periods, since they begin at %s; move start, or correct the time"
            .formatted(Stamp.span(length), label(from));
  }

  /** The time cell of a row in a span that is shorter than a period. */
  public Optional<Cell> finerRow(long from, long to, long period) {
    for (Track track : tracks) {
      for (int at = track.firstFrom(from); at < track.size() && track.start(at) < to; at++) {
        if (track.length(at, period) < period) {
          return Optional.of(track.timeCell(at));
        }
      }
    }
    return Optional.empty();
  }

  /** The first instant of a period that no source's rows reach, or its end. */
  public long reach(long from, long to) {
    long reached = from;
    for (Track track : tracks) {
      reached = Math.max(reached, track.reach(from, to));
    }
    return reached;
  }

  /** The place of the last row before an instant, or else of the table. */
  public String placeBefore(long instant) {
    Track latest = tracks.get(0);
    int position = -1;
    for (Track track : tracks) {
      int at = track.firstFrom(instant) - 1;
      if (at >= 0 && (position < 0 || track.start(at) > latest.start(position))) {
        latest = track;
        position = at;
      }
    }
    return position < 0 ? latest.sheet.place() : latest.timeCell(position).place();
  }

  /** A column's mean over a period; NaN where a row or a number is missing. */
  public double mean(String key, long from, long to) {
    Track track = giverOf(key, from, to);
    Values column = track == null ? null : track.sheet.column(key);
    return track == null || column == null ? Double.NaN : track.mean(column, from, to);
  }

  /** Hands over the cells behind a mean, the empty ones too, and reports any row that it lacks. */
  public void check(String key, long from, long to, Consumer<Cell> check, Problems problems) {
    Track track = giverOf(key, from, to);
    Values column = track == null ? null : track.sheet.column(key);
    if (track == null || column == null) {
      return;
    }
    track.forEachCell(column, from, to, check);
    long reached = track.reach(from, to);
    if (reached < to) {
      problems.error(
          track.cell(column, Math.max(0, track.firstFrom(reached) - 1)),
          "the series has no row for "
              + label(reached)
              + "; add it, or set start and periods to leave that time out");
    }
  }

  /**
   * The last source with a cell in a period; else one with rows there; else one with the column.
   */
  private @Nullable Track giverOf(String key, long from, long to) {
    Track fallback = null;
    for (int index = tracks.size() - 1; index >= 0; index--) {
      Track track = tracks.get(index);
      Values column = track.sheet.column(key);
      if (column != null && (tracks.size() == 1 || track.hasCell(column, from, to))) {
        return track;
      } else if (column != null && (fallback == null || track.reach(from, to) > from)) {
        fallback = track;
      }
    }
    return fallback;
  }
}
