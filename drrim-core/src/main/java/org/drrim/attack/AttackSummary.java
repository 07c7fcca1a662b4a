package org.drrim.attack;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import org.drrim.analysis.TrueExtreme;
import org.drrim.attack.AttackFindings.Period;
import org.drrim.draft.TableDraft;
import org.drrim.math.Vectors;
import org.drrim.powerflow.AcFlow;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** An attack's findings in sentences, for the log and the report. */
public final class AttackSummary {
  private AttackSummary() {}

  public static TableDraft table(List<String> findings, List<String> warnings) {
    TableDraft table = new TableDraft("attack-summary", "kind", "text");
    findings.forEach(text -> table.add("finding", text));
    warnings.forEach(text -> table.add("warning", text));
    return table;
  }

  public static List<String> findings(AttackFindings findings) {
    List<Period> attacked =
        findings.periods().stream().filter(period -> period.attack().isAttacked()).toList();
    List<String> lines = new ArrayList<>();
    if (attacked.isEmpty()) {
      lines.add("The costliest day has no attack: no false shift that was tried raised its cost.");
    } else {
      lines.add(describeAttack(findings, attacked));
      lines.add(
          "With meter noise of %s %% and a false-alarm rate of %s %%, the chi-square test flags %s. The largest-residual test flags %s."
              .formatted(
                  Words.number(100 * findings.settings().meterNoise()),
                  Words.number(100 * findings.settings().falseAlarmRate()),
                  describeAlarms(attacked, Detection::chiSquareAlarms),
                  describeAlarms(attacked, Detection::residualAlarms)));
      describeTruth(attacked).ifPresent(lines::add);
    }
    findings.hiding().forEach(hiding -> lines.add(describeHiding(findings, hiding)));
    return lines;
  }

  private static String describeAttack(AttackFindings findings, List<Period> attacked) {
    long controlled =
        attacked.stream()
            .mapToLong(each -> findings.meters().controlled(each.attack().changes()))
            .max()
            .orElseThrow();
    double moved = attacked.stream().mapToDouble(each -> each.attack().moved()).max().orElseThrow();
    return "The costliest attack moves up to %s MW of load in %s, and must control up to %s of the %s at once."
        .formatted(
            Words.number(moved),
            findings.system().horizon().names(attacked.stream().map(Period::index).toList()),
            controlled,
            Prose.count(findings.meters().controllable(), "meter"));
  }

  private static String describeHiding(AttackFindings findings, AttackFindings.Hiding hiding) {
    HidingAttack attack = hiding.attack();
    String figures =
        attack.extreme() == TrueExtreme.MAX_LOADING
            ? Prose.format(
                "a loading of %.1f %% look like %.1f %%", 100 * attack.truth(), 100 * attack.seen())
            : Prose.format("a voltage of %.4f p.u. look like %.4f", attack.truth(), attack.seen());
    return Prose.format(
        "A hiding attack moves %s MW in %s to make %s, and must control %s of the %s. The chi-square test flags it in %.1f %% of draws, and honest readings in %.1f %%.",
        Words.number(attack.attack().moved()),
        findings.system().horizon().name(attack.period()),
        figures,
        attack.controlled(),
        Prose.count(findings.meters().controllable(), "meter"),
        100 * hiding.of(Readings.COORDINATED).chiSquareAlarms(),
        100 * hiding.of(Readings.HONEST).chiSquareAlarms());
  }

  private static String describeAlarms(List<Period> attacked, ToDoubleFunction<Detection> test) {
    List<List<Detection>> all = attacked.stream().map(Period::detections).toList();
    Function<Readings, Double> percent = set -> Detection.percent(all, set, test);
    return Prose.format(
        "%.1f %% of honest readings, %.1f %% with the loads falsified alone, and %.1f %% under the coordinated attack",
        percent.apply(Readings.HONEST),
        percent.apply(Readings.LOADS_ALONE),
        percent.apply(Readings.COORDINATED));
  }

  private static Optional<String> describeTruth(List<Period> attacked) {
    if (attacked.stream().anyMatch(AttackSummary::collapses)) {
      return Optional.empty();
    }
    String text =
        Prose.format(
            "In those periods the lowest AC voltage is truly %.4f p.u., where the readings imply %.4f.",
            values(attacked, Period::actual, AcFlow::voltages).min().orElseThrow(),
            values(attacked, Period::believed, AcFlow::voltages).min().orElseThrow());
    if (values(attacked, Period::actual, AcFlow::loading).findAny().isPresent()) {
      text +=
          Prose.format(
              " The highest loading is truly %.1f %%, where they imply %.1f %%.",
              100 * values(attacked, Period::actual, AcFlow::loading).max().orElseThrow(),
              100 * values(attacked, Period::believed, AcFlow::loading).max().orElseThrow());
    }
    return Optional.of(text);
  }

  private static DoubleStream values(
      List<Period> periods,
      Function<Period, Optional<AcFlow>> flow,
      Function<AcFlow, double[]> part) {
    return Vectors.known(periods, period -> part.apply(flow.apply(period).orElseThrow()));
  }

  public static List<String> warnings(AttackFindings findings) {
    List<String> warnings = new ArrayList<>();
    new CurveSummary(findings).warning().ifPresent(warnings::add);
    periodsWhere(findings, period -> period.attack().crossesFeeders())
        .map(
            "In %s the attack moves load between feeders, so it must also falsify the meters of their reference buses. The paper of Zhao et al. assumes that those meters are secure."
                ::formatted)
        .ifPresent(warnings::add);
    periodsWhere(findings, AttackSummary::collapses)
        .map("In %s an AC power flow has no solution, so its cells are empty."::formatted)
        .ifPresent(warnings::add);
    return warnings;
  }

  private static boolean collapses(Period period) {
    return period.actual().isEmpty() || period.believed().isEmpty();
  }

  private static Optional<String> periodsWhere(AttackFindings findings, Predicate<Period> test) {
    List<Integer> found = findings.periods().stream().filter(test).map(Period::index).toList();
    return found.isEmpty()
        ? Optional.empty()
        : Optional.of(findings.system().horizon().names(found));
  }
}
