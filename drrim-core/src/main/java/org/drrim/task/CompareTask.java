package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.Function;
import org.drrim.disk.Content;
import org.drrim.disk.Folders;
import org.drrim.disk.ResultFiles;
import org.drrim.report.BaselineSection;
import org.drrim.report.Differences;
import org.drrim.report.ReportPage;
import org.drrim.result.Comparison;
import org.drrim.result.Coordinates;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;
import org.drrim.result.Tolerance;
import org.drrim.study.StudyFiles;
import org.drrim.table.InputException;
import org.drrim.table.Tables;

/** Holds a project's results against a baseline, or makes them the baseline. */
public final class CompareTask {
  private static final String MEND = "restore it, or delete it and accept the new results";

  private final Workspace project;
  private final Path baseline;
  private final String label;
  private final boolean singleFile;
  private final Optional<Coordinates> published;
  private Optional<RunOptions> solver = Optional.empty();
  private final List<String> summary = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> failures = new ArrayList<>();

  public CompareTask(Workspace project, Path location) {
    this(project, location, Optional.empty());
  }

  private CompareTask(Workspace project, Path location, Optional<Coordinates> published) {
    this.published = published;
    label = published.map(Coordinates::toString).orElse(location.toString());
    Path path = location.toAbsolutePath().normalize();
    Path inside = path.resolve(ResultFiles.RESULT);
    this.project = project;
    this.baseline = Files.isRegularFile(inside) ? inside : path;
    this.singleFile =
        Files.isRegularFile(baseline)
            || baseline.toString().toLowerCase(Locale.ROOT).endsWith(".json");
  }

  /** Against the results that a project has published. Its inputs archive has the tables. */
  public CompareTask(Workspace project, Coordinates published) {
    this(
        project,
        project.unpacker().apply(published, InputsArchive.RESULTS),
        Optional.of(published));
  }

  /** Solves again, to give the part of each changed table and setting. */
  public TaskResult explain(List<Tolerance> tolerances, RunOptions options) {
    solver = Optional.of(options);
    return compare(tolerances);
  }

  public TaskResult compare(List<Tolerance> tolerances) {
    List<SelectedStudy> studies = project.studies();
    Map<String, Path> files = baselineFiles();
    boolean anyCompared = studies.stream().anyMatch(study -> files.containsKey(study.name()));
    for (SelectedStudy study : studies) {
      StudyResult now = selected(WrittenResults.current(project, study));
      warnOfFailedCases(study, now, "");
      Path file = files.get(study.name());
      if (file == null) {
        // One file can stand for one study only, but a folder should have them all.
        List<String> notes = singleFile && anyCompared ? warnings : failures;
        notes.add("study " + study.name() + " has no baseline in " + label);
      } else if (file.equals(WrittenResults.file(project, study))) {
        throw new InputException(
            "the baseline "
                + file
                + " is the result itself; keep a copy outside the output folder");
      } else {
        compare(study, file, now, tolerances);
      }
    }
    for (String name : lostStudies(files)) {
      failures.add(
          "study " + name + " is in the baseline " + label + ", but is lost from the project");
    }
    return new TaskResult(summary, warnings, failures);
  }

  private void compare(
      SelectedStudy study, Path file, StudyResult now, List<Tolerance> tolerances) {
    StudyResult before = selected(WrittenResults.read(file, MEND));
    Comparison comparison = Comparison.of(before, now, tolerances);
    BaselineDetails details = new BaselineDetails(file);
    Differences differences =
        new Reasons(study, before, tablesOf(before, details, study), solver)
            .find(
                comparison, now, details, new BaselineDetails(WrittenResults.file(project, study)));
    String verdict = comparison.changes().isEmpty() ? " has the results of " : " differs from ";
    summary.add("Study " + now.study() + verdict + "the baseline " + label);
    summary.addAll(differences.lines());
    show(differences, study, now);
    failures.addAll(differences.failures(now.study()));
    if (before.cases().isEmpty()) {
      failures.add("study " + now.study() + " has no baseline for any selected case in " + label);
    }
  }

  private Function<String, Optional<TableTexts>> tablesOf(
      StudyResult before, BaselineDetails details, SelectedStudy study) {
    return before.provenance().inputDigest().equals(study.inputDigest())
        ? name -> Optional.empty()
        : published.isPresent() ? publishedTables(published.get(), before) : details.tables(before);
  }

  private Function<String, Optional<TableTexts>> publishedTables(
      Coordinates owner, StudyResult before) {
    Optional<SelectedStudy> old;
    try {
      old =
          StudyFiles.find(project.unpacker().apply(owner, InputsArchive.INPUTS)).stream()
              .filter(file -> StudyFiles.nameOf(file).equals(before.study()))
              .findFirst()
              .map(project::load)
              // The archive's study file may name other paths, but the data must be the results'.
              .filter(
                  study ->
                      study.loaded().inputDigests().values().stream()
                          .skip(1)
                          .allMatch(before.provenance().inputs()::containsValue));
    } catch (InputException unavailable) {
      return name -> Optional.empty();
    }
    Map<Tables, TableTexts> texts = new HashMap<>();
    return name ->
        old.flatMap(study -> study.find(name).map(study.loaded()::tablesOf))
            .map(tables -> texts.computeIfAbsent(tables, TableTexts::of));
  }

  /** Puts the differences into the study's report, or takes earlier ones out. */
  private void show(Differences differences, SelectedStudy study, StudyResult now) {
    Path report = project.folderOf(study).path().resolve(ReportPage.FILE);
    if (!Files.isRegularFile(report)) {
      return;
    }
    String page = Folders.readText(report);
    String filled = BaselineSection.putInto(page, differences, now);
    if (!filled.equals(page)) {
      Folders.writeAtomically(report, Content.of(filled));
    }
    if (!differences.isEmpty()) {
      summary.add("  Report: " + report);
    }
  }

  /** Takes whole studies, whatever cases are selected: a baseline of some would lose the others. */
  public TaskResult accept() {
    List<SelectedStudy> studies = project.studies();
    if (singleFile && studies.size() > 1) {
      Map<String, Path> held = baselineFiles();
      studies = studies.stream().filter(study -> held.containsKey(study.name())).toList();
      if (studies.isEmpty()) {
        throw new InputException(
            baseline + " can hold one study; select it with drrim.study, or name a folder");
      }
    }
    for (SelectedStudy study : studies) {
      warnOfFailedCases(
          study, WrittenResults.current(project, study.whole()), "the new baseline records that ");
    }
    for (SelectedStudy study : studies) {
      Path file =
          singleFile ? baseline : baseline.resolve(study.name()).resolve(ResultFiles.RESULT);
      Folders.writeAtomically(file, Content.of(Folders.read(WrittenResults.file(project, study))));
      BaselineDetails details = new BaselineDetails(file);
      details.write(study.whole(), project.folderOf(study).path());
      summary.add(
          "Accepted the results of study "
              + study.name()
              + ": commit "
              + file
              + ", and the folder "
              + details.folder().path().getFileName()
              + " beside it");
    }
    Map<String, Path> files = baselineFiles();
    for (String name : lostStudies(files)) {
      Path file = baseline.resolve(name).resolve(ResultFiles.RESULT);
      Folders.delete(file);
      new BaselineDetails(file).folder().clear();
      summary.add("Removed the baseline of study " + name + ", which no longer exists");
    }
    return new TaskResult(summary, warnings, failures);
  }

  /** Such a case is no drift where it is new, or was so before, yet its figures mean little. */
  private void warnOfFailedCases(SelectedStudy study, StudyResult result, String opening) {
    result.cases().stream()
        .filter(each -> each.status() != Status.OPTIMAL)
        .forEach(each -> warnings.add(opening + study.describeEnd(each)));
  }

  private Map<String, Path> baselineFiles() {
    Map<String, Path> files = new TreeMap<>();
    if (Files.isRegularFile(baseline)) {
      files.put(WrittenResults.read(baseline, MEND).study(), baseline);
    } else if (Files.isDirectory(baseline)) {
      Folders.files(baseline)
          .forEach(
              (name, file) -> {
                String[] parts = name.split("/", -1);
                if (parts.length == 2 && parts[1].equals(ResultFiles.RESULT)) {
                  files.put(parts[0], file);
                }
              });
    }
    return files;
  }

  private List<String> lostStudies(Map<String, Path> files) {
    List<String> names = StudyFiles.names(project.sources());
    return files.keySet().stream()
        .filter(name -> project.studyNames().matches(name) && !names.contains(name))
        .toList();
  }

  private StudyResult selected(StudyResult result) {
    return new StudyResult(
        result.study(),
        result.title(),
        result.provenance(),
        result.warnings(),
        result.cases().stream().filter(c -> project.caseNames().matches(c.name())).toList());
  }
}
