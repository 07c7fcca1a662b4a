package org.drrim.analysis;

import java.util.Comparator;
import java.util.List;
import org.drrim.math.Indices;
import org.drrim.network.GasLoops;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasGraph;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/**
 * The gas network in one scheduled period.
 *
 * @param ways each pipe as it runs today
 * @param scheduled with the schedule's flows, which any pipe may steer
 * @param exact with the same injections, and the same flows through compressors and reducing
 *     valves. In a loop of other pipes the gas divides by itself, and nothing regulates.
 */
public record GasCheck(
    List<GasPipe> ways, boolean meshed, GasPressures scheduled, GasPressures exact) {

  /** A smaller share of a usual gas load is no flow. */
  private static final double IDLE = 1e-6;

  public static GasCheck of(EnergySystem system, Dispatch schedule) {
    List<GasNode> nodes = system.gasNodes();
    double[] flows = schedule.all(Quantity.GAS_FLOW, system.gasPipes().size());
    GasPipe[] turned = system.gasPipes().toArray(GasPipe[]::new);
    for (int pipe = 0; pipe < flows.length; pipe++) {
      if (Math.rint(schedule.get(Quantity.GAS_BACKWARDS, pipe)) == 1) {
        turned[pipe] = turned[pipe].reversed();
        flows[pipe] = -flows[pipe];
      }
    }
    List<GasPipe> ways = List.of(turned);
    GasGraph graph = GasGraph.of(system);
    if (!graph.chords().isEmpty()) {
      new GasCirculation(ways, graph.pipes(), flows).cancel();
    }
    List<Integer> controlsLast =
        Indices.sorted(
            flows.length,
            Comparator.comparing((Integer pipe) -> isControl(turned[pipe], nodes))
                .thenComparing(pipe -> isShut(turned[pipe], flows[pipe], schedule)));
    GasPressures scheduled = new GasPressures(nodes, ways, graph, flows, controlsLast);
    if (graph.chords().isEmpty()) {
      return new GasCheck(ways, false, scheduled, scheduled);
    }
    GasLoops loops =
        new GasLoops(ways, GasGraph.of(system, pipe -> !isControl(turned[pipe], nodes)));
    List<Integer> outside = controlsLast.stream().filter(pipe -> !loops.contains(pipe)).toList();
    return new GasCheck(
        ways, true, scheduled, new GasPressures(nodes, ways, graph, loops.divide(flows), outside));
  }

  /** Whether the operator sets its flow. */
  private static boolean isControl(GasPipe way, List<GasNode> nodes) {
    return way.squaredRatio() > 1 || isReducingValve(way, nodes);
  }

  private static boolean isReducingValve(GasPipe way, List<GasNode> nodes) {
    return way.isBare()
        && !way.twoWay()
        && way.squaredRatio() == 1
        && nodes.get(way.to()).pressureMax() < nodes.get(way.from()).pressureMax();
  }

  private static boolean isShut(GasPipe way, double flow, Dispatch schedule) {
    return (way.isBare() || way.squaredRatio() > 1)
        && Math.abs(flow) <= IDLE * schedule.program().scales().gas();
  }

  /** A reducing valve is a regulator, and an idle valve or compressor can be shut. */
  public boolean lacksRegulator(int pipe, List<GasNode> nodes, Dispatch schedule) {
    return exact.link(pipe) == GasPressures.Link.REGULATED
        && !isReducingValve(ways.get(pipe), nodes)
        && !isShut(ways.get(pipe), exact.flow(pipe), schedule);
  }
}
