package org.drrim.powerflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.drrim.math.Linear;
import org.drrim.math.SparseLu;
import org.drrim.math.SparsePattern;
import org.drrim.system.Branch;

/**
 * A network in which each branch carries weight × (u at its first bus − u at its second − offset),
 * and some buses have a given u. With angles for u, this is the DC power flow.
 */
record Laplacian(List<Branch> branches, double[] weights, boolean[] given, SparseLu factors) {
  /** A pivot below this share of the least weight is what is left of weights that cancel. */
  private static final double CANCELLED = 1e-10;

  /** Empty where the flows are not determined. */
  static Optional<Laplacian> of(
      List<Branch> branches, double[] weights, boolean[] given, int[] order) {
    int[] rows = new int[given.length + 4 * weights.length];
    int[] columns = new int[rows.length];
    double[] entries = new double[rows.length];
    int count = 0;
    for (int bus = 0; bus < given.length; bus++) {
      rows[count] = bus;
      columns[count] = bus;
      entries[count++] = given[bus] ? 1 : 0;
    }
    for (int index = 0; index < weights.length; index++) {
      int[] ends = {branches.get(index).from(), branches.get(index).to()};
      for (int row : ends) {
        for (int column : ends) {
          if (!given[row] && !given[column]) {
            rows[count] = row;
            columns[count] = column;
            entries[count++] = row == column ? weights[index] : -weights[index];
          }
        }
      }
    }
    return new SparsePattern(Arrays.copyOf(rows, count), Arrays.copyOf(columns, count), order)
        .factor(Arrays.copyOf(entries, count))
        .filter(
            factors ->
                factors.leastPivot()
                    > CANCELLED * Arrays.stream(weights).map(Math::abs).reduce(1, Math::min))
        .map(factors -> new Laplacian(branches, weights, given, factors));
  }

  /** The u of every bus, from that of the given buses and what is injected at the others. */
  double[] solve(double[] givenOrInjected, ToDoubleFunction<Branch> offset) {
    return solve(Arrays.stream(givenOrInjected).boxed().toList(), offset, Linear.NUMBERS).stream()
        .mapToDouble(u -> u)
        .toArray();
  }

  <T> List<T> solve(List<T> givenOrInjected, ToDoubleFunction<Branch> offset, Linear<T> algebra) {
    List<T> right = new ArrayList<>(givenOrInjected);
    for (int index = 0; index < weights.length; index++) {
      Branch branch = branches.get(index);
      for (End end : End.values()) {
        int bus = end.of(branch);
        int other = branch.beyond(bus);
        if (!given[bus]) {
          T pull = algebra.constant((end == End.FROM ? 1 : -1) * offset.applyAsDouble(branch));
          right.set(
              bus,
              algebra.plus(
                  right.get(bus),
                  weights[index],
                  given[other] ? algebra.plus(pull, 1, right.get(other)) : pull));
        }
      }
    }
    return factors.solve(right, algebra);
  }
}
