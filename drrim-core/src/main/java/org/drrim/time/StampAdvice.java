package org.drrim.time;

import java.util.List;
import java.util.Map;
import java.util.function.IntPredicate;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.table.Cell;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.Sheet;
import org.drrim.table.Values;
import org.drrim.text.Names;

/** The entries of data that would mend a fault in a column of stamps. */
public final class StampAdvice {
  private static final int MOST_ROWS_TRIED = 2000;

  private StampAdvice() {}

  /**
   * For stamps that are not understood, or that have two readings.
   *
   * @param understood whether each row's is, as it stands
   */
  static String ofForm(Sheet sheet, List<String> texts, IntPredicate understood) {
    // A legend or a total may follow the table. A stamp starts with a digit.
    int end = texts.size();
    while (end > 0 && !understood.test(end - 1) && !texts.get(end - 1).matches("\\d.*\\d.*\\d.*")) {
      end--;
    }
    DataEntry entry =
        end > 0 && end < texts.size()
            ? sheet.entry().with(EntryKey.LAST_ROW, sheet.numberOf(end - 1))
            : sheet.entry();
    if (end > 0 && end < texts.size() && IntStream.range(0, end).allMatch(understood)) {
      return entry.offer("If the table ends above this row");
    }
    int stride = end / MOST_ROWS_TRIED + 1;
    List<String> tried =
        IntStream.range(0, end).filter(row -> row % stride == 0).mapToObj(texts::get).toList();
    List<String> patterns = end == 0 ? List.of() : StampFormat.proposals(tried);
    if (patterns.isEmpty()) {
      return end == 0 || understood.test(0)
          ? ""
          : entry
              .with(EntryKey.TIME_FORMAT, "dd.MM.yyyy HH:mm")
              .offer("With the file's own java.time pattern in place of this one");
    }
    return patterns.stream()
        .map(
            pattern ->
                entry
                    .with(EntryKey.TIME_FORMAT, pattern)
                    .offer(
                        patterns.size() == 1
                            ? "To read it as it is"
                            : "If the "
                                + (pattern.startsWith("M") ? "month" : "day")
                                + " comes first"))
        .collect(Collectors.joining());
  }

  /** For two rows of one time: another column may hold the hour, or the area that a row is for. */
  static String ofRepeat(Sheet sheet, Values times, int one, int other) {
    for (Values values : sheet.columns()) {
      Cell first = new Cell(sheet, values, Math.min(one, other));
      if (values.equals(times)
          || first.text().equals(new Cell(sheet, values, Math.max(one, other)).text())) {
        continue;
      }
      boolean hour =
          first.text().matches("\\d\\d?:\\d\\d.*")
              || (first.text().matches("\\d\\d?")
                  && values.label().matches("(?i).*(hour|hr|he)\\b.*"));
      if (hour && !new Cell(sheet, times, one).text().contains(":")) {
        return sheet
            .entryNaming(Map.of(times.origin().key(), "date", values.origin().key(), "time"))
            .offer("If " + Names.quote(values.label()) + " is the time of day");
      } else if (Double.isNaN(first.number()) && first.text().matches("\\p{L}.*")) {
        return sheet
            .entry()
            .keeping(values.origin().key(), first.text())
            .offer("To keep the rows of " + first.shown() + " alone");
      }
    }
    return sheet.entry().has(EntryKey.COLUMNS)
        ? ". If the file lists several areas, choose one with \"where\" in the file's entry"
        : "";
  }

  /** The warning for two sources of which only one has offsets. */
  public static String ofOffsets(boolean hasOffsets, String otherPlace, Sheet without) {
    return "its times have %s from UTC, unlike those of %s, so both are taken to be on one clock; if they are not, give both offsets"
            .formatted(hasOffsets ? "offsets" : "no offsets", otherPlace)
        + without.offer(
            EntryKey.TIME_ZONE,
            "UTC",
            "With the zone of "
                + Names.quote(without.place())
                + ", such as Europe/Berlin, in place of UTC");
  }
}
