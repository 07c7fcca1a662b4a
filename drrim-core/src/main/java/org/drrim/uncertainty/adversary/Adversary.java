package org.drrim.uncertainty.adversary;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/**
 * One method's choice of the worst distribution in one period.
 *
 * <p>Every method's term has the form mean over samples of max over ξ of [Q(ξ) − penalty(ξ,
 * sample)], minimised over the penalty's multipliers. An adversary sees Q through its pieces.
 */
public interface Adversary {

  /**
   * The outcome of a response.
   *
   * @param distribution one that the method allows, so that its cost is a valid lower bound
   * @param value the method's term if the pieces were all of Q
   */
  record Response(Distribution distribution, double value) {}

  /** Takes note of new intercepts, and of a new price for moving one MW away from a sample. */
  void reprice(double distancePrice);

  /**
   * Tunes the multipliers to the pieces, until the distribution is within a tolerance of the value
   * or the steps run out.
   */
  Response respond(double tolerance, int steps);

  /** The method's term under the present multipliers, with any pieces added since. */
  double value();

  /** The most that one more piece would raise any sample's worst value. */
  double gainFrom(double intercept, double[] slope);

  /** For each sample, the largest piece − penalty that one more piece would have. */
  double[] payoffs(double intercept, double[] slope);

  /** The largest slope × ξ − penalty in one coordinate that is no shift, but for a constant. */
  double payoffAlone(int coordinate, double slope, int sample);

  /** The present penalty, where that is a ball method's. */
  Optional<Multipliers> multipliers();

  /** Whether it has one sample and pays no penalty, so that its term is the costliest outcome's. */
  default boolean movesFreely() {
    return false;
  }

  /** The mean that all its distributions have, where it pays for distance and for nothing else. */
  default Optional<double[]> keptMean() {
    return Optional.empty();
  }

  int samples();

  double[] sample(int sample);

  /** The outcome with the largest slope·ξ − penalty. */
  double[] bestResponse(double[] slope, int sample);

  double penalty(double[] outcome, int sample);

  /**
   * The best responses to the pieces that matter for a sample, where the pieces most need checking.
   */
  double[][] worstOutcomes(int sample);

  /** The largest piece − penalty that is known for a sample. */
  double worstValue(int sample);

  /** Where real time must be feasible; empty where that is at the samples alone. */
  Optional<Support> range();

  /** Whether real time must be feasible at an outcome. */
  default boolean mustMeet(double[] outcome) {
    return range()
        .map(range -> range.contains(outcome))
        .orElseGet(
            () ->
                IntStream.range(0, samples())
                    .anyMatch(each -> Arrays.equals(sample(each), outcome)));
  }

  /** The outcomes among which some worst one is sure to lie, whatever Q is, if they are finite. */
  Optional<Candidates> candidates(int sample);
}
