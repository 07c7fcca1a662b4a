package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.drrim.TwoBusProject.STUDY;
import static org.drrim.TwoBusProject.read;
import static org.drrim.TwoBusProject.replace;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.FileTime;
import java.util.List;
import java.util.concurrent.CancellationException;
import org.drrim.disk.Folders;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Status;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class SolveTaskTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
  }

  @Test
  void everyCaseIsWrittenAndListed() {
    Outcome outcome = project.solve();

    assertThat(outcome.passed()).isTrue();
    assertThat(outcome.summary().get(1)).isEqualTo("Case normal costs 50.00, proven.");
    assertThat(outcome.summary().get(4))
        .matches("  high +optimal +60.00 +60.00 +60.00 +none +[\\d.]+ s");
    assertThat(outcome.summary()).contains("Results: " + project.output("winter"));
    assertThat(read(project.output("winter/summary.csv")))
        .startsWith("case,status,totalCost,")
        .contains("\nnormal,optimal,50,", "\nhigh,optimal,60,");
    assertThat(read(project.output("winter/network.json"))).contains("\"buses\": 2");
    assertThat(read(project.output("winter/timings.json")))
        .contains("\"seconds\"", "\"linearPrograms\"");
    assertThat(project.result().provenance().solverVersions()).containsEntry("ojalgo", "57.1.0");
    assertThat(project.output("winter/high")).isDirectoryContaining("glob:**.csv");
  }

  @Test
  void aSelectionThatMatchesNothingListsWhatExists() {
    assertThatThrownBy(() -> project.open().select("", "normal,hihg").solve(project.options()))
        .hasMessage("no case matches \"hihg\"; study winter has the cases normal, high");
    assertThatThrownBy(() -> project.open().select("summer", "").solve(project.options()))
        .hasMessage("no study matches \"summer\"; the studies are winter");
    assertThat(project.output("")).doesNotExist();
  }

  @Test
  void anInfeasibleCaseLosesNoOther() {
    replace(project.source(STUDY), "name: normal", "name: double, loadScale: 2");

    Outcome outcome = project.solve();

    assertThat(outcome.failures())
        .singleElement()
        .asString()
        .startsWith("study winter, case double is infeasible\n  ");
    assertThat(project.result().cases())
        .extracting(CaseResult::status)
        .containsExactly(Status.INFEASIBLE, Status.OPTIMAL);
  }

  @Test
  void aCaseThatRunsOutOfMemoryLosesNoOtherAndSaysWhatToDo() {
    Outcome outcome =
        project
            .open()
            .solve(
                failingAtNormal(
                    () -> {
                      throw new OutOfMemoryError();
                    }));

    assertThat(outcome.failures())
        .singleElement()
        .asString()
        .startsWith("study winter, case normal cannot be solved: Java ran out of memory")
        .contains("MAVEN_OPTS=-Xmx");
    assertThat(project.result().cases()).extracting(CaseResult::name).containsExactly("high");
    assertThat(TwoBusProject.read(project.output("winter/report.html")))
        .contains("These results lack 1 case that could not be solved: normal.");
  }

  @Test
  void aFaultOfOursLosesNoOtherCaseAndIsNotBlamedOnTheUser() {
    SolveOptions options =
        failingAtNormal(
            () -> {
              throw new ArithmeticException("ours");
            });

    assertThatThrownBy(() -> project.open().solve(options))
        .isInstanceOf(IllegalStateException.class)
        .hasMessageStartingWith("study winter, case normal: ");
    assertThat(project.result().cases()).extracting(CaseResult::name).containsExactly("high");
  }

  private SolveOptions failingAtNormal(Runnable failure) {
    return project
        .options()
        .listener(
            new ProgressListener() {
              @Override
              public void caseStarted(String study, String caseName) {
                if (caseName.equals("normal")) {
                  failure.run();
                }
              }
            });
  }

  @Test
  void freshnessIsByDigestAndNeverByTime() throws IOException {
    project.solve();
    Path gen = project.source("tables/gen.csv");
    FileTime written = Files.getLastModifiedTime(gen);

    replace(gen, "\n", "\r\n");
    replace(project.source(STUDY), "1.2", "1.3");
    project.solve();
    assertThat(project.solved).containsExactly("high");

    replace(gen, "50", "70");
    Files.setLastModifiedTime(gen, written);
    project.solve();
    assertThat(project.solved).containsExactly("normal", "high");
    assertThat(project.result().cases().get(0).metric(Metric.TOTAL_COST))
        .hasValueCloseTo(70.0, within(1e-6));
  }

  @Test
  void forceSolvesAgain() {
    project.solve();
    project.open().solve(project.options().force(true));
    assertThat(project.solved).containsExactly("normal", "high");
  }

  @Test
  void aCachedCaseEqualsTheSolvedOneWithItsTables() {
    Study study = Study.load(project.source(STUDY));
    study.solve(project.options());

    assertThat(study.solve(project.options())).isEqualTo(study.solve());
    assertThat(project.solved).isEmpty();
  }

  @Test
  void aDamagedEntryIsSolvedAgain() throws IOException {
    project.solve();
    String result = read(project.output("winter/result.json"));
    List<Path> entries = Folders.entries(root.resolve("cache"));
    byte[] entry = Files.readAllBytes(entries.get(0));
    // One bit of the total cost, which leaves the entry readable.
    entry[new String(entry, StandardCharsets.ISO_8859_1).indexOf("totalCost") + 12] ^= 1;
    Files.write(entries.get(0), entry);
    Files.writeString(entries.get(1), "");

    project.solve();

    assertThat(project.solved).containsExactly("normal", "high");
    assertThat(project.output("winter/result.json")).hasContent(result);
  }

  @Test
  void aStoppedBuildGoesOnFromItsLastCase() {
    SolveOptions stopping = project.options().cancelWhen(() -> !project.solved.isEmpty());
    assertThatThrownBy(() -> project.open().solve(stopping))
        .isInstanceOf(CancellationException.class);
    assertThat(project.output("winter/result.json")).doesNotExist();

    project.solve();

    assertThat(project.solved).containsExactly("high");
  }

  @Test
  void theResultsOfWhatNoLongerExistsAreRemoved() throws IOException {
    project.write("summer.study.yaml", read(project.source(STUDY)));
    project.solve();
    assertThat(project.output("summer/high")).isDirectory();

    Files.delete(project.source("summer.study.yaml"));
    replace(project.source(STUDY), "high", "peak");
    project.solve();

    assertThat(project.output("winter/peak")).isDirectory();
    assertThat(project.output("winter/high")).doesNotExist();
    assertThat(project.output("summer")).doesNotExist();
  }

  @Test
  void shardsShareOutTheCasesAndWriteNoResult() {
    project.addCase("{name: double, loadScale: 2}");

    Outcome first = project.open().solveShard(1, 2, project.options());
    assertThat(project.solved).containsExactly("normal", "double");
    assertThat(first.passed()).isTrue();
    assertThat(first.warnings()).anyMatch(line -> line.contains("case double is infeasible"));
    project.open().solveShard(2, 2, project.options());
    assertThat(project.solved).containsExactly("high");
    assertThat(project.output("")).doesNotExist();

    assertThat(project.solve().failures()).hasSize(1);
    assertThat(project.solved).isEmpty();
  }

  @Test
  void validateReportsTheProblemsOfAllStudiesAtOnce() {
    assertThat(project.open().validate().summary())
        .contains("Study winter is valid: 2 buses, 1 period, 2 cases");
    assertThat(project.output("winter/network.json")).exists();
    assertThat(read(project.output("study.schema.json"))).contains("\"attackLevel\"");

    project.write("summer.study.yaml", read(project.source(STUDY)) + "radios: 1\n");
    replace(project.source(STUDY), "loadScale", "loadScal");

    assertThatThrownBy(() -> project.open().validate())
        .hasMessageContainingAll("radios", "loadScal");
  }
}
