package org.drrim.uncertainty.adversary;

import java.util.Optional;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/** The adversary of {@code stochastic}: it cannot move the samples at all. */
final class SampleAdversary extends BallAdversary {

  SampleAdversary(Pieces pieces, Support support, double[][] samples) {
    super(pieces, support, support.without(coordinate -> true), samples);
  }

  @Override
  public Optional<Support> range() {
    return Optional.empty();
  }

  @Override
  public Optional<Candidates> candidates(int sample) {
    double[] only = sample(sample);
    return Optional.of(new Candidates(new Support(0, only, only)));
  }
}
