package org.drrim.format.sheet;

import java.util.ArrayList;
import java.util.Collection;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.IntStream;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.Heading;
import org.drrim.table.TableKind;
import org.jspecify.annotations.Nullable;

/** A name in the info table, with the value that stands to its right or beneath it. */
record InfoEntry(int number, String name, RawRow value) {
  private static final Pattern WITH_UNIT = Pattern.compile("([\\d.,]+) ?(\\p{L}+)");

  /** One entry for each column, the one by its own name where there are several. */
  static Collection<InfoEntry> allOf(List<RawRow> rows) {
    Map<String, InfoEntry> entries = new LinkedHashMap<>();
    Set<String> settled = new HashSet<>();
    for (int index = 0; index < rows.size(); index++) {
      List<String> texts = rows.get(index).texts();
      for (int at = 0; at < texts.size(); at++) {
        TypedHeadings.Meaning meaning = TypedHeadings.meaning(TableKind.INFO, texts.get(at));
        if (meaning == null || settled.contains(meaning.column().name())) {
          continue;
        }
        InfoEntry entry =
            of(rows.get(index), at, index + 1 < rows.size() ? rows.get(index + 1) : null);
        if (meaning.claim() == TypedHeadings.Claim.OWN_NAME) {
          settled.add(meaning.column().name());
          entries.put(meaning.column().name(), entry);
        } else {
          entries.putIfAbsent(meaning.column().name(), entry);
        }
      }
    }
    return entries.values();
  }

  /** The rows with our names in place of those that an entry lists, and with no other name. */
  static List<RawRow> renamed(List<RawRow> rows, DataEntry entry) {
    List<RawRow> renamed = new ArrayList<>();
    for (RawRow row : entry.has(EntryKey.COLUMNS) ? rows : List.<RawRow>of()) {
      List<Object> cells = new ArrayList<>(row.cells());
      IntStream.range(0, cells.size())
          .filter(at -> names(row, at))
          .forEach(at -> cells.set(at, ""));
      entry
          .columns()
          .forEach(
              (key, name) -> {
                if (renamed.isEmpty() || !FileColumns.isNumber(key)) {
                  FileColumns.positions(key, row.texts())
                      .forEach(
                          at ->
                              cells.set(
                                  at,
                                  FileColumns.withUnitOf(
                                      row.texts().get(at), name, TableKind.INFO)));
                }
              });
      renamed.add(new RawRow(row.number(), cells));
    }
    return renamed.isEmpty() ? rows : renamed;
  }

  private static boolean names(RawRow row, int at) {
    return at < row.cells().size()
        && TypedHeadings.meaning(TableKind.INFO, row.texts().get(at)) != null;
  }

  private static InfoEntry of(RawRow row, int at, @Nullable RawRow below) {
    List<String> texts = row.texts();
    String right = at + 1 < texts.size() ? texts.get(at + 1) : "";
    String next = at + 2 < texts.size() ? texts.get(at + 2) : "";
    RawRow value = new RawRow(row.number(), List.of(""));
    String unit = "";
    if (!right.isEmpty()
        && (below == null || !Character.isLetter(right.charAt(0)) || names(below, at))) {
      // Digits in the next cell may be the half that a decimal comma has split off.
      value =
          new RawRow(
              row.number(), row.cells().subList(at + 1, at + (next.matches("\\d+") ? 3 : 2)));
      unit = next.matches("(?i)[km]?va?|hz") ? next : "";
    } else if (below != null && at < below.cells().size()) {
      value = new RawRow(below.number(), List.of(below.cells().get(at)));
    }
    Matcher parts = WITH_UNIT.matcher(value.texts().get(0));
    if (parts.matches() && TypedHeadings.isUnit(parts.group(2))) {
      value = new RawRow(value.number(), List.of(parts.group(1)));
      unit = parts.group(2);
    }
    String name = texts.get(at);
    boolean bare = Heading.split(name).unit().isEmpty();
    return new InfoEntry(
        row.number(), bare && !unit.isEmpty() ? name + " (" + unit + ")" : name, value);
  }
}
