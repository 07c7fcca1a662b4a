package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.drrim.solve.proof.Directions.Plane;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.uncertainty.adversary.Adversary;

/**
 * Bounds the adversary's payoff by planes above the restricted real time. Each plane is a piece,
 * lifted as far as the adversary would still not gain by it, so pieces that cannot matter cover
 * much ground.
 */
final class Envelope implements OuterApproximation.Listener {
  /** True solves that may find nothing before a piece's payoff is put down to the margins. */
  private static final int FRUITLESS_CHECKS = 2;

  /** A bound that is loose anyway may be this share looser. */
  private static final double SHARE_OF_EXCESS = 0.1;

  private final Evaluation evaluation;
  private final Adversary adversary;
  private final Directions directions;
  private final Deviations deviations;
  private final OuterApproximation planes;
  private final double slack;
  private final Random random = new Random(1);

  /**
   * For each sample, the largest payoff of any piece and of any lifted piece, and that piece's
   * losses.
   */
  private final double[] payoffs;

  private final double[] bounds;
  private final List<Map<Directions.Cause, Double>> losses;
  private Map<Directions.Cause, Double> excessByCause = Map.of();
  private long checks;
  private long mostWork;

  /**
   * The bound is at most a slack above the restricted cost, while that is close to the true one.
   */
  Envelope(Evaluation evaluation, Directions directions, RealTime restricted, double slack) {
    this.evaluation = evaluation;
    this.directions = directions;
    this.slack = slack;
    adversary = evaluation.adversary();
    deviations = new Deviations(evaluation);
    planes = new OuterApproximation(directions, restricted, this, random);
    payoffs = new double[adversary.samples()];
    bounds = new double[payoffs.length];
    Arrays.fill(payoffs, Double.NEGATIVE_INFINITY);
    Arrays.fill(bounds, Double.NEGATIVE_INFINITY);
    losses = new ArrayList<>(Collections.nCopies(payoffs.length, Map.of()));
  }

  /** In LPs. */
  long work() {
    return planes.work() + checks;
  }

  /** Infinite where the margins leave some outcome unmet, or the work runs out. */
  double prove(long allowed, long mostVertices) {
    mostWork = allowed;
    if (!planes.run(evaluation.pieces().intercept(0), mostVertices)) {
      return Double.POSITIVE_INFINITY;
    }
    excessByCause = new TreeMap<>();
    for (int sample = 0; sample < payoffs.length; sample++) {
      double excess = payoffs[sample] - adversary.worstValue(sample);
      double total = losses.get(sample).values().stream().mapToDouble(loss -> loss).sum();
      losses
          .get(sample)
          .forEach(
              (cause, loss) ->
                  excessByCause.merge(cause, Math.max(0, excess) * loss / total, Double::sum));
    }
    return Arrays.stream(bounds).sum() / bounds.length;
  }

  /** The direction that would most tighten the last bound. */
  Optional<Directions.Cause> mainCause() {
    return excessByCause.entrySet().stream()
        .max(Map.Entry.comparingByValue())
        .map(Map.Entry::getKey);
  }

  @Override
  public boolean givesUp(long work) {
    return work + checks > mostWork || evaluation.isInfeasible();
  }

  /** The outcome cannot be met, or a margin is too wide. */
  @Override
  public boolean goesOnWithout(Plane breach, Map<Directions.Cause, Double> lost) {
    evaluation.solve(directions.peak(breach));
    excessByCause = lost;
    return false;
  }

  /** Lets the adversary answer a plane, and returns how far it may be lifted. */
  @Override
  public double lift(Plane plane, Map<Directions.Cause, Double> lost) {
    Piece piece = directions.piece(plane);
    double[] own = deviations.payoffs(piece);
    if (-room(own) > evaluation.leastGain()) {
      checkResponses(piece, own);
    }
    notePayoffs(own, lost);
    double lift =
        room(own) + Math.max(slack, SHARE_OF_EXCESS * excess()) * (1 - random.nextDouble() / 10);
    raiseBounds(own, lift);
    return lift;
  }

  private void notePayoffs(double[] own, Map<Directions.Cause, Double> lost) {
    for (int sample = 0; sample < own.length; sample++) {
      if (own[sample] > payoffs[sample]) {
        payoffs[sample] = own[sample];
        losses.set(sample, lost);
      }
    }
  }

  private double known(int sample) {
    return Math.max(payoffs[sample], adversary.worstValue(sample));
  }

  /** How far a piece's payoffs are below the known ones, at the least. */
  private double room(double[] own) {
    double room = Double.POSITIVE_INFINITY;
    for (int sample = 0; sample < own.length; sample++) {
      room = Math.min(room, known(sample) - own[sample]);
    }
    return room;
  }

  private double excess() {
    double excess = 0;
    for (int sample = 0; sample < payoffs.length; sample++) {
      excess += (known(sample) - adversary.worstValue(sample)) / payoffs.length;
    }
    return excess;
  }

  private void raiseBounds(double[] own, double lift) {
    for (int sample = 0; sample < own.length; sample++) {
      bounds[sample] = Math.max(bounds[sample], own[sample] + lift);
    }
  }

  /**
   * Where a piece promises more than is known, solves the true real time, the most promising first.
   */
  private void checkResponses(Piece piece, double[] own) {
    IntToDoubleFunction gain = sample -> own[sample] - known(sample);
    List<Integer> promising =
        IntStream.range(0, own.length)
            .filter(sample -> gain.applyAsDouble(sample) > evaluation.leastGain())
            .boxed()
            .sorted(Comparator.comparingDouble(sample -> -gain.applyAsDouble(sample)))
            .toList();
    int fruitless = 0;
    for (int sample : promising) {
      if (fruitless < FRUITLESS_CHECKS && gain.applyAsDouble(sample) > 2 * evaluation.leastGain()) {
        checks++;
        fruitless +=
            evaluation.solveAndKeepIfWorse(deviations.bestResponse(piece, sample), sample) ? 0 : 1;
      }
    }
  }
}
