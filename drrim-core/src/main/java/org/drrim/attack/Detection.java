package org.drrim.attack;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.ToDoubleFunction;
import org.drrim.draft.TableDraft;
import org.drrim.math.Vectors;

/**
 * What the bad-data tests make of one set of readings in one period.
 *
 * @param deviations of the meters' noise, in MW
 * @param readings with the first draw of noise, to which the next three refer
 * @param suspect the meter with the largest normalised residual
 * @param chiSquareAlarms the share of all draws that the chi-square test flags
 * @param residualAlarms likewise for the largest normalised residual
 */
public record Detection(
    Readings set,
    double[] deviations,
    double[] readings,
    double chiSquare,
    double largestResidual,
    int suspect,
    double chiSquareAlarms,
    double residualAlarms) {
  public static final int DRAWS = 1000;

  /** Tests each set of readings, in the order of {@link Readings}, under the same noise. */
  public static List<Detection> of(
      AttackedPeriod period, double meterNoise, Thresholds thresholds, long seed) {
    double[] deviations = period.meters().deviations(period.readings(Readings.HONEST), meterNoise);
    StateEstimator estimator = new StateEstimator(period.meters(), deviations);
    return Arrays.stream(Readings.values())
        .map(set -> of(period, set, estimator, deviations, thresholds, new Random(seed)))
        .toList();
  }

  private static Detection of(
      AttackedPeriod period,
      Readings set,
      StateEstimator estimator,
      double[] deviations,
      Thresholds thresholds,
      Random random) {
    double[] exact = period.readings(set);
    double[] first = noisy(exact, deviations, random);
    StateEstimator.Fit shown = estimator.fit(first);
    double chiSquareAlarms = 0;
    double residualAlarms = 0;
    for (int draw = 0; draw < DRAWS; draw++) {
      StateEstimator.Fit fit = draw == 0 ? shown : estimator.fit(noisy(exact, deviations, random));
      chiSquareAlarms += fit.chiSquare() > thresholds.chiSquare() ? 1 : 0;
      residualAlarms += fit.largestResidual() > thresholds.largestResidual() ? 1 : 0;
    }
    return new Detection(
        set,
        deviations,
        first,
        shown.chiSquare(),
        shown.largestResidual(),
        shown.suspect(),
        chiSquareAlarms / DRAWS,
        residualAlarms / DRAWS);
  }

  static Detection among(List<Detection> all, Readings set) {
    return all.stream().filter(each -> each.set == set).findFirst().orElseThrow();
  }

  /** How often a test flags one set of readings, on the mean of some periods. */
  public static double percent(
      List<List<Detection>> periods, Readings set, ToDoubleFunction<Detection> test) {
    return 100
        * periods.stream().map(all -> among(all, set)).mapToDouble(test).average().orElseThrow();
  }

  /** Adds both tests to a table's last row. */
  public void putTests(TableDraft row, Thresholds thresholds) {
    row.put("chi-square", chiSquare)
        .put("chi-square threshold", thresholds.chiSquare())
        .put("largest residual", largestResidual)
        .put("residual threshold", thresholds.largestResidual())
        .put("chi-square alarms (share)", chiSquareAlarms)
        .put("residual alarms (share)", residualAlarms);
  }

  private static double[] noisy(double[] exact, double[] deviations, Random random) {
    double[] readings =
        Vectors.of(exact.length, meter -> deviations[meter] * random.nextGaussian());
    Vectors.addTo(readings, 1, exact);
    return readings;
  }
}
