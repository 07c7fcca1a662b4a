package org.drrim.report;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.Stream;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.tabulate.CaseWarnings;
import org.drrim.tabulate.GasWarnings;
import org.drrim.tabulate.HiddenTables;
import org.drrim.text.Prose;

/**
 * Whether a plan keeps every limit, in words for a reader who is no engineer.
 *
 * @param faults the gravest first
 */
record Safety(Level level, List<Fault> faults) {
  /** From the best to the worst. */
  enum Level {
    SAFE,
    /** No attack and no forecast error was tried. */
    UNTRIED,
    /** The plan's own model keeps its limits, but the true network would not. */
    STRAINED,
    /** Something can happen to which the operator has no answer. */
    UNMET,
    NO_PLAN
  }

  /** What can go wrong, and what to do about it. */
  record Fault(Level level, String finding, String remedy) {}

  /**
   * The share of a breach that the readings may show, as the rounding of a limit that is reached.
   */
  private static final double UNNOTICED = 0.01;

  private static final int LONGEST_NAME = 44;

  private static final String PROTECT =
      "Use a plan that holds reserves for attacks and forecast errors, or ease the limit that the report names.";

  static Safety of(CaseResult result) {
    if (!Protection.hasSchedule(result)) {
      return new Safety(Level.NO_PLAN, List.of());
    }
    List<Fault> faults =
        Stream.of(
                outages(result),
                unmet(result),
                hidden(result),
                collapse(result),
                acBreach(result),
                gas(result))
            .flatMap(Optional::stream)
            .sorted(Comparator.comparing(Fault::level).reversed())
            .toList();
    return new Safety(
        !faults.isEmpty() ? faults.get(0).level() : isTried(result) ? Level.SAFE : Level.UNTRIED,
        faults);
  }

  private static boolean isTried(CaseResult result) {
    return Stream.of(Metric.WORST_COST, Metric.INSECURE_SHARE, Metric.REALISED_INSECURE_SHARE)
            .anyMatch(each -> result.metric(each).isPresent())
        || !Protection.isDeterministic(result);
  }

  boolean isUnsafe() {
    return !faults.isEmpty();
  }

  String verdict() {
    return switch (level) {
      case SAFE -> "Safe";
      case UNTRIED -> "Safe as forecast";
      case STRAINED, UNMET -> "Unsafe";
      case NO_PLAN -> "No plan";
    };
  }

  private static boolean warns(CaseResult result, String words) {
    return result.warnings().stream().anyMatch(warning -> warning.contains(words));
  }

  private static Optional<Fault> outages(CaseResult result) {
    long unmet = Math.round(result.metric(Metric.OUTAGES_UNMET).orElse(0));
    String example =
        NamedRow.outages(result).stream()
            .filter(row -> row.text("status").equals("unmet") || row.number("unmet") > 0)
            .findFirst()
            .map(
                row ->
                    (unmet == 1 ? ": that of " : ", such as that of ")
                        + Formats.shortened(row.text("out").replace(':', ' '), LONGEST_NAME))
            .orElse("");
    return unmet == 0
        ? Optional.empty()
        : Optional.of(
            new Fault(
                Level.UNMET,
                "It does not survive "
                    + Prose.count(unmet, "failure")
                    + " of equipment"
                    + example
                    + ".",
                "report".equals(result.settings().get("outageSecurity"))
                    ? "Have it planned for these failures (outageSecurity: prevent)."
                    : "Add reserve, or strengthen the network where the report shows."));
  }

  private static Optional<Fault> unmet(CaseResult result) {
    double realised = result.metric(Metric.REALISED_INSECURE_SHARE).orElse(0);
    double share = realised > 0 ? realised : result.metric(Metric.INSECURE_SHARE).orElse(0);
    if (share == 0 && !warns(result, CaseWarnings.UNMET)) {
      return Optional.empty();
    }
    return Optional.of(
        new Fault(
            Level.UNMET,
            share > 0
                ? "On "
                    + Formats.percent(share)
                    + (realised > 0 ? " of the past days" : " of the test days")
                    + ", the operator cannot keep every limit."
                : "Under some attacks or forecast errors, the operator cannot keep every limit.",
            PROTECT));
  }

  /** A case of many days has the warning, but not the table. */
  private static Optional<Fault> hidden(CaseResult result) {
    return NamedRow.allOf(result, "hidden-overloads").stream()
        .max(Comparator.comparingDouble(row -> row.number("past the limit")))
        .map(
            row ->
                (looksKept(row) ? "With false meter readings, " : "In the worst case found, ")
                    + breach(
                        result,
                        row.period(),
                        row.text("element"),
                        row.text("unit").equals("p.u."),
                        row.number("true") / row.number("bound") - 1)
                    + (looksKept(row) ? ", and the operator would not see it." : "."))
        .or(
            () ->
                Optional.of("False meter readings can hide an overload from the operator.")
                    .filter(words -> warns(result, HiddenTables.HIDDEN)))
        .map(
            finding ->
                new Fault(
                    Level.STRAINED,
                    finding,
                    "prevent".equals(result.settings().get("hiddenOverloads"))
                            || !warns(result, HiddenTables.HIDDEN)
                        ? PROTECT
                        : "Have it planned with a margin against false readings (hiddenOverloads: prevent)."));
  }

  private static boolean looksKept(NamedRow breach) {
    double bound = breach.number("bound");
    return (breach.number("seen") - bound) / (breach.number("true") - bound) < UNNOTICED;
  }

  /** Such as "branch 1-2 would be 1.7 % over its limit in period 3". */
  private static String breach(
      CaseResult result, int period, String element, boolean voltage, double beyond) {
    return (voltage ? "the voltage at " : "")
        + element
        + " would be "
        + (Double.isFinite(beyond) ? Formats.roughly(100 * Math.abs(beyond)) + "\u00a0% " : "")
        + (voltage && beyond < 0 ? "under" : "over")
        + " its limit in "
        + NamedRow.horizon(result).name(period);
  }

  private static Optional<Fault> collapse(CaseResult result) {
    return warns(result, CaseWarnings.NO_AC_SOLUTION) || warns(result, CaseWarnings.AC_DIVERGED)
        ? Optional.of(
            new Fault(
                Level.STRAINED,
                "The voltages may collapse: an exact calculation of the network finds no stable state.",
                "Have the voltages checked before the plan is used."))
        : Optional.empty();
  }

  private static Optional<Fault> acBreach(CaseResult result) {
    record Breach(NamedRow row, String element, boolean voltage, double beyond) {}
    if (!warns(result, CaseWarnings.AC_CHECK)) {
      return Optional.empty();
    }
    List<Breach> breaches = new ArrayList<>();
    for (NamedRow row : NamedRow.allOf(result, "flows")) {
      breaches.add(
          new Breach(
              row,
              "branch " + row.text("from") + "-" + row.text("to"),
              false,
              Math.max(0, row.number("AC loading") - 1)));
    }
    for (NamedRow row : NamedRow.allOf(result, "voltages")) {
      double voltage = row.number("AC voltage");
      double kept =
          Math.max(
              row.number("minimum", voltage), Math.min(row.number("maximum", voltage), voltage));
      breaches.add(
          new Breach(row, "bus " + row.text("bus"), true, voltage > 0 ? voltage / kept - 1 : 0));
    }
    return Optional.of(
        new Fault(
            Level.STRAINED,
            "When losses are counted, "
                + breaches.stream()
                    .max(Comparator.comparingDouble(each -> Math.abs(each.beyond())))
                    .map(
                        worst ->
                            breach(
                                result,
                                worst.row().period(),
                                worst.element(),
                                worst.voltage(),
                                worst.beyond()))
                    .orElse("a line or a voltage would pass its limit")
                + ", even without an attack.",
            "Have the losses included in the plan (network: ac)."));
  }

  private static Optional<Fault> gas(CaseResult result) {
    return warns(result, GasWarnings.EXACT_CHECK)
        ? Optional.of(
            new Fault(
                Level.STRAINED,
                "An exact calculation of the gas network finds that it cannot carry the planned gas within its pressure limits.",
                "Have the gas flows checked before the plan is used."))
        : Optional.empty();
  }
}
