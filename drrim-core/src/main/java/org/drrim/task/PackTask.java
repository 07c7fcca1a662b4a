package org.drrim.task;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.SortedMap;
import java.util.TreeMap;
import org.drrim.disk.Archives;
import org.drrim.disk.Folders;
import org.drrim.report.IndexPage;
import org.drrim.study.StudyFiles;
import org.drrim.table.InputException;
import org.drrim.text.Prose;

/** Packs a project's inputs and results for a Maven repository. */
public final class PackTask {
  private final Workspace project;
  private final List<String> copies = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();

  public PackTask(Workspace project) {
    this.project = project;
  }

  public TaskResult run(Path inputsArchive, Path resultsArchive) {
    Path build = inputsArchive.toAbsolutePath().resolveSibling("");
    InputsArchive inputs = new InputsArchive(project.sources(), List.of(project.output(), build));
    boolean dataOnly = inputs.size() > 0 && !StudyFiles.anyIn(project.sources());
    List<SelectedStudy> studies = dataOnly ? List.of() : project.studies();
    SortedMap<String, Path> results = results(studies);
    for (Path file : dataOnly ? List.<Path>of() : StudyFiles.find(project.sources())) {
      complete(inputs, file, studies);
    }
    warnings.addAll(StudyFiles.misnamed(project.sources()));
    inputs.write(inputsArchive);
    List<String> summary = new ArrayList<>();
    summary.add("Inputs, " + Prose.count(inputs.size(), "file") + ": " + inputsArchive);
    summary.addAll(copies);
    if (dataOnly) {
      Folders.delete(resultsArchive);
    } else {
      Archives.write(resultsArchive, results, Folders::read);
      summary.add("Results, " + Prose.count(results.size(), "file") + ": " + resultsArchive);
    }
    return new TaskResult(summary, warnings, List.of());
  }

  private SortedMap<String, Path> results(List<SelectedStudy> studies) {
    SortedMap<String, Path> results = new TreeMap<>();
    for (SelectedStudy study : studies) {
      for (String name : WrittenResults.files(project, study)) {
        results.put(study.name() + "/" + name, project.folderOf(study).path().resolve(name));
      }
    }
    Path index = project.output().resolve(IndexPage.FILE);
    if (Files.isRegularFile(index)) {
      results.put(IndexPage.FILE, index);
    }
    return results;
  }

  /** The archive holds every study file, so those outside the selection need their data too. */
  private void complete(InputsArchive inputs, Path file, List<SelectedStudy> selected) {
    String name = StudyFiles.nameOf(file);
    SelectedStudy study =
        selected.stream().filter(s -> s.name().equals(name)).findFirst().orElse(null);
    try {
      study = study == null ? Refusals.guard(() -> project.load(file)) : study;
    } catch (InputException e) {
      warnings.add(
          "study %s is packed as it is, and cannot be solved from the archive: %s"
              .formatted(name, e.problems().get(0)));
      return;
    }
    copies.addAll(inputs.complete(study.loaded()));
  }
}
