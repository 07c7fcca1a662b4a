package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.withinPercentage;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.util.List;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.model.SystemModel;
import org.drrim.program.Scales;
import org.drrim.solve.master.ExplicitStage;
import org.drrim.study.LoadedStudy;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

class DayAheadExportTest {
  static List<String> studies() {
    return Cases.REFERENCE;
  }

  @ParameterizedTest
  @MethodSource("studies")
  void anotherSolverReadsTheFileAndFindsTheDeterministicOptimum(String name) {
    LoadedStudy study = Cases.reference(name);
    Loader.loadNativeLibraries();
    ModelBuilder model = new ModelBuilder();
    ModelSolver solver = new ModelSolver("glop");

    assertThat(
            model.importFromMpsString(
                DayAheadExport.mps(study.system(), Cases.named(study, "dr-rim"))))
        .isTrue();

    assertThat(solver.solve(model)).isEqualTo(SolveStatus.OPTIMAL);
    assertThat(solver.getObjectiveValue())
        .isCloseTo(Cases.expected(name).get("deterministic"), withinPercentage(1e-3));
  }

  @ParameterizedTest
  @MethodSource("studies")
  void theBenchmarksBaselineIsTheMethodStochastic(String name) {
    LoadedStudy study = Cases.reference(name);
    SystemModel model =
        new SystemModel(study.system(), Cases.named(study, "stochastic").settings(), Scales.NONE);
    assertThat(
            new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, () -> {})
                .solve(ExplicitStage.withSamples(model))
                .optimum()
                .orElseThrow()
                .objective())
        .isCloseTo(Cases.expected(name).get("stochastic"), withinPercentage(1e-3));
  }
}
