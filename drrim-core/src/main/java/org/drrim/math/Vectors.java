package org.drrim.math;

import java.util.Arrays;
import java.util.List;
import java.util.function.Function;
import java.util.function.IntToDoubleFunction;
import java.util.stream.DoubleStream;

/** Arithmetic on dense vectors. */
public final class Vectors {
  private Vectors() {}

  /** The vector that has an entry for each place from 0 up to a length. */
  public static double[] of(int length, IntToDoubleFunction entry) {
    double[] vector = new double[length];
    Arrays.setAll(vector, entry);
    return vector;
  }

  /** The dot product over the length of the first vector, in four sums that run side by side. */
  public static double dot(double[] first, double[] second) {
    return dot(first, second, 0);
  }

  /** The same with the part of the second vector from an index on. */
  public static double dot(double[] first, double[] second, int from) {
    double sum0 = 0;
    double sum1 = 0;
    double sum2 = 0;
    double sum3 = 0;
    int i = 0;
    for (; i + 3 < first.length; i += 4) {
      sum0 += first[i] * second[from + i];
      sum1 += first[i + 1] * second[from + i + 1];
      sum2 += first[i + 2] * second[from + i + 2];
      sum3 += first[i + 3] * second[from + i + 3];
    }
    for (; i < first.length; i++) {
      sum0 += first[i] * second[from + i];
    }
    return (sum0 + sum1) + (sum2 + sum3);
  }

  /** Adds a multiple of as much of a vector, from an index on, as the target holds. */
  public static void addPart(double[] target, double factor, double[] vector, int from) {
    for (int i = 0; i < target.length; i++) {
      target[i] += factor * vector[from + i];
    }
  }

  /** Adds a multiple of a vector to a target that is at least as long. */
  public static void addTo(double[] target, double factor, double[] vector) {
    for (int i = 0; i < vector.length; i++) {
      target[i] += factor * vector[i];
    }
  }

  /** A copy of a vector, with a multiple of another added. */
  public static double[] plus(double[] vector, double factor, double[] other) {
    double[] sum = vector.clone();
    addTo(sum, factor, other);
    return sum;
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
    divide(mean, vectors.length);
    return mean;
  }

  public static void divide(double[] vector, double divisor) {
    for (int i = 0; i < vector.length; i++) {
      vector[i] /= divisor;
    }
  }

  /** The largest absolute value. */
  public static double largestSize(double[] vector) {
    double largest = 0;
    for (double value : vector) {
      largest = Math.max(largest, Math.abs(value));
    }
    return largest;
  }

  /** The finite entries of some items' vectors. */
  public static <T> DoubleStream known(List<T> items, Function<T, double[]> vector) {
    return items.stream().map(vector).flatMapToDouble(Arrays::stream).filter(Double::isFinite);
  }

  /** The 1-norm of the difference. */
  public static double distance(double[] first, double[] second) {
    double sum = 0;
    for (int i = 0; i < first.length; i++) {
      sum += Math.abs(first[i] - second[i]);
    }
    return sum;
  }

  /** Of values in rising order. It interpolates between neighbours, as Excel's PERCENTILE does. */
  public static double quantile(double[] sorted, double share) {
    double place = share * (sorted.length - 1);
    double below = sorted[(int) Math.floor(place)];
    return below + (place % 1) * (sorted[(int) Math.ceil(place)] - below);
  }

  /** The standard error of the mean of some values; NaN for one. */
  public static double standardError(double[] values) {
    double mean = Arrays.stream(values).sum() / values.length;
    return Math.sqrt(
        Arrays.stream(values).map(value -> (value - mean) * (value - mean)).sum()
            / ((values.length - 1.0) * values.length));
  }

  public static double[] times(double factor, double[] vector) {
    double[] product = new double[vector.length];
    addTo(product, factor, vector);
    return product;
  }
}
