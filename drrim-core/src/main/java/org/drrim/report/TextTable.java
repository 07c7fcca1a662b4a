package org.drrim.report;

import java.util.ArrayList;
import java.util.List;
import org.drrim.result.ResultTable;

/** A table with its figures written out, for the templates' {@code table} macro. */
record TextTable(List<Heading> headings, List<List<String>> rows) {
  record Heading(String name, String unit, boolean numeric) {}

  /** Leaves out the columns that are empty. */
  static TextTable of(ResultTable table) {
    List<Heading> headings = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    table.rows().forEach(row -> rows.add(new ArrayList<>()));
    for (int index = 0; index < table.columns().size(); index++) {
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
            .add(cell instanceof Double real ? Formats.number(real, unit, decimals) : "" + cell);
      }
    }
    return new TextTable(headings, rows);
  }
}
