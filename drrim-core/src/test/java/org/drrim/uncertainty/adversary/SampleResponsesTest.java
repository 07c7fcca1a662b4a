package org.drrim.uncertainty.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.DoubleStream;
import org.drrim.math.Vectors;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** The single-precision screens must pass over no response that brute force finds. */
class SampleResponsesTest {
  private static final int SIZE = 5;
  private static final int SAMPLES = 21;
  private static final double ROUND_OFF = 1e-7;

  private record Pool(List<Double> intercepts, List<double[]> slopes) implements Pieces {
    @Override
    public int size() {
      return slopes.size();
    }

    @Override
    public double intercept(int piece) {
      return intercepts.get(piece);
    }

    @Override
    public double[] slope(int piece) {
      return slopes.get(piece);
    }
  }

  private static double[] signed(Random random, double size) {
    return random.doubles(SIZE, -size, size).toArray();
  }

  private static double byEnumeration(
      Support support, double[] sample, double[] slope, double distancePrice, double[] prices) {
    DoubleStream.Builder payoffs = DoubleStream.builder();
    new Candidates(support, sample)
        .forEach(
            outcome ->
                payoffs.add(
                    Vectors.dot(slope, outcome)
                        - distancePrice * Vectors.distance(outcome, sample)
                        - Vectors.dot(prices, outcome)
                        + Vectors.dot(prices, sample)));
    return payoffs.build().max().orElseThrow();
  }

  @ParameterizedTest
  @ValueSource(doubles = {1e-3, 1, 1e4})
  void valuesAndGainsAreThoseOfEnumeration(double scale) {
    Random random = new Random(9);
    for (int trial = 0; trial < 20; trial++) {
      double[] upper = random.doubles(SIZE, 0.1 * scale, scale).toArray();
      Support support = new Support(SIZE - 1, Vectors.times(-1, upper), upper);
      double[][] samples = new double[SAMPLES][];
      for (int sample = 0; sample < SAMPLES; sample++) {
        samples[sample] = signed(random, scale);
        support.bringIn(samples[sample]);
      }
      double distancePrice = 8 * random.nextDouble();
      double[] prices = signed(random, 1);
      Pool pool = new Pool(new ArrayList<>(List.of(0.0)), new ArrayList<>());
      pool.slopes.add(new double[SIZE]);
      BallAdversary responses = new BallAdversary(pool, support, support, samples);
      responses.respondTo(BallAdversary.EVERY_PIECE, distancePrice, prices);
      double[] best = new double[SAMPLES];
      for (int sample = 0; sample < SAMPLES; sample++) {
        best[sample] =
            byEnumeration(support, samples[sample], pool.slope(0), distancePrice, prices);
      }

      for (int piece = 1; piece < 12; piece++) {
        double intercept = scale * random.nextGaussian();
        double[] slope = signed(random, 10);
        double gain = 0;
        for (int sample = 0; sample < SAMPLES; sample++) {
          double worth =
              intercept + byEnumeration(support, samples[sample], slope, distancePrice, prices);
          gain = Math.max(gain, worth - best[sample]);
          best[sample] = Math.max(best[sample], worth);
        }
        assertThat(responses.gainFrom(intercept, slope)).isCloseTo(gain, within(ROUND_OFF * scale));

        pool.intercepts.add(intercept);
        pool.slopes.add(slope);

        for (int sample = 0; sample < SAMPLES; sample++) {
          assertThat(responses.worstValue(sample))
              .isCloseTo(best[sample], within(ROUND_OFF * scale));
        }
      }
    }
  }
}
