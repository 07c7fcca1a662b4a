package org.drrim.uncertainty;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SamplesTest {
  @TempDir Path root;

  private Samples samples(String settings) {
    LoadedStudy study =
        StudyFolder.feeder(root)
            .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,1 / 3,1,1")
            .table("profile", "period,wind / 1,0.5 / 2,0.5")
            .table("renewable", "id,bus,capacity,profile / wind,3,2,wind")
            .settings(settings)
            .load();
    return new Samples(new Uncertainty(study.system(), study.cases().get(0).settings()));
  }

  @Test
  void aSampleIsClippedAndThenItsLargerSideIsScaledDown() {
    Support support = new Support(3, new double[] {-1, -1, -1, -2}, new double[] {1, 1, 1, 0.5});
    double[] outcome = {3, 0.5, -0.75, 4};
    support.bringIn(outcome);
    assertThat(outcome).containsExactly(0.5, 0.25, -0.75, 0.5);
  }

  /** Worked out from the documented generator by a separate program. These must never change. */
  @Test
  void theDrawsAreFixed() {
    Samples samples = samples("seed: 2");
    assertThat(samples.training()[1][2])
        .containsExactly(
            new double[] {0.00470133546520, -0.00470133546520, -0.03292450240810}, within(1e-12));
    assertThat(samples.test()[1][2])
        .containsExactly(
            new double[] {0.01291883263837, -0.01291883263837, 0.19611370871876}, within(1e-12));
  }

  @Test
  void theFirstSamplesAndTheTestDaysDoNotDependOnTheCount() {
    Samples few = samples("sampleCount: 3 / method: stochastic");
    Samples many = samples("sampleCount: 40");
    assertThat(Arrays.copyOf(many.training()[1], 3)).isDeepEqualTo(few.training()[1]);
    assertThat(many.test()).isDeepEqualTo(few.test());
  }

  /** The range is 0.4 MW, and clipping at 2.5 deviations takes 1.1 % off the deviation. */
  @Test
  void errorsHaveTheStatedSpreadAndPersistence() {
    double[][][] days = samples("sampleCount: 20000").training();
    double variance = 0;
    double covariance = 0;
    for (int day = 0; day < 20_000; day++) {
      variance += days[1][day][2] * days[1][day][2] / 20_000;
      covariance += days[0][day][2] * days[1][day][2] / 20_000;
    }
    assertThat(Math.sqrt(variance)).isCloseTo(0.989 * 0.4 * 0.4, within(0.003));
    assertThat(covariance / variance).isCloseTo(0.8, within(0.015));
  }
}
