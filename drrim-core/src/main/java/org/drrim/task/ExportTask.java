package org.drrim.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drrim.analysis.Schedule;
import org.drrim.disk.Content;
import org.drrim.disk.OutputFolder;
import org.drrim.format.TableExport;
import org.drrim.result.Status;
import org.drrim.run.DayAheadExport;
import org.drrim.run.PeriodCases;
import org.drrim.run.SolvedCase;
import org.drrim.study.StudyCase;
import org.drrim.system.EnergySystem;
import org.drrim.table.InputException;
import org.drrim.table.Tables;
import org.drrim.text.JsonFormat;
import org.drrim.text.Prose;

/** Writes studies out as the model sees them, for other tools and for people to inspect. */
public final class ExportTask {
  /** Those of the API, by the same names. */
  public enum Format {
    CSV,
    XLSX,
    MPS,
    MATPOWER
  }

  private static final String TABLES = "tables";
  private static final String WORKBOOK_ENDING = ".xlsx";
  private static final String CASES = "matpower";
  private static final String PROGRAMS = "day-ahead";

  private final Set<Format> formats;
  private final String periods;
  private final RunOptions options;
  private final List<String> failures = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();

  public ExportTask(Set<Format> formats, String periods, RunOptions options) {
    this.periods = periods;
    this.options = options;
    this.formats = formats;
  }

  /** The absolute folder, which must hold neither inputs nor results. */
  public static Path folderApart(Path given, Workspace project) {
    Path directory = given.toAbsolutePath().normalize();
    if (isAmongInputs(directory, project) || directory.equals(project.output())) {
      throw new InputException(
          "cannot export into "
              + directory
              + ", which holds the inputs or the results; set drrim.exportDirectory to another folder");
    }
    return directory;
  }

  public TaskResult run(Workspace project, Path directory) {
    List<SelectedStudy> studies = project.studies();
    studies.forEach(study -> export(study, new OutputFolder(directory.resolve(study.name()))));
    List<String> warnings =
        new ArrayList<>(studies.stream().flatMap(s -> s.warnings().stream()).distinct().toList());
    if (formats.contains(Format.MPS) || formats.contains(Format.MATPOWER)) {
      studies.forEach(
          study ->
              study.cases().stream()
                  .filter(StudyCase::hasDays)
                  .forEach(
                      each ->
                          warnings.add(
                              study.subject(each.name())
                                  + " has many days, so it is not exported as MPS or MATPOWER; give one day a case of its own, with start and periods")));
    }
    return new TaskResult(summary, warnings, failures);
  }

  /** The source directory may be the project's own folder. No study is sought in its target. */
  private static boolean isAmongInputs(Path directory, Workspace project) {
    return directory.startsWith(project.sources())
        && !directory.startsWith(project.sources().resolve("target"));
  }

  private void export(SelectedStudy study, OutputFolder folder) {
    summary.add("Study " + study.name());
    try (OutputFolder.Draft draft = folder.draft()) {
      Map<Tables, String> names = study.tableNames();
      names.replaceAll((tables, name) -> names.size() == 1 ? TABLES : name);
      names.forEach((tables, name) -> addTables(tables, name, folder, draft));
      if (formats.contains(Format.CSV) || formats.contains(Format.XLSX)) {
        String name = study.name() + ".study.json";
        draft.add(name, Content.of(studyFile(study, names)));
        summary.add("  A study that reads them: " + folder.path().resolve(name));
      }
      if (formats.contains(Format.MPS)) {
        for (StudyCase each : ofOneWindow(study)) {
          String program = DayAheadExport.mps(study.loaded().systemOf(each), each);
          draft.add(PROGRAMS + "/" + each.name() + ".mps", Content.of(program));
        }
        summary.add(
            "  %s: %s"
                .formatted(
                    Prose.count(ofOneWindow(study).size(), "day-ahead LP"),
                    folder.path().resolve(PROGRAMS)));
      }
      if (formats.contains(Format.MATPOWER)) {
        try (CaseLanes lanes = new CaseLanes(study.loaded(), study.cases(), options)) {
          String cases = Prose.count(addCases(study, lanes, draft), "MATPOWER case");
          summary.add("  %s: %s".formatted(cases, folder.path().resolve(CASES)));
        }
      }
      draft.commit();
    }
  }

  private static List<StudyCase> ofOneWindow(SelectedStudy study) {
    return study.cases().stream().filter(each -> !each.hasDays()).toList();
  }

  private void addTables(
      Tables tables, String name, OutputFolder folder, OutputFolder.Draft draft) {
    if (formats.contains(Format.CSV)) {
      TableExport.csv(tables)
          .forEach((file, bytes) -> draft.add(name + "/" + file, Content.of(bytes)));
      summary.add("  Tables: " + folder.path().resolve(name));
    }
    if (formats.contains(Format.XLSX)) {
      draft.add(name + WORKBOOK_ENDING, Content.of(TableExport.workbook(tables)));
      summary.add("  Workbook: " + folder.path().resolve(name + WORKBOOK_ENDING));
    }
  }

  /** Returns the number of files. Their names are those of functions to MATLAB. */
  private int addCases(SelectedStudy study, CaseLanes lanes, OutputFolder.Draft draft) {
    int count = 0;
    options.listener().studyStarted(study.name(), study.caseNames());
    for (StudyCase each : ofOneWindow(study)) {
      EnergySystem system = study.loaded().systemOf(each);
      List<Integer> chosen = PeriodList.of(periods, system.periods(), study.subject(each.name()));
      SolvedCase solved = lanes.solve(each).solved();
      if (solved.result().status() != Status.OPTIMAL) {
        failures.add(study.describeEnd(solved.result()));
      }
      Schedule schedule = solved.schedule().get();
      if (!schedule.periods().isEmpty()) {
        PeriodCases cases = new PeriodCases(system, each.settings(), schedule);
        for (int period : chosen) {
          String name = "period_" + (period + 1);
          draft.add(
              CASES + "/" + each.name() + "/" + name + ".m", Content.of(cases.write(period, name)));
        }
        count += chosen.size();
      }
    }
    return count;
  }

  /** The same cases on the exported tables, with sweeps expanded and every setting spelt out. */
  private byte[] studyFile(SelectedStudy study, Map<Tables, String> names) {
    String ending = formats.contains(Format.CSV) ? "" : WORKBOOK_ENDING;
    List<Object> cases = new ArrayList<>();
    for (StudyCase each : study.cases()) {
      Map<String, Object> entry = new LinkedHashMap<>();
      entry.put("name", each.name());
      entry.putAll(each.toSolveAgain());
      if (names.size() > 1) {
        entry.put(StudyCase.DATA, List.of(names.get(study.loaded().tablesOf(each)) + ending));
      }
      cases.add(entry);
    }
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("formatVersion", 1);
    json.put("title", study.loaded().title());
    if (names.size() == 1) {
      json.put("data", List.of(TABLES + ending));
    }
    json.put("cases", cases);
    return JsonFormat.pretty(json);
  }
}
