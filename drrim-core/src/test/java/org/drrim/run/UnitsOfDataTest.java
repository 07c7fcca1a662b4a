package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.List;
import java.util.Map;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

/** No answer depends on the unit of money, power or gas, on the solver, or on the order of rows. */
class UnitsOfDataTest {
  private static final double GAP = 1e-5;
  @TempDir Path root;

  static Stream<Arguments> cases() {
    Random random = new Random(13);
    return IntStream.range(0, Integer.getInteger("drrim.test.seeds", 2))
        .boxed()
        .flatMap(
            seed ->
                Stream.of(
                        "deterministic", "stochastic", "dr-rim", "wasserstein", "moment", "robust")
                    .flatMap(
                        method ->
                            Stream.of("ojalgo", "glop", "highs")
                                .map(
                                    solver ->
                                        Arguments.of(
                                            1 + random.nextInt(99),
                                            method,
                                            solver,
                                            new RandomStudy.Units(
                                                Math.pow(10, 8 * random.nextDouble() - 2),
                                                Math.pow(10, 7 * random.nextDouble() - 4),
                                                Math.pow(10, 6 * random.nextDouble() - 3))))));
  }

  private Map<String, Double> solve(
      RandomStudy.Units units, int seed, String method, String solver) {
    CaseResult result =
        RandomStudy.in(units, root, seed, 3)
            .settings(
                "attackLevel: 0.2 / radius: 0.15 / gasSegments: 4 / testSamples: 0 / sampleCount: 3 / loadScale: 0.8 / gap: "
                    + GAP
                    + " / method: "
                    + method
                    + " / solver: "
                    + solver
                    + " / heatingValue: "
                    + 0.293 * units.power() / units.gas())
            .solve();
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    return result.metrics();
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void theAnswerScalesWithTheData(int seed, String method, String solver, RandomStudy.Units units) {
    Map<String, Double> plain = solve(RandomStudy.Units.PLAIN, seed, method, "ojalgo");
    Map<String, Double> scaled = solve(units, seed, method, solver);
    double factor = units.money() * units.power();
    double cost = plain.get("totalCost");
    assertThat(scaled.get("totalCost") / factor).isCloseTo(cost, within(2 * GAP * cost));
    assertThat(scaled.get("lowerBound") / factor).isLessThanOrEqualTo(cost * (1 + GAP / 10));
  }

  @ParameterizedTest
  @ValueSource(ints = {1, 2, 3, 4, 5, 6})
  @Tag("slow")
  void sheddingMayCostMillionsOfTimesAsMuchAsSupply(int seed) {
    for (String method : List.of("stochastic", "dr-rim", "robust")) {
      LoadedStudy study =
          RandomStudy.of(root, seed, 3)
              .overlay("bus", "bus_i,shed_cost / 2,1e8 / 3,1e8 / 4,1e8")
              .settings(
                  "attackLevel: 0.2 / radius: 0.15 / gasSegments: 4 / testSamples: 5 / sampleCount: 2 / loadScale: 0.8 / gap: 1e-4 / method: "
                      + method)
              .load();
      double optimum =
          new BruteForce(study.system(), study.cases().get(0).settings()).optimum().orElseThrow();
      CaseResult result = Cases.solve(study, "base");
      assertThat(result.status()).isEqualTo(Status.OPTIMAL);
      assertThat(result.metrics().get("totalCost")).isCloseTo(optimum, within(2e-4 * optimum));
      assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(optimum * (1 + 1e-6));
    }
  }

  /** Studies in won, rupiah and watts, and two on which GLOP cycles. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "lower-bound-above-optimum-wasserstein",
        "crash-large-prices",
        "crash-huge-costs",
        "lower-bound-watt-loads",
        "affine-slow-watt-loads",
        "glop-stall-a",
        "glop-stall-b"
      })
  void awkwardStudiesHaveTheirKnownOptima(String name) {
    Path folder = Path.of("src/test/resources/faults", name);
    String[] expected = Cases.csv(folder.resolve("expected.csv")).get(0);
    double optimum = Double.parseDouble(expected[1]);
    CaseResult result =
        Cases.solve(StudyLoader.load(folder.resolve(name + ".study.json")), expected[0]);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(optimum, withinPercentage(name.startsWith("affine") ? 0.5 : 0.01));
    assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(optimum * (1 + 1e-7));
  }
}
