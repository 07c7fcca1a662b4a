package org.drrim.tabulate;

import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drrim.analysis.Findings;
import org.drrim.analysis.NetworkState;
import org.drrim.draft.TableDraft;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.AcFlow;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.powerflow.Injections;

/** The schedule and the costliest day, as any power flow can be fed with them. */
public final class InjectionTables {
  private InjectionTables() {}

  public static List<TableDraft> of(Findings findings) {
    SystemModel model = findings.model();
    TableDraft scheduled = table("injections");
    TableDraft worst = table("worst-injections");
    AcPowerFlow check = new AcPowerFlow(findings.system(), model.settings().network());
    for (Findings.Period period : findings.periods()) {
      add(
          scheduled,
          findings,
          period,
          NetworkState.injections(model, period.schedule()),
          period::ac);
      if (findings.isFull()) {
        Injections seen = NetworkState.injections(model, period.costliest().dispatch());
        add(worst, findings, period, seen, () -> check.of(seen, period.index()));
      }
    }
    return List.of(scheduled, worst);
  }

  private static TableDraft table(String name) {
    return new TableDraft(name, "period", "bus", "P (MW)", "Q (MVAr)", "voltage (p.u.)");
  }

  /** Under DC, Q is the AC check's. Where that has no solution, it is what the check was given. */
  private static void add(
      TableDraft table,
      Findings findings,
      Findings.Period period,
      Injections injections,
      Supplier<Optional<AcFlow>> check) {
    Optional<AcFlow> flow =
        findings.model().settings().network().hasVoltages() ? Optional.empty() : check.get();
    for (int bus = 0; bus < injections.power().length; bus++) {
      table.add(
          period.number(),
          findings.busNumber(bus),
          injections.power()[bus],
          flow.isPresent() ? flow.get().injections().get(bus).im() : injections.reactive()[bus],
          injections.voltages()[bus]);
    }
  }
}
