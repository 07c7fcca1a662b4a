package org.drrim.network;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Stage;
import org.drrim.program.Unit;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasGraph;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/**
 * The limits on gas pressures.
 *
 * <p>Some pressures exist within the limits exactly where the highest that each node can have,
 * given the limits and the drops upstream, is at least its minimum. So they need no variables, but
 * at the nodes that cut a cycle. All are written as minus the squared pressure, which is convex in
 * the flows.
 */
final class GasPressureModel {
  /** A cut node's range is wider than its limits by this share, so that they get the prices. */
  private static final double CLEAR_OF_LIMITS = 0.125;

  private final List<GasNode> nodes;
  private final GasSweep sweep;

  GasPressureModel(EnergySystem system, GasGraph graph) {
    nodes = system.gasNodes();
    sweep = new GasSweep(system, graph);
  }

  void write(Stage stage, List<GasFlowModel.Flow> flows) {
    Expression[] negated = new Expression[nodes.size()];
    Map<Integer, Expression> assumed = new HashMap<>();
    for (int cut : sweep.cuts()) {
      negated[cut] = assume(stage, nodes.get(cut));
      assumed.put(cut, negated[cut]);
    }
    for (int index : sweep.order()) {
      GasNode node = nodes.get(index);
      Element element = element(node);
      OperatingLimit most =
          element.atMost("pressure", node.pressureMax(), Unit.PRESSURE, "pressure_max");
      OperatingLimit least =
          element.atLeast("pressure", node.pressureMin(), Unit.PRESSURE, "pressure_min");
      List<Expression> ceilings = new ArrayList<>(List.of(Expression.constant(-most.modelBound())));
      for (GasSweep.Way way : sweep.into(index)) {
        ceilings.add(ceiling(stage, way, negated[way.pipe().from()], flows.get(way.index())));
      }
      negated[index] = stage.largestOf(ceilings, most);
      stage.constrain(negated[index].plus(least.modelBound()), least);
      if (assumed.containsKey(index)) {
        stage.constrain(
            negated[index].minus(assumed.get(index)).times(1 / scale(node)),
            element
                .atMost("share of its squared pressure that its outflows lack", 0, Unit.COUNT, "")
                .as(OperatingLimit.Kind.NATURE));
      }
    }
  }

  private static Element element(GasNode node) {
    return Element.network("gas node " + node.id(), node.origin());
  }

  private static double scale(GasNode node) {
    return node.pressureMax() > 0 ? node.pressureMax() * node.pressureMax() : 1;
  }

  /** The pressure that a cut node passes on. As a share, it is near 1 in any unit of pressure. */
  private static Expression assume(Stage stage, GasNode node) {
    return stage
        .decide(element(node), "fall of squared pressure as a share", Unit.COUNT)
        .from(-CLEAR_OF_LIMITS)
        .upTo(Expression.constant(1 + CLEAR_OF_LIMITS), null)
        .add()
        .plus(-1)
        .times(scale(node));
  }

  /** What one direction of a pipe lets its outlet have. A shut one allows all of pressure_max. */
  private Expression ceiling(
      Stage stage, GasSweep.Way way, Expression inlet, GasFlowModel.Flow flow) {
    GasPipe pipe = way.pipe();
    double high = nodes.get(pipe.to()).pressureMax();
    double low = pipe.compressor().ratioMax() * nodes.get(pipe.from()).pressureMin();
    Expression shut = way.backwards() ? flow.backwards().times(-1).plus(1) : flow.backwards();
    return inlet
        .times(pipe.squaredRatio())
        .plus(drop(stage, pipe, way.backwards() ? flow.backward() : flow.forward()))
        .plus(-Math.max(0, (1 + CLEAR_OF_LIMITS) * high * high - low * low), shut);
  }

  /** f² / weymouth, interpolated between equally spaced flows. */
  private Expression drop(Stage stage, GasPipe pipe, Expression flow) {
    if (pipe.isBare()) {
      return Expression.ZERO;
    }
    int segments = stage.settings().gasSegments();
    double width = pipe.largestFlow(nodes) / segments;
    List<Expression> chords = new ArrayList<>();
    for (int k = 0; k < segments; k++) {
      chords.add(
          flow.times((2.0 * k + 1) * width)
              .plus(-k * (k + 1.0) * width * width)
              .times(1 / pipe.weymouth()));
    }
    return stage.largestOf(chords, null);
  }
}
