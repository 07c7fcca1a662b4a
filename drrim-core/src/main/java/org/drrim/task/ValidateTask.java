package org.drrim.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.drrim.disk.Content;
import org.drrim.disk.Folders;
import org.drrim.disk.ResultFiles;
import org.drrim.init.ProjectTexts;
import org.drrim.run.CaseCheck;
import org.drrim.study.CaseDays;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.study.StudyFiles;
import org.drrim.system.EnergySystem;
import org.drrim.table.InputException;
import org.drrim.table.Sheet;
import org.drrim.tabulate.NetworkCheck;
import org.drrim.text.JsonFormat;
import org.drrim.text.Prose;

/** Reads and checks a project without solving it. */
public final class ValidateTask {
  private ValidateTask() {}

  public static TaskResult run(Workspace project) {
    List<String> summary = new ArrayList<>();
    Set<String> warnings = new LinkedHashSet<>();
    List<String> failures = new ArrayList<>();
    for (SelectedStudy study : project.studies()) {
      EnergySystem system = study.loaded().system();
      Warnings found = new Warnings(study);
      int failuresBefore = failures.size();
      for (StudyCase each : study.cases()) {
        try {
          found.add(each.name(), Refusals.guard(() -> validate(study.loaded(), each)));
        } catch (InputException e) {
          failures.add(study.describeRefusal(each, e));
        }
      }
      warnings.addAll(found.lines());
      Path network = project.folderOf(study).path().resolve(ResultFiles.NETWORK);
      Folders.writeAtomically(
          network, Content.of(JsonFormat.pretty(NetworkCheck.describe(system))));
      if (failures.size() == failuresBefore) {
        summary.add(
            "Study %s is valid: %s, %s, %s"
                .formatted(
                    study.name(),
                    system.buses().size() + (system.buses().size() == 1 ? " bus" : " buses"),
                    Prose.count(system.periods(), "period"),
                    Prose.count(study.cases().size(), "case")));
      }
      study.cases().stream()
          .map(study.loaded()::tablesOf)
          .distinct()
          .flatMap(tables -> tables.all().stream())
          .flatMap(table -> table.sheets().stream())
          .map(Sheet::readings)
          .distinct()
          .forEach(summary::addAll);
      study.cases().stream()
          .filter(StudyCase::hasDays)
          .forEach(each -> summary.add(describe(each, study.loaded().daysOf(each).planned())));
      summary.add("Network: " + network);
    }
    warnings.addAll(StudyFiles.misnamed(project.sources()));
    Path schema = project.output().resolve(ProjectTexts.SCHEMA);
    Folders.writeAtomically(schema, Content.of(StudyFiles.schema()));
    summary.add("Schema of study files, for editors: " + schema);
    return new TaskResult(summary, List.copyOf(warnings), failures);
  }

  /** A limit that follows a series may be wrong on one day alone, so each is built. */
  private static List<String> validate(LoadedStudy study, StudyCase studyCase) {
    List<String> warnings =
        new ArrayList<>(CaseCheck.validate(study.systemOf(studyCase), studyCase));
    if (studyCase.hasDays()) {
      CaseDays days = study.daysOf(studyCase);
      warnings.addAll(0, days.warnings());
      for (CaseDays.Planned day : days.planned()) {
        try {
          days.resolve(day.date());
        } catch (InputException fault) {
          throw DayLanes.refusal(
              List.of(day.date().toString()), String.valueOf(fault.getMessage()));
        }
      }
    }
    return warnings;
  }

  private static String describe(StudyCase studyCase, List<CaseDays.Planned> days) {
    int all = days.stream().mapToInt(CaseDays.Planned::weight).sum();
    return "Case %s plans %s%s, from %s to %s"
        .formatted(
            studyCase.name(),
            Prose.count(days.size(), "day"),
            all > days.size() ? " that stand for " + all : "",
            days.get(0).date(),
            days.get(days.size() - 1).date());
  }
}
