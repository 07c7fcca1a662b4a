package org.drrim.model;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Arrays;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.study.LoadedStudy;
import org.drrim.study.TwoLoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SystemModelTest {
  @TempDir Path root;

  @Test
  void aScheduleCostsItsEnergyAndItsReserveForThePeriodsLength() {
    SystemModel model = TwoLoads.model(root, "periodHours: 0.5 / radius: 0.1");
    assertThat(model.dayAheadCost(0, TwoLoads.schedule(model, 0.1)))
        .isCloseTo(0.5 * (100 + 1), within(1e-12));
    assertThat(model.ballRadius()).isCloseTo(0.1 * 0.2, within(1e-15));
  }

  /**
   * A shift can hide 0.1 MW on branch 1-2, whose seen flow of 1 MW is then over its limit by as
   * much.
   */
  @Test
  void aMarginIsTheMostThatShiftsCanHide() {
    SystemModel model = TwoLoads.model(root, "hiddenOverloads: prevent");
    Program program = model.realTime(0);
    double[] values =
        Dispatch.of(program, Arrays.copyOf(TwoLoads.schedule(model, 0), program.leaves())).values();
    assertThat(program.limit(program.mostBroken(values)).column()).isEqualTo("p_max");
    assertThat(program.excess(program.mostBroken(values), values)).isCloseTo(0.1, within(1e-12));
  }

  /** The geometric mean of 1,100 and 2,200 MW is 1,556, and the nearest power of 2 is 2,048. */
  @Test
  void theSolversUnitsFollowTheLoads() {
    LoadedStudy study = TwoLoads.in(root, "loadScale: 1100").load();
    assertThat(new Survey(study.system(), study.cases().get(0).settings()).scales().power())
        .isEqualTo(2048);
  }
}
