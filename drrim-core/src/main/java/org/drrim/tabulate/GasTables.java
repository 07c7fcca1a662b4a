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
    TableDraft table =
        new TableDraft(
            "gas-flows",
            "period",
            "from",
            "to",
            "flow (gas/h)",
            "limit (gas/h)",
            "regulated",
            "direction",
            "compression ratio",
            "fuel (gas/h)",
            "exact flow (gas/h)");
    for (Findings.Period period : findings.periods()) {
      GasCheck gas = period.gas();
      for (int index = 0; index < gas.ways().size(); index++) {
        GasPipe pipe = findings.system().gasPipes().get(index);
        GasPipe way = gas.ways().get(index);
        int sign = way.from() == pipe.from() ? 1 : -1;
        double flow = gas.scheduled().flow(index);
        table.add(
            period.number(),
            findings.gasNodeId(pipe.from()),
            findings.gasNodeId(pipe.to()),
            sign * flow,
            way.largestFlow(findings.system().gasNodes()),
            gas.scheduled().link(index) == GasPressures.Link.EXACT ? "no" : "yes",
            !pipe.twoWay() ? "" : sign > 0 ? "forward" : "backward",
            pipe.squaredRatio() > 1 ? gas.scheduled().ratio(index) : NONE,
            pipe.compressor().fuel() > 0 ? way.compressor().fuel() * flow : NONE,
            gas.meshed() ? sign * gas.exact().flow(index) : NONE);
      }
    }
    return table;
  }

  private static TableDraft pressures(Findings findings) {
    TableDraft table =
        new TableDraft(
            "gas-pressures",
            "period",
            "node",
            "pressure (pressure units)",
            "minimum (pressure units)",
            "maximum (pressure units)",
            "demand (gas/h)",
            "shed (gas/h)",
            "exact pressure (pressure units)");
    for (Findings.Period period : findings.periods()) {
      for (int index = 0; index < findings.system().gasNodes().size(); index++) {
        GasNode node = findings.system().gasNodes().get(index);
        table.add(
            period.number(),
            node.id(),
            period.gas().scheduled().pressure(index),
            node.pressureMin(),
            node.pressureMax(),
            period.schedule().get(Quantity.GAS_DEMAND, index),
            period.schedule().get(Quantity.GAS_SHED, index),
            period.gas().meshed() ? period.gas().exact().pressure(index) : NONE);
      }
    }
    return table;
  }
}
