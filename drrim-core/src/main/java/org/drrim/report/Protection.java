package org.drrim.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.drrim.format.sheet.GivenCell;
import org.drrim.math.Vectors;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyCase;

/** A case beside the deterministic plan for the same system. Only like days are compared. */
record Protection(CaseResult plan, CaseResult baseline) {
  /** How a plan is made. Every setting in none of these lists describes the system. */
  private static final List<String> PLANNING =
      List.of(
          "method",
          "recourse",
          "hiddenOverloads",
          "radius",
          "gap",
          "maxRounds",
          "solver",
          "certify",
          "analysis",
          "investment",
          "redispatch",
          "reserveMargin");

  private static final List<String> OUTAGE_CHOICES = List.of("outageSecurity", "closeTies");
  private static final List<String> SUPPORT =
      List.of("attackLevel", "renewableDeviation", "renewableErrors", "demandDeviation");
  private static final List<String> TEST_DAYS =
      List.of("seed", "sampleCount", "testSamples", "testDaysAfter");

  /** Takes the deterministic case with which the most can be compared, and of those the fairest. */
  static Optional<Protection> of(CaseResult plan, List<CaseResult> cases) {
    if (isDeterministic(plan) || !hasSchedule(plan)) {
      return Optional.empty();
    }
    return cases.stream()
        .filter(other -> isDeterministic(other) && hasSchedule(other))
        .map(other -> new Protection(plan, other))
        .filter(pair -> system(plan).equals(system(pair.baseline)))
        .min(
            Comparator.comparingInt(
                    (Protection pair) -> !pair.share(SUPPORT) ? 2 : pair.share(TEST_DAYS) ? 0 : 1)
                .thenComparing(pair -> !pair.share(List.of("redispatch")))
                .thenComparing(pair -> !new BaselineRules(pair.baseline).movesUnits()));
  }

  private static Map<String, Object> system(CaseResult result) {
    Map<String, Object> settings = new HashMap<>(result.settings());
    Stream.of(PLANNING, SUPPORT, TEST_DAYS).flatMap(List::stream).forEach(settings::remove);
    return settings;
  }

  static boolean isDeterministic(CaseResult result) {
    return "deterministic".equals(result.settings().get("method"));
  }

  static boolean hasSchedule(CaseResult result) {
    return result.metric(Metric.TOTAL_COST).isPresent();
  }

  /** What the schedule costs beyond the deterministic one. */
  double premium() {
    return -saving(Metric.DAY_AHEAD_COST).orElseThrow();
  }

  /**
   * The widths of the two cases' intervals. A smaller difference may be only where a solve stopped.
   */
  double resolution() {
    return width(plan) + width(baseline);
  }

  static double width(CaseResult result) {
    double total = result.metric(Metric.TOTAL_COST).orElseThrow();
    return CaseFigures.upperBound(result).orElse(total)
        - CaseFigures.lowerBound(result).orElse(total);
  }

  /** The standard error of the mean saving, day by day. */
  OptionalDouble errorOnTestDays() {
    return error(Metric.TEST_COST, "test-days", "cost");
  }

  /** The same on the days of a back-test. */
  OptionalDouble errorOnPastDays() {
    return error(Metric.REALISED_COST, "days", Metric.REALISED_COST.label());
  }

  private OptionalDouble error(Metric mean, String table, String column) {
    return onTestDays(mean).isEmpty() ? OptionalDouble.empty() : pairedError(table, column);
  }

  /** The standard error of the mean difference in a column, row by row. */
  OptionalDouble pairedError(String table, String column) {
    double[] savings = NamedRow.numbers(baseline, table, column);
    double[] with = NamedRow.numbers(plan, table, column);
    if (with.length != savings.length || with.length < 2) {
      return OptionalDouble.empty();
    }
    Vectors.addTo(savings, -1, with);
    return OptionalDouble.of(Vectors.standardError(savings));
  }

  /** A difference, or words to say that it is too small to tell. */
  Object shown(OptionalDouble difference) {
    return difference.isEmpty()
        ? ""
        : Math.abs(difference.getAsDouble()) < resolution()
            ? "too close to tell"
            : (Object) difference.getAsDouble();
  }

  OptionalDouble premiumShare() {
    double base = Math.abs(baseline.metric(Metric.DAY_AHEAD_COST).orElseThrow());
    return base == 0 ? OptionalDouble.empty() : OptionalDouble.of(premium() / base);
  }

  OptionalDouble onTestDays(Metric cost) {
    return share(SUPPORT) && share(TEST_DAYS) ? saving(cost) : OptionalDouble.empty();
  }

  OptionalDouble onCostliestDay() {
    return share(SUPPORT) ? saving(Metric.WORST_COST) : OptionalDouble.empty();
  }

  private OptionalDouble saving(Metric cost) {
    OptionalDouble without = baseline.metric(cost);
    OptionalDouble with = plan.metric(cost);
    return without.isPresent() && with.isPresent()
        ? OptionalDouble.of(without.getAsDouble() - with.getAsDouble())
        : OptionalDouble.empty();
  }

  /** Whether the two face the same loads, attacks and outages, perhaps with other equipment. */
  boolean faceTheSameRisks(boolean otherTables) {
    return share(
        Stream.of(plan, baseline)
            .flatMap(each -> each.settings().keySet().stream())
            .filter(
                name ->
                    !PLANNING.contains(name)
                        && !TEST_DAYS.contains(name)
                        && !OUTAGE_CHOICES.contains(name))
            .filter(
                name -> !otherTables || !(name.equals(StudyCase.DATA) || GivenCell.isMeant(name)))
            .toList());
  }

  /** Whether their total costs are the same kind of figure. */
  boolean weighAlike() {
    return share(List.of("method", "radius", "seed", "sampleCount"));
  }

  private boolean share(List<String> settings) {
    return settings.stream()
        .allMatch(name -> Objects.equals(plan.settings().get(name), baseline.settings().get(name)));
  }
}
