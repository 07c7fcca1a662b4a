package org.drrim.uncertainty.adversary;

import java.util.Optional;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/** The adversary of {@code robust}: one sample at 0, which it moves free of charge. */
final class RobustAdversary extends BallAdversary {

  RobustAdversary(Pieces pieces, Support support) {
    super(pieces, support, support, new double[1][support.size()]);
  }

  @Override
  public void reprice(double distancePrice) {
    super.reprice(0);
  }

  @Override
  public boolean movesFreely() {
    return true;
  }

  @Override
  public Optional<Candidates> candidates(int sample) {
    return Optional.of(new Candidates(support));
  }
}
