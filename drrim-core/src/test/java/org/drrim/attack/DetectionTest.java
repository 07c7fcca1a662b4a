package org.drrim.attack;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class DetectionTest {
  private static final double NOISE = 0.005;
  private static final double RATE = 0.05;

  /** The tables give 7.815 for 3 degrees of freedom at 5 %, and 2.569 for Šidák's 5 comparisons. */
  @Test
  void thresholdsAreThoseOfTheStatisticalTables() {
    Thresholds thresholds = Thresholds.of(new Meters(Feeders.threeBuses(), 1), RATE);

    assertThat(thresholds.chiSquare()).isCloseTo(7.815, within(5e-4));
    assertThat(thresholds.largestResidual()).isCloseTo(2.569, within(5e-4));
  }

  /** Over 40,000 draws a rate of 5 % has a standard error of 0.0011. */
  @Test
  void honestReadingsAreFlaggedAtTheNominalRate() {
    List<Detection> honest =
        IntStream.range(0, 40).mapToObj(seed -> detect(0.05, seed).get(0)).toList();

    assertThat(honest.stream().mapToDouble(Detection::chiSquareAlarms).average().orElseThrow())
        .isCloseTo(RATE, within(0.0033));
    assertThat(honest.stream().mapToDouble(Detection::residualAlarms).average().orElseThrow())
        .as("Šidák's bound is a little cautious, since residuals are correlated")
        .isBetween(0.7 * RATE, RATE + 0.0033);
  }

  @Test
  void theCoordinatedAttackLeavesTheResidualUnchanged() {
    List<Detection> sets = detect(0.3, 1);
    Detection honest = sets.get(0);
    Detection coordinated = sets.get(2);

    assertThat(coordinated.readings()).isNotEqualTo(honest.readings());
    assertThat(coordinated.chiSquare()).isCloseTo(honest.chiSquare(), within(1e-8));
    assertThat(coordinated.largestResidual()).isCloseTo(honest.largestResidual(), within(1e-8));
    assertThat(coordinated.chiSquareAlarms()).isEqualTo(honest.chiSquareAlarms());
    assertThat(coordinated.residualAlarms()).isEqualTo(honest.residualAlarms());
  }

  @Test
  void loadsFalsifiedAloneAreCaughtWhereTheShiftExceedsTheNoise() {
    Detection large = detect(0.1, 1).get(1);
    Detection small = detect(0.0002, 1).get(1);

    assertThat(large.chiSquareAlarms()).isEqualTo(1);
    assertThat(large.residualAlarms()).isEqualTo(1);
    assertThat(small.chiSquareAlarms()).isLessThan(2 * RATE);
    assertThat(small.residualAlarms()).isLessThan(2 * RATE);
  }

  /** Moves some load between two of 20 buses, where the meters' σ is about 0.003 MW. */
  private static List<Detection> detect(double shift, long seed) {
    Random random = new Random(7);
    Meters meters = new Meters(Feeders.withLoops(random, Feeders.random(random, 20, 1), 4), 1);
    double[] shifts = new double[20];
    shifts[19] = shift;
    shifts[11] = -shift;
    AttackedPeriod period =
        new AttackedPeriod(
            meters, shifts, Feeders.injections(random.doubles(20, -1, -0.2).toArray()));
    return Detection.of(period, NOISE, Thresholds.of(meters, RATE), 1_000_003 * seed);
  }
}
