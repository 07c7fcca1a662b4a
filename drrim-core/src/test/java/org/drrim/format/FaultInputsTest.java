package org.drrim.format;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.run.CaseRunner;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFiles;
import org.drrim.study.StudyFolder;
import org.drrim.study.StudyLoader;
import org.drrim.tabulate.NetworkCheck;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** Small ordinary inputs that were once refused. The costs were worked out apart from DR-RIM. */
class FaultInputsTest {
  @ParameterizedTest
  @CsvSource({
    "harmless-statements, 30",
    "unused-field-stops-case, 30",
    "ohm-for-loop, 30",
    "matgas-message, 30",
    "gencost-advice, 25",
    "ohm-kw-sheets, 30",
    "vmag-suggests-vmax, 30",
    "workbook-many-formats, 522.93",
    "workbook-many-styles, 522.93",
    "workbook-many-parts, 522.93",
    "workbook-strict, 522.93"
  })
  void isReadAndSolved(String folder, double cost) throws IOException {
    LoadedStudy study = load(folder);
    CaseResult result =
        CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT).result();
    assertThat(result.metric(Metric.TOTAL_COST).orElseThrow()).isCloseTo(cost, within(0.005));
  }

  /** The figures are those of pandapower's power flow. */
  @ParameterizedTest
  @ValueSource(strings = {"ohm-for-loop", "ohm-kw-sheets"})
  void ohmsBecomePerUnit(String folder) throws IOException {
    Map<String, Object> network = NetworkCheck.describe(load(folder).system());
    assertThat((double) network.get("acMinVoltage")).isCloseTo(0.99608, within(5e-6));
    assertThat((double) network.get("acLossesMw")).isCloseTo(0.0030995, within(1e-7));
  }

  @Test
  void startUpCostsGiveOneWarning(@TempDir Path root) {
    assertThat(
            StudyFolder.feeder(root)
                .table("gen", "bus,Pmax / 1,10 / 2,1")
                .table("gencost", "model,startup,shutdown,n,c1,c0 / 2,5,6,2,50,0 / 2,7,8,2,60,0")
                .warning())
        .contains("column startup: 5 is not charged");
  }

  @Test
  void whatSavecaseWritesIsRead() throws IOException {
    assertThat(load("savecase-sparse").warnings())
        .anyMatch(warning -> warning.contains("mpc.A: user-defined constraints"));
  }

  private static LoadedStudy load(String folder) throws IOException {
    try (Stream<Path> files = Files.list(Path.of("src/test/resources/faults", folder))) {
      return StudyLoader.load(files.filter(StudyFiles::isStudy).findFirst().orElseThrow());
    }
  }

  @Test
  void aFieldMayBeNamedLikeAKeyword(@TempDir Path root) {
    StudyFolder study =
        new StudyFolder(root)
            .source("c.m")
            .file(
                "c.m",
                """
        mpc.baseMVA = 10;
        mpc.bus = [1 3 1 0 0 0 1 1 0 20 1 1.1 0.9];
        mpc.switch = [1 2];
        mpc.gen = [1 0 0 9 -9 1 10 1 9 0];
        mpc.branch = [];
        mpc.gencost = [2 0 0 2 50 0];
        """);
    assertThat(study.warning()).contains("mpc.switch");
  }
}
