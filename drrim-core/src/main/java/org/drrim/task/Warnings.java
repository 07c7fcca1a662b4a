package org.drrim.task;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A study's warnings for the log, with one line for a warning that many cases share. */
final class Warnings {
  private static final int MOST_NAMES = 3;
  private static final int MOST_LINES = 30;

  private final SelectedStudy study;
  private final List<String> ofInputs;
  private final Map<String, List<String>> casesByWarning = new LinkedHashMap<>();

  Warnings(SelectedStudy study) {
    this.study = study;
    ofInputs = study.warnings();
  }

  void add(String caseName, List<String> warnings) {
    for (String warning : warnings) {
      casesByWarning.computeIfAbsent(warning, key -> new ArrayList<>()).add(caseName);
    }
  }

  List<String> lines() {
    List<String> lines = new ArrayList<>(ofInputs);
    casesByWarning.entrySet().stream()
        .limit(MOST_LINES)
        .map(e -> "study " + study.name() + ", " + name(e.getValue()) + ": " + e.getKey())
        .forEach(lines::add);
    if (casesByWarning.size() > MOST_LINES) {
      lines.add(
          "study %s: %s more warnings; drrim:solve lists them all in result.json"
              .formatted(study.name(), casesByWarning.size() - MOST_LINES));
    }
    return lines;
  }

  private static String name(List<String> cases) {
    if (cases.size() > MOST_NAMES) {
      return "case " + cases.get(0) + " and " + (cases.size() - 1) + " others";
    }
    return (cases.size() == 1 ? "case " : "cases ") + String.join(", ", cases);
  }
}
