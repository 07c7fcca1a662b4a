package org.drrim.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.disk.Folders;
import org.drrim.report.CheckReport;
import org.drrim.result.CaseResult;
import org.drrim.result.Rule;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;
import org.drrim.result.Verdict;
import org.drrim.table.InputException;
import org.drrim.text.Prose;

/** The gate. It passes only where some rule was checked, on current and complete results. */
public final class CheckTask {
  private static final String NO_RULE =
      "there is no rule to check; add <rules> to the plugin's <configuration> in pom.xml, or give \"-Ddrrim.maxTotalCost=N\"";

  private final Workspace project;
  private final List<Rule> rules;
  private final List<Verdict> verdicts = new ArrayList<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<String> summary = new ArrayList<>();
  private boolean unsound;

  public CheckTask(Workspace project, List<Rule> rules) {
    this.project = project;
    this.rules = rules;
  }

  public TaskResult run() {
    if (rules.isEmpty()) {
      refuse("", "there is a rule", List.of(NO_RULE));
    }
    try {
      List<SelectedStudy> studies = project.studies();
      List<Rule> usable = rules.stream().filter(rule -> isUsable(rule, studies)).toList();
      if (usable.isEmpty() && !unsound) {
        refuse(
            "",
            "a rule applies",
            List.of(
                "no rule matches a selected case; widen drrim.study or drrim.case, or add a rule"));
      }
      studies.forEach(study -> check(study, usable));
    } catch (InputException e) {
      refuse("", "the inputs are valid", e.problems());
    }
    Path report = project.output().resolve(CheckReport.FILE);
    Folders.writeAtomically(report, out -> CheckReport.write(verdicts, out));

    List<String> failures =
        verdicts.stream().filter(v -> !v.passed()).map(Verdict::message).toList();
    if (unsound) {
      throw new InputException(failures);
    }
    summary.add(
        "%s of %s passed: %s"
            .formatted(
                verdicts.size() - failures.size(), Prose.count(verdicts.size(), "check"), report));
    return new TaskResult(summary, warnings, failures);
  }

  private boolean isUsable(Rule rule, List<SelectedStudy> selected) {
    Optional<String> flaw = rule.flaw().or(() -> strayName(rule, selected));
    if (flaw.isPresent()) {
      refuse("", "rule " + rule, List.of("rule " + rule + ": " + flaw.get()));
      return false;
    }
    boolean applies = matches(rule, selected);
    if (!applies) {
      warnings.add("rule " + rule + " is not checked, since its cases are not selected");
    }
    return applies;
  }

  /** The studies outside the selection are read only if a name matches nothing inside it. */
  private Optional<String> strayName(Rule rule, List<SelectedStudy> selected) {
    List<Rule> parts = new ArrayList<>(List.of(rule));
    parts.addAll(rule.byPattern());
    parts.removeIf(part -> matches(part, selected));
    List<SelectedStudy> all = parts.isEmpty() ? List.of() : project.select("", "").studies();
    return parts.stream()
        .filter(part -> !matches(part, all))
        .findFirst()
        .map(
            part ->
                (part.toString().equals(rule.toString()) ? "it" : "its part " + part)
                    + " matches nothing; "
                    + SelectedStudy.describe(all));
  }

  private static boolean matches(Rule rule, List<SelectedStudy> studies) {
    return studies.stream()
        .anyMatch(s -> s.caseNames().stream().anyMatch(name -> rule.matches(s.name(), name)));
  }

  private void check(SelectedStudy study, List<Rule> usable) {
    StudyResult result;
    try {
      result = Refusals.guard(() -> WrittenResults.current(project, study));
    } catch (InputException e) {
      refuse(study.name(), "the results are current and complete", e.problems());
      return;
    }
    for (String name : study.caseNames()) {
      CaseResult solved = result.findCase(name).orElseThrow();
      if (solved.status() != Status.OPTIMAL) {
        String message = study.describeEnd(solved);
        verdicts.add(new Verdict(study.name(), name + ": status optimal", false, message));
        continue;
      }
      for (Rule rule : usable) {
        if (rule.matches(study.name(), name)) {
          List<Verdict> found = rule.check(result, solved);
          verdicts.addAll(found);
          found.stream().filter(Verdict::passed).forEach(v -> summary.add(v.message()));
        }
      }
    }
  }

  private void refuse(String study, String subject, List<String> problems) {
    unsound = true;
    problems.forEach(problem -> verdicts.add(new Verdict(study, subject, false, problem)));
  }
}
