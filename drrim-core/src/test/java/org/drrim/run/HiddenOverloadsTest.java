package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.assertj.core.api.Assertions.withinPercentage;

import java.nio.file.Path;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.OptionalInt;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.analysis.Findings;
import org.drrim.analysis.LeastLosses;
import org.drrim.attack.AttackSettings;
import org.drrim.attack.Objective;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.AcFlow;
import org.drrim.powerflow.AcNetwork;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.powerflow.DcNetwork;
import org.drrim.powerflow.Injections;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.settings.Network;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.RealTime;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.tabulate.CaseMetrics;
import org.drrim.uncertainty.Candidates;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.Arguments;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.MethodSource;
import org.junit.jupiter.params.provider.ValueSource;

class HiddenOverloadsTest {
  @TempDir Path root;

  static Stream<Arguments> cases() {
    return Stream.of("hidden", "meshed-hidden")
        .flatMap(
            study ->
                Cases.expected(study).keySet().stream()
                    .filter(name -> !name.endsWith("-affine"))
                    .map(name -> Arguments.of(study, name)));
  }

  private static LoadedStudy load(String study) {
    return Cases.reference(study).with("testSamples", 0);
  }

  @ParameterizedTest
  @MethodSource("cases")
  void marginsGiveTheOptimumOfAnotherImplementation(String study, String name) {
    double optimum = Cases.expected(study).get(name);
    CaseResult result = Cases.solve(load(study).with("certify", name.equals("dr-rim")), name);
    assertThat(result.status()).isEqualTo(Status.OPTIMAL);
    assertThat(result.metrics().get("totalCost")).isCloseTo(optimum, withinPercentage(0.01));
    assertThat(result.metrics().getOrDefault("upperBound", optimum))
        .isBetween(optimum - 1e-4, 1.02 * optimum);
  }

  @ParameterizedTest
  @ValueSource(strings = {"dr-rim-affine", "wasserstein-affine", "robust-affine"})
  void affineRulesKeepTheMarginsToo(String name) {
    assertThat(Cases.solve(load("hidden"), name).metrics().get("totalCost"))
        .isCloseTo(Cases.expected("hidden").get(name), withinPercentage(0.01));
  }

  /** The example of docs/attack.md: 1 - 2 - 3, with 10 MW at both loads, and 8 MW on line 2-3. */
  private StudyFolder threeBuses(String settings) {
    return threeBuses(root, settings);
  }

  static StudyFolder threeBuses(Path root, String settings) {
    return StudyFolder.feeder(root)
        .settings(
            "network: dc / method: robust / attackLevel: 10% / renewableDeviation: 25% / testSamples: 0 / gap: 1e-7 / "
                + settings)
        .table("bus", "bus_i,type,Pd / 1,3,0 / 2,1,10 / 3,1,10")
        .table("branch", "fbus,tbus,r,x,rateA / 1,2,0,0.01,0 / 2,3,0,0.01,8")
        .table(
            "gen",
            "id,bus,Pmax,c1,regulation_cost,reserve_up_cost / grid,1,30,20,10, / engine,3,5,200,110,5")
        .table("profile", "period,wind / 1,0.5")
        .table("renewable", "id,bus,capacity,profile / wind,3,4,wind");
  }

  /** Bus 3 seems 1 MW larger, so the engine gives 1 MW at 110, and the market falls by 1 at 10. */
  @Test
  void oneAttackMakesTheOperatorPayForAnOverloadThatIsNotThere() {
    CaseResult attacked = Cases.solve(threeBuses("").load().with("renewableDeviation", 0), "base");
    assertThat(attacked.metrics().get("totalCost")).isCloseTo(360 + 5 + 110 + 10, within(1e-4));
    assertThat(Cases.row(attacked, "worst-shifts", "bus", 3).number("shift"))
        .isCloseTo(1, within(1e-9));
    assertThat(attacked.table("hidden-overloads")).isEmpty();
  }

  /**
   * The wind falls by 1 MW while bus 3 seems 1 MW smaller, so the market makes it up over line 2-3.
   */
  @Test
  void theOtherHidesOneThatIs() {
    CaseResult result = threeBuses("").solve();
    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(360 + 2 * 5 + 2 * 110 + 10, within(1e-4));
    assertThat(result.metrics().get("trueMaxLoading")).isCloseTo(9 / 8.0, within(1e-7));
    Cases.Row breach = Cases.row(result, "hidden-overloads", "element", "branch 2-3");
    assertThat(new double[] {breach.number("seen"), breach.number("true")})
        .containsExactly(new double[] {8, 9}, within(1e-6));
    assertThat(
            Cases.rows(result, "hidden-shifts").stream()
                .mapToDouble(row -> row.number("shift or error"))
                .toArray())
        .containsExactly(new double[] {1, -1, -1}, within(1e-9));
    assertThat(result.warnings())
        .anyMatch(
            warning ->
                warning.contains("truly 9 MW") && warning.contains("hiddenOverloads: prevent"));
  }

  /** Real time keeps the line at a seen 7 MW, which takes up to 3 MW of the engine. */
  @Test
  void aMarginOfOneMegawattPreventsIt() {
    CaseResult result = threeBuses("hiddenOverloads: prevent").solve();
    assertThat(result.metrics().get("totalCost"))
        .isCloseTo(360 + 3 * 5 + 3 * 110 + 2 * 10, within(1e-4));
    assertThat(result.metrics().get("trueMaxLoading")).isCloseTo(1, within(1e-7));
    assertThat(result.warnings()).noneMatch(warning -> warning.contains("hide"));
  }

  @Test
  void whereMarginsLeaveNoPlanTheMetersAreNamed() {
    StudyFolder study =
        threeBuses("hiddenOverloads: prevent")
            .overlay("gen", "id,Pmax / engine,2.5")
            .overlay("bus", "bus_i,shed_max / 3,0");
    CaseResult result = study.solve();
    assertThat(result.status()).isEqualTo(Status.INFEASIBLE);
    assertThat(result.explanation())
        .anyMatch(
            line ->
                line.contains("a margin of 1 MW on rateA of branch 2-3")
                    && line.contains("bus 3 (to 0 MW)"));
    assertThat(Cases.solve(study.load().with("hiddenOverloads", "report"), "base").status())
        .isEqualTo(Status.OPTIMAL);
  }

  /**
   * The true flows and voltages are summed here from the injections, not taken from the program.
   */
  @ParameterizedTest
  @CsvSource({"hidden,report", "hidden,prevent", "meshed-hidden,report", "meshed-hidden,prevent"})
  void theMetricsAreThoseOfEnumeration(String name, String setting) {
    LoadedStudy study = load(name).with("hiddenOverloads", setting);
    SystemModel model = new SystemModel(study.system(), Cases.named(study, "dr-rim").settings());
    Findings findings;
    try (Workers workers = new Workers(2)) {
      findings = Findings.of(model, (Plan.Found) Cases.plan(model), workers, Monitor.SILENT);
    }
    DoubleSummaryStatistics loading = new DoubleSummaryStatistics();
    DoubleSummaryStatistics voltage = new DoubleSummaryStatistics();
    for (Findings.Period period : findings.periods()) {
      RealTime realTime = new RealTime(model, period.index(), Monitor.SILENT);
      realTime.setSchedule(
          Arrays.copyOf(period.schedule().values(), period.schedule().program().leaves()));
      new Candidates(model.uncertainty().support(period.index()))
          .forEach(
              outcome -> {
                assertThat(realTime.solve(outcome)).isTrue();
                addTruth(
                    model,
                    LeastLosses.atSameCost(
                        model.system(), realTime.dispatch(), realTime.reducedCosts()),
                    outcome,
                    loading,
                    voltage);
              });
    }
    Map<String, Double> metrics = CaseMetrics.of(findings);
    assertThat(loading.getCount()).isGreaterThan(100);
    assertThat(metrics.get("trueMaxLoading")).isCloseTo(loading.getMax(), within(1e-6));
    if (name.equals("hidden")) {
      assertThat(metrics.get("trueMinVoltage")).isCloseTo(voltage.getMin(), within(1e-6));
      assertThat(loading.getMax() > 1.03 && voltage.getMin() < 0.949)
          .isEqualTo(setting.equals("report"));
    }
    if (setting.equals("prevent")) {
      assertThat(loading.getMax()).isLessThanOrEqualTo(1 + 1e-7);
      assertThat(voltage.getMin()).isGreaterThanOrEqualTo(0.95 - 1e-7);
      assertThat(findings.hidden().breaches()).isEmpty();
    }
  }

  /**
   * The feeder has no taps, so each bus's squared voltage rises by 2 r for each MW that is spared.
   */
  private static void addTruth(
      SystemModel model,
      Dispatch seen,
      double[] outcome,
      DoubleSummaryStatistics loading,
      DoubleSummaryStatistics voltage) {
    EnergySystem system = model.system();
    double[] spared = new double[system.buses().size()];
    for (int load = 0; load < model.uncertainty().loads(); load++) {
      spared[model.uncertainty().busOf(load)] = outcome[load] * model.uncertainty().unit();
    }
    DcNetwork network = new DcNetwork(system);
    double[] change = network.flows(spared);
    Vectors.addTo(change, -1, network.flows(new double[spared.length]));
    for (int index = 0; index < change.length; index++) {
      loading.accept(
          Math.hypot(
                  seen.get(Quantity.FLOW, index) + change[index],
                  seen.get(Quantity.FLOW_REACTIVE, index))
              / system.branches().get(index).rating(0));
    }
    Forest forest = Forest.ofPower(system);
    for (int bus = 0; bus < spared.length && model.settings().network().hasVoltages(); bus++) {
      double squared = seen.get(Quantity.VOLTAGE_SQUARED, bus);
      for (int at = bus; forest.parent(at) >= 0; at = forest.parent(at)) {
        Branch branch = system.branches().get(forest.parentEdge(at));
        squared -=
            2
                * branch.r()
                * (branch.to() == at ? 1 : -1)
                * change[forest.parentEdge(at)]
                / system.baseMva();
      }
      voltage.accept(Math.sqrt(squared));
    }
  }

  /** With either meter secured no shift is left, and the wind alone takes 1 MW of the engine. */
  @Test
  void theAttackGoalShowsTheHidingAttackAndWhatAMeterSavesInMargins() {
    LoadedStudy study = threeBuses("hiddenOverloads: prevent").load();
    CaseResult attack =
        AttackRunner.run(
            study.system(),
            Cases.solved(study, "base"),
            Cases.named(study, "base").settings(),
            new AttackSettings(
                0.005, 0.05, 1, OptionalInt.empty(), List.of(), 1, Objective.TOTAL_COST),
            1,
            Monitor.SILENT);
    Cases.Row coordinated = Cases.row(attack, "attack-hiding", "readings", "coordinated");
    assertThat(
            new double[] {
              coordinated.number("seen"),
              coordinated.number("true"),
              coordinated.number("meters controlled")
            })
        .containsExactly(new double[] {7 / 8.0, 1, 3}, within(1e-7));
    assertThat(coordinated.number("chi-square alarms"))
        .isEqualTo(
            Cases.row(attack, "attack-hiding", "readings", "honest").number("chi-square alarms"));
    assertThat(
            Cases.row(attack, "attack-hiding", "readings", "loads alone")
                .number("chi-square alarms"))
        .isEqualTo(1);
    Cases.Row step = Cases.row(attack, "attack-curve", "meters secured", 1);
    assertThat(step.number("cost")).isCloseTo(360 + 5 + 110, within(1e-3));
    assertThat(step.number("saving in margins")).isCloseTo(5 + 110 + 10, within(1e-3));
    assertThat(Cases.rows(attack, "attack-ranking").get(0).number("of which in margins"))
        .isCloseTo(110 + 10, within(1e-3));
  }

  /** The true state is solved here from the written injections, and then held to the limits. */
  @ParameterizedTest
  @ValueSource(strings = {"report", "prevent"})
  void underAcTheTrueStateIsAPowerFlow(String setting) {
    Path tables = Path.of("src/test/resources/extensions/hidden/tables").toAbsolutePath();
    LoadedStudy study =
        new StudyFolder(root)
            .source("'" + tables + "'")
            .settings(
                "network: ac / attackLevel: 0.2 / testSamples: 5 / hiddenOverloads: " + setting)
            .load();
    CaseResult result = Cases.solve(study, "base");
    List<Cases.Row> buses =
        Cases.rows(result, "hidden-buses").stream()
            .filter(row -> row.text("metric").equals("trueMaxLoading"))
            .toList();
    Function<String, double[]> column =
        name -> buses.stream().mapToDouble(row -> row.number(name)).toArray();
    Injections seen =
        new Injections(
            column.apply("seen P"),
            column.apply("seen Q"),
            new AcNetwork(study.system()).referenceVoltages());
    AcFlow truth =
        new AcPowerFlow(study.system(), Network.AC)
            .of(seen.plus(column.apply("shift")), 0)
            .orElseThrow();
    double loading = Arrays.stream(truth.loading()).filter(Double::isFinite).max().orElseThrow();

    assertThat(result.metrics().get("trueMaxLoading")).isCloseTo(loading, within(1e-5));
    assertThat(loading > 1.001).isEqualTo(setting.equals("report"));
    assertThat(result.table("hidden-overloads").isPresent()).isEqualTo(setting.equals("report"));
  }
}
