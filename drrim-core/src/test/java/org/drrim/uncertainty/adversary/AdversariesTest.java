package org.drrim.uncertainty.adversary;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import org.drrim.settings.Method;
import org.drrim.uncertainty.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** One error in [−1, 1], with samples at ±0.2, against the cost max(0, 10 (ξ − 0.5)). */
class AdversariesTest {
  private static final Support SUPPORT = new Support(0, new double[] {-1}, new double[] {1});
  private static final double[][] SAMPLES = {{0.2}, {-0.2}};
  private static final Pieces HINGE =
      new Pieces() {
        private final double[][] slopes = {{0}, {10}};

        @Override
        public int size() {
          return 2;
        }

        @Override
        public double intercept(int piece) {
          return -5 * piece;
        }

        @Override
        public double[] slope(int piece) {
          return slopes[piece];
        }
      };

  private static Adversary.Response respond(Method method, double distancePrice) {
    Adversary adversary = Adversaries.of(method, HINGE, SUPPORT, SAMPLES);
    adversary.reprice(distancePrice);
    Adversary.Response response = adversary.respond(1e-7, 200);
    assertThat(response.distribution().value(HINGE, distancePrice))
        .isCloseTo(response.value(), within(1e-5));
    return response;
  }

  /** At a price of 5, going to 1 pays from 0.2 (5 − 4), and not from −0.2 (5 − 6). */
  @Test
  void wassersteinMovesTheSamplesThatPay() {
    Adversary.Response response = respond(Method.WASSERSTEIN, 5);
    assertThat(response.value()).isCloseTo(0.5, within(1e-9));
    assertThat(response.distribution().distance()).isCloseTo(0.4, within(1e-9));
  }

  /**
   * At a price of 2, each unit of distance up needs one down. A mass m of the upper sample goes to
   * 1 and gains 5 − 2 × 1.6. The lower can give 0.8 for each unit of mass, so m is all of it, 0.5.
   */
  @Test
  void theBundleHoldsTheMean() {
    Adversary.Response response = respond(Method.DR_RIM, 2);
    assertThat(response.value()).isCloseTo(0.9, within(1e-5));
    assertThat(response.distribution().meanShift()[0]).isCloseTo(0, within(1e-12));
  }

  /** The same two samples many times over, in groups of several, and in rounds as in a solve. */
  @ParameterizedTest
  @ValueSource(ints = {202, 1014, 2506})
  void theBundleHoldsTheMeanOfManySamples(int count) {
    double[][] samples = new double[count][];
    Arrays.setAll(samples, index -> SAMPLES[index % 2]);
    Adversary adversary = Adversaries.of(Method.DR_RIM, HINGE, SUPPORT, samples);
    adversary.reprice(2);
    Adversary.Response response = null;
    for (int round = 0; round < 20; round++) {
      response = adversary.respond(1e-7, 10);
      assertThat(response.distribution().value(HINGE, 2)).isLessThan(0.9 + 1e-12);
      assertThat(response.value()).isGreaterThan(0.9 - 1e-12);
      assertThat(response.distribution().meanShift()[0]).isCloseTo(0, within(1e-12));
    }
    assertThat(response.value()).isCloseTo(0.9, within(1e-5));
    assertThat(response.distribution().value(HINGE, 2)).isCloseTo(0.9, within(1e-5));
  }

  /**
   * With mean 0 and variance 0.04, an atom at b can have the mass 0.04 / (0.04 + b²). Its cost is
   * largest at b = 0.5 + √0.29, beyond the support. So b = 1, and the cost is 5 × 0.04 / 1.04.
   */
  @Test
  void momentPlacesAnAtomOnTheBound() {
    Adversary.Response response = respond(Method.MOMENT, 0);
    assertThat(response.value()).isCloseTo(5 * 0.04 / 1.04, within(1e-5));
    assertThat(response.distribution().weights()[1]).isCloseTo(0.04 / 1.04, within(1e-4));
  }

  @Test
  void robustTakesTheVertex() {
    assertThat(respond(Method.ROBUST, 0).value()).isEqualTo(5);
  }
}
