package org.drrim.program;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import java.util.function.Consumer;
import org.drrim.study.StudyFolder;
import org.drrim.system.CostCurve;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class StageTest {
  private static final Element UNIT = Element.device("unit", column -> column);
  @TempDir Path root;

  /** Half-hour periods, in units of 4 MW and 8 of money. */
  private Stage stage() {
    return new Stage(
        0,
        StudyFolder.feeder(root).settings("periodHours: 0.5").load().cases().get(0).settings(),
        new Scales(4, 1, 8),
        new Interner());
  }

  @Test
  void aDecisionIsWrittenInTheUsersUnitsAndKeptInTheSolvers() {
    Stage stage = stage();
    stage.report(
        Quantity.GENERATION,
        0,
        stage
            .decide(UNIT.atMost("output", 10, Unit.MW, "Pmax"))
            .costing(Decision.Account.MARKET, 40)
            .add());
    Program program = stage.finish();
    assertThat(program.decisions().get(0).upper().offset()).isEqualTo(2.5);
    assertThat(program.decisions().get(0).price()).isEqualTo(40 * 4 * 0.5 / 8);
    assertThat(Dispatch.of(program, new double[] {2}).get(Quantity.GENERATION, 0)).isEqualTo(8);
  }

  /** With p = 4x, the limit is max(p, 3p − 8) ≤ 5, whose terms cross at x = 1. */
  @ParameterizedTest
  @CsvSource({"0.5, -3, 4", "2, 11, 12"})
  void aTangentFollowsTheLargestTerm(double at, double excess, double slope) {
    Stage stage = stage();
    Expression output = stage.decide(UNIT.atMost("output", 10, Unit.MW, "Pmax")).add();
    stage.require(
        stage.largestOf(List.of(output, output.times(3).plus(-8)), null),
        UNIT.atMost("drop", 5, Unit.MW, "max"));
    Program program = stage.finish();
    double[] values = Dispatch.of(program, new double[] {at}).values();
    assertThat(program.excess(0, values)).isEqualTo(excess);
    assertThat(program.tangent(program.constraints().get(0).excess(), values).slope())
        .containsExactly(slope);
  }

  private Stage realTime() {
    Stage dayAhead = stage();
    dayAhead.decide(UNIT.atMost("output", 10, Unit.MW, "Pmax")).add();
    return new Stage(0, dayAhead.settings(), dayAhead.finish(), 2, new Interner());
  }

  private static void assertRefused(Stage stage, Consumer<Stage> device, String rule) {
    device.accept(stage);
    assertThatThrownBy(stage::finish)
        .isInstanceOf(IllegalArgumentException.class)
        .hasMessageContaining(rule);
  }

  private static Stage.Draft output(Stage stage) {
    return stage.decide(UNIT.atMost("output", 10, Unit.MW, "Pmax"));
  }

  @Test
  void whatTheSolverWouldGetWrongIsRefused() {
    CostCurve curve =
        new CostCurve.PiecewiseLinear(
            List.of(new CostCurve.Point(0, 0), new CostCurve.Point(10, 5)));
    Decision.Account account = Decision.Account.REGULATION;
    OperatingLimit limit = UNIT.atMost("drop", 5, Unit.MW, "max");
    assertRefused(
        realTime(), stage -> output(stage).costing(account, curve).add(), "no cost curve");
    assertRefused(
        realTime(),
        stage -> output(stage).upTo(stage.outcome(0), null).costing(account, -1).add(),
        "only the schedule");
    assertRefused(
        realTime(),
        stage -> output(stage).from(-1).costing(account, 1).add(),
        "must not be negative");
    assertRefused(
        realTime(),
        stage -> output(stage).upTo(output(stage).add(), null).add(),
        "only the inputs");
    assertRefused(
        realTime(),
        stage -> stage.payForSize(stage.outcome(0).plus(stage.outcome(1)), 1),
        "one coordinate");
    assertRefused(
        stage(),
        stage -> output(stage).upTo(output(stage).add(), null).add(),
        "must be a constant");
    assertRefused(
        stage(), stage -> output(stage).as(Decision.Role.SELDOM).from(1).add(), "must start at 0");
    assertRefused(
        stage(),
        stage ->
            stage.require(
                stage.largestOf(List.of(output(stage).add(), Expression.ZERO), null).times(-1),
                limit),
        "must be convex");
  }

  @ParameterizedTest
  @CsvSource({"1e5, 25000, DEVICE", "1e9, 1e5, STAND_IN", "Infinity, 1e5, STAND_IN"})
  void aHugeLimitIsMarkedAsAStandIn(double limit, double upper, OperatingLimit.Kind kind) {
    Stage stage = stage();
    stage.decide(UNIT.atMost("output", limit, Unit.MW, "Pmax")).add();
    Decision decision = stage.finish().decisions().get(0);
    assertThat(decision.upper().offset()).isEqualTo(upper);
    assertThat(decision.upperLimit().kind()).isEqualTo(kind);
  }
}
