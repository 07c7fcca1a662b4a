package org.drrim.report;

import static org.assertj.core.api.Assertions.assertThat;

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
}
