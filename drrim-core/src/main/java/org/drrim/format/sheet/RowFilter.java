package org.drrim.format.sheet;

import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Keeps the rows that have the values which an entry of data gives under "where". */
final class RowFilter {
  private static final int MOST_SHOWN = 13;

  private final Map<Integer, String> wanted = new TreeMap<>();
  private final Set<String> others = new LinkedHashSet<>();
  private boolean anyKept;

  static RowFilter of(List<String> header, Sheet sheet, Problems problems) {
    RowFilter filter = new RowFilter();
    sheet
        .entry()
        .where()
        .forEach(
            (key, value) ->
                filter.wanted.put(
                    FileColumns.position(key, header, sheet, problems), Names.normal(value)));
    filter.wanted.remove(-1);
    return filter;
  }

  boolean keeps(RawRow row) {
    for (Map.Entry<Integer, String> rule : wanted.entrySet()) {
      String text =
          rule.getKey() < row.cells().size() ? Numbers.text(row.cells().get(rule.getKey())) : "";
      if (!Names.normal(text).equals(rule.getValue())
          && Numbers.parse(text) != Numbers.parse(rule.getValue())) {
        if (others.size() < MOST_SHOWN) {
          others.add(text);
        }
        return false;
      }
    }
    anyKept = true;
    return true;
  }

  void reportIfNoneKept(Sheet sheet, Problems problems) {
    if (!anyKept && !others.isEmpty()) {
      sheet.markBroken();
      problems.error(
          sheet.place(),
          "no row has the values %s that its entry of data gives under \"where\"; the rows have %s"
              .formatted(Names.list(sheet.entry().where().values()), Names.list(others)));
    }
  }
}
