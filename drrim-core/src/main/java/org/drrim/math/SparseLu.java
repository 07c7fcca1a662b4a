package org.drrim.math;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.ejml.data.DMatrixSparseCSC;
import org.ejml.sparse.csc.decomposition.lu.LuUpLooking_DSCC;
import org.ejml.sparse.csc.misc.TriangularSolver_DSCC;

/** The factors of a sparse matrix A. They never change, so threads may share them. */
public final class SparseLu {
  private final DMatrixSparseCSC lower;
  private final DMatrixSparseCSC upper;
  private final int[] pivotOfRank;
  private final int[] order;
  private final double[] rowWeights;

  SparseLu(LuUpLooking_DSCC factors, int[] order, double[] rowWeights) {
    lower = factors.getL();
    upper = factors.getU();
    pivotOfRank = factors.getPinv();
    this.order = order;
    this.rowWeights = rowWeights;
  }

  /** The x of A x = b. */
  public double[] solve(double[] b) {
    double[] work = new double[order.length];
    for (int rank = 0; rank < work.length; rank++) {
      work[pivotOfRank[rank]] = b[order[rank]] * rowWeights[rank];
    }
    TriangularSolver_DSCC.solveL(lower, work);
    TriangularSolver_DSCC.solveU(upper, work);
    double[] x = new double[work.length];
    for (int rank = 0; rank < work.length; rank++) {
      x[order[rank]] = work[rank];
    }
    return x;
  }

  /** The x of A x = b, for a b of any kind: the same two sweeps, term by term. */
  public <T> List<T> solve(List<T> b, Linear<T> algebra) {
    List<T> work = new ArrayList<>(b);
    // The rows' weights are taken out again, so that every term has the size of b.
    double[] weights = new double[order.length];
    for (int rank = 0; rank < order.length; rank++) {
      work.set(pivotOfRank[rank], b.get(order[rank]));
      weights[pivotOfRank[rank]] = rowWeights[rank];
    }
    for (int column = 0; column < order.length; column++) {
      int first = lower.col_idx[column] + 1;
      if (first < lower.col_idx[column + 1]) {
        work.set(column, algebra.keep(work.get(column)));
      }
      for (int at = first; at < lower.col_idx[column + 1]; at++) {
        int row = lower.nz_rows[at];
        work.set(
            row,
            algebra.plus(
                work.get(row),
                -lower.nz_values[at] * weights[column] / weights[row],
                work.get(column)));
      }
    }
    List<T> x = new ArrayList<>(b);
    for (int column = order.length - 1; column >= 0; column--) {
      int diagonal = upper.col_idx[column + 1] - 1;
      T value =
          algebra.keep(
              algebra.times(weights[column] / upper.nz_values[diagonal], work.get(column)));
      x.set(order[column], value);
      for (int at = upper.col_idx[column]; at < diagonal; at++) {
        int row = upper.nz_rows[at];
        work.set(row, algebra.plus(work.get(row), -upper.nz_values[at] / weights[row], value));
      }
    }
    return x;
  }

  /** The least pivot's size, which is round-off where A is singular. */
  public double leastPivot() {
    return IntStream.range(0, order.length)
        .mapToDouble(
            rank ->
                Math.abs(upper.nz_values[upper.col_idx[pivotOfRank[rank] + 1] - 1])
                    / rowWeights[rank])
        .min()
        .orElse(1);
  }
}
