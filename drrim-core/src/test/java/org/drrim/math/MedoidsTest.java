package org.drrim.math;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.Collection;
import java.util.HashSet;
import java.util.Random;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;

class MedoidsTest {
  private static double cost(double[][] points, Collection<Integer> medoids) {
    return Stream.of(points)
        .mapToDouble(
            point ->
                medoids.stream()
                    .mapToDouble(
                        medoid ->
                            Math.hypot(point[0] - points[medoid][0], point[1] - points[medoid][1]))
                    .min()
                    .orElseThrow())
        .sum();
  }

  @Test
  void keepsTheGivenMedoidAndNoSwapIsBetter() {
    Random random = new Random(1);
    for (int trial = 0; trial < 30; trial++) {
      double[][] points =
          Stream.generate(() -> random.doubles(2).toArray()).limit(25).toArray(double[][]::new);
      int count = 1 + trial % 6;
      int[] found = Medoids.of(points, count, 7);
      Set<Integer> medoids = Arrays.stream(found).boxed().collect(Collectors.toSet());

      assertThat(medoids).hasSize(count).contains(7);
      assertThat(
              IntStream.range(0, 25)
                  .mapToDouble(
                      at ->
                          Math.hypot(
                              points[at][0] - points[found[at]][0],
                              points[at][1] - points[found[at]][1]))
                  .sum())
          .isCloseTo(cost(points, medoids), within(1e-5));
      for (int leaving : medoids) {
        for (int entering = 0; leaving != 7 && entering < points.length; entering++) {
          Set<Integer> other = new HashSet<>(medoids);
          other.remove(leaving);
          other.add(entering);
          assertThat(cost(points, other)).isGreaterThan(cost(points, medoids) - 1e-5);
        }
      }
    }
  }

  @Test
  void equalPointsStillGiveAsManyMedoidsAsAsked() {
    assertThat(Arrays.stream(Medoids.of(new double[5][1], 3, 4)).distinct()).hasSize(3).contains(4);
  }
}
