package org.drrim.system.read;

import java.util.List;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.table.TableKind;

/** Reads the gas network: its nodes and its pipes. */
final class GasBuilder {

  private final boolean piped;
  private final Index nodeIndex;
  private final List<GasNode> nodes;
  private final List<GasPipe> pipes;

  GasBuilder(Reading reading) {
    nodes = reading.gasNodes();
    piped = !reading.rows(TableKind.GAS_PIPE).isEmpty();
    nodeIndex = reading.index(TableKind.GAS_NODE);
    reading.rows(TableKind.GAS_NODE).forEach(this::readNode);
    pipes = new GasPipeBuilder(reading.rows(TableKind.GAS_PIPE)).pipes();
  }

  List<GasPipe> pipes() {
    return pipes;
  }

  private void readNode(Fields row) {
    // Without pipes, no pressure has an effect.
    double min =
        piped
            ? row.required("pressure_min", Range.NOT_NEGATIVE)
            : row.number("pressure_min", Range.NOT_NEGATIVE, 0);
    double max =
        piped
            ? row.required("pressure_max", Range.NOT_NEGATIVE)
            : row.number("pressure_max", Range.NOT_NEGATIVE, min);
    row.checkOrder("pressure_min", min, "pressure_max", max);
    nodeIndex.put(row.id(), nodes.size());
    nodes.add(
        new GasNode(
            row.id(),
            min,
            max,
            row.number("demand", Range.NOT_NEGATIVE, 0),
            row.loadProfile("profile", Framing.Carrier.GAS),
            row.optionalPrice("shed_cost", Range.NOT_NEGATIVE),
            row.number("shed_max", Range.SHARE, 1),
            row.origin()));
  }
}
