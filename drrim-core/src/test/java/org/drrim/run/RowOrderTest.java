package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** With a sample table and no drawn days, the order of rows changes no digit of any metric. */
class RowOrderTest {
  @TempDir Path root;

  private CaseResult solve(int seed, String network, boolean shuffled) {
    StudyFolder folder = TightFeeder.of(root.resolve(seed + "-" + shuffled), seed, 9, shuffled);
    if (!network.equals("distflow")) {
      folder.overlay(
          "branch",
          "fbus,tbus,r,x / "
              + (shuffled ? "9,2,0.1,0.1 / 10,1,0.2,0.1" : "10,1,0.2,0.1 / 9,2,0.1,0.1"));
    }
    return folder
        .settings("attackLevel: 0.15 / radius: 0.2 / testSamples: 0 / network: " + network)
        .solve();
  }

  @ParameterizedTest
  @ValueSource(strings = {"distflow", "dc", "ac"})
  @Tag("slow")
  void shuffledTablesGiveTheSameMetrics(String network) {
    int solved = 0;
    for (int seed = 1; seed <= 4; seed++) {
      CaseResult result = solve(seed, network, false);
      assertThat(solve(seed, network, true).metrics())
          .as("seed %d", seed)
          .isEqualTo(result.metrics());
      solved += result.status() == Status.OPTIMAL ? 1 : 0;
    }
    assertThat(solved).isGreaterThan(1);
  }
}
