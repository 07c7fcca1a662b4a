package org.drrim.tabulate;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import org.drrim.analysis.Findings;
import org.drrim.analysis.HiddenOverloads;
import org.drrim.analysis.HiddenState;
import org.drrim.draft.TableDraft;
import org.drrim.program.OperatingLimit;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.text.Words;
import org.drrim.uncertainty.Uncertainty;

/**
 * The true state: the limits that it breaks, and the outcome and the network behind each metric.
 */
public final class HiddenTables {
  public static final String HIDDEN = "False readings can hide a broken limit.";

  private final Findings findings;
  private final TableDraft shifts = new TableDraft("hidden-shifts");
  private final TableDraft flows = new TableDraft("hidden-flows");
  private final TableDraft buses = new TableDraft("hidden-buses");

  private HiddenTables(Findings findings) {
    this.findings = findings;
  }

  public static List<TableDraft> of(Findings findings) {
    HiddenTables tables = new HiddenTables(findings);
    findings
        .hidden()
        .extremes()
        .forEach((extreme, state) -> tables.add(extreme.metric().label(), state));
    return List.of(breaches(findings), tables.shifts, tables.flows, tables.buses);
  }

  private static TableDraft breaches(Findings findings) {
    TableDraft table = new TableDraft("hidden-overloads");
    for (HiddenOverloads.Breach breach : findings.hidden().breaches()) {
      OperatingLimit limit = breach.watched().limit();
      table
          .rowIn(breach.period())
          .put("element", limit.element().name())
          .put("quantity", limit.quantity())
          .put("sense", limit.sense().words())
          .put("bound (see unit)", limit.bound())
          .put("seen (see unit)", breach.seen())
          .put("true (see unit)", breach.truth())
          .put("unit", limit.unit().label())
          .put("column", limit.column())
          .put("past the limit (share)", breach.stress());
    }
    return table;
  }

  private void add(String metric, HiddenState state) {
    Uncertainty uncertainty = findings.model().uncertainty();
    int period = state.period() + 1;
    for (int at = 0; at < uncertainty.size(); at++) {
      shifts
          .row()
          .put("metric", metric)
          .put("period", period)
          .put("coordinate", uncertainty.nameOf(at))
          .put("bus", at < uncertainty.loads() ? findings.busNumber(uncertainty.busOf(at)) : "")
          .put("shift or error (MW)", uncertainty.unit() * state.outcome()[at]);
    }
    for (int index = 0; index < findings.system().branches().size(); index++) {
      Branch branch = findings.system().branches().get(index);
      flows
          .row()
          .put("metric", metric)
          .put("period", period)
          .put("from", findings.busNumber(branch.from()))
          .put("to", findings.busNumber(branch.to()))
          .put("seen power (MW)", state.seen().power()[index])
          .put("true power (MW)", state.truth().power()[index])
          .put("seen loading (share)", state.seen().loading()[index])
          .put("true loading (share)", state.truth().loading()[index])
          .put("circuit", branch.circuitNumber());
    }
    double[] byBus = uncertainty.shiftsByBus(state.outcome());
    for (int bus = 0; bus < byBus.length; bus++) {
      buses
          .row()
          .put("metric", metric)
          .put("period", period)
          .put("bus", findings.busNumber(bus))
          .put("seen P (MW)", state.injections().power()[bus])
          .put("seen Q (MVAr)", state.injections().reactive()[bus])
          .put("shift (MW)", byBus[bus])
          .put("seen voltage (p.u.)", state.seen().voltages()[bus])
          .put("true voltage (p.u.)", state.truth().voltages()[bus]);
    }
  }

  /** Names the worst breach, and of those first one that the readings hide. */
  static List<String> warnings(Findings findings) {
    List<HiddenOverloads.Breach> all = findings.hidden().breaches();

    // What is seen as it is is a failure of real time, which has a warning of its own.
    if (all.stream()
        .noneMatch(
            breach ->
                breach.isHidden()
                    || breach.stress()
                        > breach.watched().stress(breach.seen()) + breach.watched().tolerance())) {
      return List.of();
    }
    HiddenOverloads.Breach worst =
        Collections.max(
            all,
            Comparator.comparing(HiddenOverloads.Breach::isHidden)
                .thenComparingDouble(HiddenOverloads.Breach::stress));
    OperatingLimit limit = worst.watched().limit();
    String unit = " " + limit.unit().label();
    List<String> figures = Words.apart(worst.truth(), worst.seen(), limit.bound());

    return List.of(
        HIDDEN
            + " In "
            + findings.system().horizon().name(worst.period())
            + " the "
            + limit.quantity()
            + " of "
            + limit.element().name()
            + " is truly "
            + figures.get(0)
            + unit
            + " while the operator sees "
            + figures.get(1)
            + unit
            + ", against "
            + limit.column()
            + " "
            + figures.get(2)
            + "."
            + (all.size() == 1
                ? ""
                : " The table hidden-overloads has "
                    + all.size()
                    + " such breaches, in "
                    + findings
                        .system()
                        .horizon()
                        .names(all.stream().map(HiddenOverloads.Breach::period).distinct().toList())
                    + ".")
            + " "
            + advice(findings, worst));
  }

  private static String advice(Findings findings, HiddenOverloads.Breach worst) {
    Settings settings = findings.settings();
    boolean covers =
        settings.method() != Method.DETERMINISTIC
            && settings.method() != Method.STOCHASTIC
            && (settings.radius() > 0
                || settings.method() == Method.ROBUST
                || settings.method() == Method.MOMENT);
    String wider = "a method that plans for every outcome, such as dr-rim with a radius above 0";
    if (!settings.preventHidden()) {
      return "To keep a margin for every shift, set \"hiddenOverloads: prevent\""
          + (covers ? "." : " and use " + wider + ".");
    }
    if (!covers) {
      return "This plan cannot keep the margins of \"hiddenOverloads: prevent\" under every outcome. They need "
          + wider
          + ".";
    }
    return findings.model().isLinearised() && worst.isHidden()
        ? "Under AC the margins of \"hiddenOverloads: prevent\" are estimated at the schedule, and are too small here; tighten the limit by the size of this breach."
        : "Real time cannot keep the margins of \"hiddenOverloads: prevent\" under this outcome; lower gap, or allow more reserve or shedding.";
  }
}
