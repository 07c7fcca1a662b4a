package org.drrim.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.model.SystemModel;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DispatchTest {
  @TempDir Path root;

  /** The feeder's demand is 1.75 MW. */
  @ParameterizedTest
  @CsvSource({"1e-9, 0", "1e-6, 0", "1e-4, 1e-4"})
  void roundOffIsNoShedding(double amount, double counted) {
    LoadedStudy study = StudyFolder.feeder(root).load();
    Program program = new SystemModel(study.system(), study.cases().get(0).settings()).dayAhead(0);
    double[] leaves = new double[program.leaves()];
    int slot = program.slotOf(Quantity.SHED, 1);
    leaves[slot] = amount / program.decisions().get(slot).unit();

    assertThat(Dispatch.of(program, leaves).withoutNoise(program).shed(false, 3))
        .isCloseTo(counted, within(1e-15));
  }
}
