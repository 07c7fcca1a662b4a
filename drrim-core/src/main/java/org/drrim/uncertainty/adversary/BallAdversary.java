package org.drrim.uncertainty.adversary;

import java.util.Optional;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/**
 * The adversary of {@code wasserstein}: it moves each sample anywhere, and pays a distance price
 * to.
 */
class BallAdversary implements Adversary {
  static final boolean[] EVERY_PIECE = {};

  final SampleResponses responses;
  private final Support support;
  private final Support movable;
  private final double[][] samples;

  /**
   * Real time must be feasible on all the support, though samples move only within the movable
   * part.
   */
  BallAdversary(Pieces pieces, Support support, Support movable, double[][] samples) {
    this.support = support;
    this.movable = movable;
    this.samples = samples;
    responses = new SampleResponses(pieces, movable, samples);
  }

  @Override
  public void reprice(double distancePrice) {
    responses.respondTo(EVERY_PIECE, distancePrice, new double[support.size()]);
  }

  @Override
  public Response respond(double tolerance, int steps) {
    double value = value();
    return new Response(responses.distribution(), value);
  }

  @Override
  public double gainFrom(double intercept, double[] slope) {
    responses.catchUp();
    return responses.gainFrom(intercept, slope);
  }

  @Override
  public double value() {
    responses.catchUp();
    return responses.mean();
  }

  @Override
  public Optional<Multipliers> multipliers() {
    return Optional.of(responses.multipliers());
  }

  @Override
  public double[] payoffs(double intercept, double[] slope) {
    return responses.payoffs(intercept, slope);
  }

  @Override
  public double payoffAlone(int coordinate, double slope, int sample) {
    return responses.payoffAlone(coordinate, slope, sample);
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
  public double[] bestResponse(double[] slope, int sample) {
    return responses.bestResponse(slope, sample);
  }

  @Override
  public double penalty(double[] outcome, int sample) {
    return responses.penalty(outcome, sample);
  }

  @Override
  public double[][] worstOutcomes(int sample) {
    responses.catchUp();
    return new double[][] {responses.winningResponse(sample)};
  }

  @Override
  public double worstValue(int sample) {
    responses.catchUp();
    return responses.value(sample);
  }

  @Override
  public Optional<Support> range() {
    return Optional.of(support);
  }

  @Override
  public Optional<Candidates> candidates(int sample) {
    return Optional.of(new Candidates(movable, samples[sample]));
  }
}
