package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.List;
import org.junit.jupiter.api.Test;

class ReportPageTest {
  private final Made unprotected = new Made("none", "deterministic").costing(1000, 1200, 3000);
  private final Made guarded = new Made("guarded", "dr-rim").costing(1050, 1210, 1400);

  private static String page(long mostRows, Made... cases) throws IOException {
    ByteArrayOutputStream out = new ByteArrayOutputStream();
    ReportPage.write(Made.study("Winter", cases), mostRows, out);
    return out.toString(UTF_8);
  }

  /** What a reader without JavaScript sees. */
  private static String text(Made... cases) throws IOException {
    String page = page(Long.MAX_VALUE, cases);
    return page.substring(page.indexOf("<main>"), page.indexOf("</main>"))
        .replaceAll("</?(strong|code)[^>]*>", "")
        .replaceAll("(<[^>]+>|[\\s\\u00a0])+", " ");
  }

  @Test
  void leadsWithWhatProtectionCostsAndSaves() throws IOException {
    assertThat(text(unprotected, guarded))
        .containsSubsequence(
            "Expected total cost $1,060.00 $1,050.00 day-ahead and $10.00 in real time",
            "Cost of protection $50.00 more day-ahead, or 5.00 %",
            "Net loss, mean test day $10.00",
            "Net saving, costliest day $1,600.00",
            "guarded none 50.00 5.00 -10.00 -10.00 1,600.00",
            "Project g:feeder:2.3 DR-RIM 1.0",
            "bus.csv sha256:01");
  }

  @Test
  void comparesOnlyCasesThatFacedTheSameDays() throws IOException {
    assertThat(text(unprotected, guarded.set("seed", 2)))
        .contains("Net saving, costliest day $1,600.00")
        .doesNotContain("on the mean test day");
    assertThat(text(unprotected, guarded.set("attackLevel", 0.2)))
        .contains("Cost of protection $50.00")
        .doesNotContain("Net saving");
    assertThat(text(unprotected, guarded.set("loadScale", 1.2)))
        .contains("add a case with method: deterministic")
        .doesNotContain("Cost of protection");
  }

  @Test
  void takesTheDeterministicCaseWithTheSameAttack() throws IOException {
    Made other =
        new Made("other", "deterministic").set("attackLevel", 0.2).costing(1000, 1300, 9000);

    assertThat(text(other, unprotected, guarded)).contains("unprotected plan of case none.");
  }

  @Test
  void callsAnUpperBoundProvenOnlyWhereThereIsOne() throws IOException {
    assertThat(text(guarded))
        .contains("No schedule has a total cost below $1,059.00. No upper bound is proven")
        .contains("The total cost and the costliest day are the worst cases that a search found")
        .doesNotContain("Proven upper bound");
    assertThat(text(guarded.metric("upperBound", 1071.5)))
        .contains("lies between $1,059.00 and $1,071.50", "Proven upper bound");
  }

  @Test
  void warningsAndExplanationsComeBeforeTheTables() throws IOException {
    Made high = new Made("high", "dr-rim").infeasible("Limits conflict:", "  branch 1-2 <b>");
    Made higher = new Made("higher", "dr-rim").infeasible("Limits conflict:", "  branch 1-2 <b>");

    assertThat(text(high, higher, guarded.warning("Bus 3 is low.")))
        .containsSubsequence(
            "2 cases are infeasible high, higher Limits conflict: branch 1-2 &lt;b&gt;",
            "Bus 3 is low. (guarded)",
            "What each case costs");
    assertThat(text(high)).contains("Case high is infeasible").doesNotContain("Total cost");
  }

  @Test
  void gathersWarningsThatDifferInTheirFiguresAlone() {
    unprotected.warning("Bus 3 is low in period 4.").warning("No rating.");
    guarded.warning("Bus 17 is low in periods 1, 4 to 6.").warning("No rating.");

    assertThat(Notice.grouped(Made.results(unprotected, guarded)))
        .containsExactly(
            List.of(
                new Notice("Bus 3 is low in period 4.", List.of("none")),
                new Notice("Bus 17 is low in periods 1, 4 to 6.", List.of("guarded"))),
            List.of(new Notice("No rating.", List.of("none", "guarded"))));
  }

  @Test
  void findsSweepsAndTheSettingsThatVaryInThem() {
    assertThat(
            Sweep.allOf(
                Made.results(
                    new Made("x_y=1", "robust"),
                    new Made("a_b_loadScale=1_method=robust", "robust"),
                    new Made("a_b_loadScale=1_method=moment", "moment"),
                    new Made("x_y=2", "moment"))))
        .containsExactly(new Sweep("a_b", List.of("method"), List.of(1, 2)));
  }

  @Test
  void givesTheQuartilesOfTheTestDays() {
    guarded.table(
        "test-days",
        "cost:$",
        List.of(List.of(40.0), List.of(10.0), List.of(20.0), List.of(100.0)));

    assertThat(CaseFacts.of(guarded.result()).box()).containsExactly(10.0, 17.5, 30.0, 55.0, 100.0);
  }

  @Test
  void aFullPageKeepsItsLeadCaseAndSaysWhatItLeavesOut() throws IOException {
    unprotected.table("costs", "period,market:$", List.of(List.of(1, 777.0)));
    guarded.table("costs", "period,market:$", List.of(List.of(1, 888.0)));

    assertThat(page(Long.MAX_VALUE, unprotected, guarded))
        .contains("<td>777.00")
        .doesNotContain("day is left out");
    assertThat(page(0, unprotected, guarded))
        .contains("<td>888.00", "<td>1,010.00")
        .containsOnlyOnce("day is left out")
        .doesNotContain("<td>777.00");
  }

  @Test
  void writesFiguresWithSeparatorsAndNoNegativeZero() {
    assertThat(Formats.money(-1234567.125, "$")).isEqualTo("-$1,234,567.13");
    assertThat(Formats.money(-0.001, "$")).isEqualTo("$0.00");
    assertThat(Formats.number(100000, "MW", 0)).isEqualTo("100,000");
    assertThat(Formats.number(0.9996, "share", 1)).isEqualTo("100.0");
  }

  @Test
  void reproducesTheLicencesOfTheChartLibraryAndItsParts() throws IOException {
    String page = page(Long.MAX_VALUE, guarded);

    assertThat(
            page.substring(page.indexOf("<details class=\"licences\">"), page.indexOf("</main>")))
        .containsSubsequence(
            "Apache License",
            "Mike Bostock",
            "Copyright (c) 2017, Baidu Inc.",
            "Redistributions in binary form must reproduce",
            "POSSIBILITY OF SUCH DAMAGE.");
  }

  @Test
  void callsTheTotalAnExpectationBesideTheCostliestDay() throws IOException {
    assertThat(text(guarded))
        .contains(
            "is expected to cost $1,060.00. That is an expectation",
            "the costliest one found costs $1,400.00");
  }

  @Test
  void anAcPlanIsNotSaidToRestOnALinearModel() throws IOException {
    guarded.metric("acLosses", 1);

    assertThat(text(guarded)).contains("rests on a linear network model");
    assertThat(text(guarded.set("network", "ac"))).doesNotContain("linear");
  }
}
