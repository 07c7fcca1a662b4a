package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drrim.TwoBusProject.read;
import static org.drrim.TwoBusProject.replace;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.drrim.result.Rule;
import org.drrim.store.Folders;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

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
    assertThat(Folders.files(fresh("")))
        .containsKeys("README.md", ".gitignore", ".github/workflows/study.yml");
    assertThat(solveAndCheck().passed()).isTrue();
  }

  @Test
  void theOverlayChangesNothingAndTheGateFitsTheData() throws IOException {
    project.write("tables/branch.csv", "fbus,tbus,r,x\n1,2,0.02,0.02\n2,1,0.02,0.02\n");
    Path data = Files.move(project.source("tables"), root.resolve("Sam's feeder #2"));

    init(data);

    assertThat(read(fresh("src/main/drrim/Sam-s-feeder-2.study.yaml")))
        .containsPattern("attackLevel: 5% +# made up");
    assertThat(fresh("src/main/drrim/overlay/bus.csv"))
        .hasContent("bus_i,shed_cost,attack_weight\n1,,\n2,,\n");
    assertThat(read(fresh("pom.xml"))).contains("<maximum>52.5</maximum>");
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
    assertThatThrownBy(() -> init(root.resolve("case33.m")))
        .hasMessageContaining("case33.m does not exist");
    assertThat(fresh("")).doesNotExist();
  }
}
