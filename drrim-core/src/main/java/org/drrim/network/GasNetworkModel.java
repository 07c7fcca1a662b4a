package org.drrim.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drrim.math.Vectors;
import org.drrim.program.Component;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasGraph;
import org.drrim.system.GasPipe;

/** Gas flows and Weymouth's pressure drop (33-37). It follows every device. */
public final class GasNetworkModel implements Component {
  /** A smaller share of the largest flow is none. */
  private static final double IDLE = 1e-7;

  private final EnergySystem system;
  private final GasGraph graph;
  private final GasPressureModel pressures;

  public GasNetworkModel(EnergySystem system) {
    this(system, Contingency.NONE);
  }

  /** Without the pipes that are out. */
  public GasNetworkModel(EnergySystem system, Contingency contingency) {
    this.system = system;
    graph =
        GasGraph.of(
            system,
            pipe ->
                !contingency.takesOut(
                    "gas_pipe", system.gasPipes().get(pipe).name(system.gasNodes())));
    pressures = new GasPressureModel(system, graph);
  }

  @Override
  public void write(Stage stage) {
    pressures.write(stage, new GasFlowModel(system, graph, stage).write());
  }

  /**
   * Turns a schedule's two-way pipes, in place, the way that the day's gas would flow by itself.
   * Those directions lose little pressure, and lead round no loop. An idle pipe points away from
   * its source.
   */
  public void followNaturalFlows(List<Program> dayAhead, double[][] schedule) {
    List<GasPipe> pipes = system.gasPipes();
    double[] total = new double[pipes.size()];
    for (int period = 0; period < schedule.length; period++) {
      Dispatch dispatch = Dispatch.of(dayAhead.get(period), schedule[period]);
      Vectors.addTo(total, 1, dispatch.all(Quantity.GAS_FLOW, total.length));
    }
    double[] natural = new GasLoops(pipes, graph).divide(total);
    double idle = IDLE * Vectors.largestSize(natural);
    for (int pipe = 0; pipe < natural.length; pipe++) {
      boolean inwards = graph.forest().parentEdge(pipes.get(pipe).from()) == pipe;
      boolean backwards = Math.abs(natural[pipe]) > idle ? natural[pipe] < 0 : inwards;
      for (int period = 0; period < schedule.length && pipes.get(pipe).twoWay(); period++) {
        int slot = dayAhead.get(period).slotOf(Quantity.GAS_BACKWARDS, pipe);
        schedule[period][slot] = backwards ? 1 : 0;
      }
    }
  }

  /** A two-way pipe keeps its direction from each period to the next. */
  public List<Tie> ties(List<Program> dayAhead) {
    List<Tie> ties = new ArrayList<>();
    for (int pipe : graph.pipes()) {
      if (system.gasPipes().get(pipe).twoWay()) {
        OperatingLimit kept =
            GasFlowModel.element(system, pipe)
                .exactly("change of direction within the day", 0, Unit.COUNT, "two_way")
                .as(OperatingLimit.Kind.NATURE);
        for (int period = 1; period < dayAhead.size(); period++) {
          ties.add(
              Tie.of(
                  Map.of(
                      period - 1,
                      dayAhead.get(period - 1).reading(Quantity.GAS_BACKWARDS, pipe).times(-1),
                      period,
                      dayAhead.get(period).reading(Quantity.GAS_BACKWARDS, pipe)),
                  kept));
        }
      }
    }
    return ties;
  }
}
