package org.drrim.system.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/** Reads the gas network: its nodes, and its pipes, which must form a forest. */
final class GasBuilder {

  private final boolean piped;
  private final Index nodeIndex;
  private final List<GasNode> nodes;
  private final Map<List<Integer>, List<GasPipe>> pipesByEnds = new LinkedHashMap<>();

  GasBuilder(Reading reading) {
    nodes = reading.gasNodes();
    piped = !reading.rows(TableKind.GAS_PIPE).isEmpty();
    nodeIndex = reading.index(TableKind.GAS_NODE);
    reading.rows(TableKind.GAS_NODE).forEach(this::readNode);
    Trees trees = new Trees(nodes.size());
    reading.rows(TableKind.GAS_PIPE).forEach(row -> readPipe(row, trees));
  }

  List<GasPipe> pipes() {
    return pipesByEnds.values().stream().map(GasBuilder::equivalent).toList();
  }

  /**
   * Parallel pipes share one drop in pressure, so a flow divides as the roots of their weymouth.
   */
  private static GasPipe equivalent(List<GasPipe> parallel) {
    GasPipe tightest =
        Collections.min(
            parallel,
            Comparator.comparingDouble(pipe -> pipe.capacity() / Math.sqrt(pipe.weymouth())));
    double roots = parallel.stream().mapToDouble(pipe -> Math.sqrt(pipe.weymouth())).sum();
    return parallel.size() == 1
        ? tightest
        : new GasPipe(
            tightest.from(),
            tightest.to(),
            roots * roots,
            tightest.capacity() * roots / Math.sqrt(tightest.weymouth()),
            tightest.origin());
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

  private void readPipe(Fields row, Trees trees) {
    int from = row.reference("from", TableKind.GAS_NODE);
    int to = row.reference("to", TableKind.GAS_NODE);
    List<GasPipe> parallel =
        pipesByEnds.computeIfAbsent(List.of(from, to), ends -> new ArrayList<>());
    List<GasPipe> opposed = from == to ? null : pipesByEnds.get(List.of(to, from));
    boolean known = from >= 0 && to >= 0;
    if (known && opposed != null) {
      row.error(
          "to",
          "makes this pipe run against the one at "
              + opposed.get(0).origin().cell("to")
              + "; gas flows one way between two nodes, so give both the same from and to");
    } else if (known && parallel.isEmpty() && !trees.join(from, to)) {
      List<String> loop = trees.path(from, to).stream().map(node -> nodes.get(node).id()).toList();
      row.error(
          "to",
          "closes a loop through the gas nodes "
              + Names.list(loop)
              + ", but pipes must form a tree; remove one pipe of the loop");
    }
    parallel.add(
        new GasPipe(
            from,
            to,
            row.required("weymouth", Range.POSITIVE),
            row.flowLimit("capacity"),
            row.origin()));
  }
}
