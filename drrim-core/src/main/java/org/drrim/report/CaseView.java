package org.drrim.report;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.text.Lists;

/**
 * A case as the templates see it. What is large is made when a template asks for it and is not
 * kept, so that a sweep streams.
 *
 * @param index its place among the study's cases
 * @param detailed false where the page has no room for the case's tables and charts
 */
record CaseView(int index, CaseResult result, boolean detailed) {
  private static final int DEAREST_LIMITS = 10;

  String name() {
    return result.name();
  }

  String status() {
    return Labels.of(result.status());
  }

  boolean has(String metric) {
    return result.metrics().containsKey(metric);
  }

  /** For a case with a schedule. */
  String totalCost() {
    return Formats.money(
        CaseFigures.totalCost(result), StudyUnits.of(result.settings()).currency());
  }

  /** Whether it plans many days, and so has no tables of periods. */
  boolean days() {
    return result.settings().containsKey("days");
  }

  /** Whether the page has the periods of its schedule. */
  boolean hasPeriods() {
    return detailed && !days() && Protection.hasSchedule(result);
  }

  /** The charts' JSON. */
  String data() {
    return ChartData.ofTables(detailed ? result.tables() : List.of());
  }

  boolean hasTable(String name) {
    return own(name).isPresent();
  }

  /** One of its own tables, or a summary of one. It has no rows where the page leaves it out. */
  TextTable table(String name) {
    Optional<ResultTable> table =
        switch (name) {
          case "dearest-limits" -> own("binding-limits").map(CaseView::dearest);
          case "days-left-out" -> own("history").map(CaseView::leftOut);
          case "clipped-errors" -> own("forecast-errors").map(CaseView::clipped);
          default -> own(name);
        };
    return table.map(TextTable::of).orElse(TextTable.NONE);
  }

  private Optional<ResultTable> own(String name) {
    return detailed ? result.table(name) : Optional.empty();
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
