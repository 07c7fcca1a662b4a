package org.drrim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.LongStream;
import org.drrim.format.sheet.WorkbookWriter;
import org.drrim.result.ResultTable;
import org.drrim.result.ResultTable.Column;

/**
 * The tables of one name from every case, one below another on as many sheets as they need. All are
 * measured first; then the sheets are opened, and all are written.
 */
final class StackedTable {
  private final String name;

  /** Cases may differ in their columns, as they may in their devices. */
  private final Map<Column, Extent> extents = new LinkedHashMap<>();

  private final int rowsASheet;
  private final Extent caseNames = new Extent();

  private final List<WorkbookWriter.Rows> sheets = new ArrayList<>();
  private long measured;
  private long written;

  StackedTable(ResultTable like, int rowsASheet) {
    this.rowsASheet = rowsASheet;
    name = like.name();
  }

  String name() {
    return name;
  }

  void measure(String caseName, ResultTable table) {
    caseNames.add(List.of(List.of(caseName)), 0);
    for (int column = 0; column < table.columns().size(); column++) {
      extents
          .computeIfAbsent(table.columns().get(column), unused -> new Extent())
          .add(table.rows(), column);
    }
    measured += table.rows().size();
  }

  List<String> sheetNames() {
    long count = (measured + rowsASheet - 1) / rowsASheet;
    return LongStream.rangeClosed(1, count)
        .mapToObj(part -> count == 1 ? name : name + " " + part + " of " + count)
        .toList();
  }

  void open(WorkbookWriter book) {
    List<WorkbookWriter.Heading> headings = new ArrayList<>();
    headings.add(caseNames.heading(new Column("case", "")));
    extents.forEach((column, extent) -> headings.add(extent.heading(column)));
    for (String sheet : sheetNames()) {
      sheets.add(book.sheet(sheet, headings, 1));
    }
  }

  void write(String caseName, ResultTable table) {
    int[] positions = extents.keySet().stream().mapToInt(table.columns()::indexOf).toArray();
    List<Object> cells = new ArrayList<>();
    for (List<Object> row : table.rows()) {
      cells.clear();
      cells.add(caseName);
      for (int position : positions) {
        cells.add(position < 0 ? "" : row.get(position));
      }
      sheets.get((int) (written++ / rowsASheet)).add(cells);
    }
  }
}
