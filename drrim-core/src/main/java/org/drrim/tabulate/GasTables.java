package org.drrim.tabulate;

import java.util.List;
import org.drrim.analysis.Findings;
import org.drrim.draft.TableDraft;
import org.drrim.network.GasNetworkModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/** The day-ahead gas system. */
public final class GasTables {
  private GasTables() {}

  public static List<TableDraft> of(Findings findings) {
    EnergySystem system = findings.system();

    TableDraft flows =
        new TableDraft(
            "gas-flows", "period", "from", "to", "flow (gas/h)", "limit (gas/h)", "regulated");
    TableDraft nodes =
        new TableDraft(
            "gas-pressures",
            "period",
            "node",
            "pressure (pressure units)",
            "minimum (pressure units)",
            "maximum (pressure units)",
            "demand (gas/h)",
            "shed (gas/h)");
    for (Findings.Period period : findings.periods()) {

      for (int index = 0; index < system.gasPipes().size(); index++) {
        GasPipe pipe = system.gasPipes().get(index);
        flows.add(
            period.number(),
            findings.gasNodeId(pipe.from()),
            findings.gasNodeId(pipe.to()),
            period.schedule().get(Quantity.GAS_FLOW, index),
            GasNetworkModel.largestFlow(system, pipe),
            period.gas().regulated()[index] ? "yes" : "no");
      }
      Dispatch devices = period.devices().schedule();
      for (int index = 0; index < system.gasNodes().size(); index++) {
        GasNode node = system.gasNodes().get(index);
        nodes.add(
            period.number(),
            node.id(),
            period.gas().pressures()[index],
            node.pressureMin(),
            node.pressureMax(),
            devices.get(Quantity.GAS_DEMAND, index),
            devices.get(Quantity.GAS_SHED, index));
      }
    }
    return List.of(flows, nodes);
  }
}
