package org.drrim.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.text.Lists;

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
    return new TableBuilder<>(
            NamedRow.allOf(history).stream()
                .filter(row -> !row.text("left out for").isEmpty())
                .toList())
        .add("Start", "", row -> row.text("start"))
        .add("Left out for", "", row -> row.text("left out for"))
        .table("days-left-out");
  }

  /** Each coordinate's shares over the whole day. */
  private static ResultTable clipped(ResultTable errors) {
    return new TableBuilder<>(groups(errors, "coordinate"))
        .add("Forecast", "", rows -> rows.get(0).text("coordinate"))
        .figure("Beyond the deviation", Formats.SHARE, rows -> figures(rows, "clipped").average())
        .figure(
            "Impossible on this day's forecast",
            Formats.SHARE,
            rows -> figures(rows, "impossible").average())
        .table("clipped-errors");
  }

  /**
   * The limits by the sum of their shadow prices over the day, each in the period where it costs
   * most.
   */
  private static ResultTable dearest(ResultTable limits) {
    Comparator<NamedRow> byPrice = Comparator.comparingDouble(row -> row.number("shadow price"));
    return new ResultTable(
        limits.name(),
        limits.columns(),
        groups(limits, "element", "quantity", "sense").stream()
            .sorted(Comparator.comparingDouble(rows -> -figures(rows, "shadow price").sum()))
            .limit(DEAREST_LIMITS)
            .map(rows -> Collections.max(rows, byPrice).cells())
            .toList());
  }

  private static List<List<NamedRow>> groups(ResultTable table, String... key) {
    return List.copyOf(
        Lists.groupedBy(NamedRow.allOf(table), row -> Stream.of(key).map(row::text).toList())
            .values());
  }

  private static DoubleStream figures(List<NamedRow> rows, String column) {
    return rows.stream().mapToDouble(row -> row.number(column));
  }
}
