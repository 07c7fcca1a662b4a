package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drrim.TwoBusProject.read;
import static org.drrim.TwoBusProject.replace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;
import java.util.regex.MatchResult;
import java.util.regex.Pattern;
import org.drrim.disk.Archives;
import org.drrim.disk.Folders;
import org.drrim.result.Coordinates;
import org.drrim.result.Rule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.EnabledIfSystemProperty;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class InitTaskTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
  }

  private Path fresh(String name) {
    return root.resolve("fresh").resolve(name);
  }

  private Outcome init(Path data) {
    return StudyProject.init(fresh(""), data, SolveOptions.defaults());
  }

  private Outcome solveAndCheck() {
    StudyProject written = StudyProject.of(fresh("src/main/drrim"), fresh("target"));
    assertThat(written.solve(SolveOptions.defaults()).failures()).isEmpty();
    String maximum = read(fresh("pom.xml")).replaceAll("(?s).*<maximum>|</maximum>.*", "");
    return written.check(List.of(Rule.on("totalCost").cases("dr-rim").maximum(maximum)));
  }

  @Test
  void theExamplePassesItsOwnGate() {
    Outcome outcome = StudyProject.init(fresh(""), SolveOptions.defaults());

    assertThat(outcome.warnings()).isEmpty();
    Path study = fresh("src/main/drrim/example.study.yaml");
    String schema = read(study).replaceAll("(?s).*\\$schema=(\\S+).*", "$1");
    assertThat(read(study.resolveSibling(schema))).contains("\"attackLevel\"");
    assertThat(Folders.files(fresh("")))
        .containsKeys("README.md", ".gitignore", ".github/workflows/study.yml", ".mvn/jvm.config");
    assertThat(solveAndCheck().passed()).isTrue();
  }

  @Test
  void hidesNoMavenOptionsOfAFolderAbove() throws IOException {
    Files.createDirectories(fresh(".mvn"));

    StudyProject.init(fresh("inner"), SolveOptions.defaults());

    assertThat(fresh("inner/pom.xml")).exists();
    assertThat(fresh("inner/.mvn")).doesNotExist();
  }

  @Test
  void theOverlayChangesNothingAndTheGateFitsTheData() throws IOException {
    project.write("tables/branch.csv", "fbus,tbus,r,x\n1,2,0.02,0.02\n2,1,0.02,0.02\n");
    Path data = Files.move(project.source("tables"), root.resolve("Sam's feeder #2"));

    init(data);

    assertThat(read(fresh("src/main/drrim/Sam-s-feeder-2.study.yaml")))
        .containsPattern("attackLevel: 5% +# made up");
    assertThat(fresh("src/main/drrim/overlay/bus.csv"))
        .hasContent("bus_i,profile,shed_cost,attack_weight\n1,,,\n2,,,\n");
    // 5 % above 50 for the load and 0.05 for the losses, rounded up.
    assertThat(read(fresh("pom.xml"))).contains("<maximum>52.6</maximum>");
    assertThat(solveAndCheck().passed()).isTrue();
  }

  @Test
  void voltageLimitsThatNoPlanMeetsAreWidenedInTheOpen() {
    project.write("tables/branch.csv", "fbus,tbus,r,x\n1,2,1.2,0.01\n");

    assertThat(init(project.source("tables")).warnings())
        .anyMatch(line -> line.contains("widens the voltage limits"));
    assertThat(read(fresh("src/main/drrim/tables.study.yaml")))
        .containsPattern("voltageMin: 0.8 +# made up");
    assertThat(solveAndCheck().passed()).isTrue();
  }

  @Test
  void theRowsThatTheReadmeSuggestsAreValid() {
    project.write("tables/bus.csv", "bus_i,type,Pd\n1,3,0\n18,1,1\n");
    project.write("tables/branch.csv", "fbus,tbus,r,x\n1,18,0.01,0.01\n");
    init(project.source("tables"));

    List<MatchResult> rows =
        Pattern.compile("such as `(.*?)` in `(.*?)`")
            .matcher(read(fresh("README.md")))
            .results()
            .toList();
    for (MatchResult row : rows) {
      Path table = fresh("src/main/drrim/" + row.group(2));
      TwoBusProject.write(table, read(table) + row.group(1) + "\n");
    }

    assertThat(rows).hasSize(4);
    assertThat(solveAndCheck().passed()).isTrue();
  }

  @Test
  void aWorkbookStartsAProject() {
    project.open().export(root.resolve("export"), Set.of(ExportFormat.XLSX));

    init(root.resolve("export/winter/tables.xlsx"));

    assertThat(solveAndCheck().passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"case4_dist", "case16ci", "case18", "case33bw", "case85", "case118zh"})
  @EnabledIfSystemProperty(named = "drrim.test.data", matches = ".+")
  @Tag("slow")
  void aStockCaseStartsAProjectThatPasses(String name) {
    init(Path.of(System.getProperty("drrim.test.data"), "matpower", name + ".m"));

    assertThat(solveAndCheck().passed()).isTrue();
  }

  @Test
  void nothingIsOverwritten() {
    TwoBusProject.write(fresh("README.md"), "mine");
    assertThat(init(project.source("tables")).warnings())
        .contains("README.md exists already, and is left as it is");
    assertThat(fresh("README.md")).hasContent("mine");

    TwoBusProject.write(fresh("pom.xml"), "mine");
    assertThatThrownBy(() -> init(project.source("tables")))
        .hasMessageContaining("pom.xml exists already");
    assertThat(fresh("pom.xml")).hasContent("mine");
  }

  @Test
  void wrongDataLeaveNothingBehind() {
    replace(project.source("tables/gen.csv"), "10", "ten");

    assertThatThrownBy(() -> init(project.source("tables")))
        .hasMessageContainingAll("tables/gen.csv", "ten");
    Folders.delete(project.source("tables/bus.csv"));
    assertThatThrownBy(() -> init(project.source("tables")))
        .hasMessageContaining("tables: the data have no bus table");
    assertThatThrownBy(() -> init(root.resolve("case33.m")))
        .hasMessageContaining("case33.m does not exist");
    assertThat(fresh("")).doesNotExist();
  }

  @Test
  void aStudyOrTheFolderAboveTheTablesIsPointedToItsData() {
    assertThatThrownBy(() -> init(project.source(TwoBusProject.STUDY)))
        .hasMessageContaining("is a study already; set drrim.from to its data");
    Folders.delete(project.source(TwoBusProject.STUDY));
    assertThatThrownBy(() -> init(project.source("")))
        .hasMessageEndingWith("set drrim.from to " + project.source("tables"));
  }

  @Test
  void lineAndLoadSheetsAreAskedForWhatTheyLack() {
    TwoBusProject.write(
        root.resolve("lines.csv"), "From,To,R (ohm),X (ohm)\n1,2,0.121,0.242\n2,3,0.242,0.242\n");
    TwoBusProject.write(root.resolve("loads.csv"), "Bus,P (kW),Q (kvar)\n2,1000,300\n3,500,200\n");
    InitOptions sheets =
        InitOptions.from(List.of(root.resolve("lines.csv"), root.resolve("loads.csv")));
    assertThatThrownBy(() -> StudyProject.init(fresh(""), sheets, SolveOptions.defaults()))
        .hasMessageStartingWith("lines.csv")
        .hasMessageContaining("-Ddrrim.baseKV=");

    Outcome outcome =
        StudyProject.init(
            fresh(""), sheets.baseKv(11).price(20).headroom(0.5), SolveOptions.defaults());

    assertThat(outcome.warnings()).isEmpty();
    assertThat(outcome.summary())
        .anyMatch(line -> line.contains("reads only the copy src/main/drrim/lines.csv"))
        .anyMatch(line -> line.contains("\"network: ac\""));
    assertThat(read(fresh("src/main/drrim/assumed/info.csv")))
        .contains("10,11,baseMVA is made up and baseKV was given to init");
    // Bus 3 draws 0.5385 MVA, and its line loses less than 0.001 more.
    assertThat(read(fresh("src/main/drrim/assumed/branch.csv")))
        .contains("2,3,1,0.809,made up: 50 % above the flow");
    assertThat(Study.load(fresh("src/main/drrim/lines.study.yaml")).warnings()).isEmpty();
    assertThat(solveAndCheck().passed()).isTrue();
  }

  @ParameterizedTest
  @ValueSource(strings = {"archive", "folder", "coordinates"})
  void aSharedStudyGivesAProjectThatReproducesItsBaseline(String form) throws IOException {
    project.solve();
    Path inputs = root.resolve("winter-1.0-inputs.zip");
    project.open().pack(inputs, root.resolve("winter-1.0-results.zip"));
    InitOptions start =
        switch (form) {
          case "archive" -> InitOptions.from(List.of(inputs));
          case "folder" ->
              InitOptions.from(
                  List.of(
                      Files.move(
                          Archives.unpack(inputs, "inputs", root),
                          root.resolve("winter-1.0-inputs"))));
          default ->
              InitOptions.from(new Coordinates("g", "winter", "1.0"))
                  .archives(
                      (other, classifier) -> root.resolve("winter-1.0-" + classifier + ".zip"));
        };

    assertThat(StudyProject.init(fresh(""), start, SolveOptions.defaults()).warnings()).isEmpty();

    assertThat(read(fresh("pom.xml")))
        .contains("<artifactId>winter</artifactId>", "<goal>compare</goal>");
    StudyProject copy = StudyProject.of(fresh("src/main/drrim"), fresh("target"));
    copy.solve(SolveOptions.defaults());
    assertThat(copy.compare(fresh("baseline"), List.of()).summary())
        .singleElement()
        .asString()
        .contains("has the results of the baseline");
  }

  @Test
  void aSharedStudyWithoutResultsSaysSo() {
    assertThat(init(project.source("")).warnings())
        .singleElement()
        .asString()
        .contains("no baseline yet");
    assertThat(fresh("baseline")).doesNotExist();
    assertThat(read(fresh("pom.xml"))).contains("<exists>${basedir}/baseline</exists>");
  }
}
