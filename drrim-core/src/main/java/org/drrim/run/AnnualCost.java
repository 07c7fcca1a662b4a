package org.drrim.run;

import java.util.Map;
import org.drrim.draft.Figures;
import org.drrim.result.Metric;
import org.drrim.study.StudyCase;

/** The cost of a year of 365 days. */
final class AnnualCost {
  static final double HOURS_A_DAY = 24;
  private static final int DAYS_A_YEAR = 365;

  private AnnualCost() {}

  /** Adds it to the metrics of some hours, if the case has one. */
  static Map<String, Double> addTo(Map<String, Double> metrics, StudyCase studyCase, double hours) {
    Figures figures = new Figures();
    metrics.forEach(figures::put);
    figures.put(
        Metric.ANNUAL_COST.label(),
        DAYS_A_YEAR
                * (HOURS_A_DAY / hours)
                * metrics.getOrDefault(Metric.TOTAL_COST.label(), Double.NaN)
            + studyCase.investment().orElse(Double.NaN));
    return figures.finish();
  }
}
