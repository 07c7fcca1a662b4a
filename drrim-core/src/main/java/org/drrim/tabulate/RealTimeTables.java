package org.drrim.tabulate;

import java.util.List;
import org.drrim.analysis.Findings;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.Replay;
import org.drrim.draft.TableDraft;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;

/** The network on the costliest day found, and the test days. */
public final class RealTimeTables {
  private final Findings findings;
  private final EnergySystem system;

  private final TableDraft flows = new TableDraft("worst-flows");
  private final TableDraft voltages =
      new TableDraft("worst-voltages", "period", "bus", "voltage (p.u.)");

  private RealTimeTables(Findings findings) {
    this.findings = findings;
    system = findings.system();
  }

  public static List<TableDraft> of(Findings findings) {
    RealTimeTables tables = new RealTimeTables(findings);
    if (findings.isFull()) {
      findings.periods().forEach(tables::addNetwork);
    }
    return List.of(tables.flows, tables.voltages, testDays(findings));
  }

  private void addNetwork(Findings.Period period) {
    NetworkState worst = findings.network(period.costliest().dispatch());
    NetworkState scheduled = findings.network(period.schedule());
    for (int index = 0; index < system.branches().size(); index++) {
      Branch branch = system.branches().get(index);
      flows
          .row()
          .put("period", period.number())
          .put("from", findings.busNumber(branch.from()))
          .put("to", findings.busNumber(branch.to()))
          .put("power (MW)", worst.power()[index])
          .put("reactive power (MVAr)", worst.reactive()[index])
          .put("loading (share)", worst.loading()[index])
          .put("scheduled loading (share)", scheduled.loading()[index])
          .put("circuit", branch.circuitNumber());
    }
    if (findings.model().settings().network().hasVoltages()) {
      for (int bus = 0; bus < system.buses().size(); bus++) {
        voltages.add(period.number(), findings.busNumber(bus), worst.voltages()[bus]);
      }
    }
  }

  private static TableDraft testDays(Findings findings) {
    TableDraft table = new TableDraft("test-days");
    Replay replay = findings.replay();
    for (int day = 0; day < replay.days(); day++) {
      table
          .row()
          .put("day", day + 1)
          .put("cost ($)", findings.plan().dayAheadCost() + replay.costs()[day])
          .put("power shed (MWh)", replay.powerShed()[day])
          .put("gas shed (gas)", replay.gasShed()[day])
          .put("secure", replay.breaches()[day] == 0 ? "yes" : "no");
    }
    return table;
  }
}
