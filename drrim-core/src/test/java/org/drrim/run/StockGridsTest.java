package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.tabulate.NetworkCheck;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.MethodSource;

/** Other people's meshed cases, read untouched, against MATPOWER's rundcopf and runpf. */
@EnabledIfSystemProperty(
    named = "drrim.test.data",
    matches = ".+",
    disabledReason = "needs the stock cases: set drrim.test.data")
class StockGridsTest {
  private static final double TOLERANCE = 2e-5;

  @TempDir Path root;

  private static Path data(String name) {
    return Path.of(System.getProperty("drrim.test.data"), name).toAbsolutePath().normalize();
  }

  static Stream<Arguments> cases() throws IOException {
    return Files.readAllLines(data("meshed-reference.csv")).stream()
        .skip(1)
        .map(line -> Arguments.of((Object[]) line.split(",", -1)));
  }

  private StudyFolder study(String name) {
    Path file =
        Stream.of("matpower/", "pglib/", "../benchmarks/grid-118/")
            .map(folder -> data(folder + name + ".m"))
            .filter(Files::exists)
            .findFirst()
            .orElseThrow();
    return new StudyFolder(root)
        .source("'" + file + "'")
        .settings(
            "network: dc / method: deterministic / attackLevel: 0 / testSamples: 0 / shedCost: 100000 / gap: 1e-6");
  }

  @ParameterizedTest
  @MethodSource("cases")
  @Tag("slow")
  void matchesMatpower(String name, int buses, String cost, String losses, String lowest) {
    LoadedStudy study = study(name).load();
    Map<String, Object> network = NetworkCheck.describe(study.system());
    assertThat(network).containsEntry("buses", buses);
    if (!losses.isEmpty()) {
      assertThat((Double) network.get("acLossesMw"))
          .isCloseTo(Double.parseDouble(losses), withinPercentage(100 * TOLERANCE));
      assertThat((Double) network.get("acMinVoltage"))
          .isCloseTo(Double.parseDouble(lowest), within(TOLERANCE));
    }
    CaseResult result = Cases.solve(study, "base");
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    if (!cost.isEmpty()) {
      assertThat(result.metrics().get("totalCost"))
          .isCloseTo(Double.parseDouble(cost), withinPercentage(100 * TOLERANCE));
    }
  }

  @Test
  void aCurveThatRoundingMadeConcaveIsWarnedOf() {
    assertThat(study("case_RTS_GMLC").load().warnings())
        .anyMatch(warning -> warning.contains("slightly non-convex"));
  }
}
