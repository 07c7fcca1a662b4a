package org.drrim.benchmark;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import java.time.Duration;
import java.util.Comparator;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.drrim.lp.LpResult;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.MpsWriter;
import org.drrim.lp.Solver;
import org.drrim.model.SystemModel;
import org.drrim.program.Scales;
import org.drrim.settings.Settings;
import org.drrim.solve.master.ExplicitStage;
import org.drrim.study.LoadedStudy;

/**
 * What a user would otherwise write: {@code stochastic} as one LP, with a copy of real time for
 * each sample. Only the solver's time counts.
 */
record MonolithicLp(String solver, double seconds, boolean finished) {
  private static final int TRIAL_SAMPLES = 5;
  private static final Duration TRIAL_LIMIT = Duration.ofSeconds(30);
  private static final Duration LIMIT = Duration.ofMinutes(7);

  /** Tries each LP solver of OR-Tools on a few samples, and gives them all to the fastest. */
  static MonolithicLp of(LoadedStudy study) {
    Loader.loadNativeLibraries();
    ModelBuilder trial = write(study.with("sampleCount", TRIAL_SAMPLES));
    MonolithicLp fastest =
        Stream.of("highs", "glop", "clp")
            .filter(name -> new ModelSolver(name).solverIsSupported())
            .map(name -> solve(name, trial, TRIAL_LIMIT))
            .min(
                Comparator.comparing((MonolithicLp each) -> !each.finished)
                    .thenComparingDouble(MonolithicLp::seconds))
            .orElseThrow();
    return solve(fastest.solver, write(study), LIMIT);
  }

  /**
   * The time that HiGHS needs to solve the program of a case's MPS export, integers included, to
   * its gap.
   */
  static double secondsForExport(LoadedStudy study) {
    Settings settings = study.cases().get(0).settings();
    ExplicitStage.Labelled export = new ExplicitStage.Labelled();
    ExplicitStage.dayAhead(export, new SystemModel(study.system(), settings, Scales.NONE));
    long start = System.nanoTime();
    LpResult result =
        new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, () -> {})
            .solve(export.lp(), new LpSolver.IntegerLimits(settings.gap(), Integer.MAX_VALUE));
    double seconds = (System.nanoTime() - start) / 1e9;
    System.out.printf(
        Locale.ROOT,
        "export: HiGHS ended %s at a cost of %,.1f after %.1f s%n",
        result.status(),
        result.best().map(LpSolution::objective).orElse(Double.NaN),
        seconds);
    return seconds;
  }

  private static ModelBuilder write(LoadedStudy study) {
    ModelBuilder model = new ModelBuilder();
    SystemModel system =
        new SystemModel(study.system(), study.cases().get(0).settings(), Scales.NONE);
    if (!model.importFromMpsString(
        MpsWriter.write(ExplicitStage.withSamples(system), "baseline", Map.of(), Map.of()))) {
      throw new IllegalStateException("OR-Tools could not read the baseline");
    }
    return model;
  }

  private static MonolithicLp solve(String name, ModelBuilder model, Duration limit) {
    ModelSolver solver = new ModelSolver(name);
    solver.setTimeLimit(limit);
    long start = System.nanoTime();
    boolean finished = solver.solve(model) == SolveStatus.OPTIMAL;
    MonolithicLp baseline = new MonolithicLp(name, (System.nanoTime() - start) / 1e9, finished);
    System.out.printf(
        Locale.ROOT,
        "baseline: %s on %,d rows %s after %.1f s%n",
        name,
        model.numConstraints(),
        finished ? "found " + Math.round(solver.getObjectiveValue()) : "stopped unfinished",
        baseline.seconds);
    return baseline;
  }
}
