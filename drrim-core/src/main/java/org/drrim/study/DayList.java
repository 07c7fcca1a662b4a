package org.drrim.study;

import java.time.LocalDate;
import java.util.ArrayList;
import java.util.List;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.table.InputException;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;
import org.drrim.time.Stamp;

/** The values of the setting days: "all", or dates and ranges of dates with commas between them. */
record DayList() implements Domain {
  static final String ALL = "all";
  private static final String RANGE = "..";

  /** Gives the text in ISO 8601. */
  @Override
  public Object parse(String text) {
    if (text.equalsIgnoreCase(ALL)) {
      return ALL;
    }
    List<String> parts = new ArrayList<>();
    long count = 0;
    for (String part : text.split(",", -1)) {
      String[] ends = part.split("\\.{2,3}|\\s+(?:to|[-\\u2013])\\s+", 2);
      LocalDate first = date(Names.trim(ends[0]));
      LocalDate last = date(Names.trim(ends[ends.length - 1]));
      if (last.isBefore(first)) {
        throw new InputException(
            Names.quote(Names.trim(part)) + " ends before it begins; swap the dates");
      }
      count += last.toEpochDay() - first.toEpochDay() + 1;
      parts.add(first + (last.equals(first) ? "" : RANGE + last));
    }
    if (count > SizeLimits.DAYS) {
      throw new InputException(
          "has "
              + count
              + " days, which is above the limit of "
              + SizeLimits.DAYS
              + "; ask for fewer");
    }
    return String.join(", ", parts);
  }

  private static LocalDate date(String text) {
    boolean number = text.matches("\\d+");
    Stamp stamp = number ? null : Stamp.parse(text);
    if (stamp == null || !stamp.dated() || stamp.reading() % Stamp.DAY != 0) {
      throw new InputException(
          Names.quote(text)
              + " is not a date; write all, a range such as 2025-01-01..2025-03-31, or a list of dates"
              + (number ? ", and give a number of days as typicalDays" : ""));
    }
    return LocalDate.parse(
        new Domain.Start().parse(text).toString().substring(0, "2025-01-01".length()));
  }

  /** The dates of a text that was parsed, in order and each once. None for all. */
  static List<LocalDate> datesOf(String text) {
    return text.equals(ALL)
        ? List.of()
        : Stream.of(text.split(", ", -1))
            .map(part -> part.split(Pattern.quote(RANGE), -1))
            .flatMap(
                ends ->
                    LocalDate.parse(ends[0])
                        .datesUntil(LocalDate.parse(ends[ends.length - 1]).plusDays(1)))
            .distinct()
            .sorted()
            .toList();
  }
}
