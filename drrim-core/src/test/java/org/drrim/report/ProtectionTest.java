package org.drrim.report;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.List;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ProtectionTest {
  private static Made plan() {
    return new Made("plan", "dr-rim").costing(110, 120, 130).set("radius", 0.1);
  }

  private static Made baseline(String name, double dayAhead) {
    return new Made(name, "deterministic").costing(dayAhead, 150, 200);
  }

  @ParameterizedTest
  @ValueSource(strings = {"start", "periods", "loadProfile", "aLaterSetting"})
  void aPlanIsPricedAgainstTheSameSystem(String setting) {
    CaseResult plan = plan().set(setting, "July").result();
    Made other = baseline("other", 40).set(setting, "January");
    assertThat(Protection.of(plan, Made.results(other, baseline("unset", 50)))).isEmpty();
    assertThat(
            Protection.of(plan, Made.results(other, baseline("same", 100).set(setting, "July")))
                .orElseThrow()
                .premium())
        .isEqualTo(10);
  }

  @Test
  void savingsNeedTheSameDemandErrors() {
    Protection pair =
        Protection.of(
                plan().set("demandDeviation", 0.1).result(), Made.results(baseline("plain", 100)))
            .orElseThrow();
    assertThat(pair.premium()).isEqualTo(10);
    assertThat(pair.onCostliestDay()).isEmpty();
    assertThat(pair.onTestDays(Metric.TEST_COST)).isEmpty();
  }

  private static Made calling(String free) {
    return plan()
        .table(
            "reserves",
            "called up,called down,gas called up,gas called down,up is free,down is free",
            List.of(List.of(0.2, 0.0, "", "", free, "no")));
  }

  private static Headline headline(Made plan, Made... baselines) {
    return Headline.of(plan.result(), Made.results(baselines));
  }

  @Test
  void aSavingFromFreeReservesThatTheBaselineMayNotHoldIsWarnedOf() {
    assertThat(headline(calling("yes"), baseline("plain", 100)).unfair().get(0))
        .contains("redispatch: any");
    assertThat(headline(calling("no"), baseline("plain", 100)).unfair()).isEmpty();
    assertThat(headline(calling("yes"), baseline("any", 100).set("redispatch", "any")).unfair())
        .isEmpty();
  }

  @Test
  void theFairestBaselineIsTakenAndItsRulesAreSaid() {
    Headline lead =
        headline(plan(), baseline("plain", 100), baseline("rule", 105).set("reserveMargin", 0.1));
    assertThat(lead.baseline()).isEqualTo("rule");
    assertThat(lead.rules().get(0))
        .contains("case rule books reserves of 10 % of the load", "gets no refund");
    assertThat(headline(plan(), baseline("plain", 100)).rules().get(0))
        .contains("holds no reserve");
  }
}
