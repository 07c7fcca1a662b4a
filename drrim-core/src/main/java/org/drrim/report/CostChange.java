package org.drrim.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.system.Horizon;
import org.drrim.tabulate.Times;
import org.drrim.text.Lists;

/**
 * Why one case's total cost differs from its baseline's. Each list of parts adds up to the change.
 *
 * @param periods none where the baseline has no costs by period
 * @param inputs each changed table's and setting's part; none unless they were solved for
 * @param accuracy how far a part of the inputs may be off, since each solve stops at its gap
 */
public record CostChange(
    String name,
    double before,
    double now,
    List<Part> kinds,
    List<Part> periods,
    List<Part> inputs,
    double accuracy) {
  /** Less than this share of the cost is the rounding of the tables. */
  private static final double ROUNDING = 1e-7;

  private static final Set<String> NO_KINDS =
      Set.of("period", Times.COLUMN, "day-ahead", "real time on the costliest day");

  /** A named part of the change, with any remark on it. */
  public record Part(String name, double change, String remark) {
    public Part(String name, double change) {
      this(name, change, "");
    }
  }

  /** Takes two cases with a schedule, each with its table of costs if that is known. */
  public static CostChange of(CaseResult before, CaseResult now) {
    double was = before.metric(Metric.TOTAL_COST).orElseThrow();
    double is = now.metric(Metric.TOTAL_COST).orElseThrow();
    boolean detailed = addsUp(before) && addsUp(now);
    List<Part> kinds = new ArrayList<>(detailed ? byColumn(before, now) : byMetric(before, now));
    List<Part> ofTheDay =
        List.of(
            part("real time", Metric.REAL_TIME_COST, before, now),
            new Part("outages", outages(now) - outages(before)));
    kinds.addAll(ofTheDay);
    List<Part> periods = new ArrayList<>();
    if (detailed && Stream.of(before, now).noneMatch(each -> each.settings().containsKey("days"))) {
      periods.addAll(byPeriod(before, now));
      periods.addAll(
          noticeable(ofTheDay, was).stream()
              .map(part -> new Part(part.name() + ", all periods", part.change()))
              .toList());
    }
    return new CostChange(now.name(), was, is, noticeable(kinds, was), periods, List.of(), 0);
  }

  /** With the parts that were solved for, and what they leave of the change. */
  public CostChange withInputs(List<Part> solved, List<String> unsolved, double within) {
    double rest = now - before - solved.stream().mapToDouble(Part::change).sum();
    List<Part> all = new ArrayList<>(solved);
    if (unsolved.isEmpty()) {
      all.addAll(
          noticeable(
              List.of(
                  new Part(
                      "the changes together", rest, "what they add to the sum of their own parts")),
              before));
    } else {
      all.add(
          new Part(
              String.join(", ", unsolved),
              rest,
              "the rest of the change; the baseline cannot be solved with "
                  + (unsolved.size() == 1 ? "this" : "one of these")
                  + " alone"));
    }
    return new CostChange(name, before, now, kinds, periods, all, within);
  }

  public boolean moved() {
    return !kinds.isEmpty() || !noticeable(periods, before).isEmpty();
  }

  public static List<Part> noticeable(List<Part> parts, double cost) {
    return parts.stream()
        .filter(part -> Math.abs(part.change()) > ROUNDING * Math.abs(cost))
        .toList();
  }

  /** A table that was left beside another result must explain nothing. */
  private static boolean addsUp(CaseResult result) {
    List<NamedRow> costs = NamedRow.allOf(result, "costs");
    double dayAhead = result.metric(Metric.DAY_AHEAD_COST).orElse(Double.NaN);
    return !costs.isEmpty()
        && Math.abs(sum(result, "day-ahead") - dayAhead)
            <= ROUNDING
                * costs.stream().mapToDouble(row -> Math.abs(row.number("day-ahead"))).sum();
  }

  private static double sum(CaseResult result, String column) {
    return Arrays.stream(NamedRow.numbers(result, "costs", column)).sum();
  }

  /** Outages that are only reported have a cost, but it is no part of the total. */
  private static double outages(CaseResult result) {
    return result.metric(Metric.TOTAL_COST).orElseThrow()
        - result.metric(Metric.DAY_AHEAD_COST).orElse(0)
        - result.metric(Metric.REAL_TIME_COST).orElse(0);
  }

  private static Part part(String name, Metric metric, CaseResult before, CaseResult now) {
    return new Part(name, now.metric(metric).orElse(0) - before.metric(metric).orElse(0));
  }

  private static List<Part> byColumn(CaseResult before, CaseResult now) {
    return Stream.of(now, before)
        .flatMap(each -> each.table("costs").orElseThrow().columns().stream())
        .map(ResultTable.Column::name)
        .filter(column -> !NO_KINDS.contains(column))
        .distinct()
        .map(column -> new Part(column, sum(now, column) - sum(before, column)))
        .toList();
  }

  private static List<Part> byMetric(CaseResult before, CaseResult now) {
    List<Part> named =
        List.of(
            part("reserves", Metric.RESERVE_COST, before, now),
            part("carbon", Metric.CARBON_COST, before, now),
            part("starts and stops", Metric.START_STOP_COST, before, now));
    double rest =
        part("", Metric.DAY_AHEAD_COST, before, now).change()
            - named.stream().mapToDouble(Part::change).sum();
    return Lists.concat(List.of(new Part("energy and shedding", rest)), named);
  }

  private static List<Part> byPeriod(CaseResult before, CaseResult now) {
    List<NamedRow> old = NamedRow.allOf(before, "costs");
    List<NamedRow> current = NamedRow.allOf(now, "costs");
    Horizon horizon = NamedRow.horizon(current.size() >= old.size() ? now : before);
    return IntStream.range(0, Math.max(old.size(), current.size()))
        .mapToObj(at -> new Part(horizon.span(at, at), dayAhead(current, at) - dayAhead(old, at)))
        .toList();
  }

  private static double dayAhead(List<NamedRow> costs, int period) {
    return period < costs.size() ? costs.get(period).number("day-ahead") : 0;
  }
}
