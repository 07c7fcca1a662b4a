package org.drrim.report;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;

/** A case with a safeguard, beside the same case without it. */
record Safeguard(CaseResult with, CaseResult without) {
  private static final String MARGINS = "hiddenOverloads";
  private static final String SECURITY = "outageSecurity";
  private static final List<String> OUTAGE_SETTINGS =
      List.of(SECURITY, "outages", "outageProbability", "closeTies");

  /** How a case is solved and tested does not change what its plan must do. */
  private static final Set<String> IMMATERIAL =
      Set.of("gap", "maxRounds", "solver", "certify", "analysis", "investment", "testSamples");

  /** The cases that keep margins against hidden overloads. Give those that have a schedule. */
  static ResultTable prevention(List<CaseResult> planned) {
    Predicate<CaseResult> prevents = each -> "prevent".equals(each.settings().get(MARGINS));
    Function<CaseResult, Optional<CaseResult>> twin =
        twinAmong(planned.stream().filter(prevents.negate()), List.of(MARGINS));
    TableBuilder<Safeguard> table =
        pairs(planned.stream().filter(prevents), twin)
            .add("Extra total cost", "$", Safeguard::cost)
            .figure("Extra total cost", Formats.SHARE, Safeguard::costShare);
    return compare(table, Metric.TRUE_MAX_LOADING, Metric.TRUE_MIN_VOLTAGE).table("prevention");
  }

  /** Likewise the cases that are planned for their outages. */
  static ResultTable security(List<CaseResult> planned) {
    Predicate<CaseResult> tried = each -> each.metric(Metric.OUTAGES_UNMET).isPresent();
    Predicate<CaseResult> secured =
        tried.and(each -> "prevent".equals(each.settings().get(SECURITY)));
    var reporting = twinAmong(planned.stream().filter(secured.negate()), List.of(SECURITY));
    var untried = twinAmong(planned.stream().filter(tried.negate()), OUTAGE_SETTINGS);
    TableBuilder<Safeguard> table =
        pairs(
                planned.stream().filter(secured),
                each -> reporting.apply(each).or(() -> untried.apply(each)))
            .add("Extra cost", "$", Safeguard::costWithoutOutage)
            .figure("Net gain", "$", Safeguard::netGain);
    return compare(table, Metric.OUTAGES_UNMET, Metric.EXPECTED_UNSERVED).table("security");
  }

  /** Finds the first of some cases that differs from a given one in some settings alone. */
  private static Function<CaseResult, Optional<CaseResult>> twinAmong(
      Stream<CaseResult> cases, List<String> differing) {
    Map<Map<String, Object>, CaseResult> first = new HashMap<>();
    cases.forEach(each -> first.putIfAbsent(material(each, differing), each));
    return each -> Optional.ofNullable(first.get(material(each, differing)));
  }

  private static Map<String, Object> material(CaseResult result, List<String> differing) {
    Map<String, Object> settings = new HashMap<>(result.settings());
    settings.keySet().removeAll(IMMATERIAL);
    differing.forEach(settings::remove);
    return settings;
  }

  private static TableBuilder<Safeguard> pairs(
      Stream<CaseResult> guarded, Function<CaseResult, Optional<CaseResult>> twin) {
    return new TableBuilder<>(
            guarded
                .flatMap(each -> twin.apply(each).map(other -> new Safeguard(each, other)).stream())
                .toList())
        .add("Case", "", each -> each.with.name())
        .add("Compared with", "", each -> each.without.name());
  }

  private static TableBuilder<Safeguard> compare(TableBuilder<Safeguard> table, Metric... metrics) {
    for (Metric metric : metrics) {
      table.figure(
          metric.title() + ", without", metric.unit(), each -> each.without.metric(metric));
      table.figure(metric.title() + ", with", metric.unit(), each -> each.with.metric(metric));
    }
    return table;
  }

  private double cost() {
    return CaseFigures.totalCost(with) - CaseFigures.totalCost(without);
  }

  private OptionalDouble costShare() {
    double base = Math.abs(CaseFigures.totalCost(without));
    return base == 0 ? OptionalDouble.empty() : OptionalDouble.of(cost() / base);
  }

  private double costWithoutOutage() {
    return CaseFigures.totalCost(with)
        - with.metric(Metric.OUTAGE_COST).orElseThrow()
        - CaseFigures.totalCost(without);
  }

  private OptionalDouble netGain() {
    double unprotected = without.metric(Metric.OUTAGE_COST).orElse(0);
    return unprotected == 0
        ? OptionalDouble.empty()
        : OptionalDouble.of(
            unprotected - with.metric(Metric.OUTAGE_COST).orElseThrow() - costWithoutOutage());
  }
}
