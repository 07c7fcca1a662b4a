package org.drrim.solve.affine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolver;
import org.drrim.model.SystemModel;
import org.drrim.solve.Planner;
import org.drrim.solve.master.ScheduleRows;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.study.TwoLoads;
import org.drrim.uncertainty.LiftedSupport;
import org.drrim.uncertainty.Support;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class AffinePlannerTest {
  @TempDir Path root;

  /** The generator must follow a rise of the load at bus 2 MW for MW, which is an affine rule. */
  @Test
  void theRuleIsTheOneWorkedByHand() {
    SystemModel model = TwoLoads.model(root, "method: robust / recourse: affine");
    Plan.Found plan;
    try (Workers workers = new Workers(1)) {
      plan = (Plan.Found) Planner.plan(model, workers, Monitor.SILENT);
    }
    Plan.AffineRule rise =
        plan.rules().stream()
            .filter(
                rule ->
                    model
                        .realTime(0)
                        .decisions()
                        .get(rule.decision())
                        .name()
                        .equals("generator dg: rise"))
            .findFirst()
            .orElseThrow();

    assertThat(plan.costs().upperBound()).isCloseTo(103.5, within(1e-6));
    assertThat(rise.value() + 0.1 * (rise.onRise()[0] + rise.onFall()[1]))
        .isCloseTo(0.1, within(1e-7));
  }

  /** Over shifts that cancel, 3 ξ₁ + 1 ξ₂ is at most 2 × 0.1, and the error adds 5 × 0.3. */
  @Test
  void aRobustRowKeepsTheLargestRiseOfTheSupportFree() {
    LinearProgram lp = new LinearProgram();
    LiftedSupport support =
        new LiftedSupport(
            new Support(2, new double[] {-0.1, -0.1, -0.2}, new double[] {0.1, 0.1, 0.3}),
            new double[3]);
    LiftedTerms function = LiftedTerms.zero(0, 3);
    function.centre().add(lp.addColumn(-10, 10, -1), 1);
    double[] slopes = {3, 1, 5};
    for (int move = 0; move < 6; move++) {
      // A column that is held at the slope makes the row go through its dual form.
      function.changes()[move].add(
          lp.addColumn(slopes[move / 2], slopes[move / 2], 0), support.step(move));
    }
    new RobustRows(lp, ScheduleRows.fixedAt(new double[0], lp), support).atMostZero(function);

    assertThat(LpSolver.forSmallPrograms().solve(lp).optimum().orElseThrow().values()[0])
        .isCloseTo(-1.7, within(1e-6));
  }
}
