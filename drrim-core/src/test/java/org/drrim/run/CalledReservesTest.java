package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.drrim.result.CaseResult;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class CalledReservesTest {
  @TempDir Path root;

  /**
   * The line to bus 3 is full, so the engine there makes up a shift of a fifth of its 0.25 MW. The
   * market falls by as much. Calling more than that would only cost.
   */
  @Test
  void besideAFreeReserveIsTheMostThatWasCalled() {
    CaseResult result =
        StudyFolder.feeder(root)
            .overlay("branch", "fbus,tbus,p_max / 2,3,0.1")
            .overlay(
                "gen",
                "id,bus,Pmax,c1,reserve_down_cost,regulation_cost / engine,3,5,80,1,2 / grid,,,,,2")
            .settings("method: robust / attackLevel: 0.2")
            .solve();
    Cases.Row engine = Cases.row(result, "reserves", "id", "engine");
    assertThat(engine.number("called up")).isCloseTo(0.05, within(1e-6));
    assertThat(engine.number("up")).isGreaterThanOrEqualTo(engine.number("called up"));
    assertThat(engine.number("called down")).isZero();
    assertThat(List.of(engine.text("up is free"), engine.text("down is free")))
        .containsExactly("yes", "no");
    assertThat(Cases.rows(result, "power-balance").get(0).number("Generators called up"))
        .isCloseTo(0.05, within(1e-6));
  }
}
