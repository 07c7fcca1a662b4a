package org.drrim.table;

import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A merged row: the rows that the sources give for one key, of which the last cell given wins. */
public final class Row {
  private record Layer(Sheet sheet, int row, @Nullable Layer earlier) {}

  private final String key;
  private final Layer first;
  private final boolean addedLater;
  private Layer last;
  private @Nullable Map<String, Double> conversions;
  private int circuit = 1;

  Row(String key, Sheet sheet, int row, boolean addedLater) {
    this.key = key;
    this.first = new Layer(sheet, row, null);
    this.last = first;
    this.addedLater = addedLater;
  }

  /** Lays a row of a later sheet over it. */
  public void overlay(Sheet sheet, int row) {
    last = new Layer(sheet, row, last);
  }

  /** Tells apart the branches that have one key. */
  public int circuit() {
    return circuit;
  }

  void setCircuit(int number) {
    circuit = number;
  }

  /** The id, for a table whose key is one column. */
  public String key() {
    return key;
  }

  /** The cell that gives a column its value, or null where no source gives one. */
  public @Nullable Cell cell(String column) {
    for (Layer layer = last; layer != null; layer = layer.earlier()) {
      Cell cell = layer.sheet().cell(layer.row(), column);
      if (cell != null) {
        return conversions == null ? cell : cell.times(conversions.getOrDefault(column, 1.0));
      }
    }
    return null;
  }

  /** NaN where no source gives a number. */
  public double number(String column) {
    Cell cell = cell(column);
    return cell == null ? Double.NaN : cell.number();
  }

  /** The sheets stay as they are, since another case may merge them with other bases. */
  void convert(String column, double factor) {
    conversions = conversions == null ? new HashMap<>() : conversions;
    conversions.put(column, factor);
  }

  /** A key cell as the first source gave it, so that a branch keeps its earlier direction. */
  public Cell keyCell(String column) {
    Cell cell = first.sheet().cell(first.row(), column);
    if (cell == null) {
      throw new IllegalArgumentException(column + " is not a key of " + place());
    }
    return cell;
  }

  /** Where the row was first given, as in "tables/gen.csv, row 3". */
  public String place() {
    return first.sheet().rowPlace(first.row());
  }

  /** The place of a column's cell, or of the row where the column has its default. */
  public String describe(String spelling) {
    Column known = first.sheet().kind().columns().find(spelling);
    Cell cell = cell(known == null ? spelling : known.name());
    return cell == null ? place() + ", column " + spelling + " (not given)" : cell.place();
  }

  /** Reports a required value that no source gives; a whole missing column is reported once. */
  public void reportMissing(String column, Problems problems) {
    String table = first.sheet().kind().tableName();
    String added =
        addedLater ? " (this row matches no earlier " + table + " row, so it adds one)" : "";
    for (Layer layer = last; layer != null; layer = layer.earlier()) {
      Values values = layer.sheet().column(column);
      if (values != null) {
        problems.error(
            new Cell(layer.sheet(), values, layer.row()), "is empty; give it a value" + added);
        return;
      }
    }
    problems.error(
        addedLater ? place() : first.sheet().headerPlace(),
        "the required column " + column + " is missing; add it" + added);
  }

  public Sheet firstSheet() {
    return first.sheet();
  }

  Sheet lastSheet() {
    return last.sheet();
  }

  String lastPlace() {
    return last.sheet().rowPlace(last.row());
  }

  int firstIndex() {
    return first.row();
  }
}
