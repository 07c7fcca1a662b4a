package org.drrim.run;

import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.analysis.Findings;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.RoundOff;
import org.drrim.uncertainty.adversary.Adversaries;

/** The relations between a result's costs, which are checked before it is written. */
record CostRelations(Map<String, Double> metrics, RoundOff roundOff) {

  static void check(Findings findings, Map<String, Double> metrics) {
    SystemModel model = findings.model();
    double money = model.scales().money();
    double largest =
        Math.max(
            Math.abs(findings.plan().totalCost()),
            Math.abs(metrics.getOrDefault("worstCost", 0.0)));
    // No day's cost includes the outages.
    Map<String, Double> ofDays = new HashMap<>(metrics);
    for (String name :
        List.of("lowerBound", "totalCost", "upperBound", "linearLowerBound", "linearUpperBound")) {
      ofDays.computeIfPresent(name, (same, cost) -> cost - findings.plan().costs().outages());
    }
    new CostRelations(ofDays, RoundOff.of(model, largest / money).inMoney(money))
        .check(
            model.settings(),
            findings.periods().stream().allMatch(period -> period.log().unmet().isEmpty()));
  }

  /**
   * The cost of a day with an outcome that is not met leaves its breach out, and so caps nothing.
   */
  void check(Settings settings, boolean allMet) {
    rising("lowerBound", "totalCost", "upperBound");
    rising("linearLowerBound", "totalCost", "linearUpperBound");

    rising("testCost", "testCostCvar95", "worstCost", "worstCostBound");
    if (allMet && !Adversaries.hasRules(settings)) {
      rising("totalCost", "worstCost");
      rising("upperBound", "worstCostBound");
    }
    if (allMet && settings.method() == Method.ROBUST) {
      rising("worstCost", "totalCost");
      rising("worstCostBound", "upperBound");
    }
  }

  /** Metrics that are absent are passed over. */
  private void rising(String... names) {
    List<String> present = Arrays.stream(names).filter(metrics::containsKey).toList();
    for (int at = 1; at < present.size(); at++) {
      String lesser = present.get(at - 1);
      String greater = present.get(at);
      roundOff.check(
          lesser, metrics.getOrDefault(lesser, 0.0), greater, metrics.getOrDefault(greater, 0.0));
    }
  }
}
