package org.drrim.study;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AutoSolverTest {
  @ParameterizedTest
  @CsvSource({"99, exact, ojalgo", "100, exact, highs", "3, affine, highs"})
  void takesHighsForLargeProgramsAndNamesItsChoice(
      int buses, String recourse, String solver, @TempDir Path folder) {
    StringBuilder bus = new StringBuilder("bus_i,type,Pd,Qd / 1,3,0,0");
    StringBuilder branch = new StringBuilder("fbus,tbus,r,x");
    for (int number = 2; number <= buses; number++) {
      bus.append(" / " + number + ",1,0.01,0");
      branch.append(" / 1," + number + ",0.01,0.02");
    }
    LoadedStudy study =
        StudyFolder.feeder(folder)
            .table("bus", bus.toString())
            .table("branch", branch.toString())
            .settings("solver: auto / sampleCount: 2 / recourse: " + recourse)
            .load();
    assertThat(study.cases().get(0).written()).containsEntry("solver", solver);
  }
}
