package org.drrim;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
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
import org.drrim.text.NamePatterns;
import org.drrim.text.Prose;

/**
 * A study, read and checked. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * StudyResult result = Study.load(Path.of("winter.study.yaml")).with("attackLevel", 0.1).solve();
 * }</pre>
 */
public final class Study {
  final LoadedStudy loaded;
  private final NamePatterns selection;
  private final Optional<Coordinates> project;

  Study(LoadedStudy loaded, NamePatterns selection, Optional<Coordinates> project) {
    this.loaded = loaded;
    this.selection = selection;
    this.project = project;
  }

  /**
   * Reads a study and its data. {@link StudyProject#studies} also finds data by Maven coordinates.
   *
   * @param file a {@code .study.yaml}, {@code .study.yml} or {@code .study.json} file
   * @return the study
   * @throws StudyException with all that is wrong in the inputs
   */
  public static Study load(Path file) {
    return new Study(
        StudyException.guard(() -> StudyLoader.load(file)), NamePatterns.of(""), Optional.empty());
  }

  /** {@return the study's name, which is its file's without the ending} */
  public String name() {
    return loaded.name();
  }

  /** {@return the names of the selected cases, with sweeps expanded} */
  public List<String> caseNames() {
    return cases().stream().map(StudyCase::name).toList();
  }

  /** {@return what is legal in the inputs but perhaps unmeant} */
  public List<String> warnings() {
    return loaded.warnings();
  }

  /**
   * Changes a setting in every case. The cases keep their names.
   *
   * @param setting a setting's name, as in a study file
   * @param value a number, a boolean, or text such as {@code "5%"}
   * @return the study with that setting
   * @throws StudyException if there is no such setting, or it cannot have that value
   */
  public Study with(String setting, Object value) {
    return new Study(StudyException.guard(() -> loaded.with(setting, value)), selection, project);
  }

  /**
   * Selects cases, in place of any earlier selection.
   *
   * @param patterns comma-separated names, with {@code *}
   * @return the study with only those cases
   * @throws StudyException if a name matches no case
   */
  public Study select(String patterns) {
    NamePatterns names = NamePatterns.of(patterns);
    requireCases(names, List.of(whole()));
    return new Study(loaded, names, project);
  }

  /**
   * Solves the selected cases with the default options.
   *
   * @return the results
   * @see #solve(SolveOptions)
   */
  public StudyResult solve() {
    return solve(SolveOptions.defaults());
  }

  /**
   * Solves the selected cases, and writes nothing but the cache. An infeasible case is a result,
   * with a status and an explanation.
   *
   * @param options how to run the solve
   * @return the results
   * @throws StudyException if a case cannot be solved as it is set
   * @throws java.util.concurrent.CancellationException if the solve is cancelled
   */
  public StudyResult solve(SolveOptions options) {
    options.listener.studyStarted(name(), caseNames());
    try (CaseLanes lanes = new CaseLanes(loaded, cases(), options)) {
      return result(cases().stream().map(each -> solve(each, lanes)).toList());
    }
  }

  private CaseResult solve(StudyCase studyCase, CaseLanes lanes) {
    try {
      return lanes.solve(studyCase).result();
    } catch (StudyException refusal) {
      throw new StudyException(describeRefusal(studyCase, refusal));
    }
  }

  static void requireCases(NamePatterns patterns, List<Study> studies) {
    List<String> names = studies.stream().flatMap(study -> study.caseNames().stream()).toList();
    requireMatches(patterns, names, "case", describe(studies));
  }

  static void requireMatches(NamePatterns asked, List<String> names, String kind, String existing) {
    StudyException.throwIfAny(
        asked.unmatched(names).stream()
            .map(pattern -> "no " + kind + " matches \"" + pattern + "\"; " + existing)
            .toList());
  }

  /** Lists what exists, for a message about a name that matches nothing. */
  static String describe(List<Study> studies) {
    return studies.stream()
        .map(study -> "study " + study.name() + " has the cases " + Prose.list(study.caseNames()))
        .collect(Collectors.joining("; "));
  }

  /** How a message names one of the cases. */
  String subject(String caseName) {
    return "study " + name() + ", case " + caseName;
  }

  String describeRefusal(StudyCase studyCase, StudyException refusal) {
    return subject(studyCase.name()) + " cannot be solved: " + refusal.getMessage();
  }

  /** Says that a case is not optimal, with its explanation on the lines below. */
  String describeEnd(CaseResult result) {
    StringBuilder text = new StringBuilder(subject(result.name()));
    text.append(
        result.status() == Status.INFEASIBLE
            ? " is infeasible"
            : " is short of its gap (" + result.status().label() + ")");
    result.explanation().forEach(line -> text.append("\n  ").append(line));
    return text.toString();
  }

  Study whole() {
    return new Study(loaded, NamePatterns.of(""), project);
  }

  List<StudyCase> cases() {
    return loaded.cases().stream().filter(each -> selection.matches(each.name())).toList();
  }

  StudyCase caseNamed(String name) {
    return loaded.cases().stream()
        .filter(each -> each.name().equals(name))
        .findFirst()
        .orElseThrow();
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
}
