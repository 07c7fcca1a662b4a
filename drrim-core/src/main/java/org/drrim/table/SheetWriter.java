package org.drrim.table;

import java.util.List;
import org.drrim.text.Names;

/** Makes a sheet of values that a reader has worked out from another format. */
public final class SheetWriter {
  private final Sheet sheet;
  private int row = -1;

  public SheetWriter(TableKind kind, String place) {
    sheet = new Sheet(kind, place);
  }

  /** Starts the row of an element, whose place is as in "net.json, line 5". */
  public SheetWriter row(String place) {
    row = sheet.addRow(place);
    return this;
  }

  /** NaN leaves the cell empty. */
  public SheetWriter set(String column, double number) {
    if (!Double.isNaN(number)) {
      values(column).setNumber(row, number + 0.0);
    }
    return this;
  }

  /** False leaves the cell empty. */
  public SheetWriter set(String column, boolean yes) {
    return yes ? set(column, 1) : this;
  }

  /** An empty text leaves the cell empty. */
  public SheetWriter set(String column, String text) {
    if (!text.isEmpty()) {
      values(column).setText(row, text);
    }
    return this;
  }

  /** A column that the table does not know is a series, or a parameter of gencost. */
  private Values values(String name) {
    Column column = sheet.kind().columns().find(name);
    if (column == null) {
      boolean cost = sheet.kind() == TableKind.GENCOST;
      column =
          new Column(
              cost ? Dimension.COST_PARAMETER : Dimension.SERIES, List.of(Names.normal(name)));
    }
    Values values = sheet.column(column.name());
    return values != null ? values : sheet.addColumn(column, new Heading(name, ""));
  }

  public Sheet finish() {
    sheet.columns().forEach(values -> values.resize(sheet.rows()));
    return sheet;
  }
}
