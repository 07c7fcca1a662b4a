package org.drrim.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.Month;
import java.time.ZoneOffset;
import java.util.Locale;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;

/**
 * A time as it is written. No time zone of the machine has a part in it.
 *
 * @param reading the seconds from 1970 to what the clock shows; from midnight, if it has no date
 * @param offset from UTC in seconds, or null where none is written
 * @param length the seconds to its end where it is written as a range, and else 0
 */
public record Stamp(long reading, @Nullable Integer offset, boolean dated, long length) {
  public static final int HOUR = 3600;
  public static final int DAY = 24 * HOUR;

  /** Spreadsheets put a time of day on their day 0, which is in 1899 or 1904. */
  private static final int FIRST_TRUE_YEAR = 1905;

  private static final int LONGEST_TEXT = 100;
  private static final Pattern RANGE = Pattern.compile(" [-\\u2013] ");
  private static final Pattern NAMED_MONTH =
      Pattern.compile("(?i)(?:(\\d\\d?)[- ]([a-z]{3,9})|([a-z]{3,9}) (\\d\\d?)),?[- ]");
  private static final Pattern FORM =
      Pattern.compile(
          "(?i)(?:(?<year>\\d{4})(?:[-/.](?<month>\\d\\d?)[-/.](?<day>\\d\\d?)|(?<packed>\\d{4}))"
              + "|(?<first>\\d\\d?)(?<mark>[-/.])(?<second>\\d\\d?)\\k<mark>(?<last>\\d{4}|\\d\\d))?"
              + "(?:(?:^(?=\\d\\d?:)|T|,? +)(?<hour>\\d\\d?)"
              + "(?::?(?<minute>[0-5]\\d)(?::?(?<seconds>[0-5]\\d)(?:[.,](?<tenths>\\d)\\d*)?)?)?"
              + " ?(?:(?<half>[AP])\\.?M\\.?)?"
              + " ?(?<offset>Z|UTC|GMT|[-+]\\d\\d(?::?\\d\\d)?)?(?: ?(?<zone>\\([A-Z]{3,4}(?:/[A-Z]{3,4})?\\)|\\[[\\w/+-]+]))?)?");

  /**
   * Null where the text is no time.
   *
   * @param monthFirst how to read a date such as 01/02/2025; one with dots has its day first
   */
  public static @Nullable Stamp parse(String text, boolean monthFirst) {
    return parse(text, part -> single(part, monthFirst));
  }

  /** With the day first, or else with the month first. */
  public static @Nullable Stamp parse(String text) {
    Stamp dayFirst = parse(text, false);
    return dayFirst == null ? parse(text, true) : dayFirst;
  }

  /** Reads a time or a range, given the reader of one time. */
  static @Nullable Stamp parse(String text, Function<String, @Nullable Stamp> single) {
    if (text.isEmpty() || text.length() > LONGEST_TEXT) {
      return null;
    }
    String plain = text.replace('\u202F', ' ').replace('\u00A0', ' ');
    String[] ends =
        plain.contains(" -") || plain.contains(" \u2013")
            ? RANGE.split(plain, 2)
            : new String[] {plain};
    Stamp start = single.apply(ends[0]);
    Stamp end = ends.length == 1 ? start : single.apply(ends[1]);
    if (start == null || end == null) {
      return null;
    }
    long length = end.reading - start.reading;
    return new Stamp(
        start.reading,
        start.offset == null ? end.offset : start.offset,
        start.dated,
        end.dated ? Math.max(0, length) : Math.floorMod(length, DAY));
  }

  private static @Nullable Stamp single(String text, boolean monthFirst) {
    Matcher parts = FORM.matcher(withNumberedMonth(text));
    if (text.isEmpty() || !parts.matches()) {
      return null;
    }
    try {
      LocalDate date = date(parts, monthFirst);
      boolean dated = date != null && date.getYear() >= FIRST_TRUE_YEAR;
      long midnight = date != null && dated ? date.toEpochDay() * DAY : 0;
      return new Stamp(midnight + timeOfDay(parts), offset(parts), dated, 0);
    } catch (DateTimeException noSuchTime) {
      return null;
    }
  }

  /** Writes "31 Jan 2025", "31-Jan-25" and "January 31, 2025" with dots. */
  private static String withNumberedMonth(String text) {
    Matcher named = NAMED_MONTH.matcher(text);
    if (!named.lookingAt()) {
      return text;
    }
    boolean dayFirst = named.group(1) != null;
    String name = named.group(dayFirst ? 2 : 3).toUpperCase(Locale.ROOT);
    return Stream.of(Month.values())
        .filter(month -> month.name().startsWith(name))
        .findFirst()
        .map(
            month ->
                named.group(dayFirst ? 1 : 4)
                    + "."
                    + month.getValue()
                    + "."
                    + text.substring(named.end()))
        .orElse(text);
  }

  private static @Nullable LocalDate date(Matcher parts, boolean monthFirst) {
    if (parts.group("packed") != null) {
      int packed = number(parts, "packed");
      return LocalDate.of(number(parts, "year"), packed / 100, packed % 100);
    } else if (parts.group("year") != null) {
      return LocalDate.of(number(parts, "year"), number(parts, "month"), number(parts, "day"));
    } else if (parts.group("last") == null) {
      return null;
    }
    boolean swap = monthFirst && !parts.group("mark").equals(".");
    int year = number(parts, "last");
    return LocalDate.of(
        year >= 100 ? year : year + (year < 70 ? 2000 : 1900),
        number(parts, swap ? "first" : "second"),
        number(parts, swap ? "second" : "first"));
  }

  /** To the nearest second, since a spreadsheet's sums of hours drift by milliseconds. */
  private static int timeOfDay(Matcher parts) {
    int hour = number(parts, "hour");
    String half = parts.group("half");
    int rest =
        60 * number(parts, "minute")
            + number(parts, "seconds")
            + (number(parts, "tenths") >= 5 ? 1 : 0);
    if (half != null ? hour > 12 : hour * HOUR + rest > DAY) {
      throw new DateTimeException("no such hour");
    }
    return (half == null ? hour : hour % 12 + (half.equalsIgnoreCase("P") ? 12 : 0)) * HOUR + rest;
  }

  private static @Nullable Integer offset(Matcher parts) {
    String text = parts.group("offset");
    if (text == null) {
      String zone = parts.group("zone");
      return zone != null && zone.matches("(?i).(UTC|GMT|Etc/UTC).") ? 0 : null;
    }
    return Character.isLetter(text.charAt(0)) ? 0 : ZoneOffset.of(text).getTotalSeconds();
  }

  private static int number(Matcher parts, String group) {
    String digits = parts.group(group);
    return digits == null ? 0 : Integer.parseInt(digits);
  }

  /** In UTC where it has an offset. */
  long order() {
    return reading - (offset == null ? 0 : offset);
  }

  LocalDateTime onTheClock() {
    return LocalDateTime.ofEpochSecond(reading, 0, ZoneOffset.UTC);
  }

  Stamp later(long seconds) {
    return new Stamp(reading + seconds, offset, dated, length);
  }

  Stamp withOffset(@Nullable Integer other) {
    return new Stamp(reading, other, dated, length);
  }

  /** Whether another stamp is this time: on the clock, unless both have offsets. */
  public boolean names(Stamp other) {
    return (offset != null && other.offset != null)
        ? order() == other.order()
        : reading == other.reading;
  }

  /** In ISO 8601. */
  public String text() {
    return (dated ? onTheClock().toString() : onTheClock().toLocalTime().toString())
        + (offset == null ? "" : ZoneOffset.ofTotalSeconds(offset).getId());
  }

  /** A length of time for a message, such as "15 min". */
  public static String span(long seconds) {
    if (seconds % HOUR == 0) {
      return seconds / HOUR + " h";
    }
    return seconds % 60 == 0 ? seconds / 60 + " min" : seconds + " s";
  }
}
