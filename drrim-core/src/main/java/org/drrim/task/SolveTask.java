package org.drrim.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.concurrent.CancellationException;
import java.util.function.BiFunction;
import org.drrim.disk.OutputFolder;
import org.drrim.draft.StudyUnits;
import org.drrim.report.Alternative;
import org.drrim.report.BriefPage;
import org.drrim.report.CaseFigures;
import org.drrim.report.Headline;
import org.drrim.report.ReportPage;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Status;
import org.drrim.study.CaseDays;
import org.drrim.study.StudyCase;
import org.drrim.study.StudyFiles;
import org.drrim.table.InputException;
import org.drrim.task.CaseSolver.Solved;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** Solves a project's cases, so that none is lost to another's failure. */
public final class SolveTask {
  private final Workspace project;
  private final RunOptions options;
  private final List<String> summary = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();
  private final List<RuntimeException> faults = new ArrayList<>();

  public SolveTask(Workspace project, RunOptions options) {
    this.project = project;
    this.options = options;
  }

  public TaskResult solveAll() {
    return solveAll((study, solved) -> solved);
  }

  /** Takes a further step on each study's solved cases, which gives the cases to write. */
  TaskResult solveAll(BiFunction<SelectedStudy, List<Solved>, List<Solved>> step) {
    Rehearsal.ofSolving();
    List<SelectedStudy> studies = project.studies();
    warnings.addAll(StudyFiles.misnamed(project.sources()));
    removeLostStudies();
    for (SelectedStudy study : studies) {
      List<Solved> solved = step.apply(study, solve(study, study.cases(), failures));
      OutputFolder folder = project.folderOf(study);
      if (solved.isEmpty()) {
        OperateTask.clear(folder);
        folder.clear();
      } else {
        StudyWriter.write(folder, study, new AttackRecords(project, study).addTo(solved));
        summary.add("Results: " + folder.path());
        summary.add("Brief: " + folder.path().resolve(BriefPage.FILE));
        summary.add("Report: " + folder.path().resolve(ReportPage.FILE));
      }
    }
    StudyWriter.writeIndex(project.output());
    return outcome();
  }

  /** A case that is not optimal only warns here: the run that gathers the shards fails on it. */
  public TaskResult solveShard(int shard, int shards) {
    int cases = 0;
    int days = 0;
    int casesTaken = 0;
    int daysTaken = 0;
    for (SelectedStudy study : project.studies()) {
      List<StudyCase> share = new ArrayList<>();
      for (StudyCase studyCase : study.cases()) {
        if (studyCase.hasDays()) {
          List<CaseDays.Planned> own = new ArrayList<>();
          for (CaseDays.Planned day : study.loaded().daysOf(studyCase).planned()) {
            if ((cases + days++) % shards == shard - 1) {
              own.add(day);
            }
          }
          daysTaken += solveDays(study, studyCase, own);
        } else if ((days + cases++) % shards == shard - 1) {
          share.add(studyCase);
        }
      }
      casesTaken += solve(study, share, warnings).size();
    }
    List<String> counts = new ArrayList<>();
    if (cases > 0) {
      counts.add(casesTaken + " of " + Prose.count(cases, "case"));
    }
    if (days > 0) {
      counts.add(daysTaken + " of " + Prose.count(days, "day"));
    }
    summary.add(
        "Shard %s/%s has put %s in the cache: %s"
            .formatted(shard, shards, String.join(" and ", counts), options.cache().orElseThrow()));
    summary.add("A run without drrim.shard gathers the shards and writes the results.");
    return outcome();
  }

  /** Returns how many of the days are sure to be in the cache. */
  private int solveDays(SelectedStudy study, StudyCase studyCase, List<CaseDays.Planned> days) {
    options.listener().studyStarted(study.name(), study.caseNames());
    try (CaseLanes lanes = new CaseLanes(study.loaded(), List.of(), options)) {
      List<String> ends = lanes.solveDays(studyCase, days);
      if (!ends.isEmpty()) {
        warnings.add(study.subject(studyCase.name()) + ": " + Prose.list(ends));
      }
      return days.size();
    } catch (InputException refusal) {
      failures.add(study.describeRefusal(studyCase, refusal));
      return 0;
    }
  }

  private List<Solved> solve(SelectedStudy study, List<StudyCase> cases, List<String> notOptimal) {
    List<Solved> solved = new ArrayList<>();
    List<List<String>> rows = new ArrayList<>();
    rows.add(
        List.of("Case", "Status", "Total cost", "Lower bound", "Upper bound", "Load shed", "Time"));
    Warnings found = new Warnings(study);
    options.listener().studyStarted(study.name(), cases.stream().map(StudyCase::name).toList());
    try (CaseLanes lanes = new CaseLanes(study.loaded(), cases, options)) {
      for (StudyCase studyCase : cases) {
        try {
          Solved next = lanes.solve(studyCase);
          solved.add(next);
          rows.add(row(next));
          found.add(studyCase.name(), next.result().warnings());
          if (next.result().status() != Status.OPTIMAL) {
            notOptimal.add(study.describeEnd(next.result()));
          }
        } catch (InputException refusal) {
          rows.add(List.of(studyCase.name(), "not solved", "", "", "", "", ""));
          failures.add(study.describeRefusal(studyCase, refusal));
        } catch (CancellationException cancelled) {
          throw cancelled;
        } catch (RuntimeException fault) {
          faults.add(
              new IllegalStateException(study.subject(studyCase.name()) + ": " + fault, fault));
        }
      }
    }
    if (!cases.isEmpty()) {
      warnings.addAll(found.lines());
      summary.add("Study " + study.name());
      List<CaseResult> results = solved.stream().map(Solved::result).toList();
      lead(results).ifPresent(summary::add);
      summary.addAll(Prose.table(2, rows));
      summary.addAll(Alternative.verdicts(results));
      results.forEach(
          result ->
              result
                  .metric(Metric.PROMISE_KEPT)
                  .ifPresent(kept -> summary.add(backtest(result, kept))));
    }
    return solved;
  }

  /** The interval of the case that the report leads with. */
  private static Optional<String> lead(List<CaseResult> results) {
    CaseResult lead = results.isEmpty() ? null : Headline.choose(results);
    if (lead == null || lead.metric(Metric.TOTAL_COST).isEmpty()) {
      return Optional.empty();
    }
    String costs = isExpectation(lead) ? " is expected to cost " : " costs ";
    String when = lead.table("days").isPresent() ? "on a mean day " : "";
    return Optional.of("Case " + lead.name() + costs + when + interval(lead));
  }

  private static String backtest(CaseResult result, double kept) {
    return "Case %s promised %s a day, cost %s, and kept its promise on %s %% of the days."
        .formatted(
            result.name(),
            money(result.metric(Metric.TOTAL_COST)),
            money(result.metric(Metric.REALISED_COST)),
            Math.round(100 * kept));
  }

  private static boolean isExpectation(CaseResult result) {
    return !List.<Object>of("deterministic", "robust")
        .contains(result.settings().getOrDefault("method", ""));
  }

  private static String interval(CaseResult lead) {
    String lower = money(CaseFigures.lowerBound(lead));
    String upper = money(CaseFigures.upperBound(lead));
    String proven =
        lead.metric(Metric.LOWER_BOUND).isPresent()
            ? ", proven."
            : ", proven for the AC equations as linearised at this plan.";
    if (upper.isEmpty()) {
      return money(lead.metric(Metric.TOTAL_COST)) + ", and at least " + lower + proven;
    }
    return (lower.equals(upper) ? upper : "between " + lower + " and " + upper) + proven;
  }

  private static List<String> row(Solved solved) {
    CaseResult result = solved.result();
    return List.of(
        result.name(),
        result.status().label(),
        money(result.metric(Metric.TOTAL_COST)),
        cell(result, Metric.LOWER_BOUND, Metric.LINEAR_LOWER_BOUND),
        cell(result, Metric.UPPER_BOUND, Metric.LINEAR_UPPER_BOUND),
        shed(result),
        solved.cached() ? "cached" : Prose.format("%.1f s", solved.seconds()));
  }

  private static String cell(CaseResult result, Metric proven, Metric linear) {
    return result.metric(linear).isPresent()
        ? "linear " + money(result.metric(linear))
        : money(result.metric(proven));
  }

  private static String shed(CaseResult result) {
    double power = result.metric(Metric.PLANNED_POWER_SHED).orElse(0);
    double gas = result.metric(Metric.PLANNED_GAS_SHED).orElse(0);
    if (power == 0 && gas == 0) {
      return result.metric(Metric.TOTAL_COST).isPresent() ? "none" : "";
    }
    return (power > 0 ? Words.number(power) + " MWh" : "")
        + (power > 0 && gas > 0 ? ", " : "")
        + (gas > 0
            ? Words.number(gas)
                + (StudyUnits.of(result.settings()).gasInMw() ? " MWh of gas" : " gas")
            : "");
  }

  private static String money(OptionalDouble cost) {
    return cost.isPresent() ? Prose.format("%.2f", cost.getAsDouble()) : "";
  }

  private void removeLostStudies() {
    List<String> names = StudyFiles.names(project.sources());
    for (OutputFolder folder : new OutputFolder(project.output()).children()) {
      if (!names.contains(folder.path().getFileName().toString())) {
        OperateTask.clear(folder);
        folder.clear();
      }
    }
  }

  private TaskResult outcome() {
    if (!faults.isEmpty()) {
      faults.stream().skip(1).forEach(faults.get(0)::addSuppressed);
      throw faults.get(0);
    }
    return new TaskResult(summary, warnings.stream().distinct().toList(), failures);
  }
}
