package org.drrim.uncertainty.adversary;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.drrim.math.Sparse;
import org.drrim.math.Vectors;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Transport;

/**
 * The adversary of {@code wasserstein}: it moves each sample anywhere, and pays a distance price
 * to. It keeps each sample's best response to the pieces, under that price and multipliers λ on the
 * mean: the largest piece(ξ) − ψΔ·‖ξ − sample‖₁ − λ·(ξ − sample).
 */
class BallAdversary implements Adversary {
  static final boolean[] EVERY_PIECE = {};

  final Pieces pieces;
  final Support support;
  final Support movable;
  final double[][] samples;
  private final List<double[]> costAtSamples = new ArrayList<>();
  private final SampleCloud cloud;
  private final double[] ceilingSlope;
  private final double[] best;
  private final int[] winner;
  private final Transport.Clearings clearings;
  private Transport[] transports = new Transport[0];
  private double[] multipliers;
  private double distancePrice;
  private int considered;

  /**
   * Real time must be feasible on all the support, though samples move only within the movable
   * part.
   */
  BallAdversary(Pieces pieces, Support support, Support movable, double[][] samples) {
    this.pieces = pieces;
    this.support = support;
    this.movable = movable;
    this.samples = samples;
    cloud = new SampleCloud(samples);
    ceilingSlope = new double[movable.size()];
    best = new double[samples.length];
    winner = new int[samples.length];
    clearings = new Transport.Clearings(samples.length);
    multipliers = new double[movable.size()];
  }

  @Override
  public void reprice(double newDistancePrice) {
    respondTo(EVERY_PIECE, newDistancePrice, new double[support.size()]);
  }

  /** Its distribution sends each sample to its best response. */
  @Override
  public Response respond(double tolerance, int steps) {
    double value = value();
    double[] shift = new double[movable.size()];
    Part all = part(0, samples.length, shift);
    double[] weights = new double[pieces.size()];
    all.weights().addTo(weights, 1);
    return new Response(
        new Distribution(
            weights, all.outcomeCost(), all.distance(), Vectors.times(1.0 / samples.length, shift)),
        value);
  }

  @Override
  public int samples() {
    return samples.length;
  }

  @Override
  public double[] sample(int sample) {
    return samples[sample];
  }

  @Override
  public Optional<Support> range() {
    return Optional.of(support);
  }

  @Override
  public Optional<Candidates> candidates(int sample) {
    return Optional.of(new Candidates(movable, samples[sample]));
  }

  /** Responds to the pieces that are marked, and to any later ones; returns the mean value. */
  double respondTo(boolean[] marked, double newDistancePrice, double[] newMultipliers) {
    distancePrice = newDistancePrice;
    multipliers = newMultipliers;
    considered = pieces.size();
    transports = new Transport[considered];
    // The last winners go first: their values let most other pieces be passed over.
    for (int sample = 0; sample < samples.length; sample++) {
      repriceWinner(sample);
    }
    for (int piece = 0; piece < considered; piece++) {
      if (piece >= marked.length || marked[piece]) {
        takeIn(piece);
      }
    }
    return value();
  }

  private void repriceWinner(int sample) {
    int piece = winner[sample];
    Transport transport = transport(piece);
    best[sample] =
        pieces.intercept(piece) + costAtSamples(piece)[sample] + transport.gain(samples[sample]);
    transport.note(clearings, sample);
  }

  /** Takes in the pieces added since the last best response. */
  private void catchUp() {
    if (considered < pieces.size()) {
      transports = Arrays.copyOf(transports, pieces.size());
      while (considered < pieces.size()) {
        takeIn(considered++);
      }
    }
  }

  /** Two bounds on the gain, the second dearer and closer, spare most samples the walk. */
  private void takeIn(int piece) {
    // Only a winner's transport is kept, since most pieces win nowhere.
    Transport transport =
        transports[piece] == null ? transport(pieces.slope(piece)) : transports[piece];
    double intercept = pieces.intercept(piece);
    double[] costs = costAtSamples(piece);
    double atMean =
        intercept
            + transport.ceiling(cloud.mean, ceilingSlope)
            + Vectors.dot(ceilingSlope, cloud.mean);
    double swing = cloud.swing(ceilingSlope);
    int sample = 0;
    while (sample < costs.length
        && (atMean + swing + costs[sample] <= best[sample] || winner[sample] == piece)) {
      sample++;
    }
    if (sample == costs.length) {
      return;
    }
    float[] changes = cloud.roughly(ceilingSlope);
    double ceiling = atMean + cloud.roundOff() * swing;
    for (sample = nextHopeful(sample, ceiling, changes, costs);
        sample < costs.length;
        sample = nextHopeful(sample + 1, ceiling, changes, costs)) {
      if (winner[sample] != piece) {
        double value = intercept + costs[sample] + transport.gain(samples[sample]);
        if (value > best[sample]) {
          best[sample] = value;
          winner[sample] = piece;
          transports[piece] = transport;
          transport.note(clearings, sample);
        }
      }
    }
  }

  /** A loop with no call in it, which Java's compiler unrolls. */
  private int nextHopeful(int from, double ceiling, float[] changes, double[] costs) {
    for (int sample = from; sample < costs.length; sample++) {
      if (ceiling + changes[sample] + costs[sample] > best[sample]) {
        return sample;
      }
    }
    return costs.length;
  }

  @Override
  public double gainFrom(double intercept, double[] slope) {
    catchUp();
    Transport transport = transport(slope);
    double ceiling = intercept + transport.ceiling(cloud.mean, ceilingSlope);
    Vectors.addTo(ceilingSlope, 1, slope);
    ceiling += Vectors.dot(ceilingSlope, cloud.mean) + cloud.roundOff() * cloud.swing(ceilingSlope);
    float[] changes = cloud.roughly(ceilingSlope);
    double gain = 0;
    for (int sample = 0; sample < samples.length; sample++) {
      double[] start = samples[sample];
      if (ceiling + changes[sample] - best[sample] > gain) {
        gain =
            Math.max(
                gain, intercept + Vectors.dot(slope, start) + transport.gain(start) - best[sample]);
      }
    }
    return gain;
  }

  @Override
  public double[] payoffs(double intercept, double[] slope) {
    Transport transport = transport(slope);
    double[] payoffs = new double[samples.length];
    for (int sample = 0; sample < payoffs.length; sample++) {
      payoffs[sample] =
          intercept + Vectors.dot(slope, samples[sample]) + transport.gain(samples[sample]);
    }
    return payoffs;
  }

  @Override
  public double payoffAlone(int coordinate, double slope, int sample) {
    double start = samples[sample][coordinate];
    double net = slope - multipliers[coordinate];
    double room =
        movable.halfWidth(coordinate) == 0
            ? 0
            : net > 0 ? movable.upper()[coordinate] - start : start - movable.lower()[coordinate];
    return slope * start + Math.max(0, Math.abs(net) - distancePrice) * room;
  }

  private Transport transport(int piece) {
    if (transports[piece] == null) {
      transports[piece] = transport(pieces.slope(piece));
    }
    return transports[piece];
  }

  private Transport transport(double[] slope) {
    return new Transport(movable, Vectors.plus(slope, -1, multipliers), distancePrice);
  }

  private double[] costAtSamples(int piece) {
    while (costAtSamples.size() <= piece) {
      double[] slope = pieces.slope(costAtSamples.size());
      costAtSamples.add(Vectors.of(samples.length, sample -> Vectors.dot(slope, samples[sample])));
    }
    return costAtSamples.get(piece);
  }

  @Override
  public Optional<Multipliers> multipliers() {
    return Optional.of(new Multipliers(movable, distancePrice, multipliers));
  }

  @Override
  public double value() {
    catchUp();
    double sum = 0;
    for (double value : best) {
      sum += value;
    }
    return sum / best.length;
  }

  @Override
  public double worstValue(int sample) {
    catchUp();
    return best[sample];
  }

  int winner(int sample) {
    return winner[sample];
  }

  @Override
  public double[][] worstOutcomes(int sample) {
    catchUp();
    double[] outcome = samples[sample].clone();
    transport(winner[sample]).move(outcome);
    return new double[][] {outcome};
  }

  @Override
  public double[] bestResponse(double[] slope, int sample) {
    double[] outcome = samples[sample].clone();
    transport(slope).move(outcome);
    return outcome;
  }

  @Override
  public double penalty(double[] outcome, int sample) {
    double penalty = 0;
    for (int i = 0; i < outcome.length; i++) {
      double move = outcome[i] - samples[sample][i];
      penalty += move == 0 ? 0 : distancePrice * Math.abs(move) + multipliers[i] * move;
    }
    return penalty;
  }

  /** The part of the distribution that a group of samples makes, but for its shift of the mean. */
  record Part(Sparse weights, double outcomeCost, double distance) {}

  /**
   * For the samples from one to before another. Their moves go into a vector of 0s, each at its
   * whole length.
   */
  Part part(int from, int to, double[] moves) {
    double share = 1.0 / samples.length;
    int[] won = Arrays.copyOfRange(winner, from, to);
    double netGain = 0;
    double distance = 0;
    for (int sample = from; sample < to; sample++) {
      distance += transport(winner[sample]).addMove(samples[sample], clearings, sample, moves);
      netGain += best[sample] - pieces.intercept(winner[sample]);
    }
    // The penalty that the responses paid is no part of their cost.
    double outcomeCost = netGain + distancePrice * distance + Vectors.dot(multipliers, moves);
    return new Part(Sparse.ofRepeats(won, share), share * outcomeCost, share * distance);
  }

  double partOfMean(int from, int to) {
    double sum = 0;
    for (int sample = from; sample < to; sample++) {
      sum += best[sample];
    }
    return sum / best.length;
  }

  /**
   * The distribution that sends every sample to one outcome, priced by the dearest winner there.
   */
  Distribution allAt(double[] outcome) {
    BitSet winners = new BitSet();
    for (int piece : winner) {
      winners.set(piece);
    }
    int dearest = 0;
    double most = Double.NEGATIVE_INFINITY;
    for (int piece = winners.nextSetBit(0); piece >= 0; piece = winners.nextSetBit(piece + 1)) {
      double cost = pieces.intercept(piece) + Vectors.dot(pieces.slope(piece), outcome);
      if (cost > most) {
        most = cost;
        dearest = piece;
      }
    }
    double[] weights = new double[pieces.size()];
    weights[dearest] = 1;
    double[] shift = Vectors.plus(outcome, -1, cloud.mean);
    return new Distribution(
        weights, Vectors.dot(pieces.slope(dearest), outcome), cloud.mostDistanceTo(outcome), shift);
  }
}
