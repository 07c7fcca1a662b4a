package org.drrim.report;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.DoubleStream;
import org.drrim.math.Vectors;
import org.drrim.result.CaseResult;

/**
 * What the study's tables need of a case's, gathered in one reading.
 *
 * @param testCosts in rising order
 * @param pageRows what the case's day weighs in the page, in rows of chart data
 * @param attacked whether it has the tables of {@code drrim:attack}
 * @param sampled whether it has a history, or a setting that was chosen from its samples
 */
record CaseFacts(
    CaseResult result,
    double[] testCosts,
    int rounds,
    long pageRows,
    boolean attacked,
    boolean sampled) {
  /** A period's lines of HTML weigh as much as this many rows. */
  private static final int ROWS_A_PERIOD = 100;

  static CaseFacts of(CaseResult result) {
    long drawn =
        result.tables().stream()
            .filter(ChartData::isDrawn)
            .mapToLong(each -> each.rows().size())
            .sum();
    return new CaseFacts(
        result,
        Arrays.stream(NamedRow.numbers(result, "test-days", "cost")).sorted().toArray(),
        (int) Arrays.stream(NamedRow.numbers(result, "convergence", "round")).max().orElse(0),
        drawn + ROWS_A_PERIOD * (long) NamedRow.allOf(result, "costs").size(),
        result.table("attack-summary").isPresent(),
        result.table("history").or(() -> result.table("chosen-settings")).isPresent());
  }

  OptionalDouble quantile(double share) {
    return testCosts.length == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(Vectors.quantile(testCosts, share));
  }

  /** The cheapest test day, the quartiles and the costliest, or nothing without test days. */
  List<Double> box() {
    return DoubleStream.of(0, 0.25, 0.5, 0.75, 1)
        .flatMap(share -> quantile(share).stream())
        .boxed()
        .toList();
  }
}
