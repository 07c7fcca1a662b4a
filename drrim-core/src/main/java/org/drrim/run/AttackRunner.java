package org.drrim.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.function.BiFunction;
import org.drrim.analysis.Findings;
import org.drrim.analysis.Schedule;
import org.drrim.attack.AttackFindings;
import org.drrim.attack.AttackSettings;
import org.drrim.attack.AttackSummary;
import org.drrim.attack.AttackTables;
import org.drrim.attack.AttackedPeriod;
import org.drrim.attack.Detection;
import org.drrim.attack.HidingAttack;
import org.drrim.attack.MeterRanking;
import org.drrim.attack.Meters;
import org.drrim.attack.Thresholds;
import org.drrim.attack.Trial;
import org.drrim.draft.StudyUnits;
import org.drrim.draft.TableDraft;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.settings.Settings;
import org.drrim.solve.Planner;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.system.EnergySystem;
import org.drrim.tabulate.ElementNames;
import org.drrim.tabulate.Times;
import org.drrim.uncertainty.Uncertainty;

/** Takes one solved case to the tables of its attack. */
public final class AttackRunner {
  private final Settings settings;
  private final Workers workers;
  private final Monitor monitor;

  private AttackRunner(Settings settings, Workers workers, Monitor monitor) {
    this.settings = settings;
    this.workers = workers;
    this.monitor = monitor;
  }

  /**
   * Examines the costliest attack on a case that has a schedule.
   *
   * @param settings those with which to solve again
   * @return the attack's tables and warnings, with its findings as the explanation
   */
  public static CaseResult run(
      EnergySystem system,
      SolvedCase solved,
      Settings settings,
      AttackSettings attack,
      int threads,
      Monitor monitor) {
    try (Workers workers = new Workers(threads)) {
      AttackRunner runner = new AttackRunner(settings, workers, monitor);
      Uncertainty uncertainty = new Uncertainty(settings.network().modelled(system), settings);
      Meters meters = new Meters(uncertainty.system());
      Thresholds thresholds = Thresholds.of(meters, attack.falseAlarmRate());
      Schedule schedule = solved.schedule().get();
      List<AttackedPeriod> day =
          schedule.periods().stream()
              .map(period -> new AttackedPeriod(meters, period.costliest()))
              .toList();
      AttackFindings findings =
          new AttackFindings(
              uncertainty,
              meters,
              attack,
              thresholds,
              runner.estimate(day, attack, thresholds),
              HidingAttack.all(meters, schedule).stream()
                  .map(
                      hiding ->
                          new AttackFindings.Hiding(
                              hiding,
                              Detection.of(
                                  hiding.attack(),
                                  attack.meterNoise(),
                                  thresholds,
                                  settings.seed())))
                  .toList(),
              runner.rank(uncertainty, attack));
      List<String> warnings = AttackSummary.warnings(findings);
      List<String> summary = AttackSummary.findings(findings);
      List<TableDraft> drafts = new ArrayList<>(List.of(AttackSummary.table(summary, warnings)));
      drafts.addAll(AttackTables.of(findings));
      List<ResultTable> tables =
          drafts.stream()
              .map(TableDraft::finish)
              .filter(each -> !each.rows().isEmpty())
              .map(table -> Times.addTo(table, system.horizon()))
              .map(new ElementNames(uncertainty.system())::addTo)
              .map(StudyUnits.of(solved.result().settings())::label)
              .toList();
      CaseResult result = solved.result();
      return new CaseResult(
          result.name(), result.settings(), result.status(), warnings, summary, Map.of(), tables);
    }
  }

  private List<AttackFindings.Period> estimate(
      List<AttackedPeriod> day, AttackSettings attack, Thresholds thresholds) {
    monitor.phase("estimating the state under " + Detection.DRAWS + " draws of noise");
    AcPowerFlow check = new AcPowerFlow(day.get(0).meters().system(), settings.network());
    Random random = new Random(settings.seed());
    List<Long> seeds = day.stream().map(period -> random.nextLong()).toList();
    return workers.map(
        day.size(),
        index -> {
          monitor.checkpoint();
          AttackedPeriod period = day.get(index);
          return new AttackFindings.Period(
              index,
              period,
              Detection.of(period, attack.meterNoise(), thresholds, seeds.get(index)),
              check.of(period.believed(), index),
              check.of(period.actual(), index));
        });
  }

  private MeterRanking.Result rank(Uncertainty uncertainty, AttackSettings attack) {
    MeterRanking.Result none = new MeterRanking.Result(List.of(), List.of());
    if (MeterRanking.exposed(uncertainty).size() < 2) {
      return none;
    }

    BiFunction<EnergySystem, String, Optional<Trial>> solver =
        (system, secured) -> solve(system, withSameBall(uncertainty, system), secured + " secured");
    return solver
        .apply(uncertainty.system(), "no further meter")
        .map(
            start ->
                new MeterRanking(solver, this::marginCost, workers, monitor).rank(start, attack))
        .orElse(none);
  }

  /**
   * The radius is a share of the support, which securing a meter narrows. The ball must not shrink
   * with it.
   */
  private Settings withSameBall(Uncertainty exposed, EnergySystem secured) {
    double narrowed = new Uncertainty(secured, settings).radius();
    return narrowed > 0
        ? settings.withRadius(settings.radius() * (exposed.radius() / narrowed))
        : settings;
  }

  /** What a trial pays for its margins against hidden overloads; NaN where it keeps none. */
  private double marginCost(Trial trial) {
    return settings.preventHidden()
        ? solve(trial.model().system(), trial.model().settings().withoutMargins(), "no margins")
            .map(free -> trial.cost() - free.cost())
            .orElse(Double.NaN)
        : Double.NaN;
  }

  private Optional<Trial> solve(EnergySystem system, Settings chosen, String change) {
    Monitor again = new Subtask(monitor, "solving again with " + change);
    SystemModel model = new SystemModel(system, chosen);
    return CaseRunner.revise(model, Planner.solve(model, workers, again), workers, again)
        .map(this::trialOf);
  }

  private Trial trialOf(Findings findings) {
    SystemModel model = findings.model();
    Plan.Found plan = findings.plan();
    if (AttackFindings.rankedBy(settings) == Metric.TOTAL_COST) {
      return new Trial(
          model, plan, plan.totalCost(), model.isLinearised() ? Double.NaN : plan.lowerBound());
    }
    double realTime =
        findings.periods().stream().mapToDouble(period -> period.costliest().cost()).sum();
    return new Trial(model, plan, plan.dayAheadCost() + realTime, Double.NaN);
  }
}
