package org.drrim.solve.proof;

import static org.assertj.core.api.Assertions.assertThat;

import java.nio.file.Path;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.run.RandomStudy;
import org.drrim.settings.Method;
import org.drrim.solve.Planner;
import org.drrim.solve.affine.CommonRule;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.study.LoadedStudy;
import org.drrim.uncertainty.Samples;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/**
 * The bound of one affine rule against the true worst case, on systems small enough to enumerate.
 */
class RuleProofTest {
  private static final int SYSTEMS = Integer.getInteger("drrim.test.seeds", 4);

  @TempDir Path root;

  private SystemModel model(int seed, String method) {
    LoadedStudy study = ProjectionTest.study(root, seed).with("method", method);
    return new SystemModel(study.system(), study.cases().get(0).settings());
  }

  private static WorstCaseSearch search(SystemModel model, int period, Method method) {
    double[][] samples = new Samples(model.uncertainty()).training()[period];
    return WorstCaseSearch.of(model, period, method, samples, Monitor.SILENT);
  }

  @ParameterizedTest
  @CsvSource({"ROBUST, 0", "ROBUST, 100000", "DR_RIM, 0", "WASSERSTEIN, 0", "MOMENT, 0"})
  void theBoundIsNeverBelowTheTruth(Method method, long splits) {
    int finite = 0;
    int tight = 0;
    int unmet = 0;
    for (int seed = 1; seed <= SYSTEMS; seed++) {
      // A stochastic schedule leaves some outcomes unmet.
      SystemModel model = model(seed, seed % 3 == 0 ? "stochastic" : "robust");
      try (Workers workers = new Workers(1)) {
        if (!(Planner.plan(model, workers, Monitor.SILENT) instanceof Plan.Found plan)) {
          continue;
        }
        int period = seed % 2;
        WorstCaseSearch search = search(model, period, method);
        Evaluation evaluation = search.subproblem().at(plan.schedule()[period], 15.0 * seed, 1e-6);
        evaluation.adversary().respond(1e-3, PeriodProof.TUNING_STEPS);
        double bound =
            new RuleProof(evaluation, new CommonRule(evaluation.realTime())).prove(1e-3, splits);
        if (method == Method.MOMENT) {
          search.widely(evaluation);
        } else {
          new Enumeration(1e9).prove(evaluation, 0);
        }
        double truth =
            evaluation.isInfeasible() ? Double.POSITIVE_INFINITY : evaluation.adversary().value();
        assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(truth - 1e-7);
        finite += Double.isFinite(bound) ? 1 : 0;
        tight += bound < truth + 1e-3 * plan.totalCost() / model.scales().money() ? 1 : 0;
        unmet += evaluation.isInfeasible() ? 1 : 0;
      }
    }
    assertThat(finite).isGreaterThan(SYSTEMS / 3);
    assertThat(unmet).isPositive();
    assertThat(method != Method.ROBUST || tight > 0).isTrue();
  }

  @Test
  void theBoundAtTheMeanIsNeverBelowTheCostOfAnAllowedDistribution() {
    int finite = 0;
    for (int seed = 1; seed <= SYSTEMS; seed++) {
      SystemModel model = model(seed, "robust");
      try (Workers workers = new Workers(1)) {
        if (!(Planner.plan(model, workers, Monitor.SILENT) instanceof Plan.Found plan)) {
          continue;
        }
        double distancePrice = 5.0 * (seed % 4);
        Evaluation evaluation =
            search(model, 1, Method.DR_RIM)
                .subproblem()
                .at(plan.schedule()[1], distancePrice, 1e-6);
        double bound =
            new RuleProof(evaluation, new CommonRule(evaluation.realTime()))
                .atMean(model.uncertainty().support(1), distancePrice);
        double reached = Double.NEGATIVE_INFINITY;
        for (int pass = 0; pass < 4; pass++) {
          new Enumeration(1e9).prove(evaluation, 0);
          reached =
              evaluation
                  .adversary()
                  .respond(1e-6, PeriodProof.TUNING_STEPS)
                  .distribution()
                  .value(evaluation.pieces(), distancePrice);
        }
        assertThat(bound).as("seed %d", seed).isGreaterThanOrEqualTo(reached - 1e-7);
        finite += Double.isFinite(bound) ? 1 : 0;
      }
    }
    assertThat(finite).isGreaterThan(SYSTEMS / 3);
  }

  @Test
  void aScheduleThatSuitsARuleKeepsItsLimitsAndItsBound() {
    int moved = 0;
    for (int seed = 1; seed <= SYSTEMS; seed++) {
      SystemModel model = model(seed, "robust");
      try (Workers workers = new Workers(1)) {
        if (!(Planner.plan(model, workers, Monitor.SILENT) instanceof Plan.Found plan)) {
          continue;
        }
        Master master = new Master(model, workers, Monitor.SILENT);
        master.prime();
        WorstCaseSearch search = search(model, 1, Method.ROBUST);
        PeriodProof proof = new PeriodProof(model, search);
        Evaluation held = search.subproblem().at(plan.schedule()[1], 0, 1e-6);
        proof.bound(held, 1e-3, Effort.FURTHER);
        for (PeriodProof.Rescheduled found :
            proof.reschedule(held, () -> master.dayAheadOnly(1, plan.schedule()), 1e-6).stream()
                .toList()) {
          Program dayAhead = model.dayAhead(1);
          assertThat(dayAhead.breach(Dispatch.of(dayAhead, found.schedule()).values()))
              .isLessThan(1e-6);
          Evaluation fresh =
              search(model, 1, Method.ROBUST).subproblem().at(found.schedule(), 0, 1e-6);
          assertThat(found.proof().bound())
              .isGreaterThan(new Enumeration(1e9).prove(fresh, 0) - 1e-6);
          moved++;
        }
      }
    }
    assertThat(moved).isGreaterThan(SYSTEMS / 3);
  }

  /** With the usual effort, this feeder's bound is 0.16 % above its cost. */
  @Test
  void aSmallCaseWithManyLoadsIsProvenByDefault() {
    LoadedStudy study =
        RandomStudy.of(root, 28, 15)
            .settings("sampleCount: 5 / attackLevel: 20% / radius: 0.1")
            .load();
    try (Workers workers = new Workers(1)) {
      SystemModel model = new SystemModel(study.system(), study.cases().get(0).settings());
      Plan.Found plan = (Plan.Found) Planner.plan(model, workers, Monitor.SILENT);

      assertThat(plan.costs().upperBound()).isBetween(plan.totalCost(), 1.0005 * plan.totalCost());
    }
  }
}
