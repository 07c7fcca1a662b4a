package org.drrim.uncertainty.adversary;

import org.drrim.math.Vectors;
import org.drrim.uncertainty.Support;

/**
 * The penalty λ·δ + Σ γ (δ² − σ²) on the deviation δ from the mean, and the best response to it.
 */
record MomentPenalty(
    Support support, double[] mean, double[] spread, double[] lambda, double[] gamma) {
  private static final int BISECTIONS = 45;

  double at(double[] outcome) {
    double penalty = 0;
    for (int i = 0; i < outcome.length; i++) {
      double deviation = outcome[i] - mean[i];
      penalty += lambda[i] * deviation + gamma[i] * (deviation * deviation - spread[i] * spread[i]);
    }
    return penalty;
  }

  double payoffAlone(int i, double slope) {
    double best =
        Math.max(
            support.lower()[i],
            Math.min(support.upper()[i], mean[i] + (slope - lambda[i]) / (2 * gamma[i])));
    double deviation = best - mean[i];
    return slope * best - (lambda[i] + gamma[i] * deviation) * deviation;
  }

  /** Bisects on the price of load that makes the shifts cancel. */
  double[] bestResponse(double[] slope) {
    double low = 0;
    double high = 0;
    for (int i = 0; i < support.loads(); i++) {
      low = Math.min(low, slope[i] - lambda[i]);
      high = Math.max(high, slope[i] - lambda[i]);
    }
    double[] over = new double[mean.length];
    double[] under = new double[mean.length];
    for (int step = 0; step < BISECTIONS; step++) {
      double middle = (low + high) / 2;
      if (place(slope, middle, over) > 0) {
        low = middle;
      } else {
        high = middle;
      }
    }
    double surplus = place(slope, low, over);
    double deficit = place(slope, high, under);
    return Vectors.between(over, under, surplus > deficit ? surplus / (surplus - deficit) : 0);
  }

  /** Puts each coordinate at its best under a price of load, and returns the net shift. */
  private double place(double[] slope, double loadPrice, double[] outcome) {
    double net = 0;
    for (int i = 0; i < outcome.length; i++) {
      boolean load = i < support.loads();
      double best = mean[i] + (slope[i] - lambda[i] - (load ? loadPrice : 0)) / (2 * gamma[i]);
      outcome[i] =
          best < support.lower()[i]
              ? support.lower()[i]
              : best > support.upper()[i] ? support.upper()[i] : best;
      net += load ? outcome[i] - mean[i] : 0;
    }
    return net;
  }
}
