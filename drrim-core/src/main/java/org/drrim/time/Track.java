package org.drrim.time;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;
import java.util.stream.Collectors;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.UnitNames;
import org.drrim.table.Values;

/** One sheet's rows in the order of time, each with its first instant and its length. */
final class Track {
  private static final long SHORTEST_MONTH = 28L * Stamp.DAY;

  private record Placed(int row, long start, long statedLength) {}

  final Sheet sheet;
  private final Values times;
  private final int[] rows;
  private final long[] starts;

  private final Set<Values> energies;

  /** 0 for a sheet's only row, which lasts as long as it is asked to. */
  private final long[] lengths;

  Track(StampedRows source, Clock clock, Problems problems) {
    sheet = source.sheet;
    times = source.times;
    energies =
        sheet.columns().stream()
            .filter(values -> UnitNames.isEnergy(values.heading().unit()))
            .collect(Collectors.toSet());
    List<Placed> placed =
        source.entries.stream()
            .map(
                entry ->
                    new Placed(
                        entry.row(),
                        source.hasOffsets()
                            ? entry.order()
                            : clock.instantOf(entry.order(), entry.repeat()),
                        entry.stamp().length()))
            .sorted(Comparator.comparingLong(Placed::start))
            .toList();
    rows = placed.stream().mapToInt(Placed::row).toArray();
    starts = placed.stream().mapToLong(Placed::start).toArray();
    lengths = new long[rows.length];
    for (int at = 0; at < rows.length; at++) {
      long stated = placed.get(at).statedLength();
      // A range's end may be on the other side of a clock change, and is then an hour off.
      boolean trusted = stated > 0 && !clock.changesWithin(starts[at], starts[at] + stated + 1);
      long length = trusted ? stated : source.step;
      lengths[at] =
          at + 1 < rows.length && starts[at + 1] - starts[at] <= length + slack(length)
              ? starts[at + 1] - starts[at]
              : length;
      if (at > 0 && starts[at] == starts[at - 1]) {
        String advice = StampAdvice.ofRepeat(sheet, times, rows[at - 1], rows[at]);
        problems.refuse(
            timeCell(at),
            "is the time of "
                + sheet.rowPlace(rows[at - 1])
                + " too, and no clock change explains that; keep one row for each time"
                + advice);
        if (!advice.isEmpty()) {
          break;
        }
      }
    }
  }

  /** A day may be an hour longer than the last, and a month three days. */
  private static long slack(long length) {
    return length < Stamp.DAY - Stamp.HOUR
        ? 0
        : length < SHORTEST_MONTH ? 2 * Stamp.HOUR : 3L * Stamp.DAY + 2 * Stamp.HOUR;
  }

  Cell timeCell(int at) {
    return cell(times, at);
  }

  Cell cell(Values column, int at) {
    return new Cell(sheet, column, rows[at]);
  }

  int size() {
    return rows.length;
  }

  long start(int at) {
    return starts[at];
  }

  /** The period stands in for the length of a sheet's only row. */
  long length(int at, long period) {
    return lengths[at] == 0 ? period : lengths[at];
  }

  /** The position of the first row that starts at an instant or after it. */
  int firstFrom(long instant) {
    int found = Arrays.binarySearch(starts, instant);
    return found < 0 ? -found - 1 : found;
  }

  /** The position of the row that holds an instant, or else of the first one after it. */
  int holding(long instant) {
    int at = firstFrom(instant);
    return at > 0 && starts[at - 1] + lengths[at - 1] > instant ? at - 1 : at;
  }

  /** How far from an instant the rows reach without a gap, up to an end. */
  long reach(long from, long to) {
    return reach(holding(from), from, to);
  }

  private long reach(int first, long from, long to) {
    long reached = from;
    for (int at = first; at < rows.length && reached < to && starts[at] <= reached; at++) {
      reached = starts[at] + length(at, to - from);
    }
    return Math.min(reached, to);
  }

  boolean hasCell(Values column, long from, long to) {
    for (int at = holding(from); at < rows.length && starts[at] < to; at++) {
      if (!column.isEmpty(rows[at])) {
        return true;
      }
    }
    return false;
  }

  /** NaN unless rows with numbers fill the span. A row that is longer than it holds its value. */
  double mean(Values column, long from, long to) {
    int first = holding(from);
    if (reach(first, from, to) != to) {
      return Double.NaN;
    }
    // Summing differences from the first value keeps a constant series exact.
    double base = column.number(rows[first]) * perHour(column, first, to - from);
    double sum = 0;
    for (int at = first + 1; at < rows.length && starts[at] < to; at++) {
      sum +=
          (column.number(rows[at]) * perHour(column, at, to - from) - base)
              * Math.min(lengths[at], to - starts[at]);
    }
    return base + sum / (to - from);
  }

  /** What turns the energy of a row into its power; 1 for any other series. */
  private double perHour(Values column, int at, long period) {
    return !energies.isEmpty() && energies.contains(column)
        ? (double) Stamp.HOUR / length(at, period)
        : 1;
  }

  /** Gives empty cells too. */
  void forEachCell(Values column, long from, long to, Consumer<Cell> action) {
    for (int at = holding(from); at < rows.length && starts[at] < to; at++) {
      action.accept(cell(column, at).times(perHour(column, at, to - from)));
    }
  }
}
