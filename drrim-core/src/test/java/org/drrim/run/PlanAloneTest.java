package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class PlanAloneTest {
  @TempDir Path root;

  /** The market sells 1.75 MW at 50. */
  @ParameterizedTest
  @ValueSource(strings = {"network: distflow", "network: dc", "method: robust"})
  void hasTheScheduleAndNoSearch(String setting) {
    CaseResult plan = StudyFolder.feeder(root).settings("analysis: plan / " + setting).solve();

    assertThat(plan.metrics().get("totalCost")).isCloseTo(87.5, within(1e-6));
    assertThat(plan.metrics().keySet())
        .noneMatch(name -> name.matches("(worst|true|test|insecure).*"));
    assertThat(plan.tables())
        .extracting(ResultTable::name)
        .contains("schedule", "injections")
        .noneMatch(name -> name.matches("(worst|hidden|test)-.*"));
  }

  /** The second sample's wind is 0.1 MW short, which the market makes up at 1.5 times 50. */
  @Test
  void stillReplaysRecordedTestDays() {
    CaseResult plan =
        StudyFolder.feeder(root)
            .table("profile", "period,wind / 1,0.5")
            .table("renewable", "id,bus,capacity,profile / w,3,1,wind")
            .table("sample", "sample,period,renewable_w / 1,1,0 / 2,1,-0.1")
            .settings("analysis: plan / method: deterministic / sampleCount: 1")
            .solve();

    assertThat(plan.metrics().get("testCost")).isCloseTo(62.5 + 7.5, within(1e-6));
  }
}
