package org.drrim.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.LongSummaryStatistics;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.TimeColumns;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads a sheet's stamps together, since one of them may settle how the others are meant. */
public final class StampColumn {
  /** A spreadsheet's serial dates from 1954 to 2119, which no count of hours or periods reaches. */
  private static final double FIRST_SERIAL = 20_000;

  private static final double LAST_SERIAL = 80_000;
  private static final double SERIAL_OF_1970 = 25_569;

  private final List<Cell> cells;
  private final List<String> texts = new ArrayList<>();
  private final boolean inUtc;
  private final boolean isKey;

  private StampColumn(Sheet sheet, Values times) {
    cells = IntStream.range(0, sheet.rows()).mapToObj(row -> new Cell(sheet, times, row)).toList();
    inUtc =
        Names.normal(times.heading().name() + times.heading().unit())
            .matches("utc.*|.*(utc|gmt)[)\\]]?");
    isKey = sheet.isStamped();
    Values dates = TimeColumns.datesBeside(sheet, times);
    for (int row = 0; row < sheet.rows(); row++) {
      String text = cells.get(row).text();
      Stamp alone = dates == null ? null : Stamp.parse(text, false);
      texts.add(
          dates == null || alone == null || alone.dated()
              ? text
              : new Cell(sheet, dates, row).text()
                  + " "
                  + (alone.reading() == Stamp.DAY ? text : alone.text()));
    }
  }

  /** One stamp for each row, or nothing where a fault has been reported. */
  static Optional<List<Stamp>> read(Sheet sheet, Problems problems) {
    return TimeColumns.of(sheet).flatMap(times -> new StampColumn(sheet, times).read(problems));
  }

  /**
   * The stamps that stand beside a sheet's period numbers, or nothing if they are not all stamps.
   * They are only labels, so dates whose day and month are in doubt are dropped, not refused.
   */
  public static Optional<List<Stamp>> labels(Sheet sheet) {
    return TimeColumns.of(sheet)
        .map(times -> new StampColumn(sheet, times))
        .flatMap(column -> column.read(new Problems()).or(column::timesOfDay));
  }

  private Optional<List<Stamp>> timesOfDay() {
    List<@Nullable Stamp> stamps = parse(false);
    return stamps.contains(null)
        ? Optional.empty()
        : Optional.of(
            runOn(
                stamps.stream()
                    .map(Objects::requireNonNull)
                    .map(
                        each -> new Stamp(Math.floorMod(each.reading(), Stamp.DAY), null, false, 0))
                    .toList()));
  }

  private Optional<List<Stamp>> read(Problems problems) {
    List<@Nullable Stamp> dayFirst = parse(false);
    List<@Nullable Stamp> monthFirst =
        texts.stream().anyMatch(text -> text.matches("\\d\\d?[-/].*")) ? parse(true) : dayFirst;
    int lead = Collections.frequency(monthFirst, null) - Collections.frequency(dayFirst, null);
    boolean swap = lead == 0 ? runsOn(monthFirst) && !runsOn(dayFirst) : lead < 0;
    List<Stamp> stamps = checked(swap ? monthFirst : dayFirst, problems);
    if (stamps.size() < cells.size()) {
      return Optional.empty();
    }
    if (lead == 0 && !dayFirst.equals(monthFirst) && runsOn(dayFirst) == runsOn(monthFirst)) {
      Cell cell =
          cells.get(
              IntStream.range(0, cells.size())
                  .filter(row -> !Objects.equals(dayFirst.get(row), monthFirst.get(row)))
                  .findFirst()
                  .orElseThrow());
      problems.error(
          cell,
          cell.shown()
              + " is ambiguous, since no row shows whether the day or the month comes first; write the dates as"
              + " year-month-day, as in 2025-01-31 13:15");
      return Optional.empty();
    }
    if (lead == 0 && !dayFirst.equals(monthFirst) && stamps.get(0).length() == 0) {
      int row =
          IntStream.range(0, cells.size())
              .filter(at -> !Objects.equals(dayFirst.get(at), monthFirst.get(at)))
              .findFirst()
              .orElseThrow();
      problems.warn(
          cells.get(row),
          "%s is read as %s, with the %s first, since the rows then follow each other. No day above 12 confirms that; write the dates as year-month-day"
              .formatted(cells.get(row).shown(), stamps.get(row).text(), swap ? "month" : "day"));
    }
    return Optional.of(isKey ? asStarts(runOn(stamps), problems) : runOn(stamps));
  }

  /** Days that run up to 24:00 and have no 00:00 are stamped at the end of each row. */
  private List<Stamp> asStarts(List<Stamp> stamps, Problems problems) {
    long step =
        Timeline.stepOf(stamps.stream().sorted(Comparator.comparingLong(Stamp::reading)).toList());
    if (step == 0 || step >= Stamp.DAY || stamps.get(0).length() > 0) {
      return stamps;
    }
    List<Integer> midnights =
        IntStream.range(0, stamps.size())
            .filter(row -> stamps.get(row).reading() % Stamp.DAY == 0)
            .boxed()
            .toList();
    List<Integer> late =
        midnights.stream().filter(row -> texts.get(row).matches("(.*[ T])?24(:.*)?")).toList();
    LongSummaryStatistics span = stamps.stream().mapToLong(Stamp::reading).summaryStatistics();
    if (!late.isEmpty() && late.equals(midnights)) {
      problems.warn(
          cells.get(late.get(0)),
          "the days run up to 24:00, so each stamp is read as the end of its row");
      return stamps.stream().map(stamp -> stamp.later(-step)).toList();
    } else if (!late.isEmpty()
        || (span.getMin() % Stamp.DAY == step && span.getMax() % Stamp.DAY == 0)) {
      problems.warn(
          cells.get(midnights.get(midnights.size() - 1)),
          "the last day ends with a row at midnight, as it does where stamps mark the end of a row; they are read as its start");
    }
    return stamps;
  }

  private List<@Nullable Stamp> parse(boolean monthFirst) {
    List<@Nullable Stamp> stamps = new ArrayList<>(cells.size());
    for (int row = 0; row < cells.size(); row++) {
      // The history's times are text, so its serial dates have not been read as numbers.
      Cell cell = cells.get(row);
      double number =
          Double.isNaN(cell.number())
              ? Numbers.parse(cell.text().replace(',', '.'))
              : cell.number();
      Stamp stamp =
          isKey && number >= FIRST_SERIAL && number <= LAST_SERIAL
              ? serial(number)
              : isKey || Double.isNaN(number) ? Stamp.parse(texts.get(row), monthFirst) : null;
      boolean lacksUtc = stamp != null && inUtc && stamp.offset() == null;
      stamps.add(
          stamp != null && lacksUtc
              ? new Stamp(stamp.reading(), 0, stamp.dated(), stamp.length())
              : stamp);
    }
    return stamps;
  }

  /** To the minute, since such a number is seldom written with the digits of a second. */
  private static Stamp serial(double days) {
    return new Stamp(60 * Math.round((days - SERIAL_OF_1970) * Stamp.DAY / 60), null, true, 0);
  }

  /** Whether each row is within a day of the last, as it is only under the right reading. */
  private static boolean runsOn(List<@Nullable Stamp> stamps) {
    for (int row = 1; row < stamps.size(); row++) {
      Stamp before = stamps.get(row - 1);
      Stamp stamp = stamps.get(row);
      if (before != null
          && stamp != null
          && Math.abs(stamp.reading() - before.reading()) >= Stamp.DAY) {
        return false;
      }
    }
    return true;
  }

  /** Those that are sound. */
  private List<Stamp> checked(List<@Nullable Stamp> parsed, Problems problems) {
    List<Stamp> stamps = new ArrayList<>();
    for (int row = 0; row < parsed.size(); row++) {
      Stamp stamp = parsed.get(row);
      Cell cell = cells.get(row);
      if (stamp == null) {
        problems.error(cell, whyNoStamp(cell, texts.get(row)));
      } else if (!stamps.isEmpty() && stamp.dated() != stamps.get(0).dated()) {
        problems.error(
            cell,
            cell.shown()
                + (stamp.dated() ? " has a" : " has no")
                + " date, unlike the first row; give every row one");
      } else if (!stamps.isEmpty()
          && (stamp.offset() == null) != (stamps.get(0).offset() == null)) {
        problems.error(
            cell,
            cell.shown()
                + (stamp.offset() == null ? " has no" : " has an")
                + " offset from UTC, unlike the first row; give every row one, or none");
      } else {
        stamps.add(stamp);
      }
    }
    return stamps;
  }

  private static String whyNoStamp(Cell cell, String text) {
    if (text.isEmpty()) {
      return "the key is empty; fill it in, or delete the row if it holds a note or a total";
    } else if (cell.isSpreadsheetError()) {
      return cell.whyNoNumber();
    }
    return Names.quote(text)
        + " is no time; write one such as 2025-01-31 13:15"
        + (Double.isNaN(cell.number())
            ? ""
            : ", or number a profile's rows from 1 in a column named period");
  }

  /** Times without dates pass midnight where they fall back by more than a clock change. */
  private static List<Stamp> runOn(List<Stamp> stamps) {
    if (stamps.isEmpty() || stamps.get(0).dated()) {
      return stamps;
    }
    List<Stamp> running = new ArrayList<>(List.of(stamps.get(0)));
    long days = 0;
    for (int row = 1; row < stamps.size(); row++) {
      days += stamps.get(row).reading() < stamps.get(row - 1).reading() - Stamp.HOUR ? 1 : 0;
      running.add(stamps.get(row).later(days * Stamp.DAY));
    }
    return running;
  }
}
