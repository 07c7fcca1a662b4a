package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drrim.TwoBusProject.read;

import java.nio.file.Path;
import java.util.EnumSet;
import java.util.Set;
import org.drrim.disk.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

class ExportTaskTest {
  private static final Set<ExportFormat> ALL = EnumSet.allOf(ExportFormat.class);

  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
  }

  @ParameterizedTest
  @EnumSource(names = {"CSV", "XLSX"})
  void theTablesReadBackToTheSameResults(ExportFormat format) {
    StudyProject.init(root.resolve("example"), SolveOptions.defaults());
    Path sources = root.resolve("example/src/main/drrim");
    Path file = sources.resolve("example.study.yaml");
    TwoBusProject.write(file, read(file) + "  - {name: stress, sweep: {attackLevel: [10%]}}\n");

    StudyProject.of(sources, root.resolve("out")).export(root.resolve("export"), Set.of(format));

    assertThat(Study.load(root.resolve("export/example/example.study.json")).solve().cases())
        .hasSize(3)
        .usingRecursiveFieldByFieldElementComparatorOnFields("name", "settings", "metrics")
        .isEqualTo(Study.load(file).solve().cases());
  }

  @Test
  void anExportReplacesTheLastAndFollowsTheSelection() {
    Path folder = root.resolve("export/winter");
    Outcome outcome = project.open().export(root.resolve("export"), ALL);
    assertThat(outcome.summary()).contains("  2 day-ahead LPs: " + folder.resolve("day-ahead"));
    assertThat(Folders.files(folder))
        .containsKeys("tables/bus.csv", "tables.xlsx", "day-ahead/normal.mps");

    project.open().select("", "high").export(root.resolve("export"), Set.of(ExportFormat.MPS));

    assertThat(Folders.files(folder)).containsOnlyKeys(".drrim-files", "day-ahead/high.mps");
    assertThat(read(folder.resolve("day-ahead/high.mps"))).contains("ROWS", "1.2", "ENDATA");
  }

  @Test
  void matpowerCasesAreWrittenForTheChosenPeriods() {
    Set<ExportFormat> format = Set.of(ExportFormat.MATPOWER);
    project
        .open()
        .select("", "high")
        .export(root.resolve("export"), format, "1", SolveOptions.defaults());
    assertThat(Folders.files(root.resolve("export/winter")))
        .containsOnlyKeys(".drrim-files", "matpower/high/period_1.m");
    assertThatThrownBy(
            () ->
                project
                    .open()
                    .export(root.resolve("export"), format, "1,99", SolveOptions.defaults()))
        .hasMessageContaining("drrim.period has \"99\"");
  }

  @Test
  void aScheduleFromTheCacheGivesTheSameCase() {
    Set<ExportFormat> format = Set.of(ExportFormat.MATPOWER);
    project.open().export(root.resolve("fresh"), format);
    project.solve();

    project.open().export(root.resolve("cached"), format, "", project.options());

    assertThat(project.solved).isEmpty();
    String file = "winter/matpower/high/period_1.m";
    assertThat(read(root.resolve("cached").resolve(file)))
        .contains("\t1\t1.2\t")
        .isEqualTo(read(root.resolve("fresh").resolve(file)));
  }

  @Test
  void anExportOverwritesNeitherInputsNorResults() {
    assertThatThrownBy(() -> project.open().export(project.source("copy"), ALL))
        .hasMessageContaining("holds the inputs or the results");
    assertThatThrownBy(() -> project.open().export(project.output(""), ALL))
        .hasMessageContaining("set drrim.exportDirectory to another folder");
  }
}
