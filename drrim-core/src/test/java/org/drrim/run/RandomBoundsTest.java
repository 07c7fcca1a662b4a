package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** How tight the default proof is on random studies with too many loads to enumerate. */
@Tag("slow")
class RandomBoundsTest {
  private static final int STUDIES = 100;
  private static final List<String> METHODS = List.of("dr-rim", "wasserstein", "robust");

  @TempDir Path root;

  /** With 9 to 16 loads. Every other study has gas. */
  private CaseResult solve(int seed) {
    Path folder = root.resolve("study-" + seed);
    int loads = 9 + seed / 2 % 8;
    StudyFolder study =
        seed % 2 == 0
            ? RandomStudy.of(folder, seed, loads)
            : RandomStudy.powerAlone(folder, seed, loads);
    return study
        .settings(
            "attackLevel: 0.2 / renewableDeviation: 0.3 / radius: 0.15 / testSamples: 0 / seed: %s / method: %s"
                .formatted(seed, METHODS.get(seed % METHODS.size())))
        .solve();
  }

  private static double looseness(CaseResult result) {
    Map<String, Double> metrics = result.metrics();
    assertThat(metrics).containsKeys("upperBound", "worstCostBound");
    return (metrics.get("upperBound") - metrics.get("totalCost"))
        / Math.abs(metrics.get("totalCost"));
  }

  @Test
  void everyPlanHasABoundAndNearlyAllAreTight() {
    List<Double> shares =
        IntStream.rangeClosed(1, 3 * STUDIES)
            .mapToObj(this::solve)
            .filter(result -> result.status() != Status.INFEASIBLE)
            .limit(STUDIES)
            .map(RandomBoundsTest::looseness)
            .toList();

    assertThat(shares).hasSize(STUDIES).allSatisfy(share -> assertThat(share).isBetween(0.0, 0.05));
    assertThat(shares.stream().filter(share -> share > 0.001)).hasSizeLessThanOrEqualTo(5);
  }
}
