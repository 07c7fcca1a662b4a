package org.drrim.report;

import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;

/**
 * The cases between which a reader can choose, the best first: the safest, and of those the
 * cheapest. Cases that assume other loads or attacks are no alternatives.
 */
record Alternatives(Measure measure, List<CaseResult> ranked) {
  /** The costs by which cases can be ranked, the most telling first. */
  enum Measure {
    /** A year with the investment, from what a back-test paid. */
    REALISED_YEAR(Metric.REALISED_COST),
    /**
     * A year with the investment. Methods weigh real time differently, so it ranks only one's
     * cases.
     */
    YEAR(Metric.TOTAL_COST),
    /** Every method is tried on the same days. */
    TEST_DAYS(Metric.TEST_COST),
    /** As a year, it ranks only one method's cases. */
    PLANNED(Metric.TOTAL_COST);

    private static final double HOURS_A_YEAR = 365 * 24;

    private final Metric metric;

    Measure(Metric metric) {
      this.metric = metric;
    }

    boolean isYearly() {
      return this == REALISED_YEAR || this == YEAR;
    }

    /** With the expected cost of outages, which only some figures hold. */
    double of(CaseResult result) {
      boolean held =
          metric == Metric.TOTAL_COST && !"report".equals(result.settings().get("outageSecurity"));
      double outages =
          held || this == REALISED_YEAR ? 0 : result.metric(Metric.OUTAGE_COST).orElse(0);
      double investment = isYearly() ? CaseFigures.investment(result) : 0;
      return times(result) * (result.metric(metric).orElseThrow() + outages) + investment;
    }

    /** How often a plan's periods fit into the time that is measured. */
    private double times(CaseResult result) {
      int periods = NamedRow.allOf(result, "costs").size();
      return !isYearly()
          ? 1
          : HOURS_A_YEAR / (periods == 0 ? 24 : periods * NamedRow.horizon(result).hours());
    }

    private boolean compares(CaseResult one, CaseResult other) {
      Protection pair = new Protection(one, other);
      return one.metric(metric).isPresent()
          && other.metric(metric).isPresent()
          && pair.faceTheSameRisks(isYearly())
          && switch (this) {
            case REALISED_YEAR -> true;
            case TEST_DAYS -> pair.onTestDays(metric).isPresent();
            case YEAR, PLANNED -> pair.weighAlike();
          };
    }
  }

  /**
   * Takes a year where the study has one, and the measure that ranks the most cases beside the
   * leading one.
   */
  static Alternatives around(CaseResult lead, List<CaseResult> cases) {
    boolean yearly = cases.stream().anyMatch(each -> each.metric(Metric.ANNUAL_COST).isPresent());
    return Stream.of(Measure.values())
        .filter(measure -> yearly || !measure.isYearly())
        .map(
            measure ->
                new Alternatives(
                    measure, cases.stream().filter(each -> measure.compares(lead, each)).toList()))
        .min(
            Comparator.comparing((Alternatives each) -> each.ranked.size() < 2)
                .thenComparing(each -> !each.measure.isYearly())
                .thenComparingInt(each -> -each.ranked.size()))
        .orElseThrow()
        .sorted(lead);
  }

  private Alternatives sorted(CaseResult lead) {
    if (ranked.size() < 2) {
      return new Alternatives(Measure.PLANNED, List.of(lead));
    }
    record Rank(CaseResult result, Safety.Level level, double cost) {}
    return new Alternatives(
        measure,
        ranked.stream()
            .map(each -> new Rank(each, Safety.of(each).level(), measure.of(each)))
            .sorted(Comparator.comparing(Rank::level).thenComparingDouble(Rank::cost))
            .map(Rank::result)
            .toList());
  }

  CaseResult best() {
    return ranked.get(0);
  }

  /** Whether the solves' gaps, or the chance of the test days, could explain the difference. */
  boolean tooClose(CaseResult other) {
    Protection pair = new Protection(best(), other);
    double chance =
        switch (measure) {
          case TEST_DAYS -> pair.errorOnTestDays().orElse(0);
          case REALISED_YEAR -> pair.errorOnPastDays().orElse(0);
          case YEAR, PLANNED -> 0;
        };
    return Math.abs(measure.of(other) - measure.of(best()))
        <= measure.times(other) * (pair.resolution() + chance);
  }

  /** Whether the cases differ in their equipment, and none says what that costs. */
  boolean lackInvestments() {
    return ranked.stream().anyMatch(each -> !new Protection(best(), each).faceTheSameRisks(false))
        && ranked.stream().noneMatch(each -> CaseFigures.investment(each) > 0);
  }
}
