package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;
import static org.drrim.TwoBusProject.STUDY;
import static org.drrim.TwoBusProject.replace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.TimeZone;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;
import org.drrim.disk.Archives;
import org.drrim.disk.Folders;
import org.drrim.result.Coordinates;
import org.drrim.result.Metric;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.api.parallel.Isolated;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

@Isolated
class PackTaskTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
  }

  private static Outcome pack(TwoBusProject packed) {
    return packed
        .open()
        .pack(packed.root.resolve("target/inputs.zip"), packed.root.resolve("target/results.zip"));
  }

  private List<String> entries(String archive) throws IOException {
    try (ZipFile zip = new ZipFile(root.resolve("target").resolve(archive).toFile())) {
      return zip.stream().map(ZipEntry::getName).toList();
    }
  }

  @Test
  void theArchivesHoldInputsAndResultsButNoClutter() throws IOException {
    project.write("~$assets.xlsx", "lock");
    project.write(".idea/notes", "");
    project.solve();

    pack(project);

    assertThat(entries("inputs.zip"))
        .containsExactly(
            "tables/branch.csv", "tables/bus.csv", "tables/gen.csv", "tables/info.csv", STUDY);
    assertThat(entries("results.zip"))
        .contains("winter/result.json", "winter/summary.csv")
        .doesNotContain("winter/timings.json");
  }

  @Test
  void theBytesDependOnNeitherPathNorLineEndingsNorTimeZone() {
    project.solve();
    pack(project);
    TwoBusProject other = new TwoBusProject(root.resolve("else where"));
    Folders.files(other.source("")).values().forEach(file -> replace(file, "\n", "\r\n"));
    TimeZone zone = TimeZone.getDefault();
    try {
      TimeZone.setDefault(TimeZone.getTimeZone("Pacific/Chatham"));
      other.solve();
      pack(other);
    } finally {
      TimeZone.setDefault(zone);
    }

    for (String archive : List.of("target/inputs.zip", "target/results.zip")) {
      assertThat(other.root.resolve(archive)).hasSameBinaryContentAs(root.resolve(archive));
    }
  }

  @Test
  void staleResultsAreNotPublished() {
    project.solve();
    replace(project.source("tables/gen.csv"), "50", "55");

    assertThatThrownBy(() -> pack(project)).hasMessageContaining("older than the inputs");
    assertThat(root.resolve("target")).doesNotExist();
  }

  /** Unpacks the inputs somewhere else, and solves one study from them alone. */
  private double costFromTheArchive(String study) {
    Path folder = Archives.unpack(root.resolve("target/inputs.zip"), "", root.resolve("a/b"));
    return Study.load(folder.resolve(study))
        .solve()
        .cases()
        .get(0)
        .metric(Metric.TOTAL_COST)
        .orElseThrow();
  }

  @ParameterizedTest
  @CsvSource({
    "shared/gen.csv, ../shared/gen.csv",
    "shared/gen.csv, ../shared/",
    "shared/gen.csv, '\"..\\\\shared\"'",
    "shared/gen.csv, ROOT/shared",
    "gen.csv, ..",
    "src/.hidden/gen.csv, .hidden",
    "src/more/gen.csv, ROOT/src/more",
    "src/more/gen.csv, ../src/more"
  })
  void aStudyIsSolvedFromTheArchiveWhereverItsDataLay(String file, String entry) {
    TwoBusProject.write(root.resolve(file), "id,c1\n1,70\n");
    String written = entry.replace("ROOT", root.toString().replace('\\', '/'));
    project.write("external/1/gen.csv", "the user's own");
    project.write(
        STUDY, "# %s\ndata: [tables, %s]\nmethod: deterministic\n".formatted(written, written));
    project.solve();

    assertThat(pack(project).warnings()).isEmpty();

    Folders.delete(root.resolve(file));
    assertThat(costFromTheArchive(STUDY)).isCloseTo(70, within(1e-6));
  }

  @Test
  void aStudyThatIsNotSelectedGetsItsDataToo() throws IOException {
    TwoBusProject.write(root.resolve("shared/gen.csv"), "id,c1\n1,70\n");
    TwoBusProject.write(root.resolve("shared/private.txt"), "");
    Files.createDirectories(project.source("more/empty"));
    project.write(
        "more/summer.study.json",
        """
        {"data": ["../tables", "empty", "../../shared"], "method": "deterministic"}""");
    project.write("broken.study.yaml", "data: [lost]");
    StudyProject winter = project.open().select("winter", "");
    winter.solve(project.options());

    Outcome packed =
        winter.pack(root.resolve("target/inputs.zip"), root.resolve("target/results.zip"));

    assertThat(packed.summary())
        .contains("  study summer reads ../../shared, which is packed as external/1");
    assertThat(packed.warnings()).singleElement().asString().startsWith("study broken is packed");
    assertThat(entries("inputs.zip")).noneMatch(name -> name.contains("private"));
    assertThat(costFromTheArchive("more/summer.study.json")).isCloseTo(70, within(1e-6));
  }

  @Test
  void theResultsArePackedWholeAfterHiddenFilesAreLost() throws IOException {
    project.solve();
    pack(project);
    byte[] whole = Files.readAllBytes(root.resolve("target/results.zip"));
    loseHiddenFiles();

    pack(project);

    assertThat(root.resolve("target/results.zip")).hasBinaryContent(whole);
    Folders.delete(project.output("winter/report.html"));
    assertThatThrownBy(() -> pack(project)).hasMessageContaining("have lost report.html");
    Folders.delete(project.output("winter/high/schedule.csv"));
    assertThatThrownBy(() -> pack(project)).hasMessageContaining("high/schedule.csv");
  }

  private void loseHiddenFiles() {
    Folders.files(project.output("")).values().stream()
        .filter(file -> file.getFileName().toString().startsWith("."))
        .forEach(Folders::delete);
  }

  @Test
  void staleTablesAreRemovedAndStrayOnesNeverPacked() {
    project.solve();
    loseHiddenFiles();
    TwoBusProject.write(project.output("winter/normal/mine.csv"), "the user's own");
    TwoBusProject.replace(project.source(STUDY), "1.2", "2");
    project.solve();
    assertThat(project.output("winter/high/schedule.csv")).doesNotExist();
    assertThat(project.output("winter/normal/mine.csv")).exists();
    loseHiddenFiles();

    pack(project);

    assertThat(
            Folders.files(Archives.unpack(root.resolve("target/results.zip"), "results", root))
                .keySet())
        .contains("winter/normal/schedule.csv")
        .doesNotContain("winter/high/schedule.csv", "winter/normal/mine.csv");
  }

  @Test
  void resultsThatListNoTablesAreStillPackedWhole() {
    project.solve();
    TwoBusProject.replace(
        project.output("winter/result.json"), ",\\s*\"tables\" ?: \\[[^\\]]*\\]", "");
    assertThat(pack(project).passed()).isTrue();
    assertThat(Folders.files(Archives.unpack(root.resolve("target/results.zip"), "results", root)))
        .containsKey("winter/high/schedule.csv");
  }

  @Test
  void dataAreReadFromSourcesThatAreNotPackedYetAndGoIntoTheUsersArchive() {
    TwoBusProject publisher = new TwoBusProject(root.resolve("publisher"));
    Folders.delete(project.source("tables"));
    replace(project.source(STUDY), "tables", "'mvn:grid:feeder:1.0/tables'");
    StudyProject user =
        project.open().archives((other, kind) -> publisher.source(""), root.resolve("unpacked"));
    user.solve(project.options());
    replace(publisher.source("tables/gen.csv"), "50", "80");

    user.solve(project.options());
    user.pack(root.resolve("target/inputs.zip"), root.resolve("target/results.zip"));

    assertThat(project.result().cases().get(0).metric(Metric.TOTAL_COST))
        .hasValueCloseTo(80.0, within(1e-6));
    assertThat(costFromTheArchive(STUDY)).isCloseTo(80, within(1e-6));
  }

  @Test
  void aMisnamedStudyIsNotMereData() throws IOException {
    assertThat(project.open().holdsOnlyData()).isFalse();
    Files.move(project.source(STUDY), project.source("winter.yaml"));
    assertThat(project.open().holdsOnlyData()).isFalse();
    Files.delete(project.source("winter.yaml"));
    assertThat(project.open().holdsOnlyData()).isTrue();
  }

  @Test
  void aStudyTakesDataFromAProjectThatHasNothingElse() throws IOException {
    Files.delete(project.source(STUDY));
    pack(project);
    assertThat(root.resolve("target/results.zip")).doesNotExist();
    TwoBusProject user = new TwoBusProject(root.resolve("user"));
    Folders.delete(user.source("tables"));
    replace(user.source(STUDY), "tables", "'mvn:grid:feeder:1.0/tables'");

    ArchiveResolver resolver =
        (other, classifier) -> {
          assertThat(other).isEqualTo(new Coordinates("grid", "feeder", "1.0"));
          return root.resolve("target/" + classifier + ".zip");
        };
    user.open().archives(resolver, root.resolve("unpacked")).solve(user.options());

    assertThat(user.result().cases().get(0).metric(Metric.TOTAL_COST))
        .hasValueCloseTo(50.0, within(1e-6));
  }
}
