package org.drrim.report;

import java.util.List;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;

/** A case that is planned for its outages, beside the same case that is not. */
record Security(CaseResult with, CaseResult without) {
  private static final String SETTING = "outageSecurity";
  private static final List<String> ALL_SETTINGS =
      List.of(SETTING, "outages", "outageProbability", "closeTies");

  static ResultTable table(List<CaseResult> cases) {
    List<CaseResult> planned = cases.stream().filter(Protection::hasSchedule).toList();
    List<Security> pairs =
        planned.stream()
            .filter(Security::isSecured)
            .flatMap(
                each ->
                    Stream.concat(
                            twins(each, planned, List.of(SETTING)),
                            twins(each, planned, ALL_SETTINGS)
                                .filter(other -> other.metric(Metric.OUTAGES_UNMET).isEmpty()))
                        .limit(1)
                        .map(other -> new Security(each, other)))
            .toList();
    TableBuilder<Security> table =
        new TableBuilder<>(pairs)
            .add("Case", "", each -> each.with.name())
            .add("Compared with", "", each -> each.without.name())
            .add("Extra cost", "$", Security::extraCost)
            .figure("Net gain", "$", Security::netGain);
    for (Metric metric : List.of(Metric.OUTAGES_UNMET, Metric.EXPECTED_UNSERVED)) {
      table.figure(
          Labels.of(metric) + ", without", metric.unit(), each -> each.without.metric(metric));
      table.figure(Labels.of(metric) + ", with", metric.unit(), each -> each.with.metric(metric));
    }
    return table.table("security");
  }

  private static boolean isSecured(CaseResult result) {
    return result.metric(Metric.OUTAGES_UNMET).isPresent()
        && "prevent".equals(result.settings().get(SETTING));
  }

  private static Stream<CaseResult> twins(
      CaseResult secured, List<CaseResult> cases, List<String> differing) {
    return cases.stream()
        .filter(
            other ->
                !isSecured(other)
                    && Prevention.material(other, differing)
                        .equals(Prevention.material(secured, differing)));
  }

  /** On a day with no outage. */
  private double extraCost() {
    return with.metric(Metric.TOTAL_COST).orElseThrow()
        - with.metric(Metric.OUTAGE_COST).orElseThrow()
        - without.metric(Metric.TOTAL_COST).orElseThrow();
  }

  private OptionalDouble netGain() {
    double unprotected = without.metric(Metric.OUTAGE_COST).orElse(0);
    return unprotected == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            unprotected - with.metric(Metric.OUTAGE_COST).orElseThrow() - extraCost());
  }
}
