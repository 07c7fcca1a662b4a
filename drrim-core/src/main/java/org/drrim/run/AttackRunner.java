package org.drrim.run;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.drrim.analysis.HeldPlan;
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
import org.drrim.attack.Objective;
import org.drrim.attack.SecuringCurve;
import org.drrim.attack.Thresholds;
import org.drrim.attack.Trial;
import org.drrim.attack.budget.BudgetFindings;
import org.drrim.attack.budget.BudgetResults;
import org.drrim.attack.budget.BudgetStudy;
import org.drrim.draft.StudyUnits;
import org.drrim.draft.TableDraft;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.settings.Settings;
import org.drrim.solve.Planner;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.system.EnergySystem;
import org.drrim.tabulate.ElementNames;
import org.drrim.tabulate.Times;
import org.drrim.uncertainty.Uncertainty;

/** Takes one solved case to the tables of its attack. */
public final class AttackRunner {
  private final Settings settings;
  private final AttackSettings attack;
  private final Workers workers;
  private final Monitor monitor;

  private AttackRunner(Settings settings, AttackSettings attack, Workers workers, Monitor monitor) {
    this.attack = attack;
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
      return new AttackRunner(settings, attack, workers, monitor).examine(system, solved);
    }
  }

  private CaseResult examine(EnergySystem system, SolvedCase solved) {
    Uncertainty uncertainty = new Uncertainty(settings.network().modelled(system), settings);
    Meters meters = new Meters(uncertainty.system(), attack.metersPerBranch());
    Thresholds thresholds = Thresholds.of(meters, attack.falseAlarmRate());
    Schedule schedule = solved.schedule().get();
    Optional<BudgetFindings> budget =
        attack.hasBudget()
            ? Optional.of(
                BudgetStudy.of(
                    HeldPlan.of(system, settings, schedule), meters, attack, workers, monitor))
            : Optional.empty();
    AttackFindings findings =
        new AttackFindings(
            uncertainty,
            meters,
            attack,
            thresholds,
            estimate(
                schedule.periods().stream()
                    .map(period -> new AttackedPeriod(meters, period.costliest()))
                    .toList(),
                thresholds),
            HidingAttack.all(meters, schedule).stream()
                .map(
                    hiding ->
                        new AttackFindings.Hiding(
                            hiding,
                            Detection.of(
                                hiding.attack(), attack.meterNoise(), thresholds, settings.seed())))
                .toList(),
            budget
                .map(found -> new MeterRanking.Result(List.of(), found.curve()))
                .orElseGet(() -> rank(uncertainty)));
    Optional<BudgetResults> limited =
        budget.map(found -> new BudgetResults(found, findings, workers));
    List<String> summary = new ArrayList<>(AttackSummary.findings(findings));
    List<String> warnings = new ArrayList<>(AttackSummary.warnings(findings));
    List<TableDraft> drafts = new ArrayList<>(AttackTables.of(findings));
    limited.ifPresent(
        results -> {
          summary.addAll(results.findings());
          warnings.addAll(results.warnings());
          drafts.addAll(results.tables());
        });
    summary.addAll(AttackSummary.advice(findings));
    drafts.add(0, AttackSummary.table(summary, warnings));
    CaseResult result = solved.result();
    List<ResultTable> tables =
        drafts.stream()
            .map(TableDraft::finish)
            .filter(each -> !each.rows().isEmpty())
            .map(table -> Times.addTo(table, system.horizon()))
            .map(new ElementNames(uncertainty.system())::addTo)
            .map(StudyUnits.of(result.settings())::label)
            .toList();
    return new CaseResult(
        result.name(), result.settings(), result.status(), warnings, summary, Map.of(), tables);
  }

  private List<AttackFindings.Period> estimate(List<AttackedPeriod> day, Thresholds thresholds) {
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

  private MeterRanking.Result rank(Uncertainty uncertainty) {
    MeterRanking.Solver solver =
        new MeterRanking.Solver() {
          @Override
          public Optional<Trial> solve(EnergySystem system, String secured) {
            return trial(system, withSameBall(uncertainty, system), secured + " secured");
          }

          @Override
          public Optional<Trial> withoutMargins(Trial trial) {
            return settings.preventHidden()
                ? trial(
                    trial.model().system(), trial.model().settings().withoutMargins(), "no margins")
                : Optional.empty();
          }
        };
    return Optional.of(uncertainty.system())
        .filter(system -> MeterRanking.exposed(uncertainty).size() >= 2)
        .flatMap(system -> solver.solve(system, "no further meter"))
        .map(
            start ->
                new MeterRanking(solver, start, attack.objective(), workers, monitor).rank(attack))
        .orElse(new MeterRanking.Result(List.of(), SecuringCurve.none(Objective.TOTAL_COST)));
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

  private Optional<Trial> trial(EnergySystem system, Settings chosen, String change) {
    Monitor again = new Subtask(monitor, "solving again with " + change);
    SystemModel model = new SystemModel(system, chosen);
    return CaseRunner.revise(model, Planner.solve(model, workers, again), workers, again)
        .map(Trial::of);
  }
}
