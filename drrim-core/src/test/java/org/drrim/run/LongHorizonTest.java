package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import java.util.stream.LongStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Long days go to the interior-point method, unless the solver is GLOP. */
class LongHorizonTest {
  private static final double GAP = 1e-4;

  @TempDir Path root;

  static LongStream seeds() {
    return LongStream.rangeClosed(1, Long.getLong("drrim.test.seeds", 3));
  }

  private LoadedStudy study(long seed) {
    return RandomStudy.over(25 + (int) (seed * 13 % 40), root, seed, 3)
        .settings(
            "attackLevel: 0.2 / renewableDeviation: 0.3 / radius: 0.15 / gasSegments: 4"
                + (" / gap: " + GAP + " / periodHours: " + (seed % 2 == 0 ? 0.25 : 1))
                + (" / testSamples: 0 / sampleCount: 3 / seed: " + seed))
        .load();
  }

  @ParameterizedTest
  @MethodSource("seeds")
  @Tag("slow")
  void bothFindTheSameOptimum(long seed) {
    for (String method : List.of("deterministic", "dr-rim")) {
      LoadedStudy study = study(seed).with("method", method);
      CaseResult whole = Cases.solve(study.with("solver", "glop"), "base");
      SolvedCase solved = Cases.solved(study, "base");
      CaseResult staged = solved.result();

      assertThat(staged.status()).isEqualTo(whole.status()).isNotEqualTo(Status.GAP_NOT_REACHED);
      if (whole.status() == Status.OPTIMAL) {
        double cost = whole.metrics().get("totalCost");
        assertThat(staged.metrics().get("totalCost")).isCloseTo(cost, within(GAP * cost));
        assertThat(staged.metrics().get("lowerBound")).isLessThanOrEqualTo(cost * (1 + 1e-8));
        new TableAudit(study.system(), study.cases().get(0).settings(), solved).check();
      }
    }
  }

  @Test
  void theNumberOfThreadsChangesNothing() {
    LoadedStudy study = study(1).with("gap", 1e-3);
    CaseResult alone =
        CaseRunner.run(study.system(), study.cases().get(0), new Cores(1), Monitor.SILENT).result();

    assertThat(alone.status()).isEqualTo(Status.OPTIMAL);
    assertThat(
            CaseRunner.run(study.system(), study.cases().get(0), new Cores(3), Monitor.SILENT)
                .result())
        .isEqualTo(alone);
  }
}
