package org.drrim.uncertainty.adversary;

import java.util.Arrays;
import org.drrim.math.Vectors;

/**
 * The samples of one period about their mean. They are kept coordinate by coordinate in single
 * precision, so that the processor bounds a linear function at many of them at once.
 */
final class SampleCloud {
  final double[] mean;
  private final double[] farthest;
  private final double[] variances;
  private final float[][] deviations;
  private final float[] sums;

  SampleCloud(double[][] samples) {
    mean = Vectors.mean(samples);
    farthest = new double[mean.length];
    variances = new double[mean.length];
    deviations = new float[mean.length][samples.length];
    sums = new float[samples.length];
    for (int sample = 0; sample < samples.length; sample++) {
      for (int i = 0; i < mean.length; i++) {
        double deviation = samples[sample][i] - mean[i];
        deviations[i][sample] = (float) deviation;
        farthest[i] = Math.max(farthest[i], Math.abs(deviation));
        variances[i] += deviation * deviation / samples.length;
      }
    }
  }

  /** No sample's slope·(sample − mean) is larger in size. */
  double swing(double[] slope) {
    double swing = 0;
    for (int i = 0; i < slope.length; i++) {
      swing += Math.abs(slope[i]) * farthest[i];
    }
    return swing;
  }

  /** The share of the swing that {@link #roughly} can be out by. */
  double roundOff() {
    return (mean.length + 2.0) * Math.ulp(1f);
  }

  /** Each sample's slope·(sample − mean). The array holds until the next call. */
  float[] roughly(double[] slope) {
    Arrays.fill(sums, 0);
    int waiting = -1;
    for (int i = 0; i < slope.length; i++) {
      if (slope[i] != 0 && waiting < 0) {
        waiting = i;
      } else if (slope[i] != 0) {
        addTwo(sums, (float) slope[waiting], deviations[waiting], (float) slope[i], deviations[i]);
        waiting = -1;
      }
    }
    if (waiting >= 0) {
      addTwo(sums, (float) slope[waiting], deviations[waiting], 0, deviations[waiting]);
    }
    return sums;
  }

  /** Two coordinates a pass halve the traffic to the sums. */
  private static void addTwo(
      float[] target, float firstFactor, float[] first, float secondFactor, float[] second) {
    for (int k = 0; k < target.length; k++) {
      target[k] = target[k] + firstFactor * first[k] + secondFactor * second[k];
    }
  }

  /** At least the samples' mean distance from an outcome, by Jensen's inequality. */
  double mostDistanceTo(double[] outcome) {
    double distance = 0;
    for (int i = 0; i < mean.length; i++) {
      distance += Math.sqrt((outcome[i] - mean[i]) * (outcome[i] - mean[i]) + variances[i]);
    }
    return distance;
  }
}
