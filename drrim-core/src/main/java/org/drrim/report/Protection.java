package org.drrim.report;

import java.util.Comparator;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drrim.format.sheet.GivenCell;
import org.drrim.math.Vectors;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyCase;
import org.drrim.text.Words;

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
                .thenComparing(pair -> !pair.movesUnits()));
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

  private double reserveMargin() {
    return CaseFigures.setting(baseline, "reserveMargin", 0);
  }

  private boolean movesAnyUnit() {
    return "any".equals(baseline.settings().get("redispatch"));
  }

  private boolean movesUnits() {
    return movesAnyUnit() || reserveMargin() > 0;
  }

  /** What the baseline's operator may do in real time. Every saving depends on it. */
  String rulesInWords() {
    String moves =
        movesAnyUnit()
            ? "may change the market purchase and the output of every generator, gas source and converter, with no reserve booked"
            : reserveMargin() > 0
                ? "books reserves of "
                    + Words.number(100 * reserveMargin())
                    + " % of the load, and may change the market purchase and call those reserves"
                : "holds no reserve, so it may change the market purchase, but not the output of a generator, gas source or store";
    String pays =
        "energy".equals(baseline.settings().get("settlement"))
            ? "It pays for the energy of a rise, and is refunded for a fall."
            : "It pays a penalty for each rise and each fall, and gets no refund.";
    return "The operator of case %s %s. It may also curtail renewables and shed load. %s"
        .formatted(baseline.name(), moves, pays);
  }

  /**
   * Where a plan saves money with reserves that cost it nothing, and that the baseline may not
   * hold.
   */
  Optional<String> unfairness() {
    boolean saves =
        DoubleStream.concat(onCostliestDay().stream(), onTestDays(Metric.TEST_COST).stream())
            .anyMatch(saving -> saving > resolution());
    if (movesUnits() || !saves || !callsOnlyFreeReserves()) {
      return Optional.empty();
    }
    return Optional.of(
        "Case %s saves money with reserves that are free to it and that case %s may not hold, so the saving may be no gain from protection. For a fair comparison, set \"redispatch: any\" in both cases, or give the reserves their prices."
            .formatted(plan.name(), baseline.name()));
  }

  /** A result of an earlier release has no such columns, and so no mark. */
  private boolean callsOnlyFreeReserves() {
    Set<String> marks = new HashSet<>();
    for (NamedRow row : NamedRow.allOf(plan, "reserves")) {
      for (String way : List.of("up", "down")) {
        if (row.number("called " + way) > 0 || row.number("gas called " + way) > 0) {
          marks.add(row.text(way + " is free"));
        }
      }
    }
    return marks.equals(Set.of("yes"));
  }
}
