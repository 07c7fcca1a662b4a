package org.drrim.result;

import java.math.BigDecimal;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.Collectors;
import org.drrim.text.Decimals;
import org.drrim.text.Lists;
import org.drrim.text.NamePatterns;

/**
 * A minimum or a maximum on one metric of some cases. A rule is immutable.
 *
 * <pre>{@code
 * Rule.on("totalCost").cases("dr-rim").relativeTo("deterministic").maximum("+3%")
 * }</pre>
 */
public final class Rule {
  /** No bare bound on a loading or a voltage is meant to be above twice its rating. */
  private static final double MOST_PER_UNIT = 2;

  private final String metric;
  private final String studies;
  private final String cases;
  private final String reference;
  private final List<Limit> limits;

  private Rule(String metric, String studies, String cases, String reference, List<Limit> limits) {
    this.metric = metric;
    this.studies = studies;
    this.cases = cases;
    this.reference = reference;
    this.limits = limits;
  }

  /**
   * Starts a rule for every case of every study.
   *
   * @param metric the name of a {@link Metric}
   * @return a rule that still needs a minimum or a maximum
   */
  public static Rule on(String metric) {
    return new Rule(metric.strip(), "*", "*", "", List.of());
  }

  /**
   * Selects studies.
   *
   * @param patterns comma-separated names, with {@code *}
   * @return the rule for those studies
   */
  public Rule studies(String patterns) {
    return new Rule(metric, patterns, cases, reference, limits);
  }

  /**
   * Selects cases.
   *
   * @param patterns comma-separated names, with {@code *}
   * @return the rule for those cases
   */
  public Rule cases(String patterns) {
    return new Rule(metric, studies, patterns, reference, limits);
  }

  /**
   * Makes the limits signed differences from another case of the same study, such as {@code +150}
   * or {@code -2%}. The rule then leaves that case itself alone.
   *
   * @param caseName the other case
   * @return the relative rule
   */
  public Rule relativeTo(String caseName) {
    return new Rule(metric, studies, cases, caseName.strip(), limits);
  }

  /**
   * Adds a minimum.
   *
   * @param bound the least value that passes: a number or a percentage
   * @return the rule with that limit
   */
  public Rule minimum(String bound) {
    return with(new Limit(false, bound.strip()));
  }

  /**
   * Adds a maximum.
   *
   * @param bound the greatest value that passes: a number or a percentage
   * @return the rule with that limit
   */
  public Rule maximum(String bound) {
    return with(new Limit(true, bound.strip()));
  }

  private Rule with(Limit limit) {
    return new Rule(metric, studies, cases, reference, Lists.concat(limits, List.of(limit)));
  }

  /** {@return why the rule cannot be checked as written, or nothing if it can} */
  public Optional<String> flaw() {
    if (Metric.of(metric).isEmpty()) {
      return Optional.of(
          "unknown metric \"%s\"; the metrics are %s"
              .formatted(metric, String.join(", ", Metric.labels())));
    }
    String unit = Metric.of(metric).orElseThrow().unit();
    if (limits.isEmpty()) {
      return Optional.of("it has no minimum and no maximum; give it one");
    }
    for (Limit limit : limits) {
      if (!limit.isNumber()) {
        return Optional.of(
            "the %s \"%s\" is not a number; write it like 13000.5, with no unit and no comma"
                .formatted(limit.side(), limit.text()));
      }
      if (!reference.isEmpty() && !limit.isPlainlyADifference()) {
        return Optional.of(
            "the %s %s is a difference from case %s, so write its sign: +3%% is 3 %% more, +150 is 150 more"
                .formatted(limit.side(), limit.text(), reference));
      }
      if (reference.isEmpty() && limit.isPercentage() && !unit.equals("share")) {
        return Optional.of(
            "the %s %s is a percentage, but %s is in %s; give a number, or name a case in relativeTo"
                .formatted(limit.side(), limit.text(), metric, unit));
      }
      if (!limit.isPercentage() && isBeyondScale(limit, unit)) {
        return Optional.of(describeScale(limit, unit));
      }
    }
    return Optional.empty();
  }

  /** A share or a voltage near 1 would pass any bound that was meant as a percentage. */
  private boolean isBeyondScale(Limit limit, String unit) {
    if (!unit.equals("share") && !unit.equals("p.u.")) {
      return false;
    }
    double size = limit.amount().abs().doubleValue();
    if (!reference.isEmpty()) {
      return size >= 1;
    }
    return size > (metric.equals(Metric.INSECURE_SHARE.label()) ? 1 : MOST_PER_UNIT);
  }

  private String describeScale(Limit limit, String unit) {
    String sign = limit.text().startsWith("+") ? "+" : "";
    String hundredth = sign + Decimals.plain(limit.amount().movePointLeft(2));
    String mend;
    if (!reference.isEmpty()) {
      mend = "%s for a difference of that size, or %s%% for a share of the other case's value";
    } else {
      mend = unit.equals("share") ? "%2$s%% or %1$s" : "%s for %s %% of the nominal voltage";
    }
    return "the %s %s looks like a percentage, but %s is %s, where 1 is 100 %%; write %s"
        .formatted(
            limit.side(),
            limit.text(),
            metric,
            unit.equals("share") ? "a share" : "in p.u.",
            mend.formatted(hundredth, limit.text()));
  }

  /**
   * Tells whether the rule applies to a case.
   *
   * @param study the study's name
   * @param caseName the case's name
   * @return whether the rule selects that case
   */
  public boolean matches(String study, String caseName) {
    return NamePatterns.of(studies).matches(study)
        && NamePatterns.of(cases).matches(caseName)
        && !caseName.equals(reference);
  }

  /**
   * Splits a rule that lists names, so that a misspelt name cannot hide behind one that matches.
   *
   * @return one rule for each study pattern, one for each case pattern, and one for the case that a
   *     relative rule refers to
   */
  public List<Rule> byPattern() {
    List<Rule> rules = new ArrayList<>();
    NamePatterns.of(studies).patterns().forEach(pattern -> rules.add(studies(pattern)));
    NamePatterns.of(cases).patterns().forEach(pattern -> rules.add(cases(pattern)));
    if (!reference.isEmpty()) {
      rules.add(new Rule(metric, studies, reference, "", limits));
    }
    return rules;
  }

  /**
   * Checks one case. A metric that is absent or NaN fails, and so does a case that is not optimal.
   *
   * @param result the study's results, where a relative rule finds its other case
   * @param checked the case to check
   * @return one verdict for each limit
   * @throws IllegalStateException if the rule has a {@link #flaw}
   */
  public List<Verdict> check(StudyResult result, CaseResult checked) {
    if (flaw().isPresent()) {
      throw new IllegalStateException("rule " + this + ": " + flaw().get());
    }
    List<Verdict> verdicts = new ArrayList<>();
    for (Limit limit : limits) {
      Finding finding = examine(limit, result, checked);
      verdicts.add(
          new Verdict(
              result.study(),
              checked.name() + ": " + metric + " " + limit + relativeWords(),
              finding.passed(),
              "study %s, case %s: %s %s"
                  .formatted(result.study(), checked.name(), metric, finding.words())));
    }
    return verdicts;
  }

  private record Finding(boolean passed, String words) {}

  private Finding examine(Limit limit, StudyResult result, CaseResult checked) {
    String unproven = ", so it is not shown to be " + limit + relativeWords();
    Optional<String> doubt = doubt(checked);
    if (doubt.isPresent()) {
      return new Finding(false, doubt.get() + unproven);
    }
    BigDecimal bound = limit.amount();
    String origin = "";
    if (!reference.isEmpty()) {
      Optional<CaseResult> other = result.findCase(reference);
      if (other.isEmpty()) {
        return new Finding(
            false,
            "of case %s is not among the results%s; solve that case too"
                .formatted(reference, unproven));
      }
      doubt = doubt(other.get());
      if (doubt.isPresent()) {
        return new Finding(false, "of case " + reference + " " + doubt.get() + unproven);
      }
      BigDecimal base = value(other.get());
      bound = limit.boundFrom(base);
      origin = " (%s on %s in case %s)".formatted(limit.text(), Decimals.plain(base), reference);
    }
    BigDecimal value = value(checked);
    return new Finding(limit.admits(value, bound), limit.describe(value, bound) + origin);
  }

  private Optional<String> doubt(CaseResult result) {
    if (result.status() != Status.OPTIMAL) {
      return Optional.of("comes from a solve that ended as " + result.status().label());
    }
    Double value = result.metrics().get(metric);
    if (value == null) {
      return Optional.of("is absent" + whyAbsent(result));
    }
    return Double.isFinite(value) ? Optional.empty() : Optional.of("is " + value);
  }

  private String whyAbsent(CaseResult result) {
    boolean upper = metric.matches("upperBound|linearUpperBound");
    if (!upper && !metric.matches("lowerBound|linearLowerBound")) {
      return "";
    }
    boolean ac = "ac".equals(result.settings().get("network"));
    Metric bound =
        ac
            ? (upper ? Metric.LINEAR_UPPER_BOUND : Metric.LINEAR_LOWER_BOUND)
            : (upper ? Metric.UPPER_BOUND : Metric.LOWER_BOUND);
    if (!bound.label().equals(metric)) {
      return " (under network: %s the metric is %s)"
          .formatted(result.settings().get("network"), bound.label());
    }
    return !upper
        ? ""
        : Boolean.TRUE.equals(result.settings().get("certify"))
            ? " (the proof found no bound; the case's warnings say why)"
            : " (set \"certify: true\" to let the proof run longer)";
  }

  private BigDecimal value(CaseResult result) {
    return Decimals.of(Objects.requireNonNull(result.metrics().get(metric)));
  }

  private String relativeWords() {
    return reference.isEmpty() ? "" : " relative to case " + reference;
  }

  @Override
  public String toString() {
    String bounds = limits.stream().map(limit -> " " + limit).collect(Collectors.joining(" and"));
    return "\"%s%s%s\" for study %s, case %s"
        .formatted(metric, bounds, relativeWords(), studies, cases);
  }
}
