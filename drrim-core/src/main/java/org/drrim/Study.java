package org.drrim;

import java.nio.file.Path;
import java.util.List;
import org.drrim.result.StudyResult;
import org.drrim.task.OperateTask;
import org.drrim.task.SelectedStudy;

/**
 * A study, read and checked. It is immutable, and threads may share it.
 *
 * <pre>{@code
 * StudyResult result = Study.load(Path.of("winter.study.yaml")).with("attackLevel", 0.1).solve();
 * }</pre>
 */
public final class Study {
  final SelectedStudy selected;

  Study(SelectedStudy selected) {
    this.selected = selected;
  }

  /**
   * Reads a study and its data. {@link StudyProject#studies} also finds data by Maven coordinates.
   *
   * @param file a {@code .study.yaml}, {@code .study.yml} or {@code .study.json} file
   * @return the study
   * @throws StudyException with all that is wrong in the inputs
   */
  public static Study load(Path file) {
    return new Study(StudyException.guard(() -> SelectedStudy.load(file)));
  }

  /** {@return the study's name, which is its file's without the ending} */
  public String name() {
    return selected.loaded().name();
  }

  /** {@return the names of the selected cases, with sweeps expanded} */
  public List<String> caseNames() {
    return selected.caseNames();
  }

  /** {@return what is legal in the inputs but perhaps unmeant} */
  public List<String> warnings() {
    return selected.loaded().warnings();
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
    return new Study(StudyException.guard(() -> selected.with(setting, value)));
  }

  /**
   * Selects cases, in place of any earlier selection.
   *
   * @param patterns comma-separated names, with {@code *}
   * @return the study with only those cases
   * @throws StudyException if a name matches no case
   */
  public Study select(String patterns) {
    return new Study(StudyException.guard(() -> selected.select(patterns)));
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
    return StudyException.guard(() -> selected.solve(options.run));
  }

  /**
   * Solves one case, or takes it from the cache, and holds its schedule for real time.
   *
   * @param caseName the case's name
   * @param options how to run the solve
   * @return the plan
   * @throws StudyException if there is no such case, or it has many days, or no schedule
   */
  public DayPlan plan(String caseName, SolveOptions options) {
    return new DayPlan(
        StudyException.guard(() -> OperateTask.hold(selected, caseName, options.run)));
  }
}
