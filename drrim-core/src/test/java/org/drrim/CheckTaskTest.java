package org.drrim;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.drrim.TwoBusProject.STUDY;
import static org.drrim.TwoBusProject.replace;

import java.nio.file.Path;
import java.util.List;
import javax.xml.parsers.DocumentBuilderFactory;
import org.drrim.result.Rule;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.w3c.dom.Element;

class CheckTaskTest {
  @TempDir Path root;
  private TwoBusProject project;

  @BeforeEach
  void writeProject() {
    project = new TwoBusProject(root);
  }

  private static final Rule GENEROUS = Rule.on("totalCost").maximum("1000");

  private Outcome check(Rule... rules) {
    return project.open().check(List.of(rules));
  }

  private void assertRefused(String words, Rule... rules) throws Exception {
    assertThatThrownBy(() -> check(rules))
        .isInstanceOf(StudyException.class)
        .hasMessageContaining(words);
    assertThat(report().getAttribute("failures")).isNotEqualTo("0");
    assertThat(report().getTextContent()).contains(words);
  }

  private Element report() throws Exception {
    return DocumentBuilderFactory.newDefaultInstance()
        .newDocumentBuilder()
        .parse(project.output("TEST-drrim-check.xml").toFile())
        .getDocumentElement();
  }

  @Test
  void anAbsentBoundIsExplainedByTheNetworkModel() {
    project.addCase("{name: exact, network: ac, certify: true}");
    project.solve();
    assertThat(
            project
                .open()
                .check(List.of(Rule.on("upperBound").cases("exact").maximum("99")))
                .failures())
        .singleElement()
        .asString()
        .contains("under network: ac the metric is linearUpperBound");
  }

  @Test
  void everyViolationIsListedAndWrittenAsJunitXml() throws Exception {
    replace(project.source(STUDY), "name: high", "name: a&b");
    project.solve();

    Outcome outcome =
        check(
            Rule.on("totalCost").maximum("55"),
            Rule.on("totalCost").relativeTo("normal").maximum("+3%"));

    assertThat(outcome.failures())
        .containsExactly(
            "study winter, case a&b: totalCost is 60, above the maximum 55",
            "study winter, case a&b: totalCost is 60, above the maximum 51.5 (+3% on 50 in case normal)");
    assertThat(report().getAttribute("tests")).isEqualTo("3");
    assertThat(report().getAttribute("failures")).isEqualTo("2");
    assertThat(report().getTextContent()).contains(outcome.failures());
  }

  @Test
  void missingResultsFail() throws Exception {
    assertRefused("study winter: the results are missing", GENEROUS);
    assertRefused("run mvn drrim:solve first", GENEROUS);
  }

  @Test
  void partialResultsFailUnlessTheSameCasesAreSelected() throws Exception {
    StudyProject some = project.open().select("", "normal");
    some.solve(project.options());

    assertRefused("the results are partial: they lack high", GENEROUS);
    assertThat(some.check(List.of(GENEROUS)).passed()).isTrue();
  }

  @Test
  void resultsOlderThanTheInputsFail() throws Exception {
    project.solve();
    assertThat(check(GENEROUS).passed()).isTrue();
    replace(project.source("tables/gen.csv"), "50", "5000");

    assertRefused("the results are older than the inputs: tables/gen.csv changed", GENEROUS);
  }

  @Test
  void inputsThatNoLongerLoadFail() throws Exception {
    project.solve();
    replace(project.source("tables/gen.csv"), "10", "ten");

    assertRefused("tables/gen.csv", GENEROUS);
  }

  @Test
  void resultsOfAnotherVersionOrDamagedFail() throws Exception {
    project.solve();
    Path result = project.output("winter/result.json");

    replace(result, "(\"toolVersion\": )\"[^\"]*\"", "$1\"0.0.1\"");
    assertRefused("the results are from DR-RIM 0.0.1", GENEROUS);
    replace(result, "(?s)\"metrics\".*", "");
    assertRefused("result.json is damaged", GENEROUS);
  }

  @Test
  void aCaseThatIsNotOptimalFailsEvenIfNoRuleNamesIt() {
    project.addCase("{name: double, loadScale: 2}");
    project.solve();
    Rule onNormal = GENEROUS.cases("normal");
    assertThat(check(onNormal).failures())
        .singleElement()
        .asString()
        .startsWith("study winter, case double is infeasible");

    replace(project.output("winter/result.json"), "\"infeasible\"", "\"gap-not-reached\"");
    assertThat(check(onNormal).failures())
        .singleElement()
        .asString()
        .startsWith("study winter, case double did not reach its gap");
  }

  @Test
  void anAbsentMetricAndNanFail() {
    project.solve();
    assertThat(check(Rule.on("testCost").maximum("1000")).failures())
        .hasSize(2)
        .allMatch(line -> line.contains("testCost is absent"));

    replace(project.output("winter/result.json"), "(\"totalCost\": )60.0", "$1NaN");
    assertThat(check(GENEROUS).failures()).singleElement().asString().contains("totalCost is NaN");
  }

  @Test
  void aGateThatChecksNothingFails() throws Exception {
    project.solve();

    assertRefused("there is no rule to check");
    assertRefused("unknown metric \"cost\"", GENEROUS, Rule.on("cost").maximum("1"));
    assertRefused(
        "matches nothing; study winter has the cases normal, high",
        GENEROUS,
        GENEROUS.cases("hihg"));
    assertRefused("case hihg matches nothing", GENEROUS.cases("normal,hihg"));
    assertRefused("matches nothing", GENEROUS.studies("summer"));
  }

  @Test
  void aRuleOutsideTheSelectionIsNamedAndCannotBeTheOnlyOne() {
    project.solve();
    StudyProject some = project.open().select("", "normal");
    Rule onHigh = GENEROUS.cases("high");

    assertThat(some.check(List.of(GENEROUS, onHigh)).warnings())
        .singleElement()
        .asString()
        .endsWith("case high is not checked, since its cases are not selected");
    assertThatThrownBy(() -> some.check(List.of(onHigh)))
        .hasMessageStartingWith("no rule matches a selected case");
  }

  @Test
  void aRelativeRuleNeedsItsOtherCase() throws Exception {
    StudyProject some = project.open().select("", "high");
    some.solve(project.options());
    Rule premium = Rule.on("totalCost").maximum("+30%");

    assertThat(some.check(List.of(premium.relativeTo("normal"))).failures())
        .singleElement()
        .asString()
        .endsWith("relative to case normal; solve that case too");
    assertRefused("case norml matches nothing; study winter has", premium.relativeTo("norml"));
  }
}
