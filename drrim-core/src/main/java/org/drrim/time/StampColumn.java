package org.drrim.time;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.function.Function;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drrim.table.Cell;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Sheet.Trait;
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
  private static final Pattern TWO_ORDERS = Pattern.compile("^\\d\\d?[-/]");

  private final Sheet sheet;
  private final Values times;
  private final @Nullable Values dates;
  private final List<Cell> cells;
  private final List<String> texts = new ArrayList<>();
  private final boolean inUtc;
  private final boolean isKey;

  private StampColumn(Sheet sheet, Values times) {
    cells = IntStream.range(0, sheet.rows()).mapToObj(row -> new Cell(sheet, times, row)).toList();
    this.sheet = sheet;
    this.times = times;
    inUtc =
        !sheet.entry().has(EntryKey.TIME_ZONE)
            && Names.normal(times.origin().header() + " " + times.origin().name())
                .matches("(?s).*(utc|gmt)(?![-+]0?[1-9]).*");
    isKey = sheet.isStamped();
    dates = TimeColumns.datesBeside(sheet, times);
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

  /** The start of each row, or null for one that is no period. Nothing after a reported fault. */
  public static Optional<List<@Nullable Stamp>> read(Sheet sheet, Problems problems) {
    StampColumn column = new StampColumn(sheet, TimeColumns.of(sheet).orElseThrow());
    return column.read(problems).map(stamps -> column.starts(stamps, problems));
  }

  private List<@Nullable Stamp> starts(List<Stamp> stamps, Problems problems) {
    return new RowStarts(sheet, times, stamps, problems).find(written());
  }

  /** Each row's date and time as the file has them. */
  private List<String> written() {
    return cells.stream()
        .map(
            cell ->
                dates == null
                    ? cell.text()
                    : new Cell(sheet, dates, cell.row()).text() + " " + cell.text())
        .toList();
  }

  /**
   * The stamps that stand beside a sheet's period numbers, or nothing if they are not all stamps.
   * They are only labels, so dates whose day and month are in doubt are dropped, not refused.
   */
  public static Optional<List<Stamp>> labels(Sheet sheet) {
    return TimeColumns.of(sheet)
        .map(times -> new StampColumn(sheet, times))
        .flatMap(column -> column.read(new Problems()).map(column::asSaid).or(column::timesOfDay));
  }

  private List<Stamp> asSaid(List<Stamp> stamps) {
    return stamps.isEmpty()
            || !(sheet.entry().has(EntryKey.STAMPS) || sheet.entry().has(EntryKey.TIME_ZONE))
        ? stamps
        : starts(stamps, new Problems()).stream()
            .filter(Objects::nonNull)
            .map(Objects::requireNonNull)
            .toList();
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
        !sheet.entry().has(EntryKey.TIME_FORMAT)
                && texts.stream().anyMatch(text -> TWO_ORDERS.matcher(text).lookingAt())
            ? parse(true)
            : dayFirst;
    int lead = Collections.frequency(monthFirst, null) - Collections.frequency(dayFirst, null);
    boolean swap = lead == 0 ? runsOn(monthFirst) && !runsOn(dayFirst) : lead < 0;
    List<Stamp> stamps = checked(swap ? monthFirst : dayFirst, problems);
    if (stamps.size() < cells.size()) {
      return Optional.empty();
    } else if (lead != 0 || dayFirst.equals(monthFirst)) {
      return Optional.of(runOn(stamps));
    }
    Cell cell =
        cells.get(
            IntStream.range(0, cells.size())
                .filter(row -> !Objects.equals(dayFirst.get(row), monthFirst.get(row)))
                .findFirst()
                .orElseThrow());
    String choices = StampAdvice.ofForm(sheet, written(), row -> true);
    if (runsOn(dayFirst) == runsOn(monthFirst)) {
      problems.refuse(
          cell,
          "is ambiguous, since no row shows whether the day or the month comes first" + choices);
      return Optional.empty();
    } else if (stamps.get(0).length() == 0) {
      problems.warn(
          cell,
          "%s is read as %s, with the %s first, since the rows then follow each other, but no day above 12 confirms that"
                  .formatted(cell.shown(), stamps.get(cell.row()).text(), swap ? "month" : "day")
              + choices);
    }
    return Optional.of(stamps);
  }

  private List<@Nullable Stamp> parse(boolean monthFirst) {
    List<@Nullable Stamp> stamps = new ArrayList<>(cells.size());
    Function<String, @Nullable Stamp> said =
        sheet.entry().has(EntryKey.TIME_FORMAT)
            ? StampFormat.of(sheet.entry().get(EntryKey.TIME_FORMAT))
            : null;
    List<String> written = said == null ? texts : written();
    for (int row = 0; row < cells.size(); row++) {
      Stamp stamp = said == null ? null : said.apply(written.get(row));
      // A workbook's date cells have no format to go by, and arrive in ISO 8601.
      if (said == null
          || (stamp == null
              && sheet.is(Trait.FROM_WORKBOOK)
              && texts.get(row).matches("\\d{4}-.*"))) {
        stamp = unsaid(row, monthFirst);
      }
      stamps.add(stamp != null && inUtc && stamp.offset() == null ? stamp.withOffset(0) : stamp);
    }
    return stamps;
  }

  private @Nullable Stamp unsaid(int row, boolean monthFirst) {
    // The history's times are text, so its serial dates have not been read as numbers.
    Cell cell = cells.get(row);
    double number =
        Double.isNaN(cell.number()) && cell.text().indexOf(':') < 0
            ? Numbers.parse(cell.text().replace(',', '.'))
            : cell.number();
    return isKey && number >= FIRST_SERIAL && number <= LAST_SERIAL
        ? serial(number)
        : isKey || Double.isNaN(number) ? Stamp.parse(texts.get(row), monthFirst) : null;
  }

  /** To the minute, since such a number is seldom written with the digits of a second. */
  private static Stamp serial(double days) {
    return new Stamp(60 * Math.round((days - SERIAL_OF_1970) * Stamp.DAY / 60), null, true, 0);
  }

  /**
   * Whether each row starts and ends within a day of the last, as it is only under the right
   * reading.
   */
  private static boolean runsOn(List<@Nullable Stamp> stamps) {
    for (int row = 1; row < stamps.size(); row++) {
      Stamp before = stamps.get(row - 1);
      Stamp stamp = stamps.get(row);
      if (before != null && stamp != null && stamp.length() > Stamp.DAY + before.length()) {
        return false;
      }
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
    String advice =
        isKey && parsed.contains(null)
            ? StampAdvice.ofForm(sheet, written(), row -> parsed.get(row) != null)
            : "";
    for (int row = 0; row < parsed.size(); row++) {
      Stamp stamp = parsed.get(row);
      Cell cell = cells.get(row);
      if (stamp == null) {
        problems.error(cell, whyNoStamp(cell, texts.get(row)) + advice);
        if (!advice.isEmpty()) {
          break;
        }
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

  private String whyNoStamp(Cell cell, String text) {
    if (text.isEmpty()) {
      return "the key is empty; fill it in, or delete the row if it holds a note or a total";
    } else if (cell.isSpreadsheetError()) {
      return cell.whyNoNumber();
    } else if (sheet.entry().has(EntryKey.TIME_FORMAT)) {
      return Names.quote(written().get(cell.row()))
          + " is not a time of the timeFormat "
          + Names.quote(sheet.entry().get(EntryKey.TIME_FORMAT));
    }
    return Names.quote(text)
        + " is not a time; write one such as 2025-01-31 13:15"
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
