package org.drrim.table;

import java.util.ArrayList;
import java.util.List;
import org.drrim.text.Lists;
import org.drrim.text.Names;

/** Finds the cells of a gencost row that hold its coefficients or points, without any padding. */
public final class CostParameters {
  /** What people and exports call the column of a polynomial's constant. */
  public static final String CONSTANT_HEADER = "c(ost)?0";

  private CostParameters() {}

  /** The column that holds the parameter at a position from 0. */
  public static String column(int position) {
    return "cost" + (position + 1);
  }

  /**
   * The columns in use, in MATPOWER's order.
   *
   * @param count how many the row's model and ncost ask for; fewer are returned if it has fewer
   */
  public static List<String> of(Table costs, Row row, int count, Problems problems) {
    List<String> given = new ArrayList<>();
    List<Cell> cells = new ArrayList<>();
    for (Table.FreeColumn column : costs.freeColumns()) {
      Cell cell = row.cell(column.key());
      if (cell != null) {
        given.add(column.key());
        cells.add(cell);
      }
    }
    reportGap(costs, row, Lists.first(given, count), problems);
    int spare = given.size() - count;
    if (spare <= 0) {
      return given;
    }
    // MATPOWER pads with zeros on the right, and exports keep that even under the headers c2, c1
    // and c0. A person who fills in those headers pads on the left.
    Cell last = cells.get(cells.size() - 1);
    if (row.number("model") != 2
        || !Names.normal(last.header()).matches(CONSTANT_HEADER)
        || !allZero(cells.subList(0, spare))
        || allZero(cells)) {
      cells.subList(count, cells.size()).stream()
          .filter(cell -> cell.number() != 0)
          .findFirst()
          .ifPresent(cell -> problems.warn(cell, cell.shown() + " is past ncost, and is not read"));
      return given.subList(0, count);
    }
    if (allZero(cells.subList(count, cells.size()))) {
      problems.error(
          row.describe("ncost"),
          count
              + " is ambiguous, since either the first or the last of the "
              + given.size()
              + " coefficients could be padding; set it to "
              + given.size()
              + ", with each coefficient under its own header");
    }
    return given.subList(spare, given.size());
  }

  /** An empty cell between two parameters would give each one after it another's meaning. */
  private static void reportGap(Table costs, Row row, List<String> used, Problems problems) {
    List<String> all = costs.freeColumns().stream().map(Table.FreeColumn::key).toList();
    for (int at = 1; at < used.size(); at++) {
      String next = all.get(all.indexOf(used.get(at - 1)) + 1);
      if (!next.equals(used.get(at))) {
        row.reportMissing(next, problems);
        return;
      }
    }
  }

  private static boolean allZero(List<Cell> cells) {
    return cells.stream().allMatch(cell -> cell.number() == 0);
  }
}
