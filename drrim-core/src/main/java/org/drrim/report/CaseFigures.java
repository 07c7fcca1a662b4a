package org.drrim.report;

import java.util.Map;
import java.util.OptionalDouble;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;

/** Reads the figures of a case that may be given under either of two names, or not at all. */
public final class CaseFigures {
  private CaseFigures() {}

  /** Only a case with a schedule has it. */
  public static double totalCost(CaseResult result) {
    return result.metric(Metric.TOTAL_COST).orElseThrow();
  }

  /** Under AC it is that of the last linear model. */
  public static OptionalDouble lowerBound(CaseResult result) {
    return either(result, Metric.LOWER_BOUND, Metric.LINEAR_LOWER_BOUND);
  }

  public static OptionalDouble upperBound(CaseResult result) {
    return either(result, Metric.UPPER_BOUND, Metric.LINEAR_UPPER_BOUND);
  }

  private static OptionalDouble either(CaseResult result, Metric proven, Metric linear) {
    return result.metric(result.metric(proven).isPresent() ? proven : linear);
  }

  static double setting(CaseResult result, String name, double fallback) {
    return setting(result.settings(), name, fallback);
  }

  static double setting(Map<String, Object> settings, String name, double fallback) {
    return settings.get(name) instanceof Number given ? given.doubleValue() : fallback;
  }

  static double investment(CaseResult result) {
    return setting(result, "investment", 0);
  }
}
