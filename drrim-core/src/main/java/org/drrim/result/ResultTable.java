package org.drrim.result;

import java.util.List;

/**
 * One table of a case's results.
 *
 * @param name the table's name, which is also its file's and its sheet's
 * @param columns the columns, in order
 * @param rows one cell a column: a {@code String}, an {@code Integer} or a finite {@code Double}. A
 *     cell that does not apply is the empty string.
 */
public record ResultTable(String name, List<Column> columns, List<List<Object>> rows) {

  /**
   * A column of a table.
   *
   * @param name the column's name
   * @param unit its unit, or the empty string
   */
  public record Column(String name, String unit) {
    /** {@return the name with its unit, as in "power (MW)"} */
    public String header() {
      return unit.isEmpty() ? name : name + " (" + unit + ")";
    }
  }
}
