package org.drrim.time;

import java.time.DateTimeException;
import java.time.LocalDate;
import java.time.LocalDateTime;
import java.time.LocalTime;
import java.time.ZoneId;
import java.time.ZoneOffset;
import java.time.ZonedDateTime;
import java.time.format.DateTimeFormatter;
import java.time.format.DateTimeFormatterBuilder;
import java.time.temporal.TemporalAccessor;
import java.time.temporal.TemporalQueries;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.jspecify.annotations.Nullable;

/** Reads stamps by a java.time pattern, and proposes one for stamps that are not understood. */
public final class StampFormat {
  private static final Pattern NUMBER = Pattern.compile("\\d*|-?\\d+\\.\\d+");
  private static final Pattern ZONE_IN_BRACKETS = Pattern.compile("(.*?) ?\\(([A-Z/]{3,9})\\)");
  private static final ZonedDateTime EXAMPLE =
      ZonedDateTime.of(2025, 11, 23, 17, 0, 0, 0, ZoneId.of("UTC"));

  /** The parts of the patterns that a message may propose. None is ever taken unasked. */
  private static final List<String> DATES =
      List.of(
          "d/M/yyyy",
          "M/d/yyyy",
          "d/M/yy",
          "M/d/yy",
          "d-M-yyyy",
          "M-d-yyyy",
          "d-M-yy",
          "M-d-yy",
          "yyyyMMdd",
          "yyyy-MM-dd",
          "yyyy/M/d",
          "d.M.yyyy",
          "ddMMMyyyy",
          "yyyy\u5E74M\u6708d\u65E5");

  private static final List<String> TIMES =
      List.of(
          "",
          " H:mm",
          " H:mm:ss",
          "[,] h:mm[:ss] a",
          " H",
          ":HHmm",
          "HH",
          "HHmm",
          "HHmmss",
          ":HH:mm[:ss]",
          "_HH[:]mm",
          " H.mm",
          " H'h'mm",
          "[[,][ ]['T']H:mm[:ss][.SSS][ ][XXX]]");

  private StampFormat() {}

  /** Finds the stamps among a file's cells. A bare number counts only under a pattern. */
  public static Function<String, @Nullable Stamp> of(DataEntry entry) {
    Function<String, @Nullable Stamp> said =
        entry.has(EntryKey.TIME_FORMAT) ? of(entry.get(EntryKey.TIME_FORMAT)) : text -> null;
    return text -> {
      Stamp stamp = said.apply(text);
      return stamp != null || NUMBER.matcher(text).matches() ? stamp : Stamp.parse(text);
    };
  }

  static Function<String, @Nullable Stamp> of(String pattern) {
    DateTimeFormatter format = formatter(pattern);
    return text -> Stamp.parse(text, part -> single(part, format));
  }

  private static DateTimeFormatter formatter(String pattern) {
    return new DateTimeFormatterBuilder()
        .parseCaseInsensitive()
        .appendPattern(pattern)
        .toFormatter(Locale.US);
  }

  private static @Nullable Stamp single(String text, DateTimeFormatter format) {
    Matcher zoned = ZONE_IN_BRACKETS.matcher(text);
    try {
      TemporalAccessor parsed = format.parse(text);
      LocalDate date = parsed.query(TemporalQueries.localDate());
      LocalTime time = parsed.query(TemporalQueries.localTime());
      if (date == null && time == null) {
        return null;
      }
      ZoneId zone = parsed.query(TemporalQueries.zone());
      LocalDateTime reading =
          LocalDateTime.of(
              date == null ? LocalDate.EPOCH : date, time == null ? LocalTime.MIDNIGHT : time);
      return new Stamp(
          reading.toEpochSecond(ZoneOffset.UTC),
          zone == null ? null : zone.getRules().getOffset(reading).getTotalSeconds(),
          date != null,
          0);
    } catch (DateTimeException noTime) {
      Stamp bare = zoned.matches() ? single(zoned.group(1), format) : null;
      return bare != null && zoned.group(2).matches("UTC|GMT") ? bare.withOffset(0) : bare;
    }
  }

  /** Whether a pattern reads back all that it writes, as one with YYYY or a bare hh does not. */
  public static boolean isPattern(String pattern) {
    try {
      String letters = pattern.replaceAll("'[^']*'", "");
      Stamp stamp = single(formatter(pattern).format(EXAMPLE), formatter(pattern));
      return stamp != null
          && (!letters.matches(".*[yuYMLdD].*")
              || stamp.onTheClock().toLocalDate().equals(EXAMPLE.toLocalDate()))
          && (!letters.matches(".*[HhKkm].*") || stamp.onTheClock().getHour() == EXAMPLE.getHour());
    } catch (IllegalArgumentException | DateTimeException noPattern) {
      return false;
    }
  }

  /** Whether a header says that its stamps are ends, as "Hour Ending" does. */
  public static boolean namesAnEnd(String header) {
    return header.matches("(?is).*(ending|(?<!\\p{L})(end|bis)(?!\\p{L})).*")
        && !header.matches("(?is).*(start|begin).*");
  }

  /**
   * For each order of day and month that some texts allow, the first pattern that reads them all.
   */
  static List<String> proposals(List<String> texts) {
    Map<Boolean, String> byOrder = new TreeMap<>();
    for (String date : DATES) {
      for (String time : TIMES) {
        Function<String, @Nullable Stamp> format = of(date + time);
        if (!byOrder.containsKey(date.startsWith("M"))
            && texts.stream().map(format).allMatch(stamp -> stamp != null && isLikely(stamp))) {
          byOrder.put(date.startsWith("M"), date + time);
        }
      }
    }
    return List.copyOf(byOrder.values());
  }

  private static boolean isLikely(Stamp stamp) {
    return stamp.onTheClock().getYear() >= 1900 && stamp.onTheClock().getYear() < 2200;
  }
}
