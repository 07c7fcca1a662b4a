package org.drrim.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

class SparseLuTest {
  @Test
  void solvesBothWaysEvenWithAnEmptyDiagonal() {
    Random random = new Random(1);
    int size = 40;
    int[] rows = IntStream.range(0, 4 * size).map(at -> at % size).toArray();
    int[] columns =
        IntStream.range(0, rows.length)
            .map(at -> (at + 1 + (at < size ? 0 : random.nextInt(size - 1))) % size)
            .toArray();
    double[] entries = random.doubles(rows.length, -1, 1).toArray();
    double[] x = random.doubles(size).toArray();
    double[] product = new double[size];
    for (int at = 0; at < rows.length; at++) {
      product[rows[at]] += entries[at] * x[columns[at]];
    }
    SparseLu factors =
        new SparsePattern(rows, columns, EliminationOrder.of(size, rows, columns))
            .factor(entries)
            .orElseThrow();
    assertThat(factors.solve(product)).containsExactly(x, within(1e-9));
  }

  @Test
  void aSingularMatrixHasNoFactors() {
    SparsePattern pattern = new SparsePattern(new int[] {0, 1}, new int[] {0, 0}, new int[] {0, 1});
    assertThat(pattern.factor(new double[] {1, 2})).isEmpty();
  }

  @Test
  void aTreeIsEliminatedFromItsLeaves() {
    assertThat(EliminationOrder.of(5, new int[] {0, 0, 1, 2}, new int[] {1, 2, 3, 4}))
        .containsExactly(3, 1, 0, 2, 4);
  }
}
