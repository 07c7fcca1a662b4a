package org.drrim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;

/** Builds a table column by column, with a row for each item. An empty column is left out. */
final class TableBuilder<T> {
  private final List<T> items;
  private final List<ResultTable.Column> columns = new ArrayList<>();
  private final List<List<Object>> cells = new ArrayList<>();

  TableBuilder(List<T> items) {
    this.items = items;
  }

  TableBuilder<T> add(String name, String unit, Function<T, Object> cell) {
    List<Object> column = items.stream().map(cell).toList();
    if (!column.stream().allMatch(""::equals)) {
      columns.add(new ResultTable.Column(name, unit));
      cells.add(column);
    }
    return this;
  }

  TableBuilder<T> figure(String name, String unit, Function<T, OptionalDouble> figure) {
    return add(name, unit, item -> cell(figure.apply(item)));
  }

  /** A column for each of some metrics of each item's case. */
  TableBuilder<T> metrics(Function<T, CaseResult> result, Metric... metrics) {
    for (Metric metric : metrics) {
      figure(metric.title(), metric.unit(), item -> result.apply(item).metric(metric));
    }
    return this;
  }

  ResultTable table(String name) {
    return new ResultTable(
        name,
        List.copyOf(columns),
        IntStream.range(0, items.size())
            .mapToObj(row -> cells.stream().map(column -> column.get(row)).toList())
            .toList());
  }

  private static Object cell(OptionalDouble figure) {
    return figure.isPresent() ? figure.getAsDouble() : "";
  }
}
