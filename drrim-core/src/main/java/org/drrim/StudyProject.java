package org.drrim;

import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Supplier;
import java.util.stream.Collectors;
import org.drrim.disk.FolderLock;
import org.drrim.init.ProjectFolder;
import org.drrim.init.Scaffold;
import org.drrim.result.Coordinates;
import org.drrim.result.Rule;
import org.drrim.result.Tolerance;
import org.drrim.study.StudyFiles;
import org.drrim.task.AttackTask;
import org.drrim.task.CheckTask;
import org.drrim.task.CompareTask;
import org.drrim.task.ExportTask;
import org.drrim.task.InitTask;
import org.drrim.task.OperateTask;
import org.drrim.task.PackTask;
import org.drrim.task.SharedInitTask;
import org.drrim.task.SolveTask;
import org.drrim.task.TaskResult;
import org.drrim.task.ValidateTask;
import org.drrim.task.Workspace;

/**
 * A folder of studies and a folder for their results, with one method for each Maven goal. It is
 * immutable, and reads the inputs anew for each task.
 *
 * <p>A task throws {@link StudyException} where it cannot be done: the inputs are wrong, say, or
 * the results that it needs are missing. Otherwise its {@link Outcome} tells what it found.
 *
 * <p>Tasks that use one output folder take turns, in one process or in several. Shards do not.
 */
public final class StudyProject {
  private final Workspace workspace;
  private final Consumer<String> notices;

  private StudyProject(Workspace workspace, Consumer<String> notices) {
    this.workspace = workspace;
    this.notices = notices;
  }

  /**
   * Opens a project, with every study and case selected.
   *
   * @param sourceDirectory the folder of the study files
   * @param outputDirectory the folder that gets a folder of results for each study
   * @return the project
   */
  public static StudyProject of(Path sourceDirectory, Path outputDirectory) {
    return new StudyProject(
        Workspace.of(
            sourceDirectory.toAbsolutePath().normalize(),
            outputDirectory.toAbsolutePath().normalize()),
        unheard -> {});
  }

  /**
   * Starts a Maven project around a small example. It overwrites nothing.
   *
   * @param directory the project's folder, which need not exist
   * @param options how to run the trial solve that sets the project's gate
   * @return a list of the files
   */
  public static Outcome init(Path directory, SolveOptions options) {
    return init(directory, InitOptions.from(List.of()), options);
  }

  /**
   * Starts a Maven project around a copy of some data. It overwrites nothing.
   *
   * @param directory the project's folder, which need not exist
   * @param data a case file, a workbook, a folder of CSV tables, or a shared study
   * @param options how to run the trial solve that sets the project's gate
   * @return a list of the files
   */
  public static Outcome init(Path directory, Path data, SolveOptions options) {
    return init(directory, InitOptions.from(List.of(data)), options);
  }

  /**
   * Starts a Maven project around a copy of some data, or of a shared study. It overwrites nothing.
   *
   * @param directory the project's folder, which need not exist
   * @param start what to start from
   * @param options how to run the trial solve that sets the project's gate
   * @return a list of the files, and of what is made up
   */
  public static Outcome init(Path directory, InitOptions start, SolveOptions options) {
    ProjectFolder folder = new ProjectFolder(directory.toAbsolutePath().normalize());
    return outcome(
        () -> {
          if (start.project.isPresent()
              || (start.data.size() == 1 && SharedInitTask.isShared(start.data.get(0)))) {
            return new SharedInitTask(folder, start.archives).run(start.project, start.data);
          }
          Scaffold scaffold = start.data.isEmpty() ? Scaffold.example() : Scaffold.from(start.data);
          start.entries.forEach(entry -> scaffold.describe(entry, ""));
          return new InitTask(folder, scaffold, start.values, options.run).run();
        });
  }

  /**
   * Selects what the tasks work on. A name that matches nothing fails the task.
   *
   * @param studies comma-separated names, with {@code *}; empty for all
   * @param cases likewise
   * @return the project with that selection
   */
  public StudyProject select(String studies, String cases) {
    return new StudyProject(workspace.select(studies, cases), notices);
  }

  /**
   * Names the project in its results.
   *
   * @param own the project's Maven coordinates
   * @return the project with those coordinates
   */
  public StudyProject coordinates(Coordinates own) {
    return new StudyProject(workspace.named(own), notices);
  }

  /**
   * Lets data and baselines come from other projects.
   *
   * @param resolver what finds their archives
   * @param unpackDirectory the folder to unpack them in
   * @return the project with that resolver
   */
  public StudyProject archives(ArchiveResolver resolver, Path unpackDirectory) {
    return new StudyProject(
        workspace.unpacking(StudyException.unguarded(resolver), unpackDirectory.toAbsolutePath()),
        notices);
  }

  /**
   * Sets who hears what cannot wait for a task's outcome: that the task waits for another build.
   *
   * @param listener takes each sentence
   * @return the project with that listener
   */
  public StudyProject notices(Consumer<String> listener) {
    return new StudyProject(workspace, listener);
  }

  /** {@return whether the source directory has files, and none that is or looks like a study} */
  public boolean holdsOnlyData() {
    return StudyException.guard(() -> StudyFiles.onlyDataIn(workspace.sources()));
  }

  /**
   * {@return the studies that have a selected case, read and checked, in the order of their names}
   */
  public List<Study> studies() {
    return StudyException.guard(workspace::studies).stream().map(Study::new).toList();
  }

  /**
   * Checks the inputs without solving, and writes each study's {@code network.json}.
   *
   * @return the warnings, and a line on each study
   */
  public Outcome validate() {
    return inTurn(() -> ValidateTask.run(workspace));
  }

  /**
   * Solves the selected cases and writes their results, in place of the earlier ones. A case that
   * fails loses no other.
   *
   * @param options how to run the solve
   * @return a table of the cases, and a failure for each that is not optimal or cannot be solved
   */
  public Outcome solve(SolveOptions options) {
    return inTurn(
        workspace.output(),
        options.run.cancelled(),
        new SolveTask(workspace, options.run)::solveAll);
  }

  /**
   * Solves a share of the selected cases into the cache, and writes no results. The cases are dealt
   * to the shards in turn. A later {@link #solve} with the same cache gathers them.
   *
   * @param shard this shard's number, from 1
   * @param shards the number of shards
   * @param options how to run the solve, with a cache
   * @return a table of the shard's cases, and a failure for each that cannot be solved
   * @throws IllegalArgumentException if there is no such shard, or no cache
   */
  public Outcome solveShard(int shard, int shards, SolveOptions options) {
    if (shard < 1 || shard > shards || options.run.cache().isEmpty()) {
      throw new IllegalArgumentException(
          "a shard needs a number from 1 to " + shards + " and a cache");
    }
    return outcome(() -> new SolveTask(workspace, options.run).solveShard(shard, shards));
  }

  /**
   * Solves the selected cases, shows each one's costliest attack to a state estimator, and ranks
   * the load meters to secure. The results gain tables named {@code attack-*}, which a later {@link
   * #solve} keeps while the case is unchanged.
   *
   * @param attack how to examine a case
   * @param options how to run the solves
   * @return the findings, and the failures of {@link #solve}
   */
  public Outcome attack(AttackOptions attack, SolveOptions options) {
    return inTurn(
        workspace.output(),
        options.run.cancelled(),
        new AttackTask(workspace, attack.settings, options.run)::run);
  }

  /**
   * Solves real time for a table of readings, on the schedules of the selected cases, and writes
   * {@code operate/} in each case's folder. It never plans.
   *
   * @param folder where the paths of the readings start
   * @param readings a file's path, or entries as a study's {@code data} has them, in braces or
   *     brackets
   * @param cache the folder in which {@link #solve} has kept the cases
   * @return a table of the periods, and a failure for each that no dispatch can meet
   * @throws StudyException if the readings are wrong, or a case has no current result
   */
  public Outcome operate(Path folder, String readings, Path cache) {
    return inTurn(
        () -> new OperateTask(workspace, cache).run(folder.toAbsolutePath().normalize(), readings));
  }

  /**
   * Checks the written results against rules, and writes the verdicts as JUnit XML.
   *
   * @param rules the rules
   * @return a failure for each broken limit, and for each case that is not optimal
   * @throws StudyException if the results are missing, partial or older than the inputs, or if a
   *     rule is flawed or matches nothing, or there is none
   */
  public Outcome check(List<Rule> rules) {
    return inTurn(() -> new CheckTask(workspace, rules).run());
  }

  /**
   * Compares the written results with a baseline in a folder or a file.
   *
   * @param baseline one study's {@code result.json}, or a folder with {@code <study>/result.json}
   * @param tolerances for each metric, the last that matches counts
   * @return what changed and why, and a failure for each case that drifted or is lost
   */
  public Outcome compare(Path baseline, List<Tolerance> tolerances) {
    return inTurn(() -> new CompareTask(workspace, baseline).compare(tolerances));
  }

  /**
   * Compares the written results with those that a project has published.
   *
   * @param baseline that project, usually an earlier version of this one
   * @param tolerances for each metric, the last that matches counts
   * @return what changed and why, and a failure for each case that drifted or is lost
   */
  public Outcome compare(Coordinates baseline, List<Tolerance> tolerances) {
    return inTurn(() -> new CompareTask(workspace, baseline).compare(tolerances));
  }

  /**
   * Compares, and then solves the baseline again with one changed table or setting at a time.
   *
   * @param baseline as for {@link #compare(Path, List)}
   * @param tolerances for each metric, the last that matches counts
   * @param options how to solve
   * @return the comparison, with each input's part of the change of cost
   */
  public Outcome explain(Path baseline, List<Tolerance> tolerances, SolveOptions options) {
    return inTurn(() -> new CompareTask(workspace, baseline).explain(tolerances, options.run));
  }

  /**
   * The same against the results and the inputs that a project has published.
   *
   * @param baseline that project
   * @param tolerances for each metric, the last that matches counts
   * @param options how to solve
   * @return the comparison, with each input's part of the change of cost
   */
  public Outcome explain(Coordinates baseline, List<Tolerance> tolerances, SolveOptions options) {
    return inTurn(() -> new CompareTask(workspace, baseline).explain(tolerances, options.run));
  }

  /**
   * Makes the written results the baseline.
   *
   * @param baseline one study's {@code result.json}, or a folder for {@code <study>/result.json}
   * @return a line on each file
   */
  public Outcome accept(Path baseline) {
    return inTurn(() -> new CompareTask(workspace, baseline).accept());
  }

  /**
   * Packs the source directory and the written results as reproducible zip archives. Data that a
   * study reads from elsewhere are copied into the first, and its study file there names the
   * copies.
   *
   * @param inputs the file for the inputs
   * @param results the file for the results; a project that holds data and no study has none
   * @return a line on each archive
   */
  public Outcome pack(Path inputs, Path results) {
    return inTurn(() -> new PackTask(workspace).run(inputs, results));
  }

  /**
   * Writes the selected studies as the model sees them, in place of any earlier export.
   *
   * @param directory the folder that gets a folder for each study
   * @param formats what to write
   * @return a line on each file or folder
   */
  public Outcome export(Path directory, Set<ExportFormat> formats) {
    return export(directory, formats, "", SolveOptions.defaults());
  }

  /**
   * Does the same, with a say in what {@link ExportFormat#MATPOWER} solves and writes.
   *
   * @param directory the folder that gets a folder for each study
   * @param formats what to write
   * @param periods comma-separated numbers and ranges, as in {@code 1,18-20}; empty for all
   * @param options how to run the solves
   * @return a line on each file or folder, and a failure for each solved case that is not optimal
   */
  public Outcome export(
      Path directory, Set<ExportFormat> formats, String periods, SolveOptions options) {
    Path folder = StudyException.guard(() -> ExportTask.folderApart(directory, workspace));
    Set<ExportTask.Format> chosen =
        formats.stream()
            .map(format -> ExportTask.Format.valueOf(format.name()))
            .collect(Collectors.toSet());
    return inTurn(
        folder,
        options.run.cancelled(),
        () -> new ExportTask(chosen, periods, options.run).run(workspace, folder));
  }

  private Outcome inTurn(Supplier<TaskResult> task) {
    return inTurn(workspace.output(), () -> false, task);
  }

  private Outcome inTurn(Path folder, BooleanSupplier cancelled, Supplier<TaskResult> task) {
    return outcome(() -> new FolderLock(folder, notices, cancelled).during(task));
  }

  private static Outcome outcome(Supplier<TaskResult> task) {
    TaskResult result = StudyException.guard(task);
    return new Outcome(result.summary(), result.warnings(), result.failures());
  }
}
