package org.drrim.format.sheet;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.table.Column;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.TableKind;
import org.drrim.text.Lists;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Finds the header among a file's first rows that are not empty. */
final class HeaderSearch {
  static final int NOT_FOUND = -2;

  /** The columns are listed by their numbers, and the first row holds data. */
  static final int NO_HEADER = -1;

  private HeaderSearch() {}

  /** The header's index, or one of the two codes. */
  static int find(List<RawRow> rows, Sheet sheet) {
    DataEntry entry = sheet.entry();
    if (entry.has(EntryKey.HEADER_ROW)) {
      return 0;
    }
    int best = byNames(rows, sheet);
    if (best != NOT_FOUND) {
      return best;
    }
    int above = sheet.kind().takesStamps() ? aboveStamps(rows, entry) : NOT_FOUND;
    if (!entry.has(EntryKey.COLUMNS)) {
      return above == NO_HEADER ? NOT_FOUND : above;
    }
    // Where the listed headers are all wrong, a message needs the right ones.
    return above != NOT_FOUND
        ? above
        : IntStream.range(0, rows.size())
                .filter(index -> hasListedNumber(rows.get(index), entry))
                .findFirst()
                .orElse(1)
            - 1;
  }

  /**
   * How many cells of a row are names that the entry lists, or else names of the table's columns.
   */
  static int score(Sheet sheet, List<String> cells) {
    DataEntry entry = sheet.entry();
    return entry.has(EntryKey.COLUMNS)
        ? (int)
            Stream.concat(entry.columns().keySet().stream(), entry.where().keySet().stream())
                .filter(key -> !FileColumns.isNumber(key))
                .limit(SheetBuilder.HEADER_SEARCH_ROWS)
                .filter(key -> !FileColumns.positions(key, cells).isEmpty())
                .count()
        : Header.score(sheet.kind(), cells);
  }

  private static int byNames(List<RawRow> rows, Sheet sheet) {
    int best = NOT_FOUND;
    long bestRank = 0;
    for (int index = 0; index < rows.size(); index++) {
      List<String> texts = rows.get(index).texts();
      long score = score(sheet, texts);
      // A title that is just a column's name, such as "Sample", loses to a row of several cells.
      long rank = 2 * score + (filled(texts) > 1 ? 1 : 0);
      // A row of units, such as kW and kVAr, would pass for a header too.
      boolean unitsAlone =
          best >= 0
              && texts.stream().allMatch(text -> text.isEmpty() || TypedHeadings.isUnit(text));
      if (score > 0 && rank > bestRank && !unitsAlone) {
        best = index;
        bestRank = rank;
      }
    }
    return best;
  }

  private static int aboveStamps(List<RawRow> rows, DataEntry entry) {
    StampedColumns stamps = StampedColumns.find(rows, entry).orElse(null);
    if (stamps == null) {
      return NOT_FOUND;
    }
    int above = rows.indexOf(stamps.rows().get(0)) - 1;
    boolean ofUnits =
        above > 0
            && filled(rows.get(above - 1).texts()) >= filled(rows.get(above).texts())
            && rows.get(above).texts().stream()
                .filter(text -> !text.isEmpty())
                .allMatch(text -> TypedHeadings.isUnit(Header.bareUnit(text)));
    return ofUnits ? above - 1 : above;
  }

  private static boolean hasListedNumber(RawRow row, DataEntry entry) {
    List<String> texts = row.texts();
    return entry.columns().keySet().stream()
        .flatMap(key -> FileColumns.positions(key, texts).stream())
        .anyMatch(at -> texts.get(at).matches("[-+]?[\\d.,]+"));
  }

  private static long filled(List<String> texts) {
    return texts.stream().filter(text -> !text.isEmpty()).count();
  }

  /** People also call a sheet of notes "Info". */
  static boolean isNotes(List<RawRow> rows, Sheet sheet) {
    return sheet.kind() == TableKind.INFO
        && rows.stream()
            .map(RawRow::texts)
            .noneMatch(
                texts ->
                    !Double.isNaN(Numbers.parse(texts.get(0)))
                        || texts.stream().anyMatch(text -> text.matches("(?is)(.?base|.*mva).*")));
  }

  static void reportNone(List<RawRow> rows, Sheet sheet, Problems problems) {
    sheet.markBroken();
    List<String> wanted = sheet.kind().columns().all().stream().map(Column::name).toList();
    problems.error(
        sheet.place(),
        "no row near the top names a column of the "
            + sheet.kind().tableName()
            + " table (row "
            + rows.get(0).number()
            + " has "
            + Names.quote(String.join(", ", rows.get(0).texts()))
            + "); add a header with names such as "
            + String.join(", ", Lists.first(wanted, 4))
            + (sheet.kind().takesStamps() && sheet.kind() != TableKind.HISTORY ? " or time" : "")
            + FileColumns.inOrder(widest(rows), sheet)
                .offer("If its columns are these (check each name and unit)"));
  }

  private static RawRow widest(List<RawRow> rows) {
    return Collections.max(
        rows,
        Comparator.comparingLong(
            row -> row.cells().stream().filter(cell -> !"".equals(cell)).count()));
  }
}
