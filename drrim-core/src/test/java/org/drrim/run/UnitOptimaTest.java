package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyLoader;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Settlement, converters, commitment and outages, against another implementation's optima. */
class UnitOptimaTest {
  private static final Path FOLDER = Path.of("src/test/resources/components");

  /** The expected values have four decimals. */
  private static final double ROUNDING = 1e-4;

  static Stream<Arguments> cases() {
    return Stream.of(
            "settled",
            "unbooked",
            "fleet",
            "carbon",
            "carriers",
            "margin",
            "commitment",
            "feeder-outages",
            "grid-outages")
        .flatMap(
            study ->
                Cases.csv(FOLDER.resolve(study).resolve("expected.csv")).stream()
                    .map(row -> Arguments.of(study, row[0], Double.parseDouble(row[1]))));
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void everyCaseHasItsEnumeratedOptimum(String study, String name, double optimum) {
    LoadedStudy loaded = StudyLoader.load(FOLDER.resolve(study).resolve(study + ".study.json"));

    CaseResult result = Cases.solve(loaded.with("testSamples", 2), name);

    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost")).isCloseTo(optimum, withinPercentage(0.01));
    assertThat(result.metrics().get("lowerBound")).isLessThanOrEqualTo(optimum + ROUNDING);
  }
}
