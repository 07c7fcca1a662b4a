package org.drrim.run;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drrim.analysis.Diagnosis;
import org.drrim.analysis.Findings;
import org.drrim.analysis.MarginAdvice;
import org.drrim.analysis.OutageFindings;
import org.drrim.analysis.Schedule;
import org.drrim.device.DeviceRows;
import org.drrim.draft.Figures;
import org.drrim.draft.StudyUnits;
import org.drrim.draft.TableDraft;
import org.drrim.model.Devices;
import org.drrim.model.SystemModel;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.result.Status;
import org.drrim.settings.Settings;
import org.drrim.solve.Planner;
import org.drrim.solve.Solve;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.study.StudyCase;
import org.drrim.system.EnergySystem;
import org.drrim.tabulate.BalanceTables;
import org.drrim.tabulate.CaseMetrics;
import org.drrim.tabulate.CaseWarnings;
import org.drrim.tabulate.CostTables;
import org.drrim.tabulate.ElementNames;
import org.drrim.tabulate.GasTables;
import org.drrim.tabulate.HiddenTables;
import org.drrim.tabulate.HistoryTables;
import org.drrim.tabulate.InjectionTables;
import org.drrim.tabulate.OutageResults;
import org.drrim.tabulate.PowerTables;
import org.drrim.tabulate.RealTimeTables;
import org.drrim.tabulate.SolveTables;
import org.drrim.text.Words;

/** Takes one case from its inputs to its result. */
public final class CaseRunner {
  /** How often the outcomes that analysis finds may send a plan back to its solve. */
  private static final int MOST_REVISIONS = 6;

  private CaseRunner() {}

  /**
   * Solves and analyses a case. The result does not depend on the cores, which others may share.
   */
  public static SolvedCase run(
      EnergySystem system, StudyCase studyCase, Cores cores, Monitor monitor) {
    Settings settings = studyCase.settings();
    List<TableDraft> tables = new ArrayList<>();
    List<String> warnings = new ArrayList<>();
    if (studyCase.searchesRadius()) {
      SystemModel model = new SystemModel(system, settings);
      Planner.check(model, cores.count());
      try (Workers workers = new Workers(cores)) {
        RadiusSearch.Choice choice = new RadiusSearch(model, workers, monitor).choose();
        settings = settings.withRadius(choice.radius());
        tables.add(choice.table());
        warnings.addAll(choice.warnings());
      }
    }
    Map<String, Double> chosen = studyCase.chosen(settings.radius());
    SolvedCase solved =
        solve(
            system,
            new StudyCase(studyCase.name(), settings, studyCase.writtenWith(chosen)),
            cores,
            monitor);
    if (chosen.isEmpty()) {
      return solved;
    }
    TableDraft values = new TableDraft("chosen-settings", "setting", "value (share)");
    chosen.forEach(values::add);
    tables.add(0, values);
    warnings.addAll(solved.result().warnings());
    return solved.with(
        warnings,
        Stream.concat(
                solved.result().tables().stream(),
                tables.stream()
                    .map(TableDraft::finish)
                    .map(StudyUnits.of(studyCase.written())::label))
            .toList());
  }

  private static SolvedCase solve(
      EnergySystem system, StudyCase studyCase, Cores cores, Monitor monitor) {
    SystemModel model = new SystemModel(system, studyCase.settings());
    List<String> warnings = new ArrayList<>(CaseCheck.warnings(system, studyCase));
    try (Workers workers = new Workers(cores)) {
      Solve solve = Planner.solve(model, workers, monitor);
      Optional<Findings> revised = revise(model, solve, workers, monitor);
      if (revised.isEmpty()) {
        return new SolvedCase(withoutSchedule(solve.plan(), model, studyCase, warnings));
      }
      Findings findings = revised.get();
      Schedule schedule = Schedule.of(findings);
      OutageResults outages =
          new OutageResults(findings, OutageFindings.of(findings, workers, monitor));
      return new SolvedCase(
          withSchedule(findings, outages, unmet(findings, solve), studyCase, warnings),
          () -> schedule);
    }
  }

  /** Gives a solve the outcomes that analysis finds, until its plan stands. Empty with no plan. */
  static Optional<Findings> revise(
      SystemModel model, Solve solve, Workers workers, Monitor monitor) {
    for (int revision = 0; solve.plan() instanceof Plan.Found found; revision++) {
      Findings findings = Findings.of(model, found, workers, monitor);
      if (revision == MOST_REVISIONS || !findings.isFull() || !solve.revise(findings.outcomes())) {
        return Optional.of(findings);
      }
    }
    return Optional.empty();
  }

  private static CaseResult withSchedule(
      Findings findings,
      OutageResults outages,
      List<String> unmet,
      StudyCase studyCase,
      List<String> warnings) {
    Plan.Found plan = findings.plan();
    warnings.addAll(plan.warnings());
    warnings.addAll(CaseWarnings.of(findings));
    warnings.addAll(outages.warnings());
    List<String> faults = new ArrayList<>(unmet);
    faults.addAll(outages.faults());
    if (!plan.costs().converged()) {
      faults.add(shortfall(plan, findings.model()));
    }
    Map<String, Double> metrics = new LinkedHashMap<>(CaseMetrics.of(findings));
    metrics.putAll(outages.metrics());
    CostRelations.check(findings, metrics);
    return new CaseResult(
        studyCase.name(),
        studyCase.written(),
        faults.isEmpty() ? Status.OPTIMAL : Status.GAP_NOT_REACHED,
        warnings,
        faults,
        AnnualCost.addTo(metrics, studyCase, findings.periods().size()),
        tables(findings, outages, StudyUnits.of(studyCase.written())));
  }

  /** Names the first outcome that the plan is meant to meet and does not. */
  private static List<String> unmet(Findings findings, Solve solve) {
    return findings.periods().stream()
        .flatMap(
            period ->
                period.log().unmet().stream()
                    .filter(unmet -> solve.mustMeet(period.index(), unmet.outcome()))
                    .map(
                        unmet ->
                            "The plan does not meet every outcome that it must, and the solve found none that does. In %s, %s The outcome: %s. Ease that limit, allow more reserve or shedding, or lower attackLevel or renewableDeviation."
                                .formatted(
                                    findings.system().horizon().name(period.index()),
                                    Words.stop(Diagnosis.describe(unmet)),
                                    Diagnosis.describe(
                                        unmet.outcome(), findings.model().uncertainty()))))
        .limit(1)
        .toList();
  }

  private static CaseResult withoutSchedule(
      Plan plan, SystemModel model, StudyCase studyCase, List<String> warnings) {
    Figures figures = new Figures();
    List<ResultTable> tables = new ArrayList<>();
    List<String> why = new ArrayList<>();
    Status status = Status.GAP_NOT_REACHED;
    if (plan instanceof Plan.NotConverged) {
      why.add(
          "The solve did not converge on the AC equations, so no plan is written. That does not show that none exists. Check the voltage and reactive limits, or set \"network: dc\" for a transmission grid.");
    } else if (plan instanceof Plan.Unfinished unfinished) {
      figures.put(
          model.isLinearised() ? "linearLowerBound" : "lowerBound", unfinished.lowerBound());
      tables.add(
          StudyUnits.of(studyCase.written())
              .label(SolveTables.convergence(unfinished.rounds()).finish()));
      why.add(
          "No schedule that meets every outcome was found within maxRounds (%s). Raise maxRounds."
              .formatted(model.settings().maxRounds()));
    } else if (plan instanceof Plan.Infeasible impossible) {
      status = Status.INFEASIBLE;
      why.addAll(Diagnosis.explain(impossible.why(), model.uncertainty()));
      why.addAll(MarginAdvice.of(impossible.why(), model));
    } else {
      status = Status.INFEASIBLE;
      why.add(
          "No affine rules were found that keep every limit under every outcome, though the case has a schedule under exact recourse. Set \"recourse: exact\".");
    }
    return new CaseResult(
        studyCase.name(), studyCase.written(), status, warnings, why, figures.finish(), tables);
  }

  private static String shortfall(Plan.Found plan, SystemModel model) {
    Settings settings = model.settings();
    double gap =
        (plan.totalCost() - plan.lowerBound())
            / (model.scales().money() * model.sizeOf(plan.totalCost() / model.scales().money()));
    return "The solve stopped before it reached its gap. The gap is "
        + Words.number(gap)
        + " after round "
        + plan.rounds().get(plan.rounds().size() - 1).round()
        + ", and "
        + Words.number(model.gap())
        + " was asked for. Raise maxRounds (now "
        + settings.maxRounds()
        + ") or gap.";
  }

  /** A table with no rows is left out, and those of the costliest day come last. */
  private static List<ResultTable> tables(
      Findings findings, OutageResults outages, StudyUnits units) {
    ElementNames names = new ElementNames(findings.system());
    List<TableDraft> drafts =
        Stream.of(
                DeviceRows.tables(
                    findings.model().uncertainty(),
                    Devices.asListed(findings.model().uncertainty()),
                    findings.periods().stream().map(Findings.Period::devices).toList()),
                PowerTables.of(findings),
                InjectionTables.of(findings),
                GasTables.of(findings),
                BalanceTables.of(findings),
                CostTables.of(findings),
                RealTimeTables.of(findings),
                new HistoryTables(findings.system(), findings.settings()).tables(),
                HiddenTables.of(findings),
                outages.tables(),
                List.of(
                    SolveTables.convergence(findings.plan().rounds()),
                    SolveTables.rules(findings.model(), findings.plan().rules()),
                    names.table()))
            .flatMap(List::stream)
            .toList();
    return names.finish(drafts, units).stream()
        .filter(table -> findings.isFull() || !table.name().startsWith("worst-"))
        .sorted(Comparator.comparing(table -> table.name().startsWith("worst-")))
        .toList();
  }
}
