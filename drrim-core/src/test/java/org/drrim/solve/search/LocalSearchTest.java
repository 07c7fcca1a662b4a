package org.drrim.solve.search;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.study.TwoLoads;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class LocalSearchTest {
  @TempDir Path root;

  @Test
  void itClimbsOverBothPiecesToTheVertex() {
    SystemModel model = TwoLoads.model(root, "method: robust");
    RealTime realTime = new RealTime(model, 0, Monitor.SILENT);
    realTime.setSchedule(TwoLoads.schedule(model, 0.04));
    List<Piece> pieces = new ArrayList<>();
    LocalSearch.over(model.uncertainty().support(0), new double[2], 1e-9)
        .climb(
            realTime, TwoLoads.shift(0.01), Double.NEGATIVE_INFINITY, realTime::solve, pieces::add);

    assertThat(pieces.stream().mapToDouble(piece -> piece.at(TwoLoads.shift(0.1))).toArray())
        .containsExactly(new double[] {2.5, 61.3}, within(1e-9));
  }

  @Test
  void theFirstExtremeAfterNoAttackPushesOnTheFullBranch() {
    SystemModel model = TwoLoads.model(root, "method: robust");
    RealTime realTime = new RealTime(model, 0, Monitor.SILENT);
    realTime.setSchedule(TwoLoads.schedule(model, 0));
    realTime.solve(new double[2]);

    assertThat(
            new StartingPoints(model.uncertainty().support(0), new double[2])
                .extremes(realTime.dispatch(), 1))
        .containsExactly(new double[2], TwoLoads.shift(0.1));
  }
}
