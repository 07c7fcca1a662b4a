package org.drrim.tabulate;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import org.drrim.analysis.Findings;
import org.drrim.analysis.GasCheck;
import org.drrim.analysis.GasPressures;
import org.drrim.draft.TableDraft;
import org.drrim.program.Quantity;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/** The day-ahead gas system. */
public final class GasTables {
  private GasTables() {}

  public static List<TableDraft> of(Findings findings) {
    return List.of(flows(findings), pressures(findings));
  }

  /** A pipe keeps the ends of its row, so its flow is negative where it runs backwards. */
  private static TableDraft flows(Findings findings) {
    TableDraft table = new TableDraft("gas-flows");
    for (Findings.Period period : findings.periods()) {
      GasCheck gas = period.gas();
      for (int index = 0; index < gas.ways().size(); index++) {
        GasPipe pipe = findings.system().gasPipes().get(index);
        GasPipe way = gas.ways().get(index);
        int sign = way.from() == pipe.from() ? 1 : -1;
        double flow = gas.scheduled().flow(index);
        table
            .rowIn(period.index())
            .put("from", findings.gasNodeId(pipe.from()))
            .put("to", findings.gasNodeId(pipe.to()))
            .put("flow (gas/h)", sign * flow)
            .put("limit (gas/h)", way.largestFlow(findings.system().gasNodes()))
            .put("regulated", gas.scheduled().link(index) == GasPressures.Link.EXACT ? "no" : "yes")
            .put("direction", !pipe.twoWay() ? "" : sign > 0 ? "forward" : "backward")
            .put("compression ratio", pipe.squaredRatio() > 1 ? gas.scheduled().ratio(index) : NONE)
            .put(
                "fuel (gas/h)",
                pipe.compressor().fuel() > 0 ? way.compressor().fuel() * flow : NONE)
            .put("exact flow (gas/h)", gas.meshed() ? sign * gas.exact().flow(index) : NONE);
      }
    }
    return table;
  }

  private static TableDraft pressures(Findings findings) {
    TableDraft table = new TableDraft("gas-pressures");
    for (Findings.Period period : findings.periods()) {
      for (int index = 0; index < findings.system().gasNodes().size(); index++) {
        GasNode node = findings.system().gasNodes().get(index);
        table
            .rowIn(period.index())
            .put("node", node.id())
            .put("pressure (pressure units)", period.gas().scheduled().pressure(index))
            .put("minimum (pressure units)", node.pressureMin())
            .put("maximum (pressure units)", node.pressureMax())
            .put("demand (gas/h)", period.schedule().get(Quantity.GAS_DEMAND, index))
            .put("shed (gas/h)", period.schedule().get(Quantity.GAS_SHED, index))
            .put(
                "exact pressure (pressure units)",
                period.gas().meshed() ? period.gas().exact().pressure(index) : NONE);
      }
    }
    return table;
  }
}
