package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;
import static org.drrim.AwkwardProject.MARKUP;

import java.nio.file.Path;
import java.util.Collections;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.drrim.result.Metric;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;
import org.openqa.selenium.interactions.Actions;

@Tag("slow")
class ReportInBrowserTest {
  private static final List<String> CHARTS =
      List.of(
          ("methods test-days sweep-0-costs sweep-0-lines sweep-1-map sweep-1-lines power"
                  + " power-reserves gas heat stores hubs prices period-costs voltage-profile"
                  + " voltage-range power-network worst-costs loadings gas-network")
              .split(" "));

  @TempDir static Path root;
  private static Browser browser;
  private static TwoBusProject project;
  private Path page;

  @BeforeAll
  static void solve() {
    browser = new Browser(root.resolve("profile"));
    project = AwkwardProject.create(root.resolve("awkward"));
    project.solve();
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageRaisedNoErrorAndAskedForNothingButItself() {
    assertThat(browser.complaints()).isEmpty();
    assertThat(browser.requests()).containsExactly(page.toUri().toString());
  }

  private void open(TwoBusProject solved, int width, boolean scripts) {
    page = solved.output("winter/report.html");
    browser.open(page, width, scripts);
  }

  private static String total(String name) {
    double cost =
        project.result().findCase(name).orElseThrow().metric(Metric.TOTAL_COST).orElseThrow();
    return String.format(Locale.ROOT, "%,.2f", cost);
  }

  private static double drawnVoltageOfBus3() {
    return browser.all("#power-network .node > title").stream()
        .map(title -> title.getDomProperty("textContent"))
        .filter(text -> text.startsWith("Bus 3: "))
        .mapToDouble(text -> Double.parseDouble(text.split(" ")[2]))
        .findFirst()
        .orElseThrow();
  }

  private static double writtenVoltageOfBus3(String name, int period) {
    return TwoBusProject.read(project.output("winter/" + name + "/worst-voltages.csv"))
        .lines()
        .filter(line -> line.startsWith(period + ",3,"))
        .mapToDouble(line -> Double.parseDouble(line.split(",")[2]))
        .findFirst()
        .orElseThrow();
  }

  @Test
  void drawsEveryChartWithItsUnit() {
    open(project, 1280, true);

    for (String chart : CHARTS) {
      assertThat(browser.shown("#" + chart + " svg path")).as(chart).hasSizeGreaterThan(1);
      assertThat(browser.shown("#" + chart).get(0))
          .containsPattern("\\((\\$|%|MWh?|p\\.u\\.|gas units/h|\\$/MWh)\\)");
    }
  }

  @Test
  void drawsTheDamageOfEachBudgetAndMarksTheMeters() {
    TwoBusProject attacked = AttackTaskTest.threeBuses(root.resolve("budget"));
    attacked
        .open()
        .select("", "normal")
        .attack(AttackOptions.defaults().attackedMeters(2, 3), attacked.options());
    open(attacked, 1280, true);

    assertThat(browser.shown("#attack-damage").get(0)).contains("With the chosen meters secured");
    assertThat(browser.shown("#attack-network .node .secured")).hasSize(1);
    assertThat(browser.shown("#attack-network .node .shift")).hasSize(2);
    browser.choose("attack-budget", "2");
    assertThat(browser.shown("#attack-network .node .shift")).isEmpty();
  }

  @Test
  void drawsTheAttackOfTheCaseThatHasOne() {
    TwoBusProject attacked = AttackTaskTest.threeBuses(root.resolve("attacked"));
    attacked.solve();
    attacked.open().select("", "high").attack(AttackOptions.defaults(), attacked.options());
    open(attacked, 1280, true);

    browser.choose("case", "high");
    for (String chart : "statistic alarms voltages loadings curve ranking".split(" ", -1)) {
      assertThat(browser.shown("#attack-" + chart + " svg path")).as(chart).hasSizeGreaterThan(1);
    }
    browser.choose("attack-test", "Largest residual");
    assertThat(browser.shown("#attack-statistic").get(0)).contains("Largest residual (σ)");
    browser.choose("case", "normal");
    assertThat(browser.shown("#attack figure")).isEmpty();
    assertThat(browser.shown("#attack").get(0)).contains("has not been examined");
  }

  @Test
  void followsTheChosenCaseAndHour() {
    open(project, 1280, true);
    assertThat(browser.shown(".card .figure").get(0)).isEqualTo("$" + total("@x"));
    assertThat(browser.shown(".total")).containsExactly("$" + total("@x"));

    String other = "line_loadScale=0.8";
    browser.choose("case", other);
    assertThat(browser.shown(".total")).containsExactly("$" + total(other));
    assertThat(browser.shown("#power-reserves .message")).hasSize(1);
    for (int period = 1; period <= 3; period++) {
      browser.all("input[name=period]").get(0).sendKeys(period == 1 ? Keys.HOME : Keys.RIGHT);
      assertThat(browser.shown(".when")).containsOnly("Hour " + period);
      assertThat(drawnVoltageOfBus3()).isCloseTo(writtenVoltageOfBus3(other, period), within(1e-4));
    }

    browser.choose("case", "map_attackLevel=0_loadScale=9 (infeasible)");
    assertThat(browser.shown("#day figure, #networks figure")).isEmpty();
    assertThat(browser.shown("#day .failure").get(0)).contains("has no schedule", "heat");
  }

  @Test
  void theDrawnSupplyMeetsTheDrawnDemand() {
    open(project, 1280, true);

    Object ratios =
        browser.driver.executeScript(
            """
            const supply = ([name]) => !/^(period|Demand)$| (up|down)$/.test(name);
            return ["power", "gas", "heat"].flatMap((carrier) => Data.table(1, carrier + "-balance"))
              .map((row) => Data.sum(Object.entries(row).filter(supply).map((cell) => cell[1])) / row.Demand)
              .map((ratio) => ratio.toFixed(2));
            """);

    assertThat(ratios).isEqualTo(Collections.nCopies(9, "1.00"));
  }

  @Test
  void namesStayText() {
    open(project, 1280, true);
    browser.driver.executeScript(
        "document.getElementById('gas').scrollIntoView({block: 'center'})");
    new Actions(browser.driver).moveToElement(browser.all("#gas .plot").get(0)).perform();

    assertThat(browser.shown("#gas .tip td")).contains("Source " + MARKUP);
    assertThat(browser.shown("h1")).containsExactly(MARKUP + "=1+1 \u00e9");
    assertThat(browser.shown("#gas-network text")).contains("@x", "__proto__");
    assertThat(browser.shown("select[name=hub]")).containsExactly(MARKUP);
    assertThat(browser.all("b")).isEmpty();
  }

  @Test
  void itsTablesNeedNoScript() {
    open(project, 1280, false);

    assertThat(browser.shown("#costs td")).contains(total("=1+1"), total("@x"));
    assertThat(browser.shown("#day summary")).hasSize(6);
    assertThat(browser.shown("figure, .chooser")).isEmpty();
  }

  @Test
  void fitsANarrowWindowAndPaper() {
    String overflow = "const e = document.documentElement; return e.scrollWidth - e.clientWidth";
    open(project, 360, true);
    assertThat(browser.driver.executeScript(overflow)).isEqualTo(0L);

    browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", "print"));
    try {
      assertThat(browser.shown(".chooser")).isEmpty();
      assertThat(browser.shown("#power svg")).hasSize(1);
    } finally {
      browser.driver.executeCdpCommand("Emulation.setEmulatedMedia", Map.of("media", ""));
    }
  }

  @Test
  void drawsOnePeriodWithNoGasOrHeatAndAStudyWithNoSchedule() {
    TwoBusProject bare = new TwoBusProject(root.resolve("bare"));
    bare.solve();
    open(bare, 1280, true);
    assertThat(browser.shown("#power svg, #power-network .tree")).hasSize(2);
    assertThat(browser.shown("#gas, #heat, #hubs, #gas-network, input")).isEmpty();
    assertThat(browser.complaints()).isEmpty();

    bare.write(TwoBusProject.STUDY, "data: [tables]\nloadScale: 2\n");
    bare.solve();
    open(bare, 1280, true);
    assertThat(browser.shown(".failure").get(0)).contains("is infeasible", "branch 1-2");
  }

  /** On seeded random forests, no line may pass through a node but at its own ends. */
  @Test
  void noLineOfANetworkRunsThroughAnotherNode() {
    open(project, 1280, true);

    Object clashes =
        browser.driver.executeScript(
            """
            let seed = 1, clashes = 0, checked = 0;
            const random = (bound) => (seed = (seed * 48271) % 2147483647) % bound;
            for (let reach = 2; reach < 40; reach++) {
              const nodes = Array.from({ length: 123 }, (_, id) => ({ id }));
              const edges = nodes.filter(({ id }) => id % 100)
                .map(({ id }) => ({ from: id - 1 - random(Math.min(id % 100, reach)), to: id }));
              const picture = Tree.draw({ nodes, edges, roots: [0, 100] }, 1100);
              const numbers = (selector, name) => [...picture.querySelectorAll(selector)]
                .map((each) => each.getAttribute(name).match(/[\\d.]+/g).map(Number));
              const points = numbers(".node", "transform");
              const between = (value, a, b) => (value - a) * (value - b) <= 0;
              for (const [x0, y0, y1, x1] of numbers(".edge path", "d")) {
                const on = ([x, y]) => (x === x0 && between(y, y0, y1)) || (y === y1 && between(x, x0, x1));
                clashes += points.filter(on).length - 2;
                checked++;
              }
            }
            return [clashes, checked];
            """);

    assertThat(clashes).isEqualTo(List.of(0L, 38L * 121));
  }

  @Test
  void drawsAMeshTheSameEachTimeWithWhatIsSeenAndWhatIsTrue() {
    StudyProject.of(Path.of("../sample-projects/ieee-14/src/main/drrim"), root.resolve("grid"))
        .solve(SolveOptions.defaults());
    page = root.resolve("grid/grid/report.html");
    browser.open(page, 1280, true);
    String first = browser.all("#power-network .mesh").get(0).getDomProperty("innerHTML");
    browser.open(page, 1280, true);

    assertThat(browser.all("#power-network .mesh").get(0).getDomProperty("innerHTML"))
        .isEqualTo(first);
    assertThat(browser.all("#power-network .edge")).hasSize(20);
    assertThat(browser.shown("#power-network .node > text")).hasSize(14);
    assertThat(browser.all("#hidden-network .edge")).hasSize(40);
    assertThat(browser.shown("#hidden-network .key"))
        .satisfiesExactly(
            seen -> assertThat(seen).doesNotContain("past a limit"),
            truth -> assertThat(truth).contains("past a limit"));
    assertThat(browser.shown("#prevention tbody th")).containsExactly("prevent");
    browser.choose("power-colour", "price");
    assertThat(browser.shown("#power-network .key").get(0)).contains("$/MWh");
  }
}
