package org.drrim.result;

import java.math.BigDecimal;
import java.util.List;
import org.drrim.text.Decimals;
import org.drrim.text.NamePatterns;

/**
 * How far some metrics may move from their baseline. A change passes if it is within either
 * allowance.
 *
 * @param metrics comma-separated names of metrics, with {@code *}
 * @param relative the allowance as a share of the baseline's value
 * @param absolute the allowance in the metric's unit
 */
public record Tolerance(String metrics, double relative, double absolute) {

  /**
   * Checks the parts.
   *
   * @param metrics names, each of which must match a metric
   * @param relative 0 or more
   * @param absolute 0 or more
   * @throws IllegalArgumentException if a name is no metric's, or an allowance is out of range
   */
  public Tolerance {
    List<String> unknown = NamePatterns.of(metrics).unmatched(Metric.labels());
    if (!unknown.isEmpty()) {
      throw new IllegalArgumentException(
          "\"%s\" matches no metric; the metrics are %s"
              .formatted(unknown.get(0), String.join(", ", Metric.labels())));
    }
    if (!(relative >= 0 && absolute >= 0 && Double.isFinite(relative + absolute))) {
      throw new IllegalArgumentException("a tolerance must be 0 or more");
    }
  }

  /**
   * Reads a tolerance as users write it.
   *
   * @param metrics comma-separated names of metrics, with {@code *}
   * @param relative a share, written as {@code 0.005} or {@code 0.5%}
   * @param absolute a number
   * @return the tolerance
   * @throws IllegalArgumentException if a part cannot be read
   */
  public static Tolerance parse(String metrics, String relative, String absolute) {
    double share = number(relative);
    if (share >= 1 && !relative.strip().endsWith("%")) {
      throw new IllegalArgumentException(
          "the share %s would be 100 %% or more; for a percentage write %s%%"
              .formatted(relative, relative));
    }
    return new Tolerance(metrics, share, number(absolute));
  }

  private static double number(String text) {
    return Decimals.parse(text)
        .orElseThrow(
            () ->
                new IllegalArgumentException(
                    "\"" + text + "\" is not a number; write it like 0.005 or 0.5%"))
        .doubleValue();
  }

  BigDecimal allowance(BigDecimal baseline) {
    return baseline.abs().multiply(Decimals.of(relative)).max(Decimals.of(absolute));
  }
}
