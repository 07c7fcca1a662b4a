package org.drrim.init;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Stream;
import org.drrim.study.DataList;
import org.drrim.table.DataEntry;
import org.drrim.table.EntryKey;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;
import org.drrim.time.Timeline;

/** Writes an entry of data for each downloaded series, so that the download stays as it is. */
public final class SeriesEntries {
  /** One entry mends one fault, and may bring the next to light. */
  private static final int MOST_MENDS = 20;

  private static final int MOST_COLUMNS_LISTED = 20;

  private SeriesEntries() {}

  /**
   * Takes the first entry that each refusal of a series offers.
   *
   * @param folder holds the scaffold's copies of the data
   * @return a warning for each choice that was made so
   */
  public static List<String> write(Scaffold scaffold, Path folder) {
    List<String> warnings = new ArrayList<>();
    Set<String> taken = new HashSet<>();
    for (int round = 0; round < MOST_MENDS; round++) {
      Problems problems = new Problems();
      Tables tables = DataList.tables(folder, scaffold.ownData(), problems);
      List<Table> series =
          Stream.of(TableKind.PROFILE, TableKind.HISTORY).map(tables::get).toList();
      series.forEach(table -> Timeline.read(table, problems));
      String refusal =
          problems.errors().stream()
              .filter(line -> offersSeries(line) && taken.add(line))
              .findFirst()
              .orElse(null);
      if (refusal == null) {
        series.forEach(table -> table.sheets().forEach(sheet -> spellOut(scaffold, sheet)));
        break;
      }
      scaffold.describe(
          DataList.parse(DataEntry.offeredIn(refusal).get(0), "data").get(0),
          "made up: check that the file is meant so");
      warnings.add(
          "the study file takes the first entry that this message offers; check it: " + refusal);
    }
    return warnings;
  }

  /** A file that fits no table is offered as a profile too, but nothing shows that it is one. */
  private static boolean offersSeries(String message) {
    return DataEntry.offeredIn(message).stream()
        .anyMatch(entry -> entry.matches("(?s).*, table: (profile|history), (?!sheet: [^,]*}).*"));
  }

  private static void spellOut(Scaffold scaffold, Sheet sheet) {
    DataEntry entry = sheet.entry();
    if (sheet.isStamped()
        && entry.within().isEmpty()
        && scaffold.entries().contains(entry.get(EntryKey.FILE))
        && !scaffold.describes(entry.get(EntryKey.FILE))) {
      scaffold.describe(
          sheet.columns().size() > MOST_COLUMNS_LISTED ? entry : sheet.entryNaming(Map.of()),
          "the names after the colons are those that the study uses; you may change them");
    }
  }
}
