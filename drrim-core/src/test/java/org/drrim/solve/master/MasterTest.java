package org.drrim.solve.master;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OptimalityCut;
import org.drrim.study.LoadedStudy;
import org.drrim.study.TwoLoads;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class MasterTest {
  @TempDir Path root;
  private final Workers workers = new Workers(1);

  @AfterEach
  void close() {
    workers.close();
  }

  private static double[] slope(SystemModel model, double onReserve) {
    double[] slope = new double[model.dayAhead(0).leaves()];
    slope[TwoLoads.slot(model, "generator dg: up reserve")] = onReserve;
    return slope;
  }

  private static void assertSolved(Master master, double bound, double reserve) {
    MasterAnswer.Solved solved = (MasterAnswer.Solved) master.solveWhole(10, true);
    assertThat(solved.bound()).isCloseTo(bound, within(1e-7));
    assertThat(solved.schedule()[0][TwoLoads.slot(master.model(), "generator dg: up reserve")])
        .isCloseTo(reserve, within(1e-9));
  }

  @Test
  void eachCutRaisesTheBoundAsWorkedByHand() {
    SystemModel model = TwoLoads.model(root, "method: robust");
    Master master = new Master(model, workers, Monitor.SILENT);
    assertSolved(master, 100, 0);
    master.cuts(0).add(new Cuts(100.5, new OptimalityCut(slope(model, -980), 100.5, 0), List.of()));
    assertSolved(master, 100 + 10 * 100.5 / 980, 100.5 / 980);
    master.cuts(0).add(new Cuts(2.5, new OptimalityCut(slope(model, 0), 2.5, 0), List.of()));
    assertSolved(master, 103.5, 0.1);
    master.cuts(0).add(new FeasibilityCut(slope(model, -1), 0.3, TwoLoads.shift(0.1), List.of()));
    assertSolved(master, 105.5, 0.3);
  }

  /** The load of 3 MW at bus 2 has 1 MW from its branch and 1 MW from its generator. */
  @Test
  void anInfeasibleMasterAnswersWithItsConflict() {
    LoadedStudy study =
        TwoLoads.in(root, "method: robust").overlay("bus", "bus_i,Pd,shed_max / 2,3,0").load();
    Master master =
        new Master(
            new SystemModel(study.system(), study.cases().get(0).settings()),
            workers,
            Monitor.SILENT);

    assertThat(((MasterAnswer.Infeasible) master.solveWhole(0, true)).conflict().dayAhead())
        .extracting(binding -> binding.limit().column())
        .contains("p_max", "Pmax", "shed_max");
  }

  @Test
  void onlyCutsThatHaveLongBeenIdleAreDropped() {
    CutPool pool = new CutPool();
    for (int constant = 1; constant <= 3; constant++) {
      pool.add(new Cuts(0, new OptimalityCut(new double[0], constant, 0), List.of()));
      pool.purge(3);
    }
    pool.addCorrection(new OptimalityCut(new double[0], 0.5, 0));
    pool.markUsed(0);
    pool.purge(2);
    assertThat(pool.optimalityCuts())
        .extracting(OptimalityCut::constant)
        .containsExactly(1.0, 3.0, 0.5);
    pool.purge(0);
    assertThat(pool.leastValue(new double[0], 0)).isEqualTo(0.5);
  }
}
