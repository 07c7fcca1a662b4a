package org.drrim.solve;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Consumer;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.device.Device;
import org.drrim.device.DeviceRows;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/**
 * Rows across periods, and a variable of the whole day. Loads of 1, 2 and 4 MW are bought at 50, or
 * made by a generator at 80.
 */
class TiesTest {
  private static final Element CONTRACT = Element.device("contract", column -> column);
  private static final Quantity PEAK = new Quantity("peak");
  @TempDir Path root;

  private record Contract(Consumer<Stage> decisions, Function<List<Program>, List<Tie>> rows)
      implements Device {
    @Override
    public void write(Stage stage) {
      decisions.accept(stage);
    }

    @Override
    public String id() {
      return "contract";
    }

    @Override
    public void tabulate(DeviceRows none) {}

    @Override
    public List<Tie> ties(List<Program> dayAhead, double hours) {
      return rows.apply(dayAhead);
    }
  }

  private Plan plan(String method, Contract contract) {
    LoadedStudy study =
        StudyFolder.feeder(root)
            .table(
                "bus", "bus_i,type,Pd,profile,shed_max / 1,3,0,, / 2,1,0.5,load,0 / 3,1,0.5,load,0")
            .table("gen", "id,bus,Pmax,c1 / grid,1,10,50 / dg,2,3,80")
            .table("profile", "period,load / 1,1 / 2,2 / 3,4")
            .settings("sampleCount: 3 / gap: 1e-7 / method: " + method)
            .load();
    try (Workers workers = new Workers(2)) {
      return Planner.plan(
          new SystemModel(study.system(), study.cases().get(0).settings(), List.of(contract)),
          workers,
          Monitor.SILENT);
    }
  }

  private static Expression bought(List<Program> day, int period) {
    return day.get(period).reading(Quantity.GENERATION, 0);
  }

  private static Contract onTheDaysPurchase(OperatingLimit limit) {
    return new Contract(
        stage -> {},
        day ->
            List.of(
                Tie.of(Map.of(0, bought(day, 0), 1, bought(day, 1), 2, bought(day, 2)), limit)));
  }

  /** Of 7 MWh, 5 are bought at 50 and 2 are made at 80. */
  @ParameterizedTest
  @CsvSource({"deterministic, AT_MOST", "dr-rim, AT_MOST", "robust, EXACTLY"})
  void aRowMayReachAllPeriods(String method, OperatingLimit.Sense sense) {
    Plan.Found plan =
        (Plan.Found)
            plan(
                method,
                onTheDaysPurchase(
                    new OperatingLimit(
                        CONTRACT,
                        "energy",
                        sense,
                        5,
                        Unit.MW,
                        "energy",
                        OperatingLimit.Kind.TIE,
                        false)));
    assertThat(plan.totalCost()).isCloseTo(410, within(1e-4));
    assertThat(plan.lowerBound()).isCloseTo(410, within(1e-4));
  }

  /** A MW of peak costs 45. Cutting it costs 30 down to 2 MW, and 60 below: 250 + 160 + 90. */
  @ParameterizedTest
  @ValueSource(strings = {"deterministic", "dr-rim"})
  void aVariableMayBelongToTheWholeDay(String method) {
    Contract peak =
        new Contract(
            stage -> {
              if (stage.isDayAhead() && stage.period() == 0) {
                stage.report(
                    PEAK,
                    0,
                    stage
                        .decide(CONTRACT.atMost("peak", 10, Unit.MW, "peak"))
                        .costing(Decision.Account.MARKET, 45)
                        .add());
              }
            },
            day ->
                IntStream.range(0, 3)
                    .mapToObj(
                        period -> {
                          Map<Integer, Expression> parts =
                              new HashMap<>(Map.of(0, day.get(0).reading(PEAK, 0)));
                          parts.merge(period, bought(day, period).times(-1), Expression::plus);
                          return Tie.of(
                              parts, CONTRACT.atLeast("peak less purchase", 0, Unit.MW, "peak"));
                        })
                    .toList());
    assertThat(((Plan.Found) plan(method, peak)).totalCost()).isCloseTo(500, within(1e-4));
  }

  /** The generator may run only between some least output and 3 MW, and each hour on costs 25. */
  private static Contract switched(double least, OperatingLimit bought) {
    return new Contract(
        stage -> {
          if (stage.isDayAhead()) {
            Expression on =
                stage.choose(CONTRACT, "on").costing(Decision.Account.GENERATORS, 25).add();
            Expression output = stage.reported(Quantity.GENERATION, 1);
            stage.constrain(output.plus(-3, on), CONTRACT.atMost("output", 3, Unit.MW, "most"));
            stage.constrain(
                on.times(least).minus(output), CONTRACT.atLeast("output", least, Unit.MW, "least"));
          }
        },
        onTheDaysPurchase(bought).rows());
  }

  /** Of 7 MWh, 2 must be made. The least output makes that 2.5, in one hour: 225 + 200 + 25. */
  @ParameterizedTest
  @ValueSource(
      strings = {
        "deterministic",
        "dr-rim",
        "robust / recourse: affine",
        "dr-rim / network: ac",
        "deterministic / network: ac"
      })
  void anIntegerDecisionTakesWholeValues(String method) {
    Plan.Found plan =
        (Plan.Found) plan(method, switched(2.5, CONTRACT.atMost("energy", 5, Unit.MW, "energy")));
    double losses = method.endsWith("ac") ? 2 : 1e-4;
    assertThat(plan.totalCost()).isBetween(450 - 1e-4, 450 + losses);
    assertThat(plan.lowerBound()).isBetween(450 - losses, plan.totalCost());
  }

  /** Exactly 0.5 MWh must be made, which only a unit that is partly on could do. */
  @Test
  void aConflictThatOnlyIntegersHaveIsNamed() {
    Plan plan =
        plan("deterministic", switched(2.5, CONTRACT.exactly("energy", 6.5, Unit.MW, "energy")));
    assertThat(((Plan.Infeasible) plan).why().dayAhead())
        .extracting(binding -> binding.limit().column())
        .contains("energy");
  }

  @Test
  void aRowThatNoScheduleKeepsIsNamed() {
    Plan plan =
        plan("deterministic", onTheDaysPurchase(CONTRACT.atLeast("energy", 40, Unit.MW, "energy")));
    assertThat(((Plan.Infeasible) plan).why().dayAhead())
        .anyMatch(binding -> binding.limit().column().equals("energy") && binding.excess() > 0);
  }
}
