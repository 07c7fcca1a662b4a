package org.drrim.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;

/** A case that keeps margins against hidden overloads, beside the same case without them. */
record Prevention(CaseResult with, CaseResult without) {
  private static final String SETTING = "hiddenOverloads";

  /** How a case is solved and tested does not change what its plan must do. */
  private static final Set<String> IMMATERIAL =
      Set.of("gap", "maxRounds", "solver", "certify", "analysis", "investment", "testSamples");

  static ResultTable table(List<CaseResult> cases) {
    Map<Map<String, Object>, CaseResult> reporting = new HashMap<>();
    cases.stream()
        .filter(each -> Protection.hasSchedule(each) && !prevents(each))
        .forEach(each -> reporting.putIfAbsent(material(each, List.of(SETTING)), each));
    List<Prevention> pairs =
        cases.stream()
            .filter(each -> Protection.hasSchedule(each) && prevents(each))
            .flatMap(
                each ->
                    Stream.ofNullable(reporting.get(material(each, List.of(SETTING))))
                        .map(other -> new Prevention(each, other)))
            .toList();
    TableBuilder<Prevention> table =
        new TableBuilder<>(pairs)
            .add("Case", "", each -> each.with.name())
            .add("Compared with", "", each -> each.without.name())
            .add("Extra total cost", "$", Prevention::cost)
            .figure("Extra total cost", Formats.SHARE, Prevention::costShare);
    for (Metric metric : List.of(Metric.TRUE_MAX_LOADING, Metric.TRUE_MIN_VOLTAGE)) {
      table.figure(
          Labels.of(metric) + ", without", metric.unit(), each -> each.without.metric(metric));
      table.figure(Labels.of(metric) + ", with", metric.unit(), each -> each.with.metric(metric));
    }
    return table.table("prevention");
  }

  private static boolean prevents(CaseResult result) {
    return "prevent".equals(result.settings().get(SETTING));
  }

  /** The settings that decide a plan, but for some that two cases may differ in. */
  static Map<String, Object> material(CaseResult result, List<String> differing) {
    Map<String, Object> settings = new HashMap<>(result.settings());
    settings.keySet().removeAll(IMMATERIAL);
    differing.forEach(settings::remove);
    return settings;
  }

  private double cost() {
    return with.metric(Metric.TOTAL_COST).orElseThrow()
        - without.metric(Metric.TOTAL_COST).orElseThrow();
  }

  private OptionalDouble costShare() {
    double base = Math.abs(without.metric(Metric.TOTAL_COST).orElseThrow());
    return base == 0 ? OptionalDouble.empty() : OptionalDouble.of(cost() / base);
  }
}
