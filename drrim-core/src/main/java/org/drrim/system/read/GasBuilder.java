package org.drrim.system.read;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.system.GasPipe.Compressor;
import org.drrim.table.TableKind;

/** Reads the gas network, and joins the parallel pipes that are of one kind. */
final class GasBuilder {
  /** A station of several stages stays below this. More was probably meant as a percentage. */
  private static final double LARGEST_USUAL_RATIO = 10;

  private record Kind(int from, int to, Compressor compressor, boolean twoWay, boolean bare) {
    static Kind of(GasPipe pipe) {
      return new Kind(pipe.from(), pipe.to(), pipe.compressor(), pipe.twoWay(), pipe.isBare());
    }
  }

  private final Map<Kind, List<GasPipe>> byKind = new LinkedHashMap<>();

  private GasBuilder() {}

  /** Adds the nodes and the pipes to the reading. */
  static void read(Reading reading) {
    List<Fields> pipes = reading.rows(TableKind.GAS_PIPE);
    for (Fields row : reading.rows(TableKind.GAS_NODE)) {
      reading.index(TableKind.GAS_NODE).put(row.id(), reading.gasNodes().size());
      reading.gasNodes().add(node(row, !pipes.isEmpty()));
    }
    GasBuilder builder = new GasBuilder();
    pipes.forEach(builder::readPipe);
    Map<List<Integer>, Integer> circuits = new HashMap<>();
    builder.byKind.forEach(
        (kind, parallel) ->
            reading
                .gasPipes()
                .add(
                    equivalent(
                        kind,
                        parallel,
                        circuits.merge(List.of(kind.from(), kind.to()), 1, Integer::sum))));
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

  /**
   * Parallel pipes share one drop in pressure, so a flow divides as the roots of their weymouth.
   * Bare ones have no drop, and each carries its capacity.
   */
  private static GasPipe equivalent(Kind kind, List<GasPipe> parallel, int circuit) {
    GasPipe tightest =
        Collections.min(
            parallel,
            Comparator.comparingDouble(pipe -> pipe.capacity() / Math.sqrt(pipe.weymouth())));
    double roots = parallel.stream().mapToDouble(pipe -> Math.sqrt(pipe.weymouth())).sum();
    boolean alone = parallel.size() == 1;
    return new GasPipe(
        kind.from(),
        kind.to(),
        alone ? tightest.weymouth() : roots * roots,
        alone || kind.bare()
            ? parallel.stream().mapToDouble(GasPipe::capacity).sum()
            : tightest.capacity() * roots / Math.sqrt(tightest.weymouth()),
        kind.compressor(),
        kind.twoWay(),
        circuit,
        tightest.origin());
  }

  private void readPipe(Fields row) {
    GasPipe pipe =
        new GasPipe(
            row.reference("from", TableKind.GAS_NODE),
            row.reference("to", TableKind.GAS_NODE),
            row.required("weymouth", Range.POSITIVE_OR_INFINITE),
            row.flowLimit("capacity"),
            compressor(row),
            row.flag("two_way", false),
            1,
            row.origin());
    if (pipe.isBare() && Double.isInfinite(pipe.capacity())) {
      row.error(
          "weymouth",
          "makes this a compressor or a valve without a pipe, so the pressures do not limit its flow; give it a finite capacity");
    }
    if (pipe.from() < 0 || pipe.to() < 0) {
      return;
    }
    List<GasPipe> opposed =
        pipe.compressor().equals(Compressor.NONE) ? byKind.get(Kind.of(pipe.reversed())) : null;
    if (pipe.from() == pipe.to()) {
      row.error("to", "is also this pipe's from; a pipe joins two different nodes");
    } else if (opposed != null && pipe.twoWay()) {
      opposed.add(pipe.reversed());
    } else if (opposed != null && !pipe.isBare()) {
      row.error(
          "to",
          "makes this pipe run against the one at "
              + opposed.get(0).origin().cell("to")
              + ", so neither could carry gas; give both the same from and to, and set two_way to 1 if gas may flow either way");
    } else {
      byKind.computeIfAbsent(Kind.of(pipe), kind -> new ArrayList<>()).add(pipe);
    }
  }

  private static Compressor compressor(Fields row) {
    double ratio = row.number("ratio_max", Range.ANY, 1);
    if (ratio < 1) {
      row.error(
          "ratio_max",
          "is below 1; it is the compressor's highest outlet pressure over its inlet pressure, such as 1.4, and empty for no compressor");
    } else if (ratio > LARGEST_USUAL_RATIO) {
      row.warn("ratio_max", "is very high for a ratio of pressures; a rise of 40 % is written 1.4");
    }
    return new Compressor(ratio, row.number("fuel", Range.SHARE, 0));
  }
}
