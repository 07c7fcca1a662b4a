package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drrim.TwoBusProject.read;

import java.awt.image.BufferedImage;
import java.net.URI;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.Base64;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.regex.Pattern;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import javax.imageio.ImageIO;
import javax.xml.parsers.DocumentBuilderFactory;
import org.drrim.result.Tolerance;
import org.junit.jupiter.api.AfterAll;
import org.junit.jupiter.api.AfterEach;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Tag;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.openqa.selenium.Keys;

/** What a reader chooses, reads off and takes away. {@link EveningProject} has the figures. */
@Tag("slow")
class HandOnInBrowserTest {
  @TempDir static Path root;
  private static Browser browser;
  private static TwoBusProject project;

  @BeforeAll
  static void solve() {
    browser = new Browser(root.resolve("profile"));
    browser.driver.executeCdpCommand(
        "Browser.setDownloadBehavior",
        Map.of("behavior", "allow", "downloadPath", root.resolve("saved").toString()));
    project = EveningProject.create(root.resolve("evening"));
    project.solve();
  }

  @AfterAll
  static void quit() {
    if (browser != null) {
      browser.close();
    }
  }

  @AfterEach
  void thePageRaisedNoError() {
    browser.emulate("", "light");
    assertThat(browser.complaints()).isEmpty();
  }

  private static void open(String choices, int width) {
    browser.open(project.output("winter/report.html"), "#" + choices, width, true);
  }

  private static Object run(String script) {
    return browser.driver.executeScript(script);
  }

  private static List<String> tips() {
    return browser.all("#power-network title").stream()
        .map(title -> title.getDomProperty("textContent"))
        .toList();
  }

  private static List<String> row(String table, int place) {
    return browser.shown("#" + table + " tbody tr:nth-child(" + place + ") > *");
  }

  private static Path save(String figure, String kind, String file) throws InterruptedException {
    run(
        "document.querySelector(\"#%s button[title='Save as %s']\").click()"
            .formatted(figure, kind));
    Path saved = root.resolve("saved").resolve(file);
    for (int wait = 0; wait < 600 && !Files.exists(saved); wait++) {
      Thread.sleep(50);
    }
    return saved;
  }

  @Test
  void backAndForwardKeepTheChartsWithTheirCase() {
    open("period=3", 1280);
    browser.choose("case", "plain");
    browser.choose("power-colour", "price");
    browser.all("header a[href='#hour']").get(0).click();
    List<String> plain = browser.shown("#hour-units td");
    assertThat(browser.driver.getCurrentUrl())
        .endsWith("#hour&period=3&case=plain&power-colour=price");

    browser.driver.get(project.output("index.html").toUri().toString());
    browser.driver.navigate().back();
    assertThat(browser.shown(".whose")).containsOnly("case plain");
    assertThat(browser.shown("#hour-units td")).isEqualTo(plain);
    assertThat(browser.shown("#power-network .key").get(0)).contains("price");

    browser.driver.navigate().back();
    browser.driver.navigate().back();
    assertThat(browser.shown(".whose")).containsOnly("case guarded");
    assertThat(run("return document.querySelector('[name=case]').selectedOptions[0].text"))
        .isEqualTo("guarded");
    assertThat(browser.shown("#hour-units td")).isNotEqualTo(plain);
    browser.driver.navigate().forward();
    assertThat(browser.shown("#hour-units td")).isEqualTo(plain);
  }

  @Test
  void theChosenHourIsInTablesUnderItsTime() {
    open("case=plain&period=1", 1280);
    assertThat(browser.shown(".when")).containsOnly("2025-01-31 20:00 to 21:00");
    assertThat(row("hour-stores", 1)).startsWith("power store battery", "charge", "0.1", "0");

    browser.all("input[name=period]").get(0).sendKeys(Keys.END);
    assertThat(row("hour-stores", 1)).startsWith("power store battery", "discharge", "0", "0.1");
    assertThat(row("hour-units", 2)).startsWith("generator =engine", "2", "0.238");
    assertThat(row("hour-flows", 1))
        .startsWith("1-2", "0.9619", "98.08")
        .endsWith("scheduled, costliest day");
    assertThat(browser.shown("#hour-limits td"))
        .containsSequence("apparent flow at most 1 MVA", "rateA");
    assertThat(row("hour-shifts", 1)).containsExactly("2", "1.2", "0.10");
    assertThat(row("hour-shed", 1)).startsWith("power at 2", "0");
    assertThat(browser.shown("#hour-buses tbody th")).hasSize(4).startsWith("2");
    assertThat(browser.shown("#warnings").get(0))
        .contains("in the period 22:00 to 23:00")
        .doesNotContain("period 3");
  }

  @Test
  void aBranchOnASideOfItsPolygonIsMarkedAndAnOpenOneIsDrawn() {
    open("case=plain&period=3&power-state=as+scheduled", 1280);

    assertThat(tips())
        .contains("Branch 1-2: 0.9619 MW\nLoading: 98.08 %, at its limit", "Branch 2-4: open");
    assertThat(browser.all("#power-network .edge [stroke='#e69f00']")).hasSize(1);
    assertThat(browser.all("#power-network .tree .shift")).isEmpty();
  }

  @Test
  void eachViewOfTheNetworkShowsOneState() {
    open("case=free&period=3", 1280);
    // The attack adds 0.1 MW behind the full branch, and the engine meets it.
    assertThat(tips())
        .anyMatch(tip -> tip.endsWith("generator =engine: 0.3381 MW on the costliest day"));

    open("case=dc&period=3&power-state=as+scheduled,+AC+check", 1280);
    double written =
        read(project.output("winter/dc/flows.csv"))
            .lines()
            .filter(line -> line.startsWith("3,1,2,"))
            .mapToDouble(line -> Double.parseDouble(line.split(",", -1)[6]))
            .sum();
    assertThat(written).isGreaterThan(1.01);
    assertThat(tips())
        .anyMatch(
            tip -> tip.startsWith(String.format(Locale.ROOT, "Branch 1-2: %.3f MW", written)));
  }

  @Test
  void seenAndTrueNameOneBranchAndOpenOnTheBreach() {
    open("case=free", 1280);

    // The true flow is 0.1 MW above the one seen: |(1.0619, 0.1913)| = 1.0790.
    assertThat(
            browser.shown("#hidden-network .state").stream()
                .map(text -> text.replace('\u00a0', ' ')))
        .satisfiesExactly(
            seen -> assertThat(seen).contains("22:00 to 23:00", "branch 1-2 at 98.08 %"),
            truth -> assertThat(truth).contains("branch 1-2 at 107.90 %"));
    assertThat(browser.shown("#hidden-network .key").get(0))
        .contains("overstated, by up to 0.05 MW", "understated, by up to 0.1 MW");
  }

  @Test
  void savesAChartWithItsKeyAndItsDataInTheLightTheme() throws Exception {
    open("case=plain&period=3&theme=dark", 1280);

    assertThat(read(save("power", "CSV", "power_plain.csv")).lines().toList())
        .startsWith(
            "Time (2025-01-31),Market (MW),Generators (MW),Stores (MW),Demand (MW)",
            "20:00,1.2,0,-0.1,1.1");
    assertThat(read(save("power", "SVG", "power_plain.svg")))
        .contains(">Market<", ">Demand<", "rgb(28, 39, 51)")
        .doesNotContain("rgb(228, 233, 238)");
    BufferedImage picture = ImageIO.read(save("power", "PNG", "power_plain.png").toFile());
    assertThat(
            Arrays.stream(
                    picture.getRGB(
                        0, 0, picture.getWidth(), picture.getHeight(), null, 0, picture.getWidth()))
                .distinct()
                .boxed())
        .contains(0xffffffff, 0xff0072b2);
    Path network = save("hidden-network", "SVG", "hidden-network_plain_highest-true-loading.svg");
    assertThat(
            DocumentBuilderFactory.newInstance()
                .newDocumentBuilder()
                .parse(network.toFile())
                .getDocumentElement()
                .getTextContent())
        .contains("reference bus", "open branch", "Loading (%)", "What is true");
    assertThat(run("return document.documentElement.dataset.theme")).isEqualTo("dark");
    assertThat(browser.shown("figure:has(svg) .save"))
        .hasSameSizeAs(browser.shown("figure:has(svg)"))
        .containsOnly("SVGPNGCSV");
  }

  @Test
  void followsTheDarkThemeOnScreenAndNamesItsCaseOnPaper() {
    String colours =
        "return [getComputedStyle(document.body).backgroundColor, getComputedStyle(document.querySelector('#power [fill=\"#1c2733\"]')).fill]";
    open("", 1280);
    browser.emulate("screen", "dark");
    assertThat(run(colours)).isEqualTo(List.of("rgb(21, 25, 30)", "rgb(228, 233, 238)"));

    browser.emulate("print", "dark");
    assertThat(run(colours)).isEqualTo(List.of("rgb(255, 255, 255)", "rgb(28, 39, 51)"));
    assertThat(browser.shown("#day h2, #networks h2, #hour h2"))
        .hasSize(3)
        .allMatch(heading -> heading.endsWith("case guarded"));
    assertThat(browser.shown(".save")).isEmpty();
  }

  @Test
  void aNetworkFitsAPhoneAndKeepsItsScrollWhenTheHourChanges() {
    TwoBusProject wide = EveningProject.create(root.resolve("wide"));
    wide.write(
        "tables/bus.csv",
        IntStream.rangeClosed(2, 30)
            .mapToObj(bus -> bus + ",1,0.01,load\n")
            .collect(Collectors.joining("", "bus_i,type,Pd,profile\n1,3,0,\n", "")));
    wide.write(
        "tables/branch.csv",
        IntStream.rangeClosed(2, 30)
            .mapToObj(bus -> (bus <= 18 ? bus - 1 : 2) + "," + bus + ",0.01,0.01\n")
            .collect(Collectors.joining("", "fbus,tbus,r,x\n", "")));
    wide.write(TwoBusProject.STUDY, "data: [tables]\nmethod: deterministic\nanalysis: plan\n");
    wide.solve();
    browser.open(wide.output("winter/report.html"), "#period=1", 320, true);
    String frame = "const frame = document.querySelector('#power-network .tree');";
    assertThat(
            run(
                frame
                    + "return [frame, document.documentElement].map(each => each.scrollWidth - each.clientWidth)"))
        .isEqualTo(List.of(0L, 0L));

    open("", 320);
    assertThat(run("return document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
    browser.open(wide.output("winter/report.html"), "#period=1&power-zoom=4%C3%97", 320, true);
    run(frame + "frame.scrollTo(70, 90)");
    browser.all("input[name=period]").get(0).sendKeys(Keys.RIGHT);
    assertThat(browser.shown(".when")).containsOnly("2025-01-31 21:00 to 22:00");
    assertThat(run(frame + "return [frame.scrollLeft, frame.scrollTop]"))
        .isEqualTo(List.of(70L, 90L));
  }

  @Test
  void theBriefPrintsOnOnePageAndEveryLinkLeadsToAFile() {
    browser.open(project.output("winter/brief.html"), 320, true);
    assertThat(run("return document.documentElement.scrollWidth <= innerWidth")).isEqualTo(true);
    byte[] pdf =
        Base64.getDecoder()
            .decode(
                browser
                    .driver
                    .executeCdpCommand("Page.printToPDF", Map.of())
                    .get("data")
                    .toString());
    assertThat(
            Pattern.compile("/Type /Page\\b")
                .matcher(new String(pdf, StandardCharsets.ISO_8859_1))
                .results())
        .hasSize(1);

    open("", 1280);
    assertThat(
            (List<?>)
                run("return [...document.querySelectorAll('.files a')].map(link => link.href)"))
        .hasSizeGreaterThan(40)
        .allSatisfy(link -> assertThat(Path.of(URI.create(link.toString()))).isRegularFile());
    String warnings = browser.shown("#warnings h3").get(0);
    assertThat(warnings).isEqualTo(browser.all("#warnings li").size() + " warnings");
    assertThat(read(project.output("index.html"))).contains(">" + warnings + "<");
  }

  @Test
  void drawsTheChangeOfCostAsAWaterfall() {
    TwoBusProject changed = new TwoBusProject(root.resolve("changed"));
    changed.solve();
    changed.open().accept(root.resolve("baseline"));
    TwoBusProject.replace(changed.source("tables/gen.csv"), "50", "55");
    TwoBusProject.replace(changed.source("tables/bus.csv"), "2,1,1,0", "2,1,1.2,0");
    changed.solve();
    changed
        .open()
        .explain(
            root.resolve("baseline"), List.of(Tolerance.parse("*", "0", "0")), changed.options());
    browser.open(changed.output("winter/report.html"), 1280, true);

    assertThat(browser.shown("#baseline-inputs text"))
        .containsSubsequence("Baseline", "table bus", "table gen", "the changes together", "Now")
        .containsSubsequence("50.00", "+10.00", "+5.00", "+1.00", "66.00");
    assertThat(browser.shown("#baseline-kinds text")).contains("market", "+16.00");
    assertThat(row("changed-cells", 2)).startsWith("gen", "id 1", "c1", "50", "55");
  }
}
