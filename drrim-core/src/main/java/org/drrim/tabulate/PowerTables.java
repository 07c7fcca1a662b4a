package org.drrim.tabulate;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import org.drrim.analysis.Findings;
import org.drrim.analysis.NetworkState;
import org.drrim.draft.TableDraft;
import org.drrim.powerflow.AcFlow;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;

/** The day-ahead power system, with its AC check. */
public final class PowerTables {
  private PowerTables() {}

  public static List<TableDraft> of(Findings findings) {
    return List.of(flows(findings), voltages(findings));
  }

  private static TableDraft flows(Findings findings) {
    EnergySystem system = findings.system();
    TableDraft table = new TableDraft("flows");
    for (Findings.Period period : findings.periods()) {
      AcFlow ac = period.ac().orElse(null);
      NetworkState state = findings.network(period.schedule());
      for (int index = 0; index < system.branches().size(); index++) {
        Branch branch = system.branches().get(index);
        table
            .row()
            .put("period", period.number())
            .put("from", findings.busNumber(branch.from()))
            .put("to", findings.busNumber(branch.to()))
            .put("power (MW)", state.power()[index])
            .put("reactive power (MVAr)", state.reactive()[index])
            .put("loading (share)", state.loading()[index])
            .put("AC power (MW)", ac == null ? NONE : ac.power()[index])
            .put("AC reactive power (MVAr)", ac == null ? NONE : ac.reactive()[index])
            .put("AC loading (share)", ac == null ? NONE : ac.loading()[index])
            .put("circuit", branch.circuitNumber());
      }
    }
    return table;
  }

  private static TableDraft voltages(Findings findings) {
    Settings settings = findings.model().settings();
    TableDraft table = new TableDraft("voltages");
    for (Findings.Period period : findings.periods()) {
      AcFlow ac = period.ac().orElse(null);
      NetworkState state = findings.network(period.schedule());
      for (int index = 0; index < findings.system().buses().size(); index++) {
        Bus bus = findings.system().buses().get(index);
        table
            .row()
            .put("period", period.number())
            .put("bus", bus.number())
            .put("voltage (p.u.)", state.voltages()[index])
            .put("AC voltage (p.u.)", ac == null ? NONE : ac.voltages()[index])
            .put("minimum (p.u.)", settings.limitsVoltage(bus) ? settings.vMin(bus) : NONE)
            .put("maximum (p.u.)", settings.limitsVoltage(bus) ? settings.vMax(bus) : NONE);
      }
    }
    return table;
  }
}
