package org.drrim.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.ArrayList;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.Set;
import org.drrim.text.Decimals;
import org.drrim.text.NamePatterns;
import org.drrim.text.Prose;
import org.jspecify.annotations.Nullable;

/** How a study's results differ from a baseline. */
public final class Comparison {
  private static final String ABSENT = "absent";
  private static final String SETTLED = "settled";

  /**
   * A metric, a status or a whole case that is not as in the baseline.
   *
   * @param caseName the case
   * @param metric the metric, or "status", or empty for a case that is new or lost
   * @param verdict such as "DRIFT" or "within tolerance"
   * @param before the baseline's value
   * @param now the new value
   * @param change the difference, in per cent where the baseline's value is not 0
   * @param drift why the change fails, or empty if it passes
   */
  public record Change(
      String caseName,
      String metric,
      String verdict,
      String before,
      String now,
      String change,
      String drift) {
    /**
     * Lays changes out for a log.
     *
     * @param changes the changes
     * @return the lines of a table; none without changes
     */
    public static List<String> table(List<Change> changes) {
      List<List<String>> rows = new ArrayList<>();
      rows.add(List.of("Case", "Metric", "Verdict", "Baseline", "Now", "Change"));
      changes.forEach(
          each ->
              rows.add(
                  List.of(
                      each.caseName,
                      each.metric,
                      each.verdict,
                      each.before,
                      each.now,
                      each.change)));
      return changes.isEmpty() ? List.of() : Prose.table(3, rows);
    }
  }

  private final StudyResult baseline;
  private final StudyResult current;
  private final List<Tolerance> tolerances;
  private final List<Change> changes = new ArrayList<>();
  private final List<String> causes = new ArrayList<>();

  private Comparison(StudyResult baseline, StudyResult current, List<Tolerance> tolerances) {
    this.baseline = baseline;
    this.current = current;
    this.tolerances = tolerances;
  }

  /**
   * Compares two results of a study.
   *
   * @param baseline the accepted results
   * @param current the new results
   * @param tolerances for each metric the last that matches counts; with none it must not move
   * @return the comparison
   */
  public static Comparison of(
      StudyResult baseline, StudyResult current, List<Tolerance> tolerances) {
    Comparison comparison = new Comparison(baseline, current, tolerances);
    comparison.compareProvenance();
    comparison.compareCases();
    return comparison;
  }

  /**
   * {@return the lines of a table of all that changed, within tolerance or not; none if nothing}
   */
  public List<String> table() {
    return Change.table(changes);
  }

  /** {@return all that changed, within tolerance or not} */
  public List<Change> changes() {
    return List.copyOf(changes);
  }

  /** {@return a sentence for each input, setting and version that differs} */
  public List<String> causes() {
    return List.copyOf(causes);
  }

  /** {@return a sentence for each lost case, changed status, and metric that is lost or too far} */
  public List<String> drift() {
    return changes.stream()
        .filter(each -> !each.drift().isEmpty())
        .map(each -> "study " + current.study() + ", case " + each.caseName() + ": " + each.drift())
        .toList();
  }

  private void compareProvenance() {
    Provenance before = baseline.provenance();
    Provenance now = current.provenance();
    for (String input : union(before.inputs(), now.inputs())) {
      String digest = before.inputs().get(input);
      if (!now.inputs().containsKey(input)) {
        causes.add("input " + input + " is no longer used");
      } else if (digest == null) {
        causes.add("input " + input + " is new");
      } else if (!digest.equals(now.inputs().get(input))) {
        causes.add("input " + input + " has changed");
      }
    }
    noteCause("the version of DR-RIM", before.toolVersion(), now.toolVersion());
    noteCause("the revision of DR-RIM", before.revision(), now.revision());
    for (String solver : union(before.solverVersions(), now.solverVersions())) {
      noteCause(
          "the version of " + solver,
          before.solverVersions().get(solver),
          now.solverVersions().get(solver));
    }
  }

  private void compareCases() {
    for (CaseResult before : baseline.cases()) {
      Optional<CaseResult> now = current.findCase(before.name());
      if (now.isPresent()) {
        compareCase(before, now.get());
      } else {
        changes.add(
            new Change(
                before.name(),
                "",
                "LOST",
                before.status().label(),
                ABSENT,
                "",
                "the case is in the baseline, but is lost from the results"));
      }
    }
    for (CaseResult now : current.cases()) {
      if (baseline.findCase(now.name()).isEmpty()) {
        changes.add(new Change(now.name(), "", "new", ABSENT, now.status().label(), "", ""));
      }
    }
  }

  private void compareCase(CaseResult before, CaseResult now) {
    // A setting that an earlier release lacked is at its default, unless the study file has
    // changed.
    for (String setting :
        isEarlier() ? before.settings().keySet() : union(before.settings(), now.settings())) {
      noteCause(
          "setting " + setting + " of case " + now.name(),
          before.settings().get(setting),
          now.settings().get(setting));
    }
    boolean settled = isSettled(before, now);
    if (before.status() != now.status()) {
      String was = before.status().label();
      String is = now.status().label();
      changes.add(
          new Change(
              now.name(),
              "status",
              "DRIFT",
              was,
              is,
              "",
              "the status was " + was + " and is now " + is));
      return;
    }
    for (String metric : union(before.metrics(), now.metrics())) {
      compareMetric(now, metric, before.metrics().get(metric), now.metrics().get(metric), settled);
    }
    if (changes.stream()
        .anyMatch(row -> row.caseName().equals(now.name()) && row.verdict().equals(SETTLED))) {
      causes.add(
          "case "
              + now.name()
              + " passes: its baseline is from an earlier release, and totalCost is within that baseline's gap. Accept the new results to have every metric checked again");
    }
  }

  /** Whether a later release has only found another answer within the baseline's own gap. */
  private boolean isSettled(CaseResult before, CaseResult now) {
    OptionalDouble was = before.metric(Metric.TOTAL_COST);
    return isEarlier()
        && baseline.provenance().inputs().equals(current.provenance().inputs())
        && before.settings().entrySet().stream()
            .allMatch(
                setting ->
                    show(setting.getValue()).equals(show(now.settings().get(setting.getKey()))))
        && before.settings().get("gap") instanceof Number gap
        && was.isPresent()
        && Math.abs(now.metric(Metric.TOTAL_COST).orElse(Double.NaN) - was.getAsDouble())
            <= gap.doubleValue() * Math.max(1, Math.abs(was.getAsDouble()));
  }

  private boolean isEarlier() {
    return baseline.provenance().revision() < current.provenance().revision();
  }

  private void compareMetric(
      CaseResult result,
      String metric,
      @Nullable Double before,
      @Nullable Double now,
      boolean settled) {
    String moved = metric + " was " + show(before) + " and is now " + show(now);
    String verdict = "DRIFT";
    String change = "";
    String drift = "";
    if (before == null && now != null && Double.isFinite(now)) {
      verdict = "new";
    } else if (before == null || now == null || !Double.isFinite(now - before)) {
      drift = moved;
    } else {
      BigDecimal base = Decimals.of(before);
      BigDecimal difference = Decimals.of(now).subtract(base);
      if (difference.signum() == 0) {
        return;
      }
      change = describe(difference, base);
      BigDecimal allowance = allowance(metric, base);
      if (difference.abs().compareTo(allowance) <= 0) {
        verdict = "within tolerance";
      } else if (settled) {
        verdict = SETTLED;
      } else {
        drift = "%s (%s), and may move by %s".formatted(moved, change, Decimals.plain(allowance));
      }
    }
    changes.add(new Change(result.name(), metric, verdict, show(before), show(now), change, drift));
  }

  private BigDecimal allowance(String metric, BigDecimal base) {
    BigDecimal allowance = BigDecimal.ZERO;
    for (Tolerance tolerance : tolerances) {
      if (NamePatterns.of(tolerance.metrics()).matches(metric)) {
        allowance = tolerance.allowance(base);
      }
    }
    return allowance;
  }

  private static String describe(BigDecimal difference, BigDecimal base) {
    String sign = difference.signum() > 0 ? "+" : "";
    if (base.signum() == 0) {
      return sign + Decimals.plain(difference);
    }
    BigDecimal percent = difference.movePointRight(2).divide(base.abs(), new MathContext(3));
    return sign + Decimals.plain(percent) + "%";
  }

  private void noteCause(String what, @Nullable Object before, @Nullable Object now) {
    if (!show(before).equals(show(now))) {
      causes.add(what + " was " + show(before) + " and is now " + show(now));
    }
  }

  private static String show(@Nullable Object value) {
    return value == null ? ABSENT : Decimals.plain(value);
  }

  private static Set<String> union(Map<String, ?> first, Map<String, ?> second) {
    Set<String> keys = new LinkedHashSet<>(first.keySet());
    keys.addAll(second.keySet());
    return keys;
  }
}
