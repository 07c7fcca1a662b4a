package org.drrim.uncertainty;

import java.util.Optional;

/** The adversary of {@code wasserstein}: it moves each sample anywhere, and pays a toll to. */
class BallAdversary implements Adversary {
  static final boolean[] EVERY_PIECE = {};

  final SampleReplies replies;
  private final Support support;
  private final Support reach;
  private final double[][] samples;

  /** Real time must be feasible on all the support, though samples move only within the reach. */
  BallAdversary(Pieces pieces, Support support, Support reach, double[][] samples) {
    this.support = support;
    this.reach = reach;
    this.samples = samples;
    replies = new SampleReplies(pieces, reach, samples);
  }

  @Override
  public void reprice(double toll) {
    replies.replyTo(EVERY_PIECE, toll, new double[support.size()]);
  }

  @Override
  public Response respond(double tolerance, int steps) {
    double value = value();
    return new Response(replies.distribution(), value);
  }

  @Override
  public double gainFrom(double intercept, double[] slope) {
    replies.catchUp();
    return replies.gainFrom(intercept, slope);
  }

  @Override
  public double value() {
    replies.catchUp();
    return replies.mean();
  }

  @Override
  public Multipliers multipliers() {
    return replies.multipliers();
  }

  @Override
  public int centres() {
    return samples.length;
  }

  @Override
  public double[] centre(int centre) {
    return samples[centre];
  }

  @Override
  public double[] reply(double[] slope, int centre) {
    return replies.reply(slope, centre);
  }

  @Override
  public double penalty(double[] outcome, int centre) {
    return replies.penalty(outcome, centre);
  }

  @Override
  public double[][] worstOutcomes(int centre) {
    replies.catchUp();
    return new double[][] {replies.bestReply(centre)};
  }

  @Override
  public double worstValue(int centre) {
    replies.catchUp();
    return replies.value(centre);
  }

  @Override
  public Optional<Support> range() {
    return Optional.of(support);
  }

  @Override
  public Optional<Candidates> candidates(int centre) {
    return Optional.of(new Candidates(reach, samples[centre]));
  }
}
