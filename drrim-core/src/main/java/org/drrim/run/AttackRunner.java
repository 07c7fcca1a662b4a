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
import org.drrim.attack.CurveSummary;
import org.drrim.attack.Detection;
import org.drrim.attack.HidingAttack;
import org.drrim.attack.MeterRanking;
import org.drrim.attack.Meters;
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
import org.drrim.uncertainty.Uncertainty;

/** Takes one solved case to the tables of its attack. */
public record AttackRunner(
    Settings settings, AttackSettings attack, Workers workers, Monitor monitor) {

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
    summary.addAll(new CurveSummary(findings).lines());
    drafts.add(0, AttackSummary.table(summary, warnings));
    CaseResult result = solved.result();
    List<ResultTable> tables =
        new ElementNames(uncertainty.system()).finish(drafts, StudyUnits.of(result.settings()));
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
    return MeterRanking.of(uncertainty, this::trial, attack, workers, monitor);
  }

  private Optional<Trial> trial(EnergySystem system, Settings chosen, String change) {
    Monitor again = new Subtask(monitor, "solving again with " + change);
    SystemModel model = new SystemModel(system, chosen);
    return CaseRunner.revise(model, Planner.solve(model, workers, again), workers, again)
        .map(Trial::of);
  }
}
