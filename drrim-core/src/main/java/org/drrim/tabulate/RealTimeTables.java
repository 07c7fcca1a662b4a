package org.drrim.tabulate;

import java.util.List;
import org.drrim.analysis.Findings;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.Replay;
import org.drrim.draft.TableDraft;

/** The network on the costliest day found, and the test days. */
public final class RealTimeTables {
  private RealTimeTables() {}

  public static List<TableDraft> of(Findings findings) {
    TableDraft flows = new TableDraft("worst-flows");
    TableDraft voltages = new TableDraft("worst-voltages", "period", "bus", "voltage (p.u.)");
    for (Findings.Period period :
        findings.isFull() ? findings.periods() : List.<Findings.Period>of()) {
      NetworkState worst = findings.network(period.costliest().dispatch());
      NetworkState scheduled = findings.network(period.schedule());
      for (int index = 0; index < worst.power().length; index++) {
        PowerTables.flow(flows.rowIn(period.index()), findings.system(), index, worst)
            .put("scheduled loading (share)", scheduled.loading()[index])
            .put("circuit", findings.system().branches().get(index).circuitNumber());
      }
      if (findings.settings().network().hasVoltages()) {
        for (int bus = 0; bus < worst.voltages().length; bus++) {
          voltages.add(period.number(), findings.busNumber(bus), worst.voltages()[bus]);
        }
      }
    }
    return List.of(flows, voltages, testDays(findings));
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
