package org.drrim.system.read;

import java.util.List;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.table.TableKind;

/** Reads the gas network: its nodes and its pipes. */
final class GasBuilder {

  private GasBuilder() {}

  /** Adds the nodes to the reading, and returns the pipes. */
  static List<GasPipe> read(Reading reading) {
    List<Fields> pipes = reading.rows(TableKind.GAS_PIPE);
    Index index = reading.index(TableKind.GAS_NODE);
    for (Fields row : reading.rows(TableKind.GAS_NODE)) {
      index.put(row.id(), reading.gasNodes().size());
      reading.gasNodes().add(node(row, !pipes.isEmpty()));
    }
    return new GasPipeBuilder(pipes).pipes();
  }

  private static GasNode node(Fields row, boolean piped) {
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
    return new GasNode(
        row.id(),
        min,
        max,
        row.number("demand", Range.NOT_NEGATIVE, 0),
        row.loadProfile("profile", Framing.Carrier.GAS),
        row.optionalPrice("shed_cost", Range.NOT_NEGATIVE),
        row.number("shed_max", Range.SHARE, 1),
        row.origin());
  }
}
