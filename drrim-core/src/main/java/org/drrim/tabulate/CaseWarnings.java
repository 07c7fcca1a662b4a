package org.drrim.tabulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.analysis.Diagnosis;
import org.drrim.analysis.Findings;
import org.drrim.math.Indices;
import org.drrim.model.Devices;
import org.drrim.powerflow.AcFlow;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.text.Lists;
import org.drrim.text.Words;
import org.drrim.uncertainty.Support;

/** What a reader must know before trusting a schedule's figures. */
public record CaseWarnings(Findings findings, EnergySystem system, List<String> warnings) {
  // The brief knows these kinds of warning by their words.
  public static final String UNMET = "Real time cannot meet every outcome";
  public static final String AC_DIVERGED = "The AC power flow diverged";
  public static final String NO_AC_SOLUTION = "The AC power flow has no solution";
  public static final String AC_CHECK = "AC check:";

  /** Relative to a limit, or to the solver's unit of power. */
  private static final double NOTICEABLE = 1e-5;

  private static final String USE_AC =
      "The linear model leaves out losses; \"network: ac\" plans on the real network.";

  private record Breach(int period, double amount, String words, String advice) {}

  public static List<String> of(Findings findings) {
    CaseWarnings all = new CaseWarnings(findings, findings.system(), new ArrayList<>());
    ProofWarning.of(findings).ifPresent(all.warnings::add);
    Stream.of(false, true)
        .flatMap(gas -> new SheddingWarning(findings, gas).text().stream())
        .forEach(all.warnings::add);
    new CarbonResults(findings).warning().ifPresent(all.warnings::add);
    if (findings.isFull()) {
      all.warnOfAttack();
    }
    all.warnings.addAll(HiddenTables.warnings(findings));
    all.warnOfInsecurity();
    all.warnOfAcFlow();
    all.warnings.addAll(new GasWarnings(findings).all());
    List<Dispatch> schedule = findings.schedule();
    Devices.asListed(findings.model().uncertainty())
        .forEach(
            device -> device.warning(schedule, all.system.horizon()).ifPresent(all.warnings::add));
    return all.warnings;
  }

  private void warnOfAttack() {
    if (findings.settings().attackLevel() == 0
        || findings.periods().stream().anyMatch(period -> period.costliest().attackTells())) {
      return;
    }
    boolean possible = findings.periods().stream().anyMatch(this::canBeAttacked);
    if (possible
        && (!warnings.isEmpty() || findings.periods().stream().anyMatch(CaseWarnings::isAtLimit))) {
      warnings.add(
          "The attack costs nothing here, though limits bind: no false shift that was tried changes the flows or voltages at those limits.");
      return;
    }
    warnings.add(
        possible
            ? "No attack that was tried reaches any limit, so the attack costs nothing here. This does not show that the system is secure: check that the study has the network's real ratings (rateA)"
                + (findings.settings().network().hasVoltages()
                    ? " and voltage limits (Vmin, Vmax)."
                    : ".")
            : "No attack is possible, so it costs nothing here: shifts must cancel, and fewer than two loads can be falsified.");
  }

  private boolean canBeAttacked(Findings.Period period) {
    Support support = findings.model().uncertainty().support(period.index());
    return Indices.where(support.loads(), load -> support.halfWidth(load) > 0).size() > 1;
  }

  private static boolean isAtLimit(Findings.Period period) {
    return isAtLimit(period.schedule()) || isAtLimit(period.costliest().dispatch());
  }

  private static boolean isAtLimit(Dispatch dispatch) {
    Program program = dispatch.program();
    return IntStream.range(0, program.constraintCount())
        .filter(index -> program.limit(index).isOnPowerNetwork())
        .anyMatch(
            index ->
                program.excess(index, dispatch.values())
                    > -NOTICEABLE * program.rowScale(program.limit(index), 0));
  }

  private void warnOfInsecurity() {
    List<Integer> unmet = findings.periodsWhere(period -> !period.log().unmet().isEmpty());
    if (!unmet.isEmpty()) {
      warnings.add(
          UNMET
              + " within the ranges of the attack and the forecast errors, in "
              + system.horizon().names(unmet)
              + ". In "
              + system.horizon().name(unmet.get(0))
              + ", "
              + Words.stop(
                  Diagnosis.describe(findings.periods().get(unmet.get(0)).log().unmet().get(0)))
              + (findings.isFull() ? " worstCost puts no price on broken limits." : ""));
    }
    List<Integer> diverging = findings.periodsWhere(period -> period.log().diverges());
    if (!diverging.isEmpty()) {
      warnings.add(
          AC_DIVERGED
              + " for some outcomes in "
              + system.horizon().names(diverging)
              + ", so the voltages may collapse there. The flows and voltages of those outcomes are left empty, and trueMaxLoading, trueMinVoltage and trueMaxVoltage are absent. Lower attackLevel or renewableDeviation, or raise Vmin.");
    }
    if (findings.replay().insecureDays() > 0) {
      warnings.add(
          "Real time is infeasible on "
              + findings.replay().insecureDays()
              + " of "
              + findings.replay().days()
              + " test days. testCost puts no price on broken limits.");
    }
  }

  private void warnOfAcFlow() {
    List<Integer> collapsed = findings.periodsWhere(period -> period.ac().isEmpty());
    if (!collapsed.isEmpty()) {
      warnings.add(
          NO_AC_SOLUTION
              + " in "
              + system.horizon().names(collapsed)
              + (findings.settings().network().hasVoltages()
                  ? ": the voltages collapse under this schedule."
                  : ", so the ac metrics are absent. The DC model ignores voltages, so the real network may be unable to carry its schedule."));
    }
    List<Breach> all = new ArrayList<>();
    for (Findings.Period period : findings.periods()) {
      period.ac().ifPresent(flow -> collectBreaches(period.index(), flow, all));
    }
    Map<String, List<Breach>> breaches = Lists.groupedBy(all, Breach::advice);
    breaches.forEach(
        (advice, found) -> {
          Breach worst =
              found.stream().max(Comparator.comparingDouble(Breach::amount)).orElseThrow();
          String others =
              found.size() == 1
                  ? ""
                  : " It is the worst of "
                      + found.size()
                      + " such breaches, in "
                      + system
                          .horizon()
                          .names(found.stream().map(Breach::period).distinct().toList())
                      + ".";
          warnings.add(
              AC_CHECK
                  + " in "
                  + system.horizon().name(worst.period())
                  + ", "
                  + worst.words()
                  + "."
                  + others
                  + " "
                  + advice);
        });
  }

  private void collectBreaches(int period, AcFlow flow, List<Breach> breaches) {
    Settings settings = findings.settings();
    for (int index = 0; index < system.buses().size(); index++) {
      Bus bus = system.buses().get(index);
      double below = settings.vMin(bus) - flow.voltages()[index];
      double above = flow.voltages()[index] - settings.vMax(bus);
      if (settings.limitsVoltage(bus) && Math.max(below, above) > NOTICEABLE) {
        String words =
            "the voltage at bus "
                + bus.number()
                + " is "
                + Words.number(Math.max(below, above))
                + " p.u. "
                + (below > above ? "below Vmin" : "above Vmax");
        breaches.add(new Breach(period, Math.max(below, above), words, USE_AC));
      }
    }
    for (int index = 0; index < system.branches().size(); index++) {
      double over = flow.loading()[index] - 1;
      if (over > NOTICEABLE) {
        String words =
            "branch "
                + system.nameOf(system.branches().get(index))
                + " is "
                + Words.number(100 * over)
                + " % over its limit";
        String advice =
            settings.network().hasVoltages()
                ? USE_AC
                : "The DC model leaves out reactive power and losses, which load a branch too.";
        breaches.add(new Breach(period, over, words, advice));
      }
    }
  }
}
