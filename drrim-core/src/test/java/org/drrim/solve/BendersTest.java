package org.drrim.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.recourse.OptimalityCut;
import org.drrim.study.TwoLoads;
import org.drrim.uncertainty.Samples;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class BendersTest {
  @TempDir Path root;
  private final Workers workers = new Workers(1);
  private Master master;

  @AfterEach
  void close() {
    workers.close();
  }

  private Benders benders(String settings) {
    SystemModel model = TwoLoads.model(root, settings);
    master = new Master(model, workers, Monitor.SILENT);
    master.prime();
    return new Benders(
        master,
        Benders.searches(
            model, new Samples(model.uncertainty()).training(), workers, Monitor.SILENT),
        Accuracy.of(model.settings()),
        workers,
        Monitor.SILENT);
  }

  /**
   * Each holds a reserve of 0.1 but stochastic, which needs 0.05. The samples cost 25 × 0.05 / 2. A
   * radius of 0.1 is 0.02 MWh, which moves ξ by 0.01 on the mean; dr-rim must spend half of that on
   * a move down.
   */
  @ParameterizedTest
  @CsvSource({"robust, 103.5", "stochastic, 101.125", "wasserstein, 101.875", "dr-rim, 101.75"})
  void bothBoundsMeetAtTheOptimumWorkedByHand(String method, double optimum) {
    Plan.Found plan = (Plan.Found) benders("radius: 0.1 / gap: 1e-6 / method: " + method).solve();
    assertThat(plan.lowerBound()).isBetween(optimum - 2e-4, optimum + 1e-9);
    assertThat(plan.costs().upperBound()).isBetween(optimum - 1e-9, optimum + 4e-4);
  }

  /** No schedule's second stage costs more than 100.5. */
  @Test
  void anInvalidCutFailsInsteadOfClosingTheGap() {
    Benders benders = benders("method: robust");
    master
        .cuts(0)
        .add(
            new Cuts(
                2.6,
                new OptimalityCut(new double[master.model().dayAhead(0).leaves()], 200, 0),
                List.of()));
    assertThatThrownBy(benders::solve)
        .isInstanceOf(IllegalStateException.class)
        .hasMessageContaining("a cut (200.0) is above");
  }

  @Test
  void onlyRoundOffIsClamped() {
    RoundOff roundOff = new RoundOff(1e-4);
    assertThat(roundOff.below(100, 100.00005)).isEqualTo(100);
    assertThat(roundOff.above(100, 99.99995)).isEqualTo(100);
    assertThat(roundOff.below(100, 99)).isEqualTo(99);
    assertThatThrownBy(() -> roundOff.below(100, 100.001))
        .isInstanceOf(IllegalStateException.class);
    assertThatThrownBy(() -> roundOff.above(100, 99.999)).isInstanceOf(IllegalStateException.class);
  }
}
