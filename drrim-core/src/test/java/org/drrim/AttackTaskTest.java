package org.drrim;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;

import java.nio.file.Path;
import java.util.Base64;
import java.util.Map;
import java.util.TreeMap;
import org.drrim.disk.Folders;
import org.drrim.result.CaseResult;
import org.drrim.result.StudyResult;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/**
 * Worked on paper: buses 2 and 3 draw 2 and 1 MW, and branch 2-3 is full at 1 MW. A 10 % attack
 * moves 0.1 MW to bus 3, which is shed there at 1,000, and bought less at 75. So the costliest day
 * costs 150 + 107.5, and securing either meter saves the 107.5.
 */
class AttackTaskTest {
  private static final AttackOptions USUAL = AttackOptions.defaults();

  private TwoBusProject project;

  @BeforeEach
  void create(@TempDir Path root) {
    project = threeBuses(root);
  }

  static TwoBusProject threeBuses(Path root) {
    TwoBusProject project = new TwoBusProject(root);
    project.write("tables/bus.csv", "bus_i,type,Pd\n1,3,0\n2,1,2\n3,1,1\n");
    project.write("tables/branch.csv", "fbus,tbus,r,x,p_max\n1,2,0.01,0.01,\n2,3,0.01,0.01,1\n");
    TwoBusProject.replace(project.source(TwoBusProject.STUDY), "testS", "attackLevel: 0.1\ntestS");
    return project;
  }

  @Test
  void findsTheAttackWorkedOnPaper() {
    Outcome outcome = attack("normal", USUAL);

    assertThat(outcome.passed()).isTrue();
    assertThat(table("normal/attack-meters"))
        .isEqualTo(
            """
            meter,kind,periods,largest change (MW)
            bus 2,injection,1,0.1
            bus 3,injection,1,0.1
            branch 2-3,flow,1,0.1
            """);
    assertThat(table("normal/attack-curve"))
        .contains(
            "0,none,worstCost,257.5,,0,,,none,worstCost,yes,150,257.5,0.1,1\n",
            "1,bus 2,worstCost,150,,107.5,,,bus 2,worstCost,no,150,150,0,1\n");
    assertThat(table("normal/attack-flows")).containsPattern("1,2,3,1\\.001\\d*,0\\.9008");
    assertThat(String.join("\n", outcome.summary()))
        .contains(
            "moves up to 0.1 MW of load in period 1, and must control up to 3 of the 5 meters")
        .contains("100.0 % with the loads falsified alone")
        .contains("The meters are chosen one after another");
  }

  @Test
  void aLaterSolveKeepsAnAttackOnlyWhileItHolds() {
    attack("", USUAL);
    Map<String, String> attacked = files();
    Folders.delete(project.root.resolve("cache"));
    project.solve();
    assertThat(files()).isEqualTo(attacked).containsKey("high/attack-ranking.csv");

    TwoBusProject.replace(project.source(TwoBusProject.STUDY), "1\\.2", "1.3");
    project.solve();
    assertThat(files()).containsKey("normal/attack-ranking.csv");
    assertThat(files().keySet()).noneMatch(name -> name.startsWith("high/attack"));

    TwoBusProject.replace(project.source("tables/gen.csv"), "50", "55");
    project.solve();
    assertThat(files().keySet()).noneMatch(name -> name.contains("attack"));
  }

  @Test
  void aSelectionAttacksOneCaseAndKeepsTheResultsOfTheOthers() {
    project.solve();
    StudyResult before = project.result();

    attack("high", USUAL);

    assertThat(project.result().cases()).map(CaseResult::name).containsExactly("normal", "high");
    assertThat(project.result()).isEqualTo(before);
    assertThat(files()).containsKey("high/attack-curve.csv");
    assertThat(files()).doesNotContainKey("normal/attack-curve.csv");
  }

  @Test
  void theReportHasASectionOnTheAttackOnceThereIsOne() {
    project.solve();
    assertThat(project.output("winter/report.html")).content(UTF_8).doesNotContain("id=\"attack\"");

    attack("normal", USUAL);

    String page = TwoBusProject.read(project.output("winter/report.html"));
    assertThat(
            page.substring(
                page.indexOf("<section id=\"attack\">"), page.indexOf("<section id=\"record\">")))
        .contains("from 257.50 to 150.00 with bus 2", "<th>branch 2-3</th>")
        .contains("has not been examined. <code>mvn drrim:attack</code> has examined normal.");
  }

  @Test
  void theSameOptionsGiveTheSameBytesFromTheCacheOrOnAnyThreads() {
    project.addCase("{name: defended, method: dr-rim, sampleCount: 5}");
    project.open().attack(USUAL, project.options().threads(1));
    Map<String, String> first = files();

    attack("", USUAL.meterNoise(0.2));
    assertThat(files()).isNotEqualTo(first);
    assertThat(attack("", USUAL).summary()).contains("Attack on study winter, case high (cached)");
    assertThat(files()).isEqualTo(first);
    Outcome forced = project.open().attack(USUAL, project.options().threads(3).force(true));
    assertThat(forced.summary()).contains("Attack on study winter, case high");
    assertThat(files()).isEqualTo(first);
  }

  @Test
  void aBudgetGivesTheSameBytesOnAnyThreads() {
    AttackOptions limited = USUAL.attackedMeters(3, 2);
    project.open().attack(limited, project.options().threads(1));
    Map<String, String> first = files();
    project.open().attack(limited, project.options().threads(3).force(true));

    assertThat(files()).isEqualTo(first);
    assertThat(table("normal/attack-budget"))
        .startsWith("period,meters,cost ($),bound ($),shed (MWh),")
        .containsPattern("\n1,2,150,150\\.000\\d*,0,0,yes,")
        .containsPattern("\n1,3,257.5,257\\.500\\d*,0.1,3,yes,150,150,");
  }

  @Test
  void saysWhyThereIsNothingToShow() {
    project.addCase("{name: safe, attackLevel: 0}");
    project.addCase("{name: roomy, loadScale: 0.5, method: robust}");
    project.addCase("{name: impossible, voltageMin: 1.05}");

    Outcome outcome = attack("safe,roomy,impossible", USUAL);

    assertThat(String.join("\n", outcome.warnings()))
        .contains("case safe: No meter is ranked, since an attack needs two loads")
        .contains("case roomy: Securing bus 2, bus 3 saves less than the solve can measure")
        .contains("case impossible has no schedule");
    assertThat(table("roomy/attack-summary")).contains("The costliest day has no attack");
    assertThat(outcome.failures()).singleElement().asString().contains("impossible is infeasible");
  }

  @Test
  void refusesOptionsOutOfRange() {
    assertThatIllegalArgumentException()
        .isThrownBy(() -> USUAL.meterNoise(5))
        .withMessage("meterNoise must be from 0.000001 to 0.5, not 5; 1 % is 0.01");
    assertThatIllegalArgumentException().isThrownBy(() -> USUAL.falseAlarmRate(Double.NaN));
    assertThatIllegalArgumentException().isThrownBy(() -> USUAL.securedMeters(-1));
    assertThatIllegalArgumentException().isThrownBy(() -> USUAL.candidates(0));
    assertThatIllegalArgumentException().isThrownBy(() -> USUAL.attackedMeters(5, -1));
    assertThatIllegalArgumentException().isThrownBy(() -> USUAL.metersPerBranch(11));
    assertThatIllegalArgumentException()
        .isThrownBy(() -> USUAL.objective("testCost"))
        .withMessageContaining("choose totalCost, worstCost, worstPowerShed or trueMaxLoading");
  }

  private Outcome attack(String cases, AttackOptions options) {
    return project.open().select("", cases).attack(options, project.options());
  }

  private String table(String name) {
    return TwoBusProject.read(project.output("winter/" + name + ".csv"));
  }

  private Map<String, String> files() {
    Map<String, String> files = new TreeMap<>();
    Folders.files(project.output("winter"))
        .forEach(
            (name, file) ->
                files.put(name, Base64.getEncoder().encodeToString(Folders.read(file))));
    files.remove("timings.json");
    return files;
  }
}
