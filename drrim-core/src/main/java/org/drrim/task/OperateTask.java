package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.drrim.analysis.Schedule;
import org.drrim.disk.CaseCache;
import org.drrim.disk.Folders;
import org.drrim.disk.OutputFolder;
import org.drrim.operate.ControlRoom;
import org.drrim.operate.Metered;
import org.drrim.report.CsvTables;
import org.drrim.report.OperationPage;
import org.drrim.report.ReportPage;
import org.drrim.result.CaseResult;
import org.drrim.result.SetPoints;
import org.drrim.run.SolvedCase;
import org.drrim.study.DataList;
import org.drrim.study.StudyCase;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Table;
import org.drrim.text.Names;

/** Answers a table of readings on the stored schedules of a project's cases. */
public final class OperateTask {
  private static final String FOLDER = "operate";

  private final Workspace project;
  private final Path cache;
  private final List<String> summary = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public OperateTask(Workspace project, Path cache) {
    this.project = project;
    this.cache = cache;
  }

  /** Solves a case, or takes it from the cache. */
  public static ControlRoom hold(SelectedStudy study, String caseName, RunOptions options) {
    StudyCase studyCase =
        study
            .find(caseName)
            .orElseThrow(
                () ->
                    new InputException(
                        "no case is named "
                            + Names.quote(caseName)
                            + "; "
                            + SelectedStudy.describe(List.of(study.whole()))));
    refuseDays(study, studyCase);
    options.listener().studyStarted(study.name(), List.of(caseName));
    try (CaseLanes lanes = new CaseLanes(study.loaded(), List.of(studyCase), options)) {
      return roomOf(study, studyCase, lanes.solve(studyCase).solved());
    }
  }

  private static void refuseDays(SelectedStudy study, StudyCase studyCase) {
    if (studyCase.hasDays()) {
      throw new InputException(
          study.subject(studyCase.name())
              + " has many days, and keeps no schedule to operate; choose a case of one day with drrim.case, or add one with start and periods");
    }
  }

  private static ControlRoom roomOf(SelectedStudy study, StudyCase studyCase, SolvedCase solved) {
    Schedule schedule = solved.schedule().get();
    if (schedule.periods().isEmpty()) {
      throw new InputException(
          "there is no schedule to operate, since " + study.describeEnd(solved.result()));
    }
    return new ControlRoom(
        study.loaded().systemOf(studyCase), studyCase.settings(), solved.result(), schedule);
  }

  /** Set points hold for one plan, so they go when a study's results change. */
  static void clear(OutputFolder results) {
    for (Path folder : Folders.entries(results.path())) {
      OutputFolder operated = new OutputFolder(folder.resolve(FOLDER));
      if (Files.isDirectory(operated.path())) {
        operated.clear();
      }
    }
  }

  public TaskResult run(Path folder, String readings) {
    if (readings.isBlank()) {
      throw new InputException(
          "there are no readings; name their file, as in -Ddrrim.readings=this-morning.csv");
    }
    Rehearsal.ofOperating();
    List<SelectedStudy> studies = project.studies();
    Problems problems = new Problems();
    Table table = DataList.readings(folder, readings, problems);
    problems.throwIfAny();
    // Every case is checked before any is written.
    List<Runnable> answers = new ArrayList<>();
    for (SelectedStudy study : studies) {
      study.cases().forEach(each -> refuseDays(study, each));
      WrittenResults.current(project, study);
      for (StudyCase each : study.cases()) {
        ControlRoom room = roomOf(study, each, stored(study, each));
        Problems own = problems.fork();
        List<Metered> periods = room.read(table, own);
        own.throwIfAny();
        answers.add(() -> write(study, room.result(), room.answer(periods, own.warnings())));
      }
    }
    answers.forEach(Runnable::run);
    return new TaskResult(summary, warnings, failures);
  }

  private SolvedCase stored(SelectedStudy study, StudyCase studyCase) {
    return new CaseCache(cache, study.loaded().dataDigest(studyCase))
        .findPlan(studyCase)
        .orElseThrow(
            () ->
                new InputException(
                    "%s: its schedule is not in the cache %s; run mvn drrim:solve first, with the same drrim.cacheDirectory"
                        .formatted(study.subject(studyCase.name()), cache)));
  }

  private void write(SelectedStudy study, CaseResult plan, SetPoints answer) {
    OutputFolder folder =
        new OutputFolder(project.folderOf(study).path().resolve(plan.name()).resolve(FOLDER));
    try (OutputFolder.Draft draft = folder.draft()) {
      draft.addMeanwhile(
          ReportPage.FILE, out -> OperationPage.write(study.loaded().title(), plan, answer, out));
      answer
          .tables()
          .forEach(table -> draft.add(table.name() + ".csv", out -> CsvTables.write(table, out)));

      draft.commit();
    }
    String subject = study.subject(plan.name());
    summary.add("Real time of " + subject);
    summary.addAll(OperationPage.lines(answer));
    summary.add("Set points: " + folder.path().resolve("set-points.csv"));
    summary.add("Page: " + folder.path().resolve(ReportPage.FILE));
    answer.warnings().forEach(line -> warnings.add(subject + ": " + line));
    answer.breaches().forEach(line -> failures.add(subject + ": " + line));
  }
}
