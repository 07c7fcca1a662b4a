package org.drrim.solve.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drrim.model.SystemModel;
import org.drrim.run.RandomStudy;
import org.drrim.settings.Method;
import org.drrim.solve.Planner;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.study.LoadedStudy;
import org.drrim.uncertainty.Samples;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/**
 * The projection's bound against the true worst case, on random systems small enough to enumerate.
 */
class ProjectionTest {
  private static final int SYSTEMS = Integer.getInteger("drrim.test.seeds", 8);
  @TempDir Path root;

  /** Two feeders with taps, of which the first may export, and two renewables. */
  static LoadedStudy study(Path root, int seed) {
    return RandomStudy.of(root, seed, 3)
        .overlay(
            "bus",
            "bus_i,type,Pd,Qd,shed_max / 8,3,0,0, / 9,1,0.6,0.2," + (seed % 3 == 0 ? 0.01 : 1))
        .overlay("branch", "fbus,tbus,r,x,rateA,ratio / 8,9,0.05,0.05,0.5,1.01")
        .overlay("gen", "id,bus,Pmax,c1,reserve_up_cost / second,8,5,60, / local,9,0.5,90,3")
        .overlay("renewable", "id,bus,capacity,profile,deviation_cost / sun,9,0.3,wind,10")
        .settings(
            "attackLevel: 0.25 / renewableDeviation: 0.3 / radius: 0.2 / gasSegments: 4 / sampleCount: 2 / gap: 0.01 / loadScale: 0.9 / seed: "
                + seed
                + (seed % 4 == 1 ? " / demandDeviation: 0.05" : ""))
        .load();
  }

  @ParameterizedTest
  @EnumSource(names = {"DR_RIM", "WASSERSTEIN", "ROBUST", "MOMENT"})
  void theBoundIsNeverBelowTheTruth(Method method) {
    int proven = 0;
    int unmet = 0;
    for (int seed = 1; seed <= SYSTEMS; seed++) {
      // A stochastic schedule leaves some outcomes unmet.
      LoadedStudy study = study(root, seed).with("method", seed % 3 == 0 ? "stochastic" : "robust");
      SystemModel model = new SystemModel(study.system(), study.cases().get(0).settings());
      try (Workers workers = new Workers(1)) {
        if (!(Planner.plan(model, workers, Monitor.SILENT) instanceof Plan.Found plan)) {
          continue;
        }
        int period = seed % 2;
        WorstCaseSearch search =
            WorstCaseSearch.of(
                model,
                period,
                method,
                new Samples(model.uncertainty()).training()[period],
                Monitor.SILENT);
        Evaluation evaluation = search.subproblem().at(plan.schedule()[period], 15.0 * seed, 1e-6);
        for (double[] outcome : evaluation.adversary().worstOutcomes(0)) {
          evaluation.solveAndKeepIfWorse(outcome, 0);
        }
        evaluation.adversary().respond(1e-3, PeriodProof.TUNING_STEPS);
        // A wide tolerance leaves the margins in, and a narrow one takes them out.
        double tolerance = seed % 2 == 0 ? 30 : 1e-3;
        Prover projection = new Projection().within(100_000);
        double bound =
            seed % 4 == 0
                ? projection.coarser(25).prove(evaluation, tolerance / 25)
                : projection.prove(evaluation, tolerance);
        boolean foundUnmet = evaluation.isInfeasible();
        if (method == Method.MOMENT) {
          search.widely(evaluation);
        } else {
          new Enumeration(1e9).prove(evaluation, 0);
        }
        if (evaluation.isInfeasible()) {
          assertThat(foundUnmet).isTrue();
          assertThat(bound).isInfinite();
          unmet++;
        } else {
          assertThat(bound)
              .as("seed %d", seed)
              .isBetween(
                  evaluation.adversary().value(), evaluation.adversary().value() + tolerance);
          proven++;
        }
      }
    }
    assertThat(proven).isGreaterThan(SYSTEMS / 3);
    assertThat(unmet).isPositive();
  }
}
