package org.drrim.uncertainty;

/** Arithmetic on dense vectors. */
public final class Vectors {
  private Vectors() {}

  /** The dot product over the length of the first vector. */
  public static double dot(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += first[i] * second[i];
    }
    return sum;
  }

  /** Adds a multiple of a vector to a target that is at least as long. */
  public static void addTo(double[] target, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      target[i] += factor * vector[i];
    }
  }

  /** The point that lies a share of the way from one vector to another. */
  public static double[] between(double[] from, double[] to, double share) {
    double[] point = new double[from.length];
    for (int i = 0; i < point.length; i++) {
      point[i] = from[i] + share * (to[i] - from[i]);
    }
    return point;
  }

  public static double[] mean(double[][] vectors) {
    double[] mean = new double[vectors[0].length];
    for (double[] vector : vectors) {
      addTo(mean, 1, vector);
    }
    for (int i = 0; i < mean.length; i++) {
      mean[i] /= vectors.length;
    }
    return mean;
  }

  /** The largest absolute value. */
  public static double largestSize(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The 1-norm of the difference. */
  public static double distance(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += Math.abs(first[i] - second[i]);
    }
    return sum;
  }
}
