package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import java.nio.file.Path;
import java.util.Set;
import org.drrim.disk.Archives;
import org.drrim.disk.Folders;
import org.drrim.result.Metric;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyFolder;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * The study buys 1 MW at 50 for an hour, so each case's cost follows from its own price or load.
 */
class CaseDataTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
    project.write("tables/branch.csv", "fbus,tbus,r,x\n1,2,0.01,0.01\n");
    project.write("tables/dear/gen.csv", "id,c1\n1,peak\n");
    project.write("tables/profile.csv", "period,peak\n1,80\n");
    TwoBusProject.write(root.resolve("elsewhere/growth.csv"), "bus_i,Pd\n2,2\n");
    String outside = Folders.name(project.source(""), root.resolve("elsewhere/growth.csv"));
    project.write(
        TwoBusProject.STUDY,
        """
        data: [tables]
        method: deterministic
        testSamples: 0
        cases:
          - {name: dear, data: tables/dear}
          - {name: today}
          - {name: both, data: [tables/dear, %s], sweep: {loadScale: [1, 2]}}
        """
            .formatted(outside));
  }

  private static void assertCosts(Path study) {
    assertThat(
            Study.load(study).solve().cases().stream()
                .mapToDouble(each -> each.metric(Metric.TOTAL_COST).orElseThrow())
                .toArray())
        .containsExactly(new double[] {80, 50, 160, 320}, within(1e-4));
  }

  @Test
  void eachCaseHasItsOwnTablesAndNothingIsCalledUnread() {
    assertCosts(project.source(TwoBusProject.STUDY));
    Study study = Study.load(project.source(TwoBusProject.STUDY));
    assertThat(study.warnings()).isEmpty();
    assertThat(study.solve().cases().get(0).settings()).containsEntry("data", "tables/dear");
  }

  @Test
  void aChangeSolvesOnlyTheCasesThatReadIt() {
    project.solve();
    TwoBusProject.write(root.resolve("elsewhere/growth.csv"), "bus_i,Pd\n2,3\n");
    project.solve();
    assertThat(project.solved).containsExactly("both_loadScale=1", "both_loadScale=2");
  }

  @Test
  void archivesAndExportsHoldEveryCasesData() {
    project.open().solve(SolveOptions.defaults());
    project.open().pack(root.resolve("in.zip"), root.resolve("out.zip"));
    project.open().export(root.resolve("export"), Set.of(ExportFormat.CSV));
    Folders.delete(root.resolve("elsewhere"));
    assertCosts(
        Archives.unpack(root.resolve("in.zip"), "inputs", root.resolve("unpacked"))
            .resolve(TwoBusProject.STUDY));
    assertCosts(root.resolve("export/winter/winter.study.json"));
  }

  @Test
  void aFaultThatOneCaseCausesNamesIt() {
    project.write("tables/dear/branch.csv", "fbus,tbus,ratio\n1,2,-1\n");
    assertThatThrownBy(() -> Study.load(project.source(TwoBusProject.STUDY)))
        .hasMessageContaining("is negative")
        .hasMessageContaining("(with the data of case dear)");
  }

  @Test
  void ohmsAreConvertedOnEachCasesOwnBases() {
    LoadedStudy study =
        StudyFolder.feeder(root.resolve("ohms"))
            .table("info", "baseMVA,baseKV / 10,10")
            .overlay("branch", "fbus,tbus,r (ohm) / 1,2,1")
            .file("info.csv", "baseKV\n20")
            .settings("cases: [{name: a}, {name: b, data: info.csv}]")
            .load();
    assertThat(study.cases())
        .map(each -> study.systemOf(each).branches().get(0).r())
        .containsExactly(0.1, 0.025);
  }

  @Test
  void aCaseThatCutsLoadOffIsRefusedAlone() {
    project.write("open/branch.csv", "fbus,tbus,status\n1,2,0\n");
    project.write(
        TwoBusProject.STUDY,
        "data: [tables]\nmethod: deterministic\ncases: [{name: cut, data: open}, {name: today}]");

    assertThat(String.join("\n", project.solve().failures()))
        .contains(
            "cut",
            "open/branch.csv, row 2, column status: branch 1-2 is open",
            "lost,branch:1-2,auto");
    assertThat(project.solved).containsExactly("today");
  }
}
