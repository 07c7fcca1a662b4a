package org.drrim.format.sheet;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.math.Indices;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.FileColumn;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.text.Names;
import org.drrim.time.Stamp;
import org.drrim.time.StampFormat;
import org.jspecify.annotations.Nullable;

/**
 * The columns that hold stamps, in a file whose header names none of them.
 *
 * @param rows the first rows with stamps
 * @param positions of the columns
 */
record StampedColumns(List<RawRow> rows, List<Integer> positions) {
  /** Takes the longest run of rows that have stamps, since a title may hold a date too. */
  static Optional<StampedColumns> find(List<RawRow> rows, DataEntry entry) {
    Function<String, @Nullable Stamp> format = StampFormat.of(entry);
    List<List<Integer>> found =
        rows.stream()
            .map(RawRow::texts)
            .map(texts -> Indices.where(texts.size(), at -> format.apply(texts.get(at)) != null))
            .toList();
    StampedColumns best = null;
    for (int first = 0, end = 1; end <= rows.size(); end++) {
      if (end == rows.size() || !found.get(end).equals(found.get(first))) {
        if (!found.get(first).isEmpty() && (best == null || end - first >= best.rows.size())) {
          best = new StampedColumns(rows.subList(first, end), found.get(first));
        }
        first = end;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Names the one column of stamps. Several are refused, with an entry for each choice. */
  void name(List<FileColumn> columns, Sheet sheet, Problems problems) {
    List<Integer> known = positions.stream().filter(at -> at < columns.size()).toList();
    if (known.size() > 1) {
      sheet.setHeader(
          columns.stream()
              .map(column -> known.contains(columns.indexOf(column)) ? column.named("") : column)
              .toList());
      sheet.markBroken();
      problems.error(
          sheet.headerPlace(),
          "has several columns of stamps (%s); say which one gives the time of a row"
                  .formatted(
                      Names.list(known.stream().map(at -> columns.get(at).header()).toList()))
              + choices(columns, known, sheet));
    }
    known.stream().limit(1).forEach(at -> columns.set(at, columns.get(at).named("time")));
  }

  private String choices(List<FileColumn> columns, List<Integer> known, Sheet sheet) {
    List<String> first = rows.get(0).texts();
    List<Integer> dates = known.stream().filter(at -> !first.get(at).contains(":")).toList();
    List<Integer> times = known.stream().filter(at -> first.get(at).contains(":")).toList();
    StringBuilder offers = new StringBuilder();
    for (int at : (times.isEmpty() ? dates : times).stream().limit(2).toList()) {
      FileColumn column = columns.get(at);
      Map<String, String> names = new HashMap<>(Map.of(column.key(), "time"));
      Stamp stamp = StampFormat.of(sheet.entry()).apply(first.get(at));
      if (stamp != null && !stamp.dated() && !dates.isEmpty()) {
        names.put(columns.get(dates.get(0)).key(), "date");
      }
      DataEntry entry = oneRowForEachTime(sheet.entryNaming(names), columns);
      offers.append(
          (StampFormat.namesAnEnd(column.header()) ? entry.with(EntryKey.STAMPS, "end") : entry)
              .offer("For " + Names.quote(column.header())));
    }
    return offers.toString();
  }

  /** A file may list several areas or nodes at each time. This keeps the first. */
  private DataEntry oneRowForEachTime(DataEntry entry, List<FileColumn> columns) {
    List<String> first = rows.get(0).texts();
    List<String> second = rows.get(Math.min(1, rows.size() - 1)).texts();
    if (entry.has(EntryKey.WHERE)
        || !positions.stream().allMatch(at -> first.get(at).equals(second.get(at)))) {
      return entry;
    }
    return IntStream.range(0, Math.min(columns.size(), Math.min(first.size(), second.size())))
        .filter(at -> !first.get(at).equals(second.get(at)) && first.get(at).matches("\\p{L}.*"))
        .boxed()
        .findFirst()
        .map(at -> entry.keeping(columns.get(at).key(), first.get(at)))
        .orElse(entry);
  }
}
