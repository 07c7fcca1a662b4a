package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.stream.LongStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Properties of seeded random systems. Set drrim.test.seeds to try more of them. */
class RandomSystemsTest {
  private static final double GAP = 1e-5;

  @TempDir Path root;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("drrim.test.seeds", 6));
  }

  private LoadedStudy study(long seed, int loads, int samples) {
    return RandomStudy.of(root, seed, loads)
        .settings(
            "attackLevel: 0.2 / renewableDeviation: 0.3 / radius: 0.15 / gasSegments: 4"
                + (" / gap: " + GAP + " / periodHours: " + (seed % 2 == 0 ? 0.5 : 1))
                + (" / testSamples: 20 / sampleCount: " + samples + " / seed: " + seed))
        .load();
  }

  /** The other tests would pass on systems that are all infeasible. */
  @Test
  void mostSystemsHaveASchedule() {
    assertThat(seeds().filter(seed -> Double.isFinite(cost(study(seed, 3, 2)))).count())
        .isGreaterThan(seeds().count() / 2);
  }

  /** An infeasible case costs infinitely much. */
  private static double cost(LoadedStudy study) {
    SolvedCase solved = Cases.solved(study, "base");
    CaseResult result = solved.result();
    if (result.status() == Status.INFEASIBLE) {
      assertThat(result.explanation()).hasSizeGreaterThan(2);
      return Double.POSITIVE_INFINITY;
    }
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    new TableAudit(study.system(), study.cases().get(0).settings(), solved).check();
    return result.metrics().get("totalCost");
  }

  private static void assertRising(List<Double> costs) {
    for (int index = 1; index < costs.size(); index++) {
      double next = costs.get(index);
      assertThat(costs.get(index - 1))
          .as("step %d of %s", index, costs)
          .isLessThanOrEqualTo(next + 2 * GAP * Math.max(1, Math.abs(next)));
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theMethodsKeepTheirOrder(long seed) {
    LoadedStudy study = study(seed, 5, 6);
    List<Double> costs = new ArrayList<>();
    for (String method :
        List.of("deterministic", "stochastic", "dr-rim", "wasserstein", "robust")) {
      costs.add(cost(study.with("method", method)));
    }
    assertRising(costs);
    assertRising(List.of(costs.get(1), cost(study.with("method", "moment")), costs.get(4)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void costRisesWithTheRadiusFromThatOfStochastic(long seed) {
    LoadedStudy study = study(seed, 4, 4);
    List<Double> costs =
        List.of(0.0, 0.02, 0.2, 0.6, 2.0).stream()
            .map(radius -> cost(study.with("radius", radius)))
            .toList();
    assertRising(costs);
    assertThat(costs.get(0))
        .isEqualTo(cost(study.with("method", "stochastic")))
        .isEqualTo(cost(study.with("method", "wasserstein").with("radius", 0)));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void everyMethodAgreesWithBruteForce(long seed) {
    for (String method :
        List.of("deterministic", "stochastic", "dr-rim", "wasserstein", "robust")) {
      LoadedStudy study = study(seed, 3, 2).with("method", method);
      Settings settings = study.cases().get(0).settings();
      OptionalDouble optimum = new BruteForce(study.system(), settings).optimum();
      double expected = optimum.orElse(Double.POSITIVE_INFINITY);

      for (String solver : List.of("ojalgo", "glop", "highs")) {
        assertThat(cost(study.with("solver", solver)))
            .as(method)
            .isCloseTo(expected, within(2 * GAP * Math.max(1, Math.abs(optimum.orElse(0)))));
      }
    }
  }

  /** Each seed takes the next solver. Affine rules cost no less than the exact optimum. */
  @ParameterizedTest
  @MethodSource("seeds")
  void everyTableAgreesWithBruteForce(long seed) {
    LoadedStudy study =
        RandomStudy.open(root, seed, 2)
            .settings(
                "attackLevel: 0.2 / radius: 0.15 / gasSegments: 4 / testSamples: 2 / sampleCount: 2 / carbonPrice: 15"
                    + " / renewableErrors: shared / gap: %s / periodHours: %s / seed: %s / carbonCap: %s / solver: %s"
                        .formatted(
                            GAP,
                            seed % 2 == 0 ? 0.5 : 1.5,
                            seed,
                            0.4 * (1 + seed % 4),
                            List.of("ojalgo", "glop", "highs").get((int) (seed % 3))))
            .load();
    double optimum = 0;
    for (String method :
        List.of("deterministic", "stochastic", "wasserstein", "robust", "dr-rim")) {
      LoadedStudy each = study.with("method", method);
      optimum =
          new BruteForce(each.system(), each.cases().get(0).settings()).optimum().orElseThrow();
      Map<String, Double> metrics = Cases.solve(each, "base").metrics();

      assertThat(metrics.get("totalCost"))
          .as(method)
          .isCloseTo(optimum, withinPercentage(200 * GAP));
      assertRising(List.of(metrics.get("lowerBound"), optimum, metrics.get("upperBound")));
    }
    assertRising(
        List.of(
            optimum,
            Cases.solve(study.with("recourse", "affine"), "base").metrics().get("totalCost")));
  }

  @Test
  void everyTableGoesWithEveryNetworkAndIsExported() {
    LoadedStudy study =
        RandomStudy.open(root, 1, 2)
            .settings(
                "testSamples: 2 / sampleCount: 2 / carbonPrice: 15 / carbonCap: 0.6 / method: deterministic")
            .load();
    double optimum =
        new BruteForce(study.system(), study.cases().get(0).settings()).optimum().orElseThrow();
    ModelBuilder exported = new ModelBuilder();
    exported.importFromMpsString(DayAheadExport.mps(study.system(), study.cases().get(0)));
    ModelSolver solver = new ModelSolver("glop");
    solver.solve(exported);

    assertThat(solver.getObjectiveValue()).isCloseTo(optimum, withinPercentage(1e-3));
    for (String network : List.of("dc", "ac")) {
      CaseResult result =
          Cases.solve(study.with("network", network).with("method", "moment"), "base");
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.metrics().get("emissions")).isLessThanOrEqualTo(0.6 + 1e-6);
    }
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void theNumberOfThreadsChangesNothing(long seed) {
    LoadedStudy study = study(seed, 9, 10).with("gap", 1e-3);
    assertThat(
            CaseRunner.run(study.system(), study.cases().get(0), new Cores(3), Monitor.SILENT)
                .result())
        .isEqualTo(
            CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT)
                .result());
  }
}
