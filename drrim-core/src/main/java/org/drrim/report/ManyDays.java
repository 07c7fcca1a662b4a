package org.drrim.report;

import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;

/**
 * What the page shows of the cases that have many days or an annual cost.
 *
 * @param pairs for each alternative, its place in the study and that of its reference
 * @param backtests the places of the back-tests that get a chart
 */
record ManyDays(
    boolean any,
    List<String> verdicts,
    List<List<Integer>> pairs,
    List<Integer> backtests,
    Map<String, TextTable> tables) {
  private static final int MOST_CHARTS = 12;

  static ManyDays of(List<CaseResult> cases) {
    List<String> names = cases.stream().map(CaseResult::name).toList();
    List<CaseResult> backtests =
        cases.stream().filter(each -> each.metric(Metric.REALISED_COST).isPresent()).toList();
    Map<String, TextTable> tables = new HashMap<>();
    Stream.of(annual(cases), Alternative.table(cases), backtests(backtests))
        .forEach(
            table -> tables.put(table.name(), TextTable.of(StudyUnits.ofAll(cases).label(table))));
    return new ManyDays(
        cases.stream().anyMatch(each -> each.settings().containsKey("days")),
        Alternative.verdicts(cases),
        Alternative.allOf(cases).stream()
            .limit(MOST_CHARTS)
            .map(
                each ->
                    List.of(
                        names.indexOf(each.result().name()),
                        names.indexOf(each.reference().name())))
            .toList(),
        backtests.stream().limit(MOST_CHARTS).map(each -> names.indexOf(each.name())).toList(),
        tables);
  }

  private static List<String> days(CaseResult result) {
    return NamedRow.allOf(result, "days").stream().map(row -> row.text("day")).toList();
  }

  private static DoubleStream numbers(CaseResult result, String name) {
    return Arrays.stream(NamedRow.numbers(result, "days", name));
  }

  private static ResultTable annual(List<CaseResult> cases) {
    return new TableBuilder<>(
            cases.stream().filter(each -> each.metric(Metric.ANNUAL_COST).isPresent()).toList())
        .add("Case", "", CaseResult::name)
        .add("Planned", "days", each -> each.table("days").isEmpty() ? "" : days(each).size())
        .add(
            "Standing for",
            "days",
            each -> each.table("days").isEmpty() ? "" : (int) numbers(each, "weight").sum())
        .figure("Total cost of a mean day", "$", each -> each.metric(Metric.TOTAL_COST))
        .add("Investment", "$", each -> each.settings().getOrDefault("investment", ""))
        .figure("Annual cost", "$", each -> each.metric(Metric.ANNUAL_COST))
        .table("annual");
  }

  private static ResultTable backtests(List<CaseResult> cases) {
    TableBuilder<CaseResult> table =
        new TableBuilder<>(cases)
            .add("Case", "", CaseResult::name)
            .add("Method", "", each -> each.settings().getOrDefault("method", ""))
            .add("Replayed", "days", each -> days(each).size())
            .figure("Promised", "$", each -> each.metric(Metric.TOTAL_COST))
            .figure("Realised", "$", each -> each.metric(Metric.REALISED_COST))
            .figure(
                "Above the cheapest",
                "$",
                each ->
                    DoubleStream.of(
                            each.metric(Metric.REALISED_COST).orElseThrow()
                                - cheapest(each, cases).metric(Metric.REALISED_COST).orElseThrow())
                        .filter(more -> more > 0)
                        .findFirst())
            .figure("Its standard error", "$", each -> standardError(each, cheapest(each, cases)))
            .figure(
                "Costliest day", "$", each -> numbers(each, Metric.REALISED_COST.label()).max());
    return table
        .metrics(
            each -> each,
            Metric.PROMISE_KEPT,
            Metric.REALISED_POWER_SHED,
            Metric.REALISED_INSECURE_SHARE)
        .table("backtests");
  }

  /** Of those that were replayed on the same days. */
  private static CaseResult cheapest(CaseResult result, List<CaseResult> cases) {
    List<String> days = days(result);
    return cases.stream()
        .filter(other -> days(other).equals(days))
        .min(Comparator.comparingDouble(other -> other.metric(Metric.REALISED_COST).orElseThrow()))
        .orElseThrow();
  }

  /** Of the mean difference, day by day. Typical days are no random draw, and have none. */
  private static OptionalDouble standardError(CaseResult result, CaseResult other) {
    return result.name().equals(other.name()) || result.table("typical-days").isPresent()
        ? OptionalDouble.empty()
        : new Protection(other, result).pairedError("days", Metric.REALISED_COST.label());
  }
}
