package org.drrim.time;

import java.time.Month;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.LongStream;
import org.drrim.table.Sheet;
import org.drrim.table.TimeColumns;
import org.drrim.table.Values;
import org.jspecify.annotations.Nullable;

/** One sheet's rows in the order of their stamps, before it is known where its clock changes. */
final class StampedRows {
  /** Clocks are changed before this hour of the night. */
  private static final int LATEST_CHANGE = 4 * Stamp.HOUR;

  /** A row, and whether an earlier one has the same stamp. */
  record Entry(int row, Stamp stamp, boolean repeat) {
    long order() {
      return stamp.order();
    }
  }

  final Sheet sheet;
  final Values times;
  final List<Entry> entries = new ArrayList<>();
  final long step;

  StampedRows(Sheet sheet, List<@Nullable Stamp> stamps) {
    this.sheet = sheet;
    times = TimeColumns.of(sheet).orElseThrow();
    List<Entry> sorted =
        new ArrayList<>(
            IntStream.range(0, stamps.size())
                .filter(row -> stamps.get(row) != null)
                .mapToObj(row -> new Entry(row, Objects.requireNonNull(stamps.get(row)), false))
                .toList());
    if (sorted.get(0).order() > sorted.get(sorted.size() - 1).order() + Stamp.HOUR) {
      Collections.reverse(sorted);
    }
    sorted.sort(Comparator.comparingLong(Entry::order));
    for (Entry entry : sorted) {
      boolean repeat =
          !entries.isEmpty() && entries.get(entries.size() - 1).order() == entry.order();
      entries.add(new Entry(entry.row(), entry.stamp(), repeat));
    }
    step = usualStep(entries.stream().mapToLong(Entry::order).toArray());
    if (mayChangeClock()) {
      dropEmptySpringHours();
    }
  }

  /** The most frequent rise from one time to the next, the least of equals; 0 if there is none. */
  static long usualStep(long[] times) {
    Map<Long, Integer> counts = new TreeMap<>();
    for (int at = 1; at < times.length; at++) {
      if (times[at] > times[at - 1]) {
        counts.merge(times[at] - times[at - 1], 1, Integer::sum);
      }
    }
    return counts.isEmpty()
        ? 0
        : Collections.max(counts.entrySet(), Map.Entry.comparingByValue()).getKey();
  }

  boolean hasOffsets() {
    return entries.get(0).stamp().offset() != null;
  }

  boolean isDated() {
    return entries.get(0).stamp().dated();
  }

  private boolean mayChangeClock() {
    return !hasOffsets() && step > 0 && Stamp.HOUR % step == 0;
  }

  private static boolean startsANightHour(long reading) {
    return reading % Stamp.HOUR == 0 && Math.floorMod(reading, Stamp.DAY) < LATEST_CHANGE;
  }

  /** ENTSO-E's export lists the hour that the clock skips, with no values. */
  private void dropEmptySpringHours() {
    int rows = (int) (Stamp.HOUR / step);
    for (int at = 1; at + rows < entries.size(); at++) {
      Stamp stamp = entries.get(at).stamp();
      if (startsANightHour(stamp.reading())
          && stamp.onTheClock().getMonth() == Month.MARCH
          && entries.get(at + rows).order() == stamp.reading() + Stamp.HOUR
          && entries.subList(at, at + rows).stream().noneMatch(this::hasNumber)
          && hasNumber(entries.get(at - 1))
          && hasNumber(entries.get(at + rows))) {
        entries.subList(at, at + rows).clear();
      }
    }
  }

  private boolean hasNumber(Entry entry) {
    return hasNumber(sheet, times, entry.row());
  }

  static boolean hasNumber(Sheet sheet, Values times, int row) {
    return sheet.columns().stream()
        .anyMatch(values -> !values.equals(times) && !Double.isNaN(values.number(row)));
  }

  /** The starts of the night hours that have no rows, between rows that are in step. */
  LongStream skippedHours() {
    return IntStream.range(1, mayChangeClock() ? entries.size() : 0)
        .filter(at -> entries.get(at).order() - entries.get(at - 1).order() == step + Stamp.HOUR)
        .mapToLong(at -> entries.get(at).order() - Stamp.HOUR)
        .filter(StampedRows::startsANightHour);
  }

  /** The starts of the night hours whose rows all come twice, as far as the sheet reaches. */
  LongStream repeatedHours() {
    if (!mayChangeClock()) {
      return LongStream.empty();
    }
    Map<Long, Long> repeats = new TreeMap<>();
    entries.stream()
        .filter(Entry::repeat)
        .forEach(
            entry ->
                repeats.merge(
                    entry.order() - Math.floorMod(entry.order(), Stamp.HOUR), 1L, Long::sum));
    long last = entries.get(entries.size() - 1).order();
    return repeats.keySet().stream()
        .filter(
            hour ->
                repeats.getOrDefault(hour, 0L) == Stamp.HOUR / step
                    || (step < Stamp.HOUR && last < hour + Stamp.HOUR))
        .mapToLong(hour -> hour)
        .filter(StampedRows::startsANightHour);
  }

  boolean hasRowInHour(long start) {
    return entries.stream()
        .anyMatch(entry -> entry.order() >= start && entry.order() < start + Stamp.HOUR);
  }
}
