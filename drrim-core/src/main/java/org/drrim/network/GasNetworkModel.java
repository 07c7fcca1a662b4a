package org.drrim.network;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.drrim.program.Component;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasGraph;

/** Gas flows and Weymouth's pressure drop (33-37). It follows every device. */
public final class GasNetworkModel implements Component {
  private final EnergySystem system;
  private final GasGraph graph;
  private final GasPressureModel pressures;

  public GasNetworkModel(EnergySystem system) {
    this.system = system;
    graph = GasGraph.of(system);
    pressures = new GasPressureModel(system, graph);
  }

  @Override
  public void write(Stage stage) {
    pressures.write(stage, new GasFlowModel(system, graph, stage).write());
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
