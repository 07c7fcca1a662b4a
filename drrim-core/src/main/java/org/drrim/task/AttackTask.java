package org.drrim.task;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.attack.AttackSettings;
import org.drrim.disk.CaseCache;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.run.AttackRunner;
import org.drrim.run.SolvedCase;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.study.StudyCase;
import org.drrim.task.CaseSolver.Solved;
import org.drrim.text.Lists;

/** Solves a project's cases, and adds to each the tables of its costliest attack. */
public final class AttackTask {
  /** One meter seldom saves as much as the default gap, so solving again needs a finer one. */
  private static final double FINE_GAP = 1e-4;

  private final Workspace project;
  private final AttackSettings attack;
  private final RunOptions options;
  private final List<String> summary = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public AttackTask(Workspace project, AttackSettings attack, RunOptions options) {
    this.project = project;
    this.attack = attack;
    this.options = options;
  }

  public TaskResult run() {
    TaskResult solved = new SolveTask(project, options).solveAll(this::examine);
    return new TaskResult(
        Lists.concat(summary, solved.summary()),
        Lists.concat(solved.warnings(), warnings),
        solved.failures());
  }

  /** Returns the cases to write: those examined, and any others that the cache holds. */
  private List<Solved> examine(SelectedStudy study, List<Solved> selected) {
    List<Solved> cases = new ArrayList<>();
    for (StudyCase each : study.whole().cases()) {
      for (Solved solved : selected) {
        if (solved.result().name().equals(each.name())) {
          examine(study, each, solved.solved());
          cases.add(solved);
        }
      }
      if (!study.selection().matches(each.name())) {
        options
            .cacheOf(study.loaded(), each, "")
            .flatMap(entries -> entries.find(each))
            .ifPresent(result -> cases.add(new Solved(result, true, 0, 0, 0)));
      }
    }
    return cases;
  }

  private void examine(SelectedStudy study, StudyCase studyCase, SolvedCase solved) {
    String subject = study.subject(studyCase.name());
    if (studyCase.hasDays()) {
      warnings.add(
          subject
              + " has many days, and an attack is examined on one; give that day a case of its own, with start and periods");
      return;
    }
    if (!studyCase.settings().fullAnalysis()) {
      warnings.add(
          subject
              + " has \"analysis: plan\", which finds no costliest attack; give it \"analysis: full\" to examine one");
      return;
    }
    if (solved.result().metric(Metric.WORST_COST).isEmpty()) {
      warnings.add(subject + " has no schedule, so there is no attack on it to examine");
      return;
    }
    Optional<CaseCache> cache = options.cacheOf(study.loaded(), studyCase, "\n" + attack);
    Optional<SolvedCase> stored = options.stored(cache, studyCase);
    SolvedCase found = stored.orElseGet(() -> new SolvedCase(run(study, studyCase, solved)));
    if (stored.isEmpty()) {
      cache.ifPresent(entries -> entries.store(studyCase, found));
    }
    new AttackRecords(project, study).put(studyCase, found);
    summary.add("Attack on " + subject + (stored.isPresent() ? " (cached)" : ""));
    found.result().explanation().forEach(line -> summary.add("  " + line));
    found.result().warnings().forEach(line -> warnings.add(subject + ": " + line));
  }

  private CaseResult run(SelectedStudy study, StudyCase studyCase, SolvedCase solved) {
    options.listener().caseStarted(study.name(), studyCase.name());
    Settings settings = studyCase.settings();
    if (settings.method() != Method.DETERMINISTIC && !attack.hasBudget()) {
      SelectedStudy finer =
          study.with("gap", Math.min(FINE_GAP, settings.gap())).with("certify", false);
      settings = finer.caseNamed(studyCase.name()).settings();
    }
    if (solved.result().settings().get("radius") instanceof Double radius) {
      settings = settings.withRadius(radius);
    }
    return AttackRunner.run(
        study.loaded().systemOf(studyCase),
        solved,
        settings,
        attack,
        options.threads(),
        new CaseSolver(options));
  }
}
