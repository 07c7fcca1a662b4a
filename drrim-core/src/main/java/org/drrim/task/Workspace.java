package org.drrim.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.BiFunction;
import org.drrim.disk.OutputFolder;
import org.drrim.result.Coordinates;
import org.drrim.study.StudyFiles;
import org.drrim.study.StudyLoader;
import org.drrim.table.InputException;
import org.drrim.text.NamePatterns;
import org.drrim.text.Prose;

/** Where a task finds its studies and puts their results. */
public record Workspace(
    Path sources,
    Path output,
    NamePatterns studyNames,
    NamePatterns caseNames,
    Optional<Coordinates> coordinates,
    BiFunction<Coordinates, String, Path> unpacker) {
  public static final BiFunction<Coordinates, String, Path> NO_ARCHIVES =
      (other, classifier) -> {
        throw new InputException(
            "cannot look up " + other + "; give the project an ArchiveResolver with archives()");
      };

  /** With every study and case, and no other project's archives. */
  public static Workspace of(Path sources, Path output) {
    return new Workspace(
        sources, output, NamePatterns.of(""), NamePatterns.of(""), Optional.empty(), NO_ARCHIVES);
  }

  public Workspace select(String studies, String cases) {
    return new Workspace(
        sources, output, NamePatterns.of(studies), NamePatterns.of(cases), coordinates, unpacker);
  }

  public Workspace named(Coordinates own) {
    return new Workspace(sources, output, studyNames, caseNames, Optional.of(own), unpacker);
  }

  /** The resolver finds a project's archive by its classifier. */
  public Workspace unpacking(BiFunction<Coordinates, String, Path> resolver, Path folder) {
    return new Workspace(
        sources,
        output,
        studyNames,
        caseNames,
        coordinates,
        (other, classifier) ->
            InputsArchive.unpack(
                resolver.apply(other, classifier),
                "the " + classifier + " archive of " + other,
                folder));
  }

  /** Loads the studies that have a selected case, and reports the problems of all at once. */
  public List<SelectedStudy> studies() {
    List<SelectedStudy> loaded = new ArrayList<>();
    Set<String> problems = new LinkedHashSet<>();
    for (Path file : selectedFiles()) {
      try {
        loaded.add(Refusals.guard(() -> load(file)));
      } catch (InputException e) {
        problems.addAll(e.problems());
      }
    }
    InputException.throwIfAny(List.copyOf(problems));
    SelectedStudy.requireCases(caseNames, loaded.stream().map(SelectedStudy::whole).toList());
    return loaded.stream().filter(study -> !study.cases().isEmpty()).toList();
  }

  private List<Path> selectedFiles() {
    List<Path> files = StudyFiles.find(sources);
    List<String> names = files.stream().map(StudyFiles::nameOf).toList();
    if (!studyNames.unmatched(names).isEmpty()) {
      List<String> existing = new ArrayList<>(List.of("the studies are " + Prose.list(names)));
      existing.addAll(StudyFiles.misnamed(sources));
      SelectedStudy.requireMatches(studyNames, names, "study", String.join("\n", existing));
    }
    return files.stream().filter(file -> studyNames.matches(StudyFiles.nameOf(file))).toList();
  }

  SelectedStudy load(Path file) {
    return new SelectedStudy(StudyLoader.load(file, this::dataFolder), caseNames, coordinates);
  }

  OutputFolder folderOf(SelectedStudy study) {
    return new OutputFolder(output.resolve(study.name()));
  }

  private Path dataFolder(String text) {
    Coordinates other =
        Coordinates.parse(text)
            .orElseThrow(
                () -> new InputException("\"" + text + "\" is not groupId:artifactId:version"));
    return unpacker.apply(other, InputsArchive.INPUTS);
  }
}
