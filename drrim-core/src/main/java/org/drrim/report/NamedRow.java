package org.drrim.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.system.Horizon;
import org.drrim.tabulate.Times;

/** A row of a result table, read by the names of its columns. A column may be absent. */
record NamedRow(Map<String, Integer> places, List<Object> cells) {
  /** None where the case has no such table. */
  static List<NamedRow> allOf(CaseResult result, String table) {
    return result.table(table).map(NamedRow::allOf).orElse(List.of());
  }

  static List<NamedRow> allOf(ResultTable table) {
    Map<String, Integer> places = new HashMap<>();
    table
        .columns()
        .forEach(column -> places.putIfAbsent(column.name(), table.columns().indexOf(column)));
    return table.rows().stream().map(cells -> new NamedRow(places, cells)).toList();
  }

  /** A column of a case's table; empty where the case has no such table. */
  static double[] numbers(CaseResult result, String table, String column) {
    return allOf(result, table).stream().mapToDouble(row -> row.number(column)).toArray();
  }

  /** Those of one day, or of many. */
  static List<NamedRow> outages(CaseResult result) {
    return allOf(result, result.table("outages").isPresent() ? "outages" : "days-outages");
  }

  /** When the periods of a case are. */
  static Horizon horizon(CaseResult result) {
    return new Horizon(
        CaseFigures.setting(result, "periodHours", 1),
        allOf(result, "costs").stream()
            .map(row -> row.text(Times.COLUMN))
            .filter(time -> !time.isEmpty())
            .toList());
  }

  String text(String column) {
    return cell(column).toString();
  }

  /** The figure, or the fallback where the cell has none. */
  double number(String column, double fallback) {
    return cell(column) instanceof Number number ? number.doubleValue() : fallback;
  }

  double number(String column) {
    return number(column, 0);
  }

  /** Counted from 0. */
  int period() {
    return (int) number("period") - 1;
  }

  private Object cell(String column) {
    Integer place = places.get(column);
    return place == null ? "" : cells.get(place);
  }
}
