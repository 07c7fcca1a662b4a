package org.drrim.draft;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.drrim.result.ResultTable;

/** A result table while its rows are being written. */
public final class TableDraft {
  /** A cell that does not apply. */
  public static final double NONE = Double.NaN;

  private final String name;
  private final List<ResultTable.Column> columns = new ArrayList<>();
  private final List<List<Object>> rows = new ArrayList<>();

  /** Each header is a name, or a name with its unit in brackets. See also {@link #put}. */
  public TableDraft(String name, String... headers) {
    this.name = name;
    Arrays.stream(headers).map(TableDraft::column).forEach(columns::add);
  }

  private static ResultTable.Column column(String header) {
    int unit = header.indexOf(" (");
    return unit < 0
        ? new ResultTable.Column(header, "")
        : new ResultTable.Column(
            header.substring(0, unit), header.substring(unit + 2, header.length() - 1));
  }

  public void add(Object... cells) {
    rows.add(Arrays.stream(cells).map(TableDraft::shown).toList());
  }

  /** Begins a row of a wide table, whose cells follow with their headers. */
  public TableDraft row() {
    rows.add(new ArrayList<>(columns.size()));
    return this;
  }

  /** Starts a row with the number of a period, which is its index plus 1. */
  public TableDraft rowIn(int period) {
    return row().put("period", period + 1);
  }

  /** The first row gives the table its columns. */
  public TableDraft put(String header, Object cell) {
    if (rows.size() == 1) {
      columns.add(column(header));
    }
    rows.get(rows.size() - 1).add(shown(cell));
    return this;
  }

  private static Object shown(Object cell) {
    return cell instanceof Double number
        ? (Double.isFinite(number) ? (Object) Figures.rounded(number) : "")
        : cell;
  }

  public ResultTable finish() {
    if (rows.stream().anyMatch(row -> row.size() != columns.size())) {
      throw new IllegalStateException("a row of " + name + " does not fit its columns");
    }
    return new ResultTable(name, List.copyOf(columns), rows.stream().map(List::copyOf).toList());
  }
}
