package org.drrim.report;

import java.util.ArrayList;
import java.util.List;
import java.util.OptionalDouble;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;
import org.drrim.text.Lists;

/**
 * A study as the templates of {@code brief.html} see it.
 *
 * @param plan the best of the alternatives
 * @param safety that of this plan
 * @param protection the plan whose protection is priced
 */
record Brief(
    StudyResult study,
    Alternatives alternatives,
    Headline plan,
    Safety safety,
    Headline protection) {
  private static final int ALTERNATIVES_SHOWN = 5;
  private static final int LONGEST_NAME = 70;
  private static final int START_OF_A_LONG_NAME = 20;

  /** A case as the brief shows it. Its cost is the one by which the alternatives are ranked. */
  record Choice(
      String name, Safety safety, double cost, OptionalDouble worstCost, boolean tooClose) {}

  static Brief of(StudyResult study) {
    List<CaseResult> cases = study.cases();
    CaseResult lead = Headline.choose(cases);
    Alternatives alternatives = Alternatives.around(lead, cases);
    CaseResult best = alternatives.best();
    return new Brief(
        study,
        alternatives,
        Headline.of(best, cases),
        Safety.of(best),
        Headline.of(Protection.of(best, cases).isPresent() ? best : lead, cases));
  }

  /** It keeps the end of a name, where the cases of a sweep differ. */
  static String shortened(String name) {
    if (name.codePointCount(0, name.length()) <= LONGEST_NAME) {
      return name;
    }
    return Formats.shortened(name, START_OF_A_LONG_NAME + 1)
        + name.substring(
            name.offsetByCodePoints(name.length(), START_OF_A_LONG_NAME + 1 - LONGEST_NAME));
  }

  static String quoted(String name) {
    return "\u201c" + shortened(name) + "\u201d";
  }

  static String share(double value) {
    return Formats.roughly(100 * value) + "\u00a0%";
  }

  CaseResult best() {
    return alternatives.best();
  }

  boolean hasPlan() {
    return safety.level() != Safety.Level.NO_PLAN;
  }

  boolean isInfeasible() {
    return best().status() == Status.INFEASIBLE;
  }

  /** In all that was tried. */
  boolean isSafe() {
    return safety.level() == Safety.Level.SAFE || safety.level() == Safety.Level.UNTRIED;
  }

  /** Whether it speaks of times, and not of periods. */
  boolean isTimed() {
    return NamedRow.allOf(best(), "costs").isEmpty() || !NamedRow.horizon(best()).times().isEmpty();
  }

  /** What the plan was tried against, as the end of a sentence. */
  String risks() {
    List<String> risks = new ArrayList<>();
    if (plan.number("attackLevel") > 0) {
      risks.add(
          "false meter readings of up to " + share(plan.number("attackLevel")) + " of each load");
    }
    if (Stream.of("renewableDeviation", "demandDeviation")
        .anyMatch(name -> plan.settings().get(name) instanceof String || plan.number(name) > 0)) {
      risks.add("the assumed errors of the forecasts");
    }
    return risks.isEmpty()
        ? "as forecast, with no attack"
        : "under " + String.join(", and ", risks);
  }

  List<String> remedies() {
    return safety.faults().stream().map(Safety.Fault::remedy).distinct().toList();
  }

  long outagesLeftOut() {
    return NamedRow.outages(best()).stream()
        .filter(row -> row.text("status").equals("left out") || row.number("left out") > 0)
        .count();
  }

  /** The best few. */
  List<Choice> choices() {
    return Lists.first(alternatives.ranked(), ALTERNATIVES_SHOWN).stream()
        .map(
            each ->
                new Choice(
                    each.name(),
                    Safety.of(each),
                    alternatives.measure().of(each),
                    each.metric(Metric.WORST_COST),
                    alternatives.tooClose(each)))
        .toList();
  }

  String nameOfMeasure() {
    return switch (alternatives.measure()) {
      case REALISED_YEAR -> "A year, from past days";
      case YEAR -> "A year";
      case TEST_DAYS -> "Average test day";
      case PLANNED -> "Total cost";
    };
  }

  long unplanned() {
    return study.cases().stream().filter(each -> !Protection.hasSchedule(each)).count();
  }

  /** Of the cases that are not ranked. */
  long unsafeOthers() {
    Set<String> ranked =
        alternatives.ranked().stream().map(CaseResult::name).collect(Collectors.toSet());
    return study.cases().stream()
        .filter(each -> !ranked.contains(each.name()) && Safety.of(each).isUnsafe())
        .count();
  }
}
