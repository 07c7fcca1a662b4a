package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Plan;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** The sample projects' days, against a separate prototype's lower bound and best schedule. */
class BenchmarkOptimaTest {
  /** The other cases of the two larger systems take some minutes. */
  private static final boolean ALL = Boolean.getBoolean("drrim.test.all");

  private static Stream<String> systems() {
    return Stream.of("meds-33", "meds-69", "meds-123");
  }

  private static Stream<String[]> expected(String system) {
    return Cases.csv(Path.of("src/test/resources/benchmarks", system + ".csv")).stream();
  }

  static Stream<Arguments> cases() {
    return systems()
        .flatMap(
            system ->
                expected(system)
                    .filter(
                        row ->
                            ALL
                                || system.equals("meds-33")
                                || List.of("deterministic", "dr-rim", "robust").contains(row[0]))
                    .map(row -> Arguments.of(system, row[0], row[1], row[2])));
  }

  private static Plan.Found solve(String system, String name) {
    LoadedStudy study =
        StudyLoader.load(
                Path.of("../sample-projects", system, "src/main/drrim", system + ".study.yaml"))
            .with("network", "distflow");
    LoadedStudy changed =
        switch (name) {
          case "attack-20" -> study.with("attackLevel", 0.2).with("certify", true);
          case "radius-50" -> study.with("radius", 0.5);
          default -> study.with("method", name);
        };
    Plan.Found plan =
        (Plan.Found)
            Cases.plan(
                new SystemModel(changed.system(), Cases.named(changed, "dr-rim").settings()));
    assertThat(plan.costs().converged()).isTrue();
    return plan;
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void theCostLiesWithinTheKnownBounds(String system, String name, double proven, double best) {
    Plan.Found plan = solve(system, name);
    double above = name.equals("deterministic") ? 2e-4 : 1.2e-3;
    assertThat(plan.totalCost()).isBetween(proven * (1 - 2e-4), best * (1 + above));
    assertThat(plan.lowerBound()).isLessThan(best + 0.01);
    assertThat(plan.costs().upperBound())
        .isBetween(proven - 0.01, plan.lowerBound() * (name.contains("0") ? 1.003 : 1.001));
  }

  static Stream<String> momentSystems() {
    return systems().limit(ALL ? 3 : 1);
  }

  @ParameterizedTest
  @MethodSource("momentSystems")
  void momentReachesItsGapBetweenStochasticAndRobust(String system) {
    double[] bounds =
        expected(system)
            .filter(row -> row[0].equals("stochastic") || row[0].equals("robust"))
            .mapToDouble(row -> Double.parseDouble(row[1]))
            .toArray();
    assertThat(solve(system, "moment").totalCost()).isBetween(bounds[0], bounds[1]);
  }
}
