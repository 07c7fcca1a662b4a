package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drrim.TwoBusProject.STUDY;
import static org.drrim.TwoBusProject.replace;

import java.io.ByteArrayInputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;
import org.apache.poi.xssf.usermodel.XSSFWorkbook;
import org.drrim.disk.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Each mistake gets a message that says what to do next, and leaves no result. */
class NewcomerMistakesTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
  }

  private void assertAdvice(String... words) {
    assertThatThrownBy(project::solve)
        .isInstanceOf(StudyException.class)
        .hasMessageContainingAll(words);
    assertThat(project.output("")).doesNotExist();
  }

  @Test
  void theWrongFolder() {
    Folders.delete(project.source(""));
    assertAdvice("there is no such folder", "drrim:init");
  }

  @Test
  void noStudyFile() {
    Folders.delete(project.source(STUDY));
    assertAdvice("holds no study file", ".study.yaml");
  }

  @Test
  void aStudyFileWithTheWrongEnding() throws IOException {
    Files.move(project.source(STUDY), project.source("winter.yaml"));
    assertAdvice("winter.yaml", "rename it to winter.study.yaml");
  }

  @Test
  void aTabInYaml() {
    replace(project.source(STUDY), "  - \\{name: high", "\t- {name: high");
    assertAdvice("winter.study.yaml:7", "tab", "spaces");
  }

  @Test
  void aPercentageWithoutItsSign() {
    replace(project.source(STUDY), "testSamples: 0", "attackLevel: 5");
    assertAdvice("winter.study.yaml:4", "attackLevel", "5%");
  }

  @Test
  void backslashesAndSpacesInAPathJustWork() throws IOException {
    Files.createDirectory(project.source("my data"));
    Files.move(project.source("tables"), project.source("my data/tables"));
    replace(project.source(STUDY), "tables", "my data\\\\tables");
    assertThat(project.solve().passed()).isTrue();
  }

  @Test
  void aBackslashThatYamlTakesForAnEscape() {
    replace(project.source(STUDY), "tables", "\"data\\\\tables\"");
    assertAdvice("winter.study.yaml:2", "use forward slashes");
  }

  @Test
  void aMisspeltSheet() throws IOException {
    project.open().export(root.resolve("export"), Set.of(ExportFormat.XLSX));
    Path file = root.resolve("export/winter/tables.xlsx");
    try (XSSFWorkbook book = new XSSFWorkbook(new ByteArrayInputStream(Folders.read(file)));
        OutputStream out = Files.newOutputStream(project.source("feeder.xlsx"))) {
      book.setSheetName(book.getSheetIndex("branch"), "brnach");
      book.write(out);
    }
    replace(project.source(STUDY), "tables", "feeder.xlsx");
    assertAdvice("brnach", "did you mean \"branch\"");
  }

  @Test
  void aStudyFileWithTheWrongEndingBesideAGoodOne() {
    project.write("summer.yaml", "data: [tables]\n");
    project.write("colours.yaml", "line: red\n");
    String advice = "summer.yaml: is not read; if this is a study, rename it to summer.study.yaml";

    assertThat(project.open().validate().warnings()).containsExactly(advice);
    assertThat(project.solve().warnings()).contains(advice);
    assertThatThrownBy(project.open().select("summer", "")::validate).hasMessageContaining(advice);
  }

  @Test
  void aStudyNamedLikeAFileOfTheResults() {
    project.write("index.html.study.yaml", "data: [tables]\n");
    assertAdvice("rename it to index-html.study.yaml");
  }

  @Test
  void theFolderAboveTheData() {
    replace(project.source(STUDY), "tables", ".");
    project.write("case2.m", "");

    assertThatThrownBy(project::solve)
        .hasMessage(
            """
            case2.m: is not read: a folder gives only its own CSV files; name it in data
            tables: is not read: a folder gives only its own CSV files; name it in data""");
  }

  @Test
  void aProfileThatNoCellNames() {
    project.write("tables/profile.csv", "period,load\n1,1\n2,0.5\n");
    assertThat(project.open().validate().warnings())
        .singleElement()
        .asString()
        .startsWith("tables/profile.csv: no cell names any of its series (load)");

    project.write("tables/bus.csv", "bus_i,type,Pd,profile\n1,3,0,\n2,1,1,load\n");
    assertThat(project.open().validate().warnings()).isEmpty();
  }

  @Test
  void aNameThatTheSystemCannotWrite() {
    assertThatThrownBy(() -> StudyException.guard(() -> root.resolve("win\0ter")))
        .isInstanceOf(StudyException.class)
        .hasMessageContainingAll("is not a file name on this system", "LANG=C.UTF-8");
  }

  @Test
  void theStudyFileForItsFolder() {
    assertThatThrownBy(StudyProject.of(project.source(STUDY), project.output(""))::validate)
        .hasMessageContaining("is a file; set drrim.sourceDirectory to its folder");
  }
}
