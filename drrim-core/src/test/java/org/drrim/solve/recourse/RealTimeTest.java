package org.drrim.solve.recourse;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.Interner;
import org.drrim.program.Program;
import org.drrim.program.Scales;
import org.drrim.program.Stage;
import org.drrim.program.Unit;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.TwoLoads;
import org.drrim.uncertainty.adversary.Adversary;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RealTimeTest {
  @TempDir Path root;

  private RealTime at(SystemModel model, double reserve) {
    RealTime realTime = new RealTime(model, 0, Monitor.SILENT);
    realTime.setSchedule(TwoLoads.schedule(model, reserve));
    return realTime;
  }

  @ParameterizedTest
  @CsvSource({"0, 0.1, 100.5, 1005", "0.04, 0.1, 61.3, 1005", "0.2, 0.1, 2.5, 25", "0, -0.1, 0, 0"})
  void theCostAndItsPieceAreThoseWorkedByHand(
      double reserve, double shift, double cost, double slope) {
    RealTime realTime = at(TwoLoads.model(root, "method: robust"), reserve);
    assertThat(realTime.solve(TwoLoads.shift(shift))).isTrue();
    assertThat(realTime.cost()).isCloseTo(cost, within(1e-9));
    assertThat(realTime.value()).isCloseTo(cost, within(1e-9));
    assertThat(realTime.piece().at(TwoLoads.shift(shift + 1)) - cost)
        .isCloseTo(slope, within(1e-7));
  }

  @Test
  void anOptimalityCutHoldsForEveryReserve() {
    SystemModel model = TwoLoads.model(root, "method: robust");
    Subproblem subproblem =
        new Subproblem(model, 0, Method.ROBUST, new double[0][], Monitor.SILENT);
    Evaluation evaluation = subproblem.at(TwoLoads.schedule(model, 0.04), 0, 1e-6);
    assertThat(evaluation.solveAndKeepIfWorse(TwoLoads.shift(0.07), 0)).isTrue();
    Adversary.Response response = evaluation.adversary().respond(1e-6, 1);
    OptimalityCut cut = evaluation.cuts(response.value(), response.distribution()).optimality();

    assertThat(cut.at(TwoLoads.schedule(model, 0), 0)).isCloseTo(100.5, within(1e-9));
    assertThat(cut.at(TwoLoads.schedule(model, 0.1), 0)).isCloseTo(2.5, within(1e-9));
  }

  @Test
  void anUnmetOutcomeCutsOffEveryReserveBelowTheLargestShift() {
    LoadedStudy study =
        TwoLoads.in(root, "method: robust").overlay("bus", "bus_i,shed_max / 2,0").load();
    SystemModel model =
        new SystemModel(study.system(), study.cases().get(0).settings(), Scales.NONE);
    Subproblem subproblem =
        new Subproblem(model, 0, Method.ROBUST, new double[0][], Monitor.SILENT);
    Evaluation evaluation = subproblem.at(TwoLoads.schedule(model, 0.02), 0, 1e-6);
    assertThat(evaluation.solve(TwoLoads.shift(0.05))).isFalse();
    Cuts cuts = evaluation.cuts(0, evaluation.adversary().respond(1e-6, 1).distribution());

    assertThat(cuts.value()).isInfinite();
    assertThat(cuts.feasibility().get(0).excludes(TwoLoads.schedule(model, 0.0999))).isTrue();
    assertThat(cuts.feasibility().get(0).excludes(TwoLoads.schedule(model, 0.1))).isFalse();
  }

  /**
   * The limit is ξ ≤ 4e-6 y, and y costs 1. So meeting ξ = 0.2 costs 50,000, at a shadow price of
   * 250,000. That is above the highest penalty, which is 200,000.
   */
  @Test
  void anOutcomeIsNotCalledMetWhileItIsCheaperToPayThePenalty() {
    Settings settings = TwoLoads.model(root, "method: robust").settings();
    Program dayAhead = new Stage(0, settings, Scales.NONE, new Interner()).finish();
    Stage stage = new Stage(0, settings, dayAhead, 1, new Interner());
    Element unit = Element.device("unit", column -> column);
    Expression weak =
        stage
            .decide(unit.atMost("output", 9e4, Unit.MW, "max"))
            .costing(Decision.Account.REGULATION, 1)
            .add();
    stage.require(stage.outcome(0).plus(-4e-6, weak), unit.atMost("flow", 0, Unit.MW, "rating"));
    RealTime realTime = new RealTime(stage.finish(), 0, 0, Monitor.SILENT);
    realTime.setSchedule(new double[0]);

    assertThat(realTime.solve(new double[] {0.2})).isTrue();
    assertThat(realTime.cost()).isCloseTo(50_000, within(0.02));
    assertThat(realTime.solve(new double[] {0.4})).isFalse();
  }
}
