package org.drrim.time;

import java.time.Instant;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.zone.ZoneRules;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Set;
import org.drrim.math.Indices;
import org.drrim.table.Cell;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
import org.drrim.table.Values;
import org.jspecify.annotations.Nullable;

/** Turns a column's stamps into the starts of their rows, in the zone that its entry gives. */
final class RowStarts {
  private static final int MINUTE = 60;

  private final Sheet sheet;
  private final Values times;
  private final Problems problems;
  private final List<Stamp> stamps;
  private final long step;

  RowStarts(Sheet sheet, Values times, List<Stamp> written, Problems problems) {
    this.sheet = sheet;
    this.times = times;
    this.problems = problems;
    step = usualStep(written);
    // Filling a column down leaves a spreadsheet's times some seconds off.
    boolean drifts =
        step > MINUTE + MINUTE / 2
            && (sheet.is(Trait.FROM_WORKBOOK)
                || written.stream().mapToLong(stamp -> stamp.reading() % MINUTE).distinct().count()
                    > 1)
            && (step + 1) % MINUTE <= 2;
    stamps =
        drifts
            ? written.stream()
                .map(
                    stamp ->
                        stamp.later(
                            MINUTE / 2 - Math.floorMod(stamp.reading() + MINUTE / 2, MINUTE)))
                .toList()
            : written;
  }

  private static long usualStep(List<Stamp> stamps) {
    return StampedRows.usualStep(stamps.stream().mapToLong(Stamp::reading).sorted().toArray());
  }

  /**
   * Null stands for a row that is no period: the empty one that ENTSO-E lists for a skipped hour.
   */
  List<@Nullable Stamp> find(List<String> texts) {
    boolean ends = stamps.get(0).length() == 0 && areEnds(texts);
    long back = !ends ? 0 : step == 0 ? Stamp.HOUR : usualStep(stamps);
    List<@Nullable Stamp> starts =
        inZone(stamps.stream().map(stamp -> stamp.later(-back)).toList());
    if (ends && sheet.entry().has(EntryKey.TIME_ZONE)) {
      // At a clock change, some sources give a row's end on the clock of its start, and some do
      // not.
      List<@Nullable Stamp> other = inZone(stamps);
      other.replaceAll(stamp -> stamp == null ? null : stamp.later(-back));
      starts = distinctInstants(other) > distinctInstants(starts) ? other : starts;
    }
    for (int row = 0; row < starts.size(); row++) {
      if (starts.get(row) == null && StampedRows.hasNumber(sheet, times, row)) {
        problems.refuse(
            cell(row),
            "is a time that the clock skips in "
                + sheet.entry().get(EntryKey.TIME_ZONE)
                + sheet.offer(
                    EntryKey.TIME_ZONE,
                    zone().getStandardOffset(Instant.ofEpochSecond(stamps.get(row).reading())),
                    "If the file keeps standard time all year"));
      }
    }
    note(starts, ends);
    return starts;
  }

  private void note(List<@Nullable Stamp> starts, boolean ends) {
    List<Stamp> sorted =
        starts.stream()
            .filter(Objects::nonNull)
            .map(Objects::requireNonNull)
            .sorted(Comparator.comparingLong(Stamp::reading))
            .toList();
    if (!sorted.isEmpty()) {
      sheet.noteStamps(
          "the rows start from %s to %s%s; a stamp is its row's %s, %s"
              .formatted(
                  sorted.get(0).text(),
                  sorted.get(sorted.size() - 1).text(),
                  step == 0 ? "" : ", " + Stamp.span(usualStep(stamps)) + " apart",
                  ends ? "end" : "start",
                  sorted.get(0).offset() == null
                      ? "in no stated zone"
                      : "with an offset from UTC"));
    }
  }

  private static long distinctInstants(List<@Nullable Stamp> stamps) {
    return stamps.stream()
        .filter(Objects::nonNull)
        .mapToLong(stamp -> Objects.requireNonNull(stamp).order())
        .distinct()
        .count();
  }

  private Cell cell(int row) {
    return new Cell(sheet, times, row);
  }

  /** Days that run up to 24:00 and have no 00:00 are stamped at the end of each row. */
  private boolean areEnds(List<String> texts) {
    if (sheet.entry().has(EntryKey.STAMPS) || step == 0 || step >= Stamp.DAY) {
      return sheet.entry().get(EntryKey.STAMPS).equals("end");
    }
    List<Integer> midnights =
        Indices.where(stamps.size(), row -> stamps.get(row).reading() % Stamp.DAY == 0);
    List<Integer> late =
        midnights.stream().filter(row -> texts.get(row).matches("(.*[ T])?24(:.*)?")).toList();
    LongSummaryStatistics span = stamps.stream().mapToLong(Stamp::reading).summaryStatistics();
    String choices =
        sheet.offer(EntryKey.STAMPS, "end", "If the stamps mark the end of each row")
            + sheet.offer(EntryKey.STAMPS, "start", "If the stamps mark the start of each row");
    if (!late.isEmpty() && late.equals(midnights)) {
      problems.warn(
          cell(late.get(0)),
          "the days run up to 24:00, so each stamp is read as the end of its row" + choices);
      return true;
    } else if (!late.isEmpty()
        || (span.getMin() % Stamp.DAY == step && span.getMax() % Stamp.DAY == 0)) {
      problems.warn(
          cell(midnights.get(midnights.size() - 1)),
          "the last day ends with a row at midnight, as it does where stamps mark the end of a row; they are read as its start"
              + choices);
    } else if (StampFormat.namesAnEnd(times.origin().header())) {
      problems.warn(
          cell(0),
          "the header suggests that a stamp marks the end of its row, but each stamp is read as the start of its row"
              + choices);
    }
    return false;
  }

  private ZoneRules zone() {
    return ZoneId.of(sheet.entry().get(EntryKey.TIME_ZONE)).getRules();
  }

  /** A time that comes twice goes in the file's order, and one that the clock skips is null. */
  private List<@Nullable Stamp> inZone(List<Stamp> local) {
    List<@Nullable Stamp> zoned = new ArrayList<>(local);
    if (!sheet.entry().has(EntryKey.TIME_ZONE)
        || local.get(0).offset() != null
        || !local.get(0).dated()) {
      return zoned;
    }
    ZoneRules rules = zone();
    boolean newestFirst = local.get(0).reading() > local.get(local.size() - 1).reading();
    Set<Long> seen = new HashSet<>();
    for (int count = 0; count < local.size(); count++) {
      int row = newestFirst ? local.size() - 1 - count : count;
      Stamp stamp = local.get(row);
      List<ZoneOffset> offsets = rules.getValidOffsets(stamp.onTheClock());
      zoned.set(
          row,
          offsets.isEmpty()
              ? null
              : stamp.withOffset(
                  offsets
                      .get(offsets.size() > 1 && !seen.add(stamp.reading()) ? 1 : 0)
                      .getTotalSeconds()));
    }
    return zoned;
  }
}
