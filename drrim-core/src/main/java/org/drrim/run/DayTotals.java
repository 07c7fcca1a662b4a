package org.drrim.run;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.EnumSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.draft.Figures;
import org.drrim.draft.TableDraft;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.result.Status;
import org.drrim.study.CaseDays;
import org.drrim.study.StudyCase;
import org.drrim.text.Prose;

/** Gathers a case's days into its result. It keeps a row of figures for each, and nothing else. */
public final class DayTotals {
  private static final Set<Metric> LEAST_OF_ANY_DAY =
      EnumSet.of(Metric.MIN_VOLTAGE, Metric.AC_MIN_VOLTAGE, Metric.TRUE_MIN_VOLTAGE);
  private static final Set<Metric> MOST_OF_ANY_DAY =
      EnumSet.of(
          Metric.MAX_LOADING,
          Metric.AC_MAX_VOLTAGE,
          Metric.AC_MAX_LOADING,
          Metric.WORST_MAX_LOADING,
          Metric.TRUE_MAX_LOADING,
          Metric.TRUE_MAX_VOLTAGE,
          Metric.OUTAGES_UNMET,
          Metric.WORST_OUTAGE_SHED);

  /** A day lacks these where nothing emits or is switched on it. Any other is then unknown. */
  private static final Set<Metric> ZERO_WHERE_ABSENT =
      EnumSet.of(
          Metric.EMISSIONS,
          Metric.WORST_EMISSIONS,
          Metric.TEST_EMISSIONS,
          Metric.CARBON_COST,
          Metric.START_STOP_COST);

  private static final Pattern FIGURES =
      Pattern.compile("-?\\d[\\d.]*(?:(?:, | and | to |-)\\d[\\d.]*+)*+(?: more)?");
  private static final int DAYS_NAMED = 12;

  /** How much of a warning tells its kind. What follows is often a list of limits that varies. */
  private static final int LETTERS_OF_A_KIND = 40;

  private record Day(CaseDays.Planned planned, Status status, Map<String, Double> metrics) {}

  /** The first day's words, and all the days that say the like. */
  private record Remark(List<String> lines, List<String> dates) {}

  private final StudyCase studyCase;
  private final CaseDays days;
  private final int totalWeight;
  private final List<Day> rows = new ArrayList<>();
  private final DayTables tables = new DayTables();
  private final Map<String, Remark> warnings = new LinkedHashMap<>();
  private final Map<Status, Remark> failures = new EnumMap<>(Status.class);

  public DayTotals(StudyCase studyCase, CaseDays days) {
    this.studyCase = studyCase;
    this.days = days;
    totalWeight = days.planned().stream().mapToInt(CaseDays.Planned::weight).sum();
  }

  /** Give the days in order of time, so that the sums do not depend on the threads. */
  public void add(CaseDays.Planned day, CaseResult result) {
    String date = day.date().toString();
    rows.add(new Day(day, result.status(), result.metrics()));
    tables.add(result, (double) day.weight() / totalWeight);
    for (String warning : result.warnings()) {
      String kind =
          FIGURES
              .matcher(warning.replace("periods", "period").replaceAll("\\d\\d:\\d\\d", "0"))
              .replaceAll("#");
      List<String> dates =
          warnings
              .computeIfAbsent(
                  kind.substring(0, Math.min(kind.length(), LETTERS_OF_A_KIND)),
                  unused -> new Remark(List.of(warning), new ArrayList<>()))
              .dates();
      if (dates.isEmpty() || !dates.get(dates.size() - 1).equals(date)) {
        dates.add(date);
      }
    }
    if (result.status() != Status.OPTIMAL) {
      failures
          .computeIfAbsent(
              result.status(), unused -> new Remark(result.explanation(), new ArrayList<>()))
          .dates()
          .add(date);
    }
  }

  public CaseResult finish() {
    // A mean without the days that failed would look cheaper than the truth.
    boolean whole =
        rows.stream().allMatch(day -> day.metrics().containsKey(Metric.TOTAL_COST.label()));
    List<String> names =
        rows.stream().flatMap(day -> day.metrics().keySet().stream()).distinct().toList();
    List<String> said = new ArrayList<>(days.warnings());
    warnings
        .values()
        .forEach(
            remark ->
                said.add(
                    "On "
                        + remark.dates().get(0)
                        + (remark.dates().size() == 1
                            ? ""
                            : ", and likewise on "
                                + Prose.count(remark.dates().size() - 1L, "other day"))
                        + ": "
                        + remark.lines().get(0)));
    Figures figures = new Figures();
    if (whole) {
      names.stream()
          .flatMap(name -> Metric.of(name).stream())
          .forEach(metric -> figures.put(metric.label(), over(metric)));
    }
    return new CaseResult(
        studyCase.name(),
        studyCase.written(),
        failures.containsKey(Status.INFEASIBLE)
            ? Status.INFEASIBLE
            : failures.isEmpty() ? Status.OPTIMAL : Status.GAP_NOT_REACHED,
        said,
        explanation(),
        AnnualCost.addTo(figures.finish(), studyCase, 0),
        Stream.of(
                List.of(table(names)),
                whole ? tables.finish() : List.<ResultTable>of(),
                days.tables())
            .flatMap(List::stream)
            .toList());
  }

  /** NaN where some day lacks it. */
  private double over(Metric metric) {
    double absent = ZERO_WHERE_ABSENT.contains(metric) ? 0 : Double.NaN;
    ToDoubleFunction<Day> value = day -> day.metrics().getOrDefault(metric.label(), absent);
    if (LEAST_OF_ANY_DAY.contains(metric)) {
      return rows.stream().mapToDouble(value).min().orElseThrow();
    }
    return MOST_OF_ANY_DAY.contains(metric)
        ? rows.stream().mapToDouble(value).max().orElseThrow()
        : rows.stream().mapToDouble(day -> day.planned().weight() * value.applyAsDouble(day)).sum()
            / totalWeight;
  }

  private List<String> explanation() {
    List<String> lines = new ArrayList<>();
    failures.forEach(
        (status, remark) -> {
          lines.add(
              "%s of %s %s %s: %s.%s"
                  .formatted(
                      remark.dates().size(),
                      Prose.count(rows.size(), "day"),
                      remark.dates().size() == 1 ? "is" : "are",
                      status == Status.INFEASIBLE ? "infeasible" : "not solved to the gap",
                      Prose.list(remark.dates(), DAYS_NAMED),
                      remark.dates().size() == 1
                          ? ""
                          : " The following lines are about the first of these days."));
          lines.addAll(remark.lines());
        });
    return lines;
  }

  /** Its headers are the bare names that rules use, as in the study's summary. */
  private ResultTable table(List<String> names) {
    TableDraft table = new TableDraft("days");
    for (Day day : rows) {
      table
          .row()
          .put("day", day.planned().date().toString())
          .put("weight", day.planned().weight())
          .put("status", day.status().label());
      names.forEach(name -> table.put(name, day.metrics().getOrDefault(name, TableDraft.NONE)));
    }
    return table.finish();
  }
}
