package org.drrim.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.function.ToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;

/**
 * A case as the templates see it. What is large is made when a template asks for it and is not
 * kept, so that a sweep streams.
 *
 * @param days whether it plans many days, and so has no tables of periods
 * @param detailed false where the page has no room for the case's tables and charts
 * @param files the names of its CSV files, without their ending
 * @param tables the case's own and its dearest limits, by name
 * @param data the charts' JSON
 */
record CaseView(
    String name,
    String status,
    List<String> explanation,
    Map<String, Double> metrics,
    boolean days,
    boolean detailed,
    Supplier<List<String>> files,
    Supplier<Map<String, Supplier<TextTable>>> tables,
    Supplier<String> data) {
  private static final int DEAREST_LIMITS = 10;

  static CaseView of(CaseResult result, boolean detailed) {
    return new CaseView(
        result.name(),
        Labels.of(result.status()),
        result.explanation(),
        result.metrics(),
        result.settings().containsKey("days"),
        detailed,
        () -> result.tables().stream().map(ResultTable::name).toList(),
        () -> detailed ? written(result) : Map.of(),
        () -> ChartData.ofTables(detailed ? result.tables() : List.of()));
  }

  private static Map<String, Supplier<TextTable>> written(CaseResult result) {
    Map<String, Supplier<TextTable>> tables = new LinkedHashMap<>();
    result.tables().forEach(table -> tables.put(table.name(), () -> TextTable.of(table)));
    result
        .table("binding-limits")
        .ifPresent(limits -> tables.put("dearest-limits", () -> TextTable.of(dearest(limits))));
    result
        .table("history")
        .ifPresent(days -> tables.put("days-left-out", () -> TextTable.of(leftOut(days))));
    result
        .table("forecast-errors")
        .ifPresent(errors -> tables.put("clipped-errors", () -> TextTable.of(clipped(errors))));
    return tables;
  }

  private static ResultTable leftOut(ResultTable history) {
    int why = TableBuilder.indexOf(history, "left out for");
    return new TableBuilder<>(
            history.rows().stream().filter(row -> !row.get(why).equals("")).toList())
        .add("Start", "", row -> row.get(0))
        .add("Left out for", "", row -> row.get(why))
        .table("days-left-out");
  }

  /** Each coordinate's shares over the whole day. */
  private static ResultTable clipped(ResultTable errors) {
    int name = TableBuilder.indexOf(errors, "coordinate");
    TableBuilder<List<List<Object>>> table =
        new TableBuilder<>(
                List.copyOf(
                    errors.rows().stream()
                        .collect(
                            Collectors.groupingBy(
                                row -> row.get(name), LinkedHashMap::new, Collectors.toList()))
                        .values()))
            .add("Forecast", "", rows -> rows.get(0).get(name));
    for (String column : List.of("clipped", "impossible")) {
      int at = TableBuilder.indexOf(errors, column);
      table.figure(
          column.equals("clipped") ? "Beyond the deviation" : "Impossible on this day's forecast",
          Formats.SHARE,
          rows -> rows.stream().mapToDouble(row -> (Double) row.get(at)).average());
    }
    return table.table("clipped-errors");
  }

  /**
   * The limits by the sum of their shadow prices over the day, each in the period where it costs
   * most.
   */
  private static ResultTable dearest(ResultTable limits) {
    int priceAt = TableBuilder.indexOf(limits, "shadow price");
    ToDoubleFunction<List<Object>> price =
        row -> row.get(priceAt) instanceof Double value ? value : 0;
    List<Integer> key =
        Stream.of("element", "quantity", "sense")
            .map(name -> TableBuilder.indexOf(limits, name))
            .toList();
    Map<List<Object>, List<List<Object>>> byLimit =
        limits.rows().stream()
            .collect(
                Collectors.groupingBy(
                    row -> key.stream().map(row::get).toList(),
                    LinkedHashMap::new,
                    Collectors.toList()));
    return new ResultTable(
        limits.name(),
        limits.columns(),
        byLimit.values().stream()
            .sorted(Comparator.comparingDouble(rows -> -rows.stream().mapToDouble(price).sum()))
            .limit(DEAREST_LIMITS)
            .map(rows -> Collections.max(rows, Comparator.comparingDouble(price)))
            .toList());
  }
}
