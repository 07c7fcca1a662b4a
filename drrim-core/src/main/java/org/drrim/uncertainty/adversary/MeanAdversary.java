package org.drrim.uncertainty.adversary;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drrim.math.Vectors;
import org.drrim.uncertainty.Support;

/**
 * The adversary of {@code dr-rim}: it moves the samples for a distance price, but must keep their
 * mean. A proximal bundle method finds the multipliers λ that hold it to that.
 *
 * <p>The value f(λ) is convex, and its subgradient is minus the responses' shift of the mean. A
 * step minimises the bundle's model of f plus |λ − λ₀|² / (2 stride), in the units of {@link
 * Bundle}. Its dual is a mixture of responses, whose mean is off by (λ − λ₀) / stride. So a short
 * stride gives safe steps, and a long one gives a mixture with a better mean. The theory holds for
 * any stride. The constants below are tuned on the benchmark, and change only the number of steps.
 */
final class MeanAdversary extends BallAdversary {
  /** Relative to a half-width. */
  private static final double ON_BOUND = 1e-9;

  /** The stride of a proximal step, as a multiple of the value. Finer work takes a longer one. */
  private static final double SHORTEST_STRIDE = 0.3;

  private static final double LONGEST_STRIDE = 30;
  private static final double MOST_BOOST = 1e6;
  private static final double STRIDE_A_ROOT_OF_PRECISION = 0.4;

  /** Steps on the bundle alone, which bring the mixture's mean nearer the samples'. */
  private static final int LAST_STEPS = 2;

  private static final int REPEATS_OF_A_LAST_STEP = 3;

  private static final double LAST_STRETCH = 6;

  /** Relative to a half-width. */
  private static final double EXACT_MEAN = 1e-13;

  private static final int RESPONSES_REMEMBERED = 3;

  private final double[] mean;
  private final Bundle bundle;
  private double[] multipliers;

  private int[] lastWon = new int[0];
  private int responseCount;
  private double boost = 1;
  private double distancePrice;

  private MeanAdversary(Pieces pieces, Support support, Support movable, double[][] samples) {
    super(pieces, support, movable, samples);

    mean = Vectors.mean(samples);
    bundle = new Bundle(pieces, movable, samples.length);
    multipliers = new double[support.size()];
  }

  static MeanAdversary of(Pieces pieces, Support support, double[][] samples) {
    double[] mean = Vectors.mean(samples);
    // A coordinate whose mean is on a bound cannot move without moving the mean.
    Support movable =
        support.holding(
            mean,
            i ->
                Math.min(mean[i] - support.lower()[i], support.upper()[i] - mean[i])
                    <= ON_BOUND * support.halfWidth(i));
    return new MeanAdversary(pieces, support, movable, samples);
  }

  @Override
  public Optional<double[]> keptMean() {
    return Optional.of(mean.clone());
  }

  @Override
  public void reprice(double newDistancePrice) {
    distancePrice = newDistancePrice;
    bundle.reprice(distancePrice);
    respondTo(EVERY_PIECE, distancePrice, multipliers);
  }

  @Override
  public Response respond(double tolerance, int steps) {
    responseCount++;
    double value = value();
    remember(multipliers);
    double stride =
        boost
            * Math.max(
                tolerance,
                Math.abs(value)
                    * Math.max(
                        SHORTEST_STRIDE,
                        Math.min(
                            LONGEST_STRIDE,
                            STRIDE_A_ROOT_OF_PRECISION * Math.sqrt(Math.abs(value) / tolerance))));
    double[] trial = multipliers;
    Distribution best = exactMixture(bundle.mixture());
    int taken = 0;
    int descents = 0;
    for (; taken < steps && value - best.value(pieces, distancePrice) > tolerance; taken++) {
      trial = bundle.step(trial, stride, 1);
      double trialValue = respondTo(recentWinners(), distancePrice, trial);
      remember(trial);

      if (trialValue < value) {
        descents++;
        multipliers = trial;
        value = trialValue;
      }
      if (taken % 2 == 1) {
        best = better(best, exactMixture(bundle.mixture()));
      }
    }
    // Where nearly every step descends, the stride is too short for the way that is left.
    if (taken == steps) {
      boost =
          4 * descents >= 3 * taken
              ? Math.min(MOST_BOOST, 4 * boost)
              : 3 * descents <= taken ? Math.max(1, boost / 2) : boost;
    }
    for (int step = 0;
        step < LAST_STEPS && value - best.value(pieces, distancePrice) > tolerance;
        step++) {
      trial = bundle.step(trial, LAST_STRETCH * stride, REPEATS_OF_A_LAST_STEP);
      best = better(best, exactMixture(bundle.trimmedMixture()));
    }

    return new Response(
        best, taken > 0 ? respondTo(EVERY_PIECE, distancePrice, multipliers) : value);
  }

  private Distribution better(Distribution first, Distribution second) {
    return second.value(pieces, distancePrice) > first.value(pieces, distancePrice)
        ? second
        : first;
  }

  private void remember(double[] at) {
    lastWon = Arrays.copyOf(lastWon, pieces.size());
    for (int sample = 0; sample < samples.length; sample++) {
      lastWon[winner(sample)] = responseCount;
    }
    bundle.add(this, at);
  }

  private boolean[] recentWinners() {
    boolean[] marked = new boolean[lastWon.length];
    for (int piece = 0; piece < marked.length; piece++) {
      marked[piece] = lastWon[piece] > responseCount - RESPONSES_REMEMBERED;
    }
    return marked;
  }

  /** Blends in a little of a distribution that errs the other way, so that the mean is exact. */
  private Distribution exactMixture(Distribution mixture) {
    double[] error = mixture.meanShift();
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < error.length; i++) {
      if (Math.abs(error[i]) > EXACT_MEAN * movable.halfWidth(i)) {
        room =
            Math.min(
                room,
                (mean[i] - (error[i] > 0 ? movable.lower()[i] : movable.upper()[i])) / error[i]);
      }
    }
    if (Double.isInfinite(room)) {
      return mixture;
    }
    double[] opposite = Vectors.plus(mean, -room, error);
    Distribution counterweight = allAt(opposite);
    return Distribution.mixture(
        List.of(mixture, counterweight), new double[] {room / (1 + room), 1 / (1 + room)});
  }
}
