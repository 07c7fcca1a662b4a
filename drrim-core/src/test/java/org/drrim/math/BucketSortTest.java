package org.drrim.math;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Comparator;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BucketSortTest {
  /** A high power crowds the keys into the first bucket, and rounding makes equals. */
  @ParameterizedTest
  @CsvSource({"1, 1", "2, 1", "90, 1", "90, 20", "1000, 20"})
  void itGivesWhatAPlainStableSortDoes(int count, int power) {
    double[] keys =
        new Random(count)
            .doubles(count)
            .map(key -> Math.rint(1e6 * Math.pow(key, power)) - 5)
            .toArray();
    int[] indices = IntStream.range(0, count + 3).toArray();
    int[] expected =
        IntStream.range(0, count)
            .boxed()
            .sorted(Comparator.comparingDouble(index -> keys[index]))
            .mapToInt(index -> index)
            .toArray();
    assertThat(BucketSort.sorted(indices, count, keys, -5, 1e6)).containsExactly(expected);
  }
}
