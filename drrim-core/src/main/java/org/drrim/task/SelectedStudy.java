package org.drrim.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Collectors;
import org.drrim.disk.Tool;
import org.drrim.format.source.Digests;
import org.drrim.result.CaseResult;
import org.drrim.result.Coordinates;
import org.drrim.result.Provenance;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.study.StudyLoader;
import org.drrim.table.InputException;
import org.drrim.table.Tables;
import org.drrim.text.NamePatterns;
import org.drrim.text.Prose;

/** A study with the cases that a task works on, and the project that its results name. */
public record SelectedStudy(
    LoadedStudy loaded, NamePatterns selection, Optional<Coordinates> project) {
  public static SelectedStudy load(Path file) {
    return new SelectedStudy(StudyLoader.load(file), NamePatterns.of(""), Optional.empty());
  }

  String name() {
    return loaded.name();
  }

  public List<String> caseNames() {
    return cases().stream().map(StudyCase::name).toList();
  }

  List<String> warnings() {
    return loaded.warnings();
  }

  public SelectedStudy with(String setting, Object value) {
    return new SelectedStudy(loaded.with(setting, value), selection, project);
  }

  public SelectedStudy select(String patterns) {
    NamePatterns names = NamePatterns.of(patterns);
    requireCases(names, List.of(whole()));
    return new SelectedStudy(loaded, names, project);
  }

  /** Writes nothing but the cache. */
  public StudyResult solve(RunOptions options) {
    options.listener().studyStarted(name(), caseNames());
    try (CaseLanes lanes = new CaseLanes(loaded, cases(), options)) {
      return result(cases().stream().map(each -> solve(each, lanes)).toList());
    }
  }

  private CaseResult solve(StudyCase studyCase, CaseLanes lanes) {
    try {
      return lanes.solve(studyCase).result();
    } catch (InputException refusal) {
      throw new InputException(describeRefusal(studyCase, refusal));
    }
  }

  static void requireCases(NamePatterns patterns, List<SelectedStudy> studies) {
    List<String> names = studies.stream().flatMap(study -> study.caseNames().stream()).toList();
    requireMatches(patterns, names, "case", describe(studies));
  }

  static void requireMatches(NamePatterns asked, List<String> names, String kind, String existing) {
    InputException.throwIfAny(
        asked.unmatched(names).stream()
            .map(pattern -> "no " + kind + " matches \"" + pattern + "\"; " + existing)
            .toList());
  }

  /** Lists what exists, for a message about a name that matches nothing. */
  static String describe(List<SelectedStudy> studies) {
    return studies.stream()
        .map(study -> "study " + study.name() + " has the cases " + Prose.list(study.caseNames()))
        .collect(Collectors.joining("; "));
  }

  /** How a message names one of the cases. */
  String subject(String caseName) {
    return "study " + name() + ", case " + caseName;
  }

  String describeRefusal(StudyCase studyCase, InputException refusal) {
    return subject(studyCase.name()) + " cannot be solved: " + refusal.getMessage();
  }

  /** Says that a case is not optimal, with its explanation on the lines below. */
  String describeEnd(CaseResult result) {
    StringBuilder text = new StringBuilder(subject(result.name()));
    text.append(
        result.status() == Status.INFEASIBLE
            ? " is infeasible"
            : " did not reach its gap (" + result.status().label() + ")");
    result.explanation().forEach(line -> text.append("\n  ").append(line));
    return text.toString();
  }

  SelectedStudy whole() {
    return new SelectedStudy(loaded, NamePatterns.of(""), project);
  }

  public List<StudyCase> cases() {
    return loaded.cases().stream().filter(each -> selection.matches(each.name())).toList();
  }

  StudyCase caseNamed(String name) {
    return find(name).orElseThrow();
  }

  /** Among all the cases, selected or not. */
  Optional<StudyCase> find(String name) {
    return loaded.cases().stream().filter(each -> each.name().equals(name)).findFirst();
  }

  StudyResult result(List<CaseResult> cases) {
    Map<String, String> solvers = new TreeMap<>();
    for (CaseResult solved : cases) {
      String solver = String.valueOf(solved.settings().get("solver"));
      solvers.put(solver, Tool.solverVersion(solver));
    }
    Provenance provenance =
        new Provenance(
            Tool.version(), Collections.unmodifiableMap(solvers), inputDigest(), inputs(), project);
    List<String> warnings = new ArrayList<>(warnings());
    List<String> unsolved = new ArrayList<>(caseNames());
    cases.forEach(solved -> unsolved.remove(solved.name()));
    if (!unsolved.isEmpty()) {
      warnings.add(
          "These results lack %s that could not be solved: %s. The build's log says why."
              .formatted(Prose.count(unsolved.size(), "case"), Prose.list(unsolved)));
    }
    return new StudyResult(name(), loaded.title(), provenance, List.copyOf(warnings), cases);
  }

  Map<String, String> inputs() {
    return Collections.unmodifiableMap(new TreeMap<>(loaded.inputDigests()));
  }

  String inputDigest() {
    return Digests.of(
        inputs().entrySet().stream()
            .map(input -> input.getValue() + " " + input.getKey() + "\n")
            .collect(Collectors.joining()));
  }

  /** A name for each set of tables. One that a case changes is named after its first case. */
  Map<Tables, String> tableNames() {
    Map<Tables, String> names = new LinkedHashMap<>();
    for (StudyCase each : cases()) {
      names.putIfAbsent(
          loaded.tablesOf(each), each.changesTables() ? "tables-" + each.name() : "tables");
    }
    return names;
  }
}
