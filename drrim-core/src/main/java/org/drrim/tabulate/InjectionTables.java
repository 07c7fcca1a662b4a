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
import org.drrim.program.Dispatch;

/** The schedule and the costliest day, as any power flow can be fed with them. */
public final class InjectionTables {
  private InjectionTables() {}

  public static List<TableDraft> of(Findings findings) {
    SystemModel model = findings.model();
    TableDraft scheduled = table("injections");
    TableDraft worst = table("worst-injections");

    for (Findings.Period period : findings.periods()) {
      add(
          scheduled,
          model,
          period.index(),
          NetworkState.injections(model, period.schedule()),
          period::ac);
      if (findings.isFull()) {
        addRealTime(worst, model, period.costliest().dispatch());
      }
    }
    return List.of(scheduled, worst);
  }

  public static TableDraft table(String name) {
    return new TableDraft(name, "period", "bus", "P (MW)", "Q (MVAr)", "voltage (p.u.)");
  }

  /** Adds a period of real time, as the operator sees it. */
  public static void addRealTime(TableDraft table, SystemModel model, Dispatch dispatch) {
    int period = dispatch.program().period();
    Injections seen = NetworkState.injections(model, dispatch);
    add(
        table,
        model,
        period,
        seen,
        () -> new AcPowerFlow(model.system(), model.settings().network()).of(seen, period));
  }

  /** Under DC, Q is the AC check's. Where that has no solution, it is what the check was given. */
  private static void add(
      TableDraft table,
      SystemModel model,
      int period,
      Injections injections,
      Supplier<Optional<AcFlow>> check) {
    Optional<AcFlow> flow =
        model.settings().network().hasVoltages() ? Optional.empty() : check.get();
    for (int bus = 0; bus < injections.power().length; bus++) {
      table.add(
          period + 1,
          model.system().busNumber(bus),
          injections.power()[bus],
          flow.isPresent() ? flow.get().injections().get(bus).im() : injections.reactive()[bus],
          injections.voltages()[bus]);
    }
  }
}
