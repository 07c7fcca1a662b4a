package org.drrim.uncertainty.adversary;

import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.uncertainty.Support;

/** Which adversary each method faces. */
public final class Adversaries {
  private Adversaries() {}

  /** The method that is solved: at radius 0 both ball methods are {@code stochastic}. */
  public static Method methodOf(Settings settings) {
    return hasBall(settings.method()) && settings.radius() == 0
        ? Method.STOCHASTIC
        : settings.method();
  }

  /** Whether a method limits the distance from the samples, and so has a price ψ on it. */
  public static boolean hasBall(Method method) {
    return method == Method.DR_RIM || method == Method.WASSERSTEIN;
  }

  /** Whether real time follows affine rules. The samples alone need none. */
  public static boolean hasRules(Settings settings) {
    Method method = methodOf(settings);
    return settings.affine() && method != Method.DETERMINISTIC && method != Method.STOCHASTIC;
  }

  public static Adversary of(Method method, Pieces pieces, Support support, double[][] samples) {
    return switch (method) {
      case STOCHASTIC -> new SampleAdversary(pieces, support, samples);
      case DR_RIM -> MeanAdversary.of(pieces, support, samples);
      case WASSERSTEIN -> new BallAdversary(pieces, support, support, samples);
      case MOMENT -> new MomentAdversary(pieces, support, samples);
      case ROBUST -> new RobustAdversary(pieces, support);
      case DETERMINISTIC -> throw new IllegalArgumentException("deterministic has no adversary");
    };
  }
}
