package org.drrim.network;

import java.util.Arrays;
import java.util.List;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.system.GasGraph;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/**
 * The gas flows of one stage. The flow of each chord is a decision. Those of the spanning forest
 * follow from the balances, by one sweep towards its roots.
 */
final class GasFlowModel {
  private static final Quantity MOST_CARRIED = new Quantity("most gas in any pipe");
  private static final Quantity BACK_FLOW = new Quantity("gas flow past a compressor");

  /**
   * Keeps the row that shuts a direction slack while it is open, so the capacity gets the price.
   */
  private static final double CLEAR_OF_CAPACITY = 1.125;

  /**
   * A pipe's flow in each direction. While one is open, the other is at most 0.
   *
   * @param backwards 1 where the pipe runs backwards today, and else 0
   */
  record Flow(Expression forward, Expression backward, Expression backwards) {}

  private final EnergySystem system;
  private final GasGraph graph;
  private final Stage stage;
  private final Expression[] drawn;
  private final Expression[] passedBack;
  private final Flow[] flows;

  GasFlowModel(EnergySystem system, GasGraph graph, Stage stage) {
    this.system = system;
    this.graph = graph;
    this.stage = stage;
    drawn = new Expression[system.gasNodes().size()];
    Arrays.setAll(drawn, node -> stage.supplied(Terminal.GAS_NODE, node).times(-1));
    passedBack = new Expression[system.gasPipes().size()];
    Arrays.fill(passedBack, Expression.ZERO);
    flows = new Flow[passedBack.length];
  }

  static Element element(EnergySystem system, int index) {
    GasPipe pipe = system.gasPipes().get(index);
    return Element.network("gas pipe " + pipe.name(system.gasNodes()), pipe.origin());
  }

  /** Returns the flows by pipe, for those of its graph. */
  List<Flow> write() {
    if (stage.isDayAhead() && system.gasPipes().stream().anyMatch(GasPipe::twoWay)) {
      stage.report(MOST_CARRIED, 0, Expression.constant(mostCarried()));
    }
    for (int index : graph.pipes()) {
      GasPipe pipe = system.gasPipes().get(index);
      if (pipe.twoWay() && !isSigned(pipe)) {
        passedBack[index] = stage.free(BACK_FLOW, index, noReturn(index), most(index, true));
        carry(pipe.reversed(), passedBack[index]);
      }
    }
    for (int index : graph.chords()) {
      Expression flow = stage.free(Quantity.GAS_FLOW, index, least(index), most(index, false));
      carry(system.gasPipes().get(index), flow);
      finish(index, flow);
    }
    Forest forest = graph.forest();
    for (int rank = drawn.length - 1; rank >= 0; rank--) {
      int node = forest.node(rank);
      drawn[node] = stage.define(drawn[node]);
      if (forest.parent(node) >= 0) {
        writeBranch(forest.parentEdge(node), node, forest.parent(node));
      } else {
        GasNode root = system.gasNodes().get(node);
        stage.require(
            drawn[node],
            Element.network("the gas network of node " + root.id(), root.origin())
                .balanced("demand less supply", Unit.GAS));
      }
    }
    return Arrays.asList(flows);
  }

  /** Fuel is burnt in one direction only, so a pipe that burns any needs a flow for each. */
  private static boolean isSigned(GasPipe pipe) {
    return pipe.twoWay() && pipe.compressor().fuel() == 0;
  }

  private void carry(GasPipe pipe, Expression flow) {
    drawn[pipe.from()] = drawn[pipe.from()].plus(1 + pipe.compressor().fuel(), flow);
    drawn[pipe.to()] = drawn[pipe.to()].minus(flow);
  }

  private void writeBranch(int index, int node, int parent) {
    GasPipe pipe = system.gasPipes().get(index);
    double taken = 1 + pipe.compressor().fuel();
    boolean outwards = pipe.to() == node;
    Expression flow = drawn[node].times(outwards ? 1 : -1 / taken);
    drawn[parent] = drawn[parent].plus(outwards ? taken : -1, flow);
    stage.require(flow, least(index));
    stage.require(flow, most(index, false));
    finish(index, flow);
  }

  private void finish(int index, Expression flow) {
    GasPipe pipe = system.gasPipes().get(index);
    stage.report(Quantity.GAS_FLOW, index, flow.minus(passedBack[index]));
    if (pipe.compressor().fuel() > 0) {
      Expression fuel = flow.times(pipe.compressor().fuel());
      stage.supply(Terminal.GAS_NODE, pipe.from(), "Compressors", fuel.times(-1));
    }
    flows[index] =
        pipe.twoWay()
            ? direct(index, flow, isSigned(pipe) ? flow.times(-1) : passedBack[index])
            : new Flow(flow, Expression.ZERO, Expression.ZERO);
  }

  /** The schedule opens one direction, and real time keeps it. */
  private Flow direct(int index, Expression forward, Expression backward) {
    GasPipe pipe = system.gasPipes().get(index);
    Element element = element(system, index);
    Expression backwards =
        stage.isDayAhead()
            ? stage.choose(element, "runs backwards").add()
            : stage.scheduled(Quantity.GAS_BACKWARDS, index);
    stage.report(Quantity.GAS_BACKWARDS, index, backwards);
    OperatingLimit shut =
        element.atMost("flow against its direction of the day", 0, Unit.GAS, "two_way");
    stage.constrain(forward.plus(opening(pipe), backwards.plus(-1)), shut);
    stage.constrain(backward.plus(-opening(pipe.reversed()), backwards), shut);
    return new Flow(forward, backward, backwards);
  }

  /** It is as small as it can be, since a solver's integers are whole only within a tolerance. */
  private double opening(GasPipe way) {
    Expression carried =
        stage.isDayAhead() ? stage.reported(MOST_CARRIED, 0) : stage.scheduled(MOST_CARRIED, 0);
    return CLEAR_OF_CAPACITY * Math.min(way.largestFlow(system.gasNodes()), carried.offset());
  }

  /** Gas beyond all supplies goes round a loop, which is of use only to burn it as fuel. */
  private double mostCarried() {
    double leastFuel =
        system.gasPipes().stream()
            .mapToDouble(pipe -> pipe.compressor().fuel())
            .filter(fuel -> fuel > 0)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return stage.mostSupplied(Terminal.GAS_NODE) * (1 + 1 / leastFuel);
  }

  private OperatingLimit noReturn(int index) {
    OperatingLimit limit =
        element(system, index).atLeast("flow in its own direction", 0, Unit.GAS, "from");
    return system.gasPipes().get(index).twoWay() ? limit.as(OperatingLimit.Kind.NATURE) : limit;
  }

  private OperatingLimit least(int index) {
    if (!isSigned(system.gasPipes().get(index))) {
      return noReturn(index);
    }
    OperatingLimit back = most(index, true);
    return back.element().atLeast(back.quantity(), -back.bound(), Unit.GAS, back.column());
  }

  private OperatingLimit most(int index, boolean backwards) {
    GasPipe pipe = system.gasPipes().get(index);
    GasPipe way = backwards ? pipe.reversed() : pipe;
    Element element = element(system, index);
    double most = way.largestFlow(system.gasNodes());
    if (most == pipe.capacity()) {
      return element.atMost("flow", most, Unit.GAS, "capacity");
    }
    GasNode from = system.gasNodes().get(way.from());
    GasNode to = system.gasNodes().get(way.to());
    Element pressures =
        Element.network(
            element.name(),
            column ->
                from.origin().cell("pressure_max")
                    + "; "
                    + to.origin().cell("pressure_min")
                    + "; "
                    + pipe.origin().cell(column));
    return pressures.atMost(
        "flow that pressure_max at " + from.id() + " can push against pressure_min at " + to.id(),
        most,
        Unit.GAS,
        "weymouth");
  }
}
