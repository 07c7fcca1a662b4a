package org.drrim.run;

import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.Map;
import org.drrim.draft.Figures;
import org.drrim.result.Metric;
import org.drrim.study.StudyCase;

/** The cost of a year of 365 days. */
public final class AnnualCost {
  private static final double HOURS_A_DAY = 24;
  private static final int DAYS_A_YEAR = 365;

  private AnnualCost() {}

  /**
   * Some metrics with the case's own annual cost, or with none if it has none. Only a case without
   * days has periods.
   */
  public static Map<String, Double> addTo(
      Map<String, Double> metrics, StudyCase studyCase, int periods) {
    double days =
        studyCase.hasDays() ? 1 : periods * studyCase.settings().periodHours() / HOURS_A_DAY;
    Map<String, Double> all = new LinkedHashMap<>(metrics);
    all.remove(Metric.ANNUAL_COST.label());
    Double total = metrics.get(Metric.TOTAL_COST.label());
    if (total != null) {
      studyCase
          .investment()
          .ifPresent(
              investment ->
                  all.put(
                      Metric.ANNUAL_COST.label(),
                      Figures.rounded(DAYS_A_YEAR * total / days + investment)));
    }
    return Collections.unmodifiableMap(all);
  }
}
