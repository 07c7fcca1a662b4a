package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.util.List;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Systems of 5 to 8 buses over 1 to 4 periods, against another implementation's optima. */
class ReferenceOptimaTest {
  /** The expected values have four decimals. */
  private static final double ROUNDING = 1e-4;

  private static Stream<Arguments> cases(boolean affine, List<String> solvers) {
    return solvers.stream()
        .flatMap(
            solver ->
                Cases.REFERENCE.stream()
                    .flatMap(
                        study ->
                            Cases.expected(study).keySet().stream()
                                .filter(name -> name.endsWith("-affine") == affine)
                                .map(name -> Arguments.of(solver, study, name))));
  }

  static Stream<Arguments> exactCases() {
    return cases(false, List.of("ojalgo", "glop", "highs"));
  }

  static Stream<Arguments> affineCases() {
    boolean all = Boolean.getBoolean("drrim.test.all");
    return Stream.of(
            cases(true, List.of("glop")),
            cases(true, List.of("highs")).filter(each -> all || isOf(each, "one-hour", "feeder")),
            cases(true, List.of("ojalgo"))
                .filter(each -> isOf(each, "one-hour", "feeder", "flexible")))
        .flatMap(some -> some);
  }

  private static boolean isOf(Arguments each, String... studies) {
    return List.of(studies).contains(each.get()[1]);
  }

  private static LoadedStudy load(String solver, String study) {
    return Cases.reference(study).with("solver", solver).with("testSamples", 0);
  }

  private static double tolerance(String name) {
    return name.equals("moment") ? 1e-3 : 1e-4;
  }

  @ParameterizedTest
  @MethodSource("exactCases")
  void exactRecourseFindsTheOptimum(String solver, String study, String name) {
    double optimum = Cases.expected(study).get(name);
    LoadedStudy loaded = load(solver, study);
    SolvedCase solved = Cases.solved(loaded, name);
    CaseResult result = solved.result();

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(optimum, withinPercentage(100 * tolerance(name)));
    assertThat(result.metrics().get("lowerBound"))
        .isLessThanOrEqualTo(optimum * (name.equals("moment") ? 1 + 1e-3 : 1) + ROUNDING);
    assertThat(result.metrics().get("upperBound"))
        .isBetween(optimum - ROUNDING, optimum + tolerance(name) * Math.abs(optimum));
    new TableAudit(loaded.system(), Cases.named(loaded, name).settings(), solved).check();
  }

  @ParameterizedTest
  @MethodSource("affineCases")
  @Tag("slow")
  void affineRulesLieBetweenTheExactOptimumAndTheirOwn(String solver, String study, String name) {
    Map<String, Double> expected = Cases.expected(study);
    double exact = expected.get(name.replace("-affine", ""));
    CaseResult result = Cases.solve(load(solver, study), name);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost"))
        .isBetween(exact - ROUNDING, (1 + tolerance(name)) * expected.get(name))
        .isEqualTo(result.metrics().get("upperBound"));
    assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(exact + ROUNDING);
  }
}
