package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The screening and the cuts, against another solver on one LP with every outage written out. */
class RandomOutagesTest {
  private static final List<String> VARIANTS =
      List.of(
          "network: distflow",
          "network: dc / solver: highs",
          "settlement: energy / periodHours: 0.5",
          "redispatch: any / solver: glop",
          "commitment: true");

  @TempDir Path root;

  static IntStream seeds() {
    return IntStream.range(0, Integer.getInteger("drrim.test.seeds", 5));
  }

  @ParameterizedTest
  @MethodSource("seeds")
  void theOptimumIsThatOfTheWholeProgram(int seed) {
    StudyFolder study =
        RandomStudy.open(root, seed, 3 + seed % 3)
            .overlay("gen", "id,grid_forming / dg," + seed % 2)
            .overlay("branch", "fbus,tbus,r,x,rateA,status / 1,4,0.1,0.1,1.5,0")
            .overlay(
                "outage",
                "id,out,probability / wind,renewable:wind,none / pair,gen:grid + storage:cars,0.003 / reformer,converter:reformer,0.02")
            .settings(
                "method: deterministic / analysis: plan / gap: 1e-6 / outages: all / outageProbability: 0.01 / closeTies: true / "
                    + VARIANTS.get(seed % VARIANTS.size()));
    CaseResult result = study.solve();

    Loader.loadNativeLibraries();
    ModelBuilder whole = new ModelBuilder();
    whole.importFromMpsString(DayAheadExport.mps(study.system(), study.load().cases().get(0)));
    ModelSolver solver = new ModelSolver("scip");
    if (solver.solve(whole) == SolveStatus.INFEASIBLE) {
      assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
      return;
    }
    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(solver.getObjectiveValue(), withinPercentage(0.01));
    assertThat(
            Cases.rows(result, "outages").stream()
                .filter(row -> row.has("expected cost"))
                .mapToDouble(row -> row.number("expected cost"))
                .sum())
        .isCloseTo(result.metrics().get("outageCost"), withinPercentage(1e-4));
  }
}
