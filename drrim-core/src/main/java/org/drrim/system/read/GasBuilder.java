package org.drrim.system.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.system.GasSource;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/** Reads the gas network: its nodes, its pipes, which must form a forest, and its sources. */
final class GasBuilder {
  private final Profiles profiles;
  private final boolean piped;
  private final Index nodeIndex;
  private final List<GasNode> nodes = new ArrayList<>();
  private final Map<List<Integer>, List<GasPipe>> pipesByEnds = new LinkedHashMap<>();
  private final List<GasSource> sources = new ArrayList<>();

  GasBuilder(Reading reading) {
    profiles = reading.profiles();
    piped = !reading.rows(TableKind.GAS_PIPE).isEmpty();
    nodeIndex = reading.newIndex(TableKind.GAS_NODE);
    reading.rows(TableKind.GAS_NODE).forEach(this::readNode);
    Trees trees = new Trees(nodes.size());
    reading.rows(TableKind.GAS_PIPE).forEach(row -> readPipe(row, trees));
    reading.rows(TableKind.GAS_SOURCE).forEach(this::readSource);
  }

  Index nodeIndex() {
    return nodeIndex;
  }

  List<GasNode> nodes() {
    return List.copyOf(nodes);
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

  List<GasSource> sources() {
    return List.copyOf(sources);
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
    int from = row.reference("from", nodeIndex);
    int to = row.reference("to", nodeIndex);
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

  private void readSource(Fields row) {
    int node = row.reference("node", nodeIndex);
    double min = row.number("min", Range.NOT_NEGATIVE, 0);
    double max = row.required("max", Range.NOT_NEGATIVE);
    row.checkOrder("min", min, "max", max);
    Series cost = row.requiredPrice("cost");
    sources.add(
        new GasSource(
            row.id(), node, min, max, cost, row.reserve(max - min, cost::at), row.origin()));
  }

  /**
   * The node of a hub that burns up to some MW: its gas_node, or one of its own at its gas_price.
   */
  int nodeOf(Fields hub, double mostMw) {
    if (!hub.has("gas_node") && !hub.has("gas_price") && nodes.isEmpty()) {
      hub.requiredPrice("gas_price");
      return Index.UNKNOWN;
    } else if (hub.has("gas_node") || !hub.has("gas_price")) {
      hub.warn(
          "gas_price", "is not used, since the hub has a gas_node, whose sources set the price");
      return hub.reference("gas_node", nodeIndex);
    }
    Series perMwh = hub.requiredPrice("gas_price");
    Series cost = profiles.each(period -> perMwh.at(period) * profiles.heatingValue());
    double most = mostMw / profiles.heatingValue();
    String id = "hub " + hub.id();
    Origin origin = column -> hub.origin().cell("gas_price");
    nodes.add(new GasNode(id, 0, 0, 0, Series.ONE, null, 1, origin));
    sources.add(
        new GasSource(id, nodes.size() - 1, 0, most, cost, hub.reserve(most, cost::at), origin));
    return nodes.size() - 1;
  }
}
