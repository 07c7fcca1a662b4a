package org.drrim.task;

import java.util.List;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drrim.table.InputException;
import org.drrim.text.Names;

/** The periods that an export is asked for, as in "1, 18-20". */
final class PeriodList {
  /** More files than a week of hours are written only if asked for by name. */
  private static final int MOST_UNASKED = 168;

  private static final Pattern RANGE =
      Pattern.compile("\\s*(\\d{1,9})\\s*(?:-\\s*(\\d{1,9})\\s*)?");

  private PeriodList() {}

  /** Counted from 0, in order. An empty text stands for all. */
  static List<Integer> of(String text, int periods, String subject) {
    if (text.isBlank() && periods > MOST_UNASKED) {
      throw new InputException(
          subject
              + " has "
              + periods
              + " periods; choose those to export with drrim.period, such as 18-20, or 1-"
              + periods
              + " for all");
    }
    Set<Integer> chosen = new TreeSet<>();
    for (String part : (text.isBlank() ? "1-" + periods : text).split(",", -1)) {
      Matcher range = RANGE.matcher(part);
      int first = range.matches() ? Integer.parseInt(range.group(1)) : 0;
      int last = first > 0 && range.group(2) != null ? Integer.parseInt(range.group(2)) : first;
      if (first < 1 || last < first || last > periods) {
        throw new InputException(
            "drrim.period has "
                + Names.quote(part.strip())
                + ", but "
                + subject
                + " has the periods 1 to "
                + periods
                + "; list numbers or ranges of them, such as 1,3-5");
      }
      IntStream.range(first - 1, last).forEach(chosen::add);
    }
    return List.copyOf(chosen);
  }
}
