package org.drrim.format.sheet;

import java.io.IOException;
import java.util.List;
import org.apache.poi.ss.util.CellRangeAddress;
import org.drrim.table.SizeLimits;
import org.drrim.text.Names;

/** An open workbook. */
interface Book extends AutoCloseable {
  /** Takes a sheet's rows, each with the number that the user knows it by. */
  interface Rows {
    void add(int number, List<?> cells);

    default void addMerged(int firstRow, int lastRow, int firstPosition, int lastPosition) {}
  }

  List<String> sheetNames();

  /** Hands a sheet's rows to a builder, and then its merged ranges. */
  void read(String name, Rows builder) throws IOException;

  @Override
  void close() throws IOException;

  static void merge(Rows builder, CellRangeAddress range) {
    builder.addMerged(
        range.getFirstRow() + 1,
        range.getLastRow() + 1,
        range.getFirstColumn(),
        range.getLastColumn());
  }

  /** Puts a cell at its position in a row, with empty cells before it where the file has none. */
  static void put(List<Object> row, int position, Object cell) {
    if (position < row.size() || position >= SizeLimits.COLUMNS) {
      throw new IllegalArgumentException("A cell is out of order");
    }
    while (row.size() < position) {
      row.add("");
    }
    row.add(cell instanceof String text ? Names.trim(text) : cell);
  }
}
