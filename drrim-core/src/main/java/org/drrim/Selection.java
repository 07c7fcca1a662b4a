package org.drrim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;
import org.drrim.study.StudyFiles;
import org.drrim.text.NamePatterns;
import org.drrim.text.Prose;

/** The studies and cases that a task works on. */
record Selection(NamePatterns studies, NamePatterns cases) {
  static final Selection ALL = new Selection(NamePatterns.of(""), NamePatterns.of(""));

  /** Loads the studies that have a selected case, and reports the problems of all at once. */
  List<Study> load(Path sourceDirectory, Function<Path, Study> loader) {
    List<Path> files = StudyFiles.find(sourceDirectory);
    List<String> names = files.stream().map(StudyFiles::nameOf).toList();
    if (!studies.unmatched(names).isEmpty()) {
      List<String> existing = new ArrayList<>(List.of("the studies are " + Prose.list(names)));
      existing.addAll(StudyFiles.misnamed(sourceDirectory));
      requireMatches(studies, names, "study", String.join("\n", existing));
    }

    List<Study> loaded = new ArrayList<>();
    Set<String> problems = new LinkedHashSet<>();
    for (Path file : files) {
      if (studies.matches(StudyFiles.nameOf(file))) {
        try {
          loaded.add(StudyException.guard(() -> loader.apply(file)));
        } catch (StudyException e) {
          problems.addAll(e.problems());
        }
      }
    }
    if (!problems.isEmpty()) {
      throw new StudyException(List.copyOf(problems));
    }
    requireCases(cases, loaded.stream().map(Study::whole).toList());
    return loaded.stream().filter(study -> !study.cases().isEmpty()).toList();
  }

  static void requireCases(NamePatterns patterns, List<Study> studies) {
    List<String> names = studies.stream().flatMap(study -> study.caseNames().stream()).toList();
    requireMatches(patterns, names, "case", describe(studies));
  }

  /** Lists what exists, for a message about a name that matches nothing. */
  static String describe(List<Study> studies) {
    return String.join(
        "; ",
        studies.stream()
            .map(
                study ->
                    "study " + study.name() + " has the cases " + Prose.list(study.caseNames()))
            .toList());
  }

  private static void requireMatches(
      NamePatterns patterns, List<String> names, String kind, String existing) {
    List<String> problems =
        patterns.unmatched(names).stream()
            .map(pattern -> "no " + kind + " matches \"" + pattern + "\"; " + existing)
            .toList();
    if (!problems.isEmpty()) {
      throw new StudyException(problems);
    }
  }
}
