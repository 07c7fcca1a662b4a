package org.drrim.report;

import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.Stream;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Status;

/**
 * The case that a page leads with.
 *
 * @param figures its metrics and, beside a deterministic plan, its premium and savings
 * @param baseline the name of that plan, or the empty string
 * @param rules what the operator of each of the study's baselines may do
 * @param unfair a warning of the first comparison that favours its protected plan, if there is one
 */
public record Headline(
    String name,
    Map<String, Object> settings,
    Map<String, Double> figures,
    String baseline,
    List<String> rules,
    List<String> unfair) {

  private static final int BASELINES_SHOWN = 3;

  /**
   * Prefers a case with a schedule, then a converged one, then DR-RIM, then one that faces an
   * attack and can be compared.
   */
  public static CaseResult choose(List<CaseResult> cases) {
    return cases.stream()
        .min(
            Comparator.comparing((CaseResult each) -> !Protection.hasSchedule(each))
                .thenComparing(each -> each.status() != Status.OPTIMAL)
                .thenComparing(each -> !"dr-rim".equals(each.settings().get("method")))
                .thenComparing(Protection::isDeterministic)
                .thenComparing(each -> isZero(each, "attackLevel") || isZero(each, "radius"))
                .thenComparingInt(each -> -comparable(each, cases)))
        .orElseThrow();
  }

  private static boolean isZero(CaseResult result, String setting) {
    return CaseFigures.setting(result, setting, Double.NaN) == 0;
  }

  private static int comparable(CaseResult result, List<CaseResult> cases) {
    return Protection.of(result, cases)
        .map(protection -> protection.onCostliestDay().isPresent() ? 2 : 1)
        .orElse(0);
  }

  static Headline of(CaseResult lead, List<CaseResult> cases) {
    Map<String, Double> figures = new LinkedHashMap<>(lead.metrics());
    Optional<Protection> found = Protection.of(lead, cases);
    found.ifPresent(
        protection -> {
          figures.put("premium", protection.premium());
          figures.put("resolution", protection.resolution());
          put(figures, "testSavingError", protection.errorOnTestDays());
          put(figures, "premiumShare", protection.premiumShare());
          put(figures, "testSaving", protection.onTestDays(Metric.TEST_COST));
          put(figures, "realisedSaving", protection.onTestDays(Metric.REALISED_COST));
          put(figures, "realisedSavingError", protection.errorOnPastDays());
          put(figures, "worstSaving", protection.onCostliestDay());
          put(figures, "baselineInsecure", protection.baseline().metric(Metric.INSECURE_SHARE));
        });
    List<Protection> pairs =
        Stream.concat(
                found.stream(), cases.stream().flatMap(each -> Protection.of(each, cases).stream()))
            .toList();
    return new Headline(
        lead.name(),
        lead.settings(),
        figures,
        found.map(protection -> protection.baseline().name()).orElse(""),
        pairs.stream().map(Protection::rulesInWords).distinct().limit(BASELINES_SHOWN).toList(),
        pairs.stream().flatMap(pair -> pair.unfairness().stream()).limit(1).toList());
  }

  private static void put(Map<String, Double> figures, String name, OptionalDouble figure) {
    figure.ifPresent(value -> figures.put(name, value));
  }

  boolean has(String figure) {
    return figures.containsKey(figure);
  }

  /** 0 where it has none. */
  double figure(String figure) {
    return figures.getOrDefault(figure, 0.0);
  }

  /** Of a figure that it has. */
  String money(String figure) {
    return money(Objects.requireNonNull(figures.get(figure), figure));
  }

  String money(double amount) {
    return Formats.money(amount, StudyUnits.of(settings).currency());
  }

  /** Whether its two bounds read the same. */
  boolean boundsMeet() {
    return has("upperBound") && money("upperBound").equals(money("lowerBound"));
  }

  boolean isSet(String setting) {
    return settings.containsKey(setting);
  }

  /** Empty where it is not set. */
  String text(String setting) {
    return settings.getOrDefault(setting, "").toString();
  }

  /** 0 where it is not set to a number. */
  double number(String setting) {
    return CaseFigures.setting(settings, setting, 0);
  }

  boolean isBy(String method) {
    return text("method").equals(method);
  }

  /** Whether its total cost is an expectation. */
  boolean isExpected() {
    return !isBy("deterministic") && !isBy("robust");
  }

  /** Whether its total cost rests on a search for the worst case. */
  boolean isSearched() {
    return !isBy("deterministic") && !isBy("stochastic");
  }
}
