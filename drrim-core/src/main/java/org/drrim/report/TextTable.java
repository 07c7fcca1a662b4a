package org.drrim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.drrim.math.Indices;
import org.drrim.result.ResultTable;
import org.drrim.tabulate.Times;

/** A table with its figures written out, for the template {@code table}. */
record TextTable(List<Heading> headings, List<List<String>> rows) {
  record Heading(String name, String unit, boolean numeric) {}

  static final TextTable NONE = new TextTable(List.of(), List.of());

  boolean hasRows() {
    return !rows.isEmpty();
  }

  /** Leaves out the columns that are empty, and puts the time of a period before its number. */
  static TextTable of(ResultTable table) {
    List<Heading> headings = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    table.rows().forEach(row -> rows.add(new ArrayList<>()));
    List<String> names = table.columns().stream().map(ResultTable.Column::name).toList();
    int time = names.indexOf("period") == 0 ? names.indexOf(Times.COLUMN) : -1;
    for (int index : Indices.sorted(names.size(), Comparator.comparing(at -> at != time))) {
      Extent extent = Extent.of(table.rows(), index);
      if (extent.isEmpty()) {
        continue;
      }
      ResultTable.Column column = table.columns().get(index);
      String unit = column.unit();
      headings.add(
          new Heading(
              column.name(),
              unit.equals(Formats.SHARE) ? "%" : unit,
              extent.hasNumbers() && extent.longestText() == 0));
      int decimals = extent.decimals(unit);
      for (int row = 0; row < rows.size(); row++) {
        Object cell = table.rows().get(row).get(index);
        rows.get(row)
            .add(
                cell instanceof Double real
                    ? Formats.number(real, unit, decimals)
                    : index == time ? cell.toString().replace('T', ' ') : "" + cell);
      }
    }
    return new TextTable(headings, rows);
  }
}
