package org.drrim.math;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import org.jspecify.annotations.Nullable;

/** A vector by its entries that are not 0; or by all, which is quicker if few are 0. */
public final class Sparse {
  /** In rising order, or null where all entries are kept. */
  private final int @Nullable [] indices;

  private final double[] values;

  private Sparse(int @Nullable [] indices, double[] values) {
    this.indices = indices;
    this.values = values;
  }

  public static Sparse of(double[] dense) {
    int count = 0;
    for (double value : dense) {
      count += oneUnlessZero(value);
    }
    if (2 * count > dense.length) {
      return new Sparse(null, dense.clone());
    }
    int[] indices = new int[count];
    double[] values = new double[count];
    count = 0;
    for (int i = 0; count < indices.length; i++) {
      indices[count] = i;
      values[count] = dense[i];
      count += oneUnlessZero(dense[i]);
    }
    return new Sparse(indices, values);
  }

  /** The sum of an amount at each of some indices, which may repeat. It sorts them. */
  public static Sparse ofRepeats(int[] indices, double amount) {
    Arrays.sort(indices);
    double[] values = new double[indices.length];
    int last = -1;
    for (int index : indices) {
      if (last < 0 || indices[last] != index) {
        indices[++last] = index;
      }
      values[last] += amount;
    }
    return new Sparse(Arrays.copyOf(indices, last + 1), Arrays.copyOf(values, last + 1));
  }

  /** With no branch, since the processor cannot foresee where the 0s are. */
  private static int oneUnlessZero(double value) {
    return (int) (-(Double.doubleToRawLongBits(value) & Long.MAX_VALUE) >>> (Long.SIZE - 1));
  }

  /** A start, plus each entry times the factor of its index. */
  public double sum(double start, IntToDoubleFunction factors) {
    double sum = start;
    for (int k = 0; k < values.length; k++) {
      sum += values[k] * factors.applyAsDouble(indices == null ? k : indices[k]);
    }
    return sum;
  }

  public double dot(double[] dense) {
    if (indices == null) {
      return Vectors.dot(values, dense);
    }
    double even = 0;
    double odd = 0;
    int k = 0;
    for (; k + 1 < indices.length; k += 2) {
      even += values[k] * dense[indices[k]];
      odd += values[k + 1] * dense[indices[k + 1]];
    }
    return even + odd + (k < indices.length ? values[k] * dense[indices[k]] : 0);
  }

  public void addTo(double[] dense, double factor) {
    if (indices == null) {
      Vectors.addTo(dense, factor, values);
      return;
    }
    for (int k = 0; k < indices.length; k++) {
      dense[indices[k]] += factor * values[k];
    }
  }

  /** This less another, given scratch space of 0s that is left as it was. */
  public double squaredDistance(Sparse other, double[] scratch) {
    if (indices == null && other.indices == null) {
      double sum = 0;
      for (int i = 0; i < values.length; i++) {
        sum += (values[i] - other.values[i]) * (values[i] - other.values[i]);
      }
      return sum;
    }
    addTo(scratch, 1);
    other.addTo(scratch, -1);
    return takeSquares(scratch) + other.takeSquares(scratch);
  }

  private double takeSquares(double[] dense) {
    double sum = 0;
    for (int k = 0; k < values.length; k++) {
      int index = indices == null ? k : indices[k];
      sum += dense[index] * dense[index];
      dense[index] = 0;
    }
    return sum;
  }
}
