package org.drrim.uncertainty;

import java.util.Arrays;
import java.util.List;

/**
 * The adversary of {@code dr-rim}: it moves the samples for a toll, but must keep their mean. A
 * proximal bundle method finds the multipliers λ that hold it to that.
 */
final class MeanAdversary extends BallAdversary {
  private static final double ON_BOUND = 1e-9;
  private static final double SERIOUS_STEP = 0.1;
  private static final int RESPONSES_REMEMBERED = 3;

  private final Pieces pieces;
  private final Support reach;
  private final double[][] samples;
  private final double[] mean;
  private final Bundle bundle;
  private double[] multipliers;
  private double stride = Double.NaN;
  private int[] lastWon = new int[0];
  private int responses;
  private double toll;

  private MeanAdversary(Pieces pieces, Support support, Support reach, double[][] samples) {
    super(pieces, support, reach, samples);
    this.pieces = pieces;
    this.reach = reach;
    this.samples = samples;
    mean = Vectors.mean(samples);
    bundle = new Bundle(pieces, reach);
    multipliers = new double[support.size()];
  }

  static MeanAdversary of(Pieces pieces, Support support, double[][] samples) {
    double[] mean = Vectors.mean(samples);
    // A coordinate whose mean is on a bound cannot move without moving the mean.
    Support reach =
        support.holding(
            mean,
            i ->
                Math.min(mean[i] - support.lower()[i], support.upper()[i] - mean[i])
                    <= ON_BOUND * support.halfWidth(i));
    return new MeanAdversary(pieces, support, reach, samples);
  }

  @Override
  public void reprice(double newToll) {
    toll = newToll;
    replies.replyTo(EVERY_PIECE, toll, multipliers);
  }

  @Override
  public Response respond(double tolerance, int steps) {
    responses++;
    double value = value();
    remember();
    if (Double.isNaN(stride) || stride < tolerance) {
      stride = Math.max(tolerance, 0.1 * value);
    }
    Distribution best = exactMixture(bundle.mix(toll, multipliers, stride));
    boolean moved = false;
    for (int step = 0; step < steps && value - best.value(pieces, toll) > tolerance; step++) {
      Distribution mixture = bundle.mix(toll, multipliers, stride);
      double[] trial = bundle.step(multipliers, mixture, stride);
      double promised =
          value - mixture.value(pieces, toll) + Vectors.dot(trial, mixture.meanShift());
      double trialValue = replies.replyTo(recentWinners(), toll, trial);
      remember();
      double achieved = value - trialValue;
      moved = true;
      if (achieved > SERIOUS_STEP * promised) {
        multipliers = trial;
        value = trialValue;
        stride *= achieved > promised / 2 ? 2 : 1;
      } else if (promised < tolerance / 4) {
        stride *= 3;
      } else if (achieved < -promised) {
        stride *= 0.8;
      }
      stride = Math.min(stride, 1e6 * (tolerance + Math.abs(value)));
      if (step % 4 == 3 || step == steps - 1) {
        best = better(best, exactMixture(bundle.mix(toll, multipliers, stride)));
      }
    }
    for (double stretch = 10;
        stretch <= 1000 && value - best.value(pieces, toll) > tolerance;
        stretch *= 10) {
      best = better(best, exactMixture(bundle.mix(toll, multipliers, stretch * stride)));
    }
    return new Response(best, moved ? replies.replyTo(EVERY_PIECE, toll, multipliers) : value);
  }

  private Distribution better(Distribution first, Distribution second) {
    return second.value(pieces, toll) > first.value(pieces, toll) ? second : first;
  }

  private void remember() {
    lastWon = Arrays.copyOf(lastWon, pieces.size());
    for (int sample = 0; sample < samples.length; sample++) {
      lastWon[replies.winner(sample)] = responses;
    }
    bundle.add(replies.distribution());
  }

  private boolean[] recentWinners() {
    boolean[] marked = new boolean[lastWon.length];
    for (int piece = 0; piece < marked.length; piece++) {
      marked[piece] = lastWon[piece] > responses - RESPONSES_REMEMBERED;
    }
    return marked;
  }

  /** Blends in a little of a distribution that errs the other way, so that the mean is exact. */
  private Distribution exactMixture(Distribution mixture) {
    double[] error = mixture.meanShift();
    double room = Double.POSITIVE_INFINITY;
    for (int i = 0; i < error.length; i++) {
      if (Math.abs(error[i]) > 1e-13 * reach.halfWidth(i)) {
        room =
            Math.min(
                room, (mean[i] - (error[i] > 0 ? reach.lower()[i] : reach.upper()[i])) / error[i]);
      }
    }
    if (Double.isInfinite(room)) {
      return mixture;
    }
    double[] opposite = mean.clone();
    Vectors.addTo(opposite, -room, error);
    Distribution counterweight =
        replies.distributionOf(
            (sample, outcome) -> System.arraycopy(opposite, 0, outcome, 0, outcome.length));
    return Distribution.mixture(
        List.of(mixture, counterweight), new double[] {room / (1 + room), 1 / (1 + room)});
  }
}
