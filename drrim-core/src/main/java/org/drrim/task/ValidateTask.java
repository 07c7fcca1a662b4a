package org.drrim.task;

import static java.nio.charset.StandardCharsets.UTF_8;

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
          found.add(
              each.name(),
              Refusals.guard(() -> CaseCheck.validate(study.loaded().systemOf(each), each)));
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
          .flatMap(
              tables ->
                  tables.schema().kinds().stream()
                      .flatMap(kind -> tables.get(kind).sheets().stream()))
          .map(Sheet::readings)
          .distinct()
          .forEach(summary::addAll);
      summary.add("Network: " + network);
    }
    warnings.addAll(StudyFiles.misnamed(project.sources()));
    Path schema = project.output().resolve(ProjectTexts.SCHEMA);
    Folders.writeAtomically(schema, Content.of(StudyFiles.schema().getBytes(UTF_8)));
    summary.add("Schema of study files, for editors: " + schema);
    return new TaskResult(summary, List.copyOf(warnings), failures);
  }
}
