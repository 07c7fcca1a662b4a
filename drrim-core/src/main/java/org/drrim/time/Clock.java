package org.drrim.time;

import java.time.DayOfWeek;
import java.time.Instant;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneOffsetTransition;
import java.time.zone.ZoneRules;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.NavigableMap;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import org.drrim.table.EntryKey;
import org.drrim.text.Lists;

/**
 * What a table's clock shows at each instant. Instants are seconds that run on evenly: UTC where
 * the stamps have offsets, and else the clock as it ran before its first change.
 */
public final class Clock {
  private static final int MOST_CHANGES_A_YEAR = 2;
  private static final Set<Month> MONTHS_OF_CHANGE =
      EnumSet.of(Month.MARCH, Month.APRIL, Month.SEPTEMBER, Month.OCTOBER, Month.NOVEMBER);

  /** The hour that starts at a reading is skipped, or comes twice. */
  private record Change(long reading, boolean skip) {}

  /** The offset from each instant on. */
  private final NavigableMap<Long, Integer> offsets = new TreeMap<>();

  private final boolean hasOffsets;
  private final boolean dated;

  Clock(List<StampedRows> sources) {
    List<StampedRows> withOffsets = sources.stream().filter(StampedRows::hasOffsets).toList();
    hasOffsets = !withOffsets.isEmpty();
    dated = sources.get(0).isDated();
    if (hasOffsets) {
      takeOffsets(withOffsets);
    } else {
      inferOffsets(sources);
    }
  }

  /** Where sources overlap, the earlier one's clock is the table's. */
  private void takeOffsets(List<StampedRows> sources) {
    NavigableMap<Long, Integer> stated = new TreeMap<>();
    for (int index = sources.size() - 1; index >= 0; index--) {
      List<StampedRows.Entry> rows = sources.get(index).entries;
      stated
          .subMap(rows.get(0).order(), rows.get(rows.size() - 1).order() + sources.get(index).step)
          .clear();
      rows.forEach(row -> stated.put(row.order(), Objects.requireNonNull(row.stamp().offset())));
      addChanges(sources.get(index), stated);
    }
    offsets.put(Long.MIN_VALUE, stated.firstEntry().getValue());
    stated.forEach(
        (instant, offset) -> {
          if (offset != offsetAt(instant)) {
            offsets.put(instant, offset);
          }
        });
  }

  /** Daily rows do not show at which hour the clock changes, but their zone does. */
  private static void addChanges(StampedRows source, Map<Long, Integer> stated) {
    String zone = source.sheet.entry().get(EntryKey.TIME_ZONE);
    if (zone.isEmpty() || source.step < Stamp.DAY - Stamp.HOUR) {
      return;
    }
    ZoneRules rules = ZoneId.of(zone).getRules();
    long end = source.entries.get(source.entries.size() - 1).order() + source.step;
    for (ZoneOffsetTransition change =
            rules.nextTransition(Instant.ofEpochSecond(source.entries.get(0).order()));
        change != null && change.toEpochSecond() < end;
        change = rules.nextTransition(change.getInstant())) {
      stated.put(change.toEpochSecond(), change.getOffsetAfter().getTotalSeconds());
    }
  }

  private void inferOffsets(List<StampedRows> sources) {
    Map<Long, Change> found = new TreeMap<>();
    for (StampedRows source : sources) {
      source
          .skippedHours()
          .filter(
              hour ->
                  sources.stream()
                      .noneMatch(other -> !other.equals(source) && other.hasRowInHour(hour)))
          .forEach(hour -> found.put(hour, new Change(hour, true)));
      source.repeatedHours().forEach(hour -> found.put(hour, new Change(hour, false)));
    }
    Map<Integer, List<Change>> byYear =
        Lists.groupedBy(List.copyOf(found.values()), change -> dateOf(change.reading()).getYear());
    int offset = 0;
    offsets.put(Long.MIN_VALUE, offset);
    for (List<Change> year : byYear.values()) {
      for (Change change : believable(year)) {
        long instant = change.reading() - offset + (change.skip() ? 0 : Stamp.HOUR);
        offset += change.skip() ? Stamp.HOUR : -Stamp.HOUR;
        offsets.put(instant, offset);
      }
    }
  }

  /** Of too many changes in a year, only one of each kind on a usual day is no gap or repeat. */
  private static List<Change> believable(List<Change> year) {
    if (year.size() <= MOST_CHANGES_A_YEAR) {
      return year;
    }
    List<Change> usual = year.stream().filter(change -> isUsualDay(change.reading())).toList();
    return usual.stream()
        .filter(
            change -> usual.stream().filter(other -> other.skip() == change.skip()).count() == 1)
        .toList();
  }

  private static boolean isUsualDay(long reading) {
    LocalDateTime date = dateOf(reading);
    return date.getDayOfWeek() == DayOfWeek.SUNDAY && MONTHS_OF_CHANGE.contains(date.getMonth());
  }

  private static LocalDateTime dateOf(long reading) {
    return LocalDateTime.ofEpochSecond(reading, 0, ZoneOffset.UTC);
  }

  private int offsetAt(long instant) {
    return offsets.floorEntry(instant).getValue();
  }

  public Stamp at(long instant) {
    return new Stamp(instant + offsetAt(instant), hasOffsets ? offsetAt(instant) : null, dated, 0);
  }

  /**
   * When the clock shows a reading; for one that it skips, when it would have.
   *
   * @param again the second time, of a reading that comes twice
   */
  public long instantOf(long reading, boolean again) {
    long guess = reading - offsetAt(reading);
    long found = reading - offsetAt(guess - Stamp.DAY);
    boolean any = false;
    for (int offset :
        offsets.subMap(offsets.floorKey(guess - Stamp.DAY), guess + Stamp.DAY).values()) {
      if (offsetAt(reading - offset) == offset && (again || !any)) {
        found = reading - offset;
        any = true;
      }
    }
    return found;
  }

  /** A stamp's own offset counts only where the table has offsets too. */
  long instantOf(Stamp stamp) {
    return hasOffsets && stamp.offset() != null ? stamp.order() : instantOf(stamp.reading(), false);
  }

  public boolean changesWithin(long from, long to) {
    return !offsets.subMap(from, false, to, false).isEmpty();
  }

  /** The changes within a span that were inferred on a day on which clocks seldom change. */
  public List<Long> unusualChanges(long from, long to) {
    return offsets.subMap(from, false, to, false).keySet().stream()
        .filter(instant -> !hasOffsets && !isUsualDay(at(instant).reading()))
        .toList();
  }

  /**
   * The seconds after midnight that this clock shows at another table's stamp's time of day. An
   * offset an hour from this clock's, with neither in UTC, is the same place in the other season.
   */
  public long timeOfDay(Stamp stamp) {
    Integer theirs = stamp.offset();
    int lead = 0;
    if (hasOffsets && theirs != null && !offsets.containsValue(theirs)) {
      int ours = offsetAt(stamp.reading() - theirs);
      lead = ours == 0 || theirs == 0 || Math.abs(ours - theirs) != Stamp.HOUR ? ours - theirs : 0;
    }
    return Math.floorMod(stamp.reading() + lead, Stamp.DAY);
  }
}
