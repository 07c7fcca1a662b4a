package org.drrim.result;

import static org.assertj.core.api.Assertions.assertThat;
import static org.drrim.result.Results.costing;
import static org.drrim.result.Results.winter;

import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class RuleTest {
  private static final Rule COST = Rule.on("totalCost");
  private static final Rule PREMIUM = COST.relativeTo("plain").maximum("+3%");

  private static Verdict check(Rule rule, CaseResult... cases) {
    return rule.check(winter(cases), cases[0]).get(0);
  }

  private static void assertFails(Verdict verdict, String words) {
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.message()).isEqualTo("study winter, case a: " + words);
  }

  @Test
  void aViolationGivesStudyCaseMetricValueAndBound() {
    assertFails(
        check(COST.maximum("100"), costing("a", 100.5)),
        "totalCost is 100.5, above the maximum 100");
    assertFails(
        check(COST.minimum("1e2"), costing("a", -3)), "totalCost is -3, below the minimum 100");
  }

  @Test
  void theBoundItselfPasses() {
    assertThat(check(COST.maximum("0.3"), costing("a", 0.3)).passed()).isTrue();
    assertThat(check(COST.minimum("0.3"), costing("a", 0.3)).passed()).isTrue();
    assertThat(check(PREMIUM, costing("a", 1.133), costing("plain", 1.1)).passed()).isTrue();
  }

  @Test
  void valueAndBoundNeverPrintAlike() {
    assertFails(
        check(COST.maximum("99.999999999999"), costing("a", 100)),
        "totalCost is 100, above the maximum 99.99999999");
  }

  @Test
  void aRelativeLimitIsADifferenceFromTheOtherCase() {
    assertFails(
        check(PREMIUM, costing("a", 207), costing("plain", 200)),
        "totalCost is 207, above the maximum 206 (+3% on 200 in case plain)");
    assertFails(
        check(COST.relativeTo("plain").minimum("-5"), costing("a", 194), costing("plain", 200)),
        "totalCost is 194, below the minimum 195 (-5 on 200 in case plain)");
  }

  @Test
  void threePercentMoreThanAProfitIsASmallerProfit() {
    assertThat(check(PREMIUM, costing("a", -97), costing("plain", -100)).passed()).isTrue();
    assertThat(check(PREMIUM, costing("a", -96), costing("plain", -100)).passed()).isFalse();
  }

  @Test
  void aRelativeRuleDoesNotPassByComparingACaseWithItself() {
    assertThat(PREMIUM.matches("winter", "plain")).isFalse();
    assertThat(PREMIUM.matches("winter", "a")).isTrue();
  }

  @Test
  void aValueThatIsNotThereFails() {
    assertFails(
        check(COST.maximum("9"), costing("a", Double.NaN)),
        "totalCost is NaN, so it is not shown to be at most 9");
    assertFails(
        check(COST.maximum("9"), costing("a", Double.NEGATIVE_INFINITY)),
        "totalCost is -Infinity, so it is not shown to be at most 9");
    assertFails(
        check(Rule.on("upperBound").maximum("9"), costing("a", 1)),
        "upperBound is absent (set \"certify: true\" to let the proof run longer), so it is not shown to be at most 9");
    assertFails(
        check(PREMIUM, costing("a", 1)),
        "totalCost of case plain is not among the results, so it is not shown to be at most +3% relative to case plain; solve that case too");
  }

  @Test
  void aCaseShortOfItsGapProvesNothingEvenAsTheOtherCase() {
    CaseResult rough = Results.of("plain", Status.GAP_NOT_REACHED, Map.of("totalCost", 1e6));
    Verdict verdict = check(PREMIUM, costing("a", 1), rough);
    assertThat(verdict.passed()).isFalse();
    assertThat(verdict.message())
        .contains("of case plain comes from a solve that ended as gap-not-reached");
  }

  @Test
  void aRuleThatCouldBeMisreadIsFlawed() {
    assertThat(Rule.on("totalcost").maximum("1").flaw().orElseThrow())
        .startsWith("unknown metric \"totalcost\"; the metrics are totalCost, ");
    assertThat(COST.flaw()).hasValue("it has no minimum and no maximum; give it one");
    assertThat(COST.maximum("NaN").flaw().orElseThrow())
        .startsWith("the maximum \"NaN\" is not a number");
    assertThat(COST.minimum("3%").flaw().orElseThrow())
        .contains("is a percentage, but totalCost is in $");
    assertThat(COST.relativeTo("plain").maximum("103%").flaw().orElseThrow())
        .contains("write its sign");
    assertThat(Rule.on("insecureShare").maximum("5%").flaw()).isEmpty();
    assertThat(COST.relativeTo("plain").maximum("0").flaw()).isEmpty();
  }

  @Test
  void aBoundThatIsPlainlyAPercentageIsRefused() {
    Rule loading = Rule.on("acMaxLoading");

    assertThat(loading.maximum("95").flaw())
        .hasValue(
            "the maximum 95 looks like a percentage, but acMaxLoading is a share, where 1 is 100 %; write 95% or 0.95");
    assertThat(Rule.on("insecureShare").maximum("2").flaw().orElseThrow()).endsWith("2% or 0.02");
    assertThat(Rule.on("acMaxVoltage").maximum("105").flaw().orElseThrow()).contains("write 1.05");
    assertThat(loading.relativeTo("plain").maximum("+1").flaw().orElseThrow())
        .contains("write +0.01 for a difference", "or +1% for a share");
    assertThat(
            List.of(
                loading.maximum("95%"),
                loading.maximum("1.2"),
                loading.maximum("300%"),
                loading.relativeTo("plain").maximum("+0.05"),
                Rule.on("insecureShare").maximum("1"),
                COST.maximum("95")))
        .allMatch(rule -> rule.flaw().isEmpty());
  }
}
