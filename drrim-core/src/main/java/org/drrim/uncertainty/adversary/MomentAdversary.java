package org.drrim.uncertainty.adversary;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/**
 * The adversary of {@code moment}: any distribution with the samples' mean and at most their
 * variances.
 */
final class MomentAdversary implements Adversary {
  private static final double NO_SPREAD = 1e-7;
  private static final int NEWCOMERS = 6;
  private static final double IDLE_WEIGHT = 1e-3;

  /**
   * The barrier leaves some weight on every atom. A lighter one is priced by the heaviest atom's
   * piece, which is as valid, since its own would put a factor in the cut that no solver can see.
   */
  private static final double NO_WEIGHT = 1e-7;

  private final Pieces pieces;
  private final Support support;
  private final double[] mean;
  private final double[] spread;
  private final List<Double> values = new ArrayList<>();
  private List<Integer> live = new ArrayList<>();
  private MomentPenalty penalty;

  MomentAdversary(Pieces pieces, Support whole, double[][] samples) {
    this.pieces = pieces;
    mean = Vectors.mean(samples);
    spread = new double[mean.length];
    for (int i = 0; i < mean.length; i++) {
      double variance = 0;
      for (double[] sample : samples) {
        variance += (sample[i] - mean[i]) * (sample[i] - mean[i]) / samples.length;
      }
      spread[i] = Math.sqrt(variance) > NO_SPREAD * whole.halfWidth(i) ? Math.sqrt(variance) : 0;
    }
    support = whole.holding(mean, i -> spread[i] == 0);
    penalty = new MomentPenalty(support, mean, spread, new double[mean.length], leastCurvature(1));
  }

  /** A curvature that keeps each best response unique, and costs a small share of a tolerance. */
  private double[] leastCurvature(double tolerance) {
    return Vectors.of(
        mean.length,
        i -> spread[i] == 0 ? 1 : 0.01 * tolerance / (mean.length * spread[i] * spread[i]));
  }

  @Override
  public void reprice(double distancePrice) {
    values.clear();
  }

  @Override
  public double gainFrom(double intercept, double[] slope) {
    return payoff(intercept, slope) - value();
  }

  private double payoff(double intercept, double[] slope) {
    double[] outcome = penalty.bestResponse(slope);
    return intercept + Vectors.dot(slope, outcome) - penalty.at(outcome);
  }

  @Override
  public Response respond(double tolerance, int steps) {
    admitNewcomers(Double.NEGATIVE_INFINITY);
    Distribution distribution = solveLive(tolerance);
    for (int step = 0;
        step < steps && value() - distribution.value(pieces, 0) > tolerance;
        step++) {
      if (!admitNewcomers(distribution.value(pieces, 0) + tolerance / 2)) {
        break;
      }
      distribution = solveLive(tolerance);
    }
    double[] weights = distribution.weights();
    double nearlyBest = value() - 4 * tolerance;
    live =
        new ArrayList<>(
            live.stream()
                .filter(piece -> weights[piece] > IDLE_WEIGHT || values.get(piece) > nearlyBest)
                .toList());
    return new Response(distribution, value());
  }

  private boolean admitNewcomers(double threshold) {
    value();
    return live.addAll(
        IntStream.range(0, pieces.size())
            .boxed()
            .filter(piece -> values.get(piece) > threshold && !live.contains(piece))
            .sorted(Comparator.comparingDouble(piece -> -values.get(piece)))
            .limit(NEWCOMERS)
            .toList());
  }

  /**
   * Solves in units of each coordinate's spread, with slopes taken relative to the first piece's.
   */
  private Distribution solveLive(double tolerance) {
    double[] base = pieces.slope(live.get(0));
    boolean loadsMatter =
        live.stream().anyMatch(piece -> tellsLoadsApart(pieces.slope(piece), base));
    int[] free =
        IntStream.range(loadsMatter ? 0 : support.loads(), mean.length)
            .filter(i -> spread[i] > 0)
            .toArray();
    double[] intercepts =
        live.stream()
            .mapToDouble(piece -> pieces.intercept(piece) + Vectors.dot(pieces.slope(piece), mean))
            .toArray();
    double[][] slopes = new double[free.length][];
    MomentAtoms.Box box =
        new MomentAtoms.Box(
            new double[free.length], new double[free.length], new double[free.length]);
    for (int f = 0; f < free.length; f++) {
      int i = free[f];
      slopes[f] =
          live.stream()
              .mapToDouble(piece -> (pieces.slope(piece)[i] - base[i]) * spread[i])
              .toArray();
      box.lower()[f] = (support.lower()[i] - mean[i]) / spread[i];
      box.upper()[f] = (support.upper()[i] - mean[i]) / spread[i];
      box.balance()[f] = i < support.loads() ? spread[i] : 0;
    }
    double[] lambda = base.clone();
    double[] gamma = leastCurvature(tolerance);
    double[] weights = new double[pieces.size()];
    double outcomeCost = 0;
    if (free.length == 0) {
      int best =
          IntStream.range(0, live.size())
              .boxed()
              .max(Comparator.comparingDouble(k -> intercepts[k]))
              .orElseThrow();
      weights[live.get(best)] = 1;
    } else {
      MomentAtoms atoms = new MomentAtoms(intercepts, slopes, box);
      atoms.solve(tolerance / 2);
      int heaviest =
          IntStream.range(0, live.size())
              .boxed()
              .max(Comparator.comparingDouble(atoms::weight))
              .orElseThrow();
      for (int k = 0; k < live.size(); k++) {
        int pricedBy = atoms.weight(k) < NO_WEIGHT ? heaviest : k;
        weights[live.get(pricedBy)] += atoms.weight(k);
        for (int f = 0; f < free.length; f++) {
          outcomeCost += slopes[f][pricedBy] * atoms.moment(f, k);
        }
      }
      for (int f = 0; f < free.length; f++) {
        int i = free[f];
        lambda[i] += atoms.meanPrice[f] / spread[i];
        gamma[i] += atoms.variancePrice[f] / (spread[i] * spread[i]);
      }
    }
    for (int piece : live) {
      outcomeCost += weights[piece] * Vectors.dot(pieces.slope(piece), mean);
    }
    penalty = new MomentPenalty(support, mean, spread, lambda, gamma);
    values.clear();
    return new Distribution(weights, outcomeCost, 0, new double[mean.length]);
  }

  /** Shifts sum to 0, so two slopes that differ by the same amount at every load are alike. */
  private boolean tellsLoadsApart(double[] slope, double[] base) {
    var differences =
        IntStream.range(0, support.loads())
            .filter(i -> spread[i] > 0)
            .mapToDouble(i -> slope[i] - base[i])
            .summaryStatistics();
    return differences.getMax() - differences.getMin() > 1e-8;
  }

  @Override
  public double value() {
    while (values.size() < pieces.size()) {
      values.add(payoff(pieces.intercept(values.size()), pieces.slope(values.size())));
    }
    return values.stream().mapToDouble(Double::doubleValue).max().orElseThrow();
  }

  @Override
  public Optional<Multipliers> multipliers() {
    return Optional.empty();
  }

  @Override
  public double[] payoffs(double intercept, double[] slope) {
    return new double[] {payoff(intercept, slope)};
  }

  @Override
  public double payoffAlone(int coordinate, double slope, int sample) {
    return penalty.payoffAlone(coordinate, slope);
  }

  @Override
  public int samples() {
    return 1;
  }

  @Override
  public double[] sample(int sample) {
    return mean;
  }

  @Override
  public double[] bestResponse(double[] slope, int sample) {
    return penalty.bestResponse(slope);
  }

  @Override
  public double penalty(double[] outcome, int sample) {
    return penalty.at(outcome);
  }

  @Override
  public double[][] worstOutcomes(int sample) {
    return live.stream()
        .map(piece -> penalty.bestResponse(pieces.slope(piece)))
        .toArray(double[][]::new);
  }

  @Override
  public double worstValue(int sample) {
    return value();
  }

  @Override
  public Optional<Support> range() {
    return Optional.of(support);
  }

  @Override
  public Optional<Candidates> candidates(int sample) {
    return Optional.empty();
  }
}
