package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.study.LoadedStudy;
import org.drrim.tabulate.NetworkCheck;
import org.junit.jupiter.api.Test;

/** Holds docs/results.md to the code. */
class ResultsPageTest {
  @Test
  void everyMetricAndTableIsWrittenAndDescribed() throws IOException {
    LoadedStudy study = Cases.reference("multi-energy").with("loadScale", 1.35);
    CaseResult result = Cases.solve(study, "robust-affine");
    List<String> metrics = Arrays.stream(Metric.values()).map(Metric::label).toList();

    assertThat(result.metrics())
        .containsOnlyKeys(
            metrics.stream()
                .filter(
                    name ->
                        !name.matches(
                            ".*[oO]utage.*|expectedUnserved|annual.*|realised.*|promise.*|linear.*|.*NodeShed|.*missions|carbonCost|startStopCost"))
                .toList());
    assertThat(Files.readString(Path.of("../docs/results.md")))
        .contains(
            Stream.of(
                    metrics.stream(),
                    result.tables().stream().map(ResultTable::name),
                    NetworkCheck.describe(study.system()).keySet().stream())
                .flatMap(names -> names.map(name -> "`" + name + "`"))
                .toList());
  }
}
