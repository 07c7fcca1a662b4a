package org.drrim.device;

import java.util.List;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;

/** A gas node's demand, with its shedding. */
public record GasLoadModel(GasNode node, int index, DemandError error) implements Device {
  public static final DeviceType TYPE =
      DeviceType.at(
          EnergySystem::gasNodes,
          (node, index, uncertainty) ->
              new GasLoadModel(
                  node, index, DemandError.of(uncertainty, node.profile(), node.demand())));

  @Override
  public String id() {
    return node.id();
  }

  private Shedding shedding() {
    return new Shedding(Quantity.GAS_SHED, Terminal.GAS_NODE, index, "gas");
  }

  @Override
  public void write(Stage stage) {
    Element element = Element.device("gas node " + node.id(), node.origin());
    Settings settings = stage.settings();
    double demand = node.demand() * node.profile().at(stage.period()) * settings.loadScale();
    Expression drawn =
        stage.demand(
            Quantity.EXTRA_GAS_DEMAND,
            index,
            element.exactly("demand", demand, Unit.GAS, "demand"));
    stage.report(Quantity.GAS_DEMAND, index, Expression.constant(demand));
    stage.supply(
        Terminal.GAS_NODE, index, Supply.DEMAND, drawn.plus(error.in(stage, demand)).times(-1));
    if (demand > 0) {
      double price =
          node.shedCost() == null
              ? settings.shedCost() * settings.heatingValue()
              : node.shedCost().at(stage.period());
      shedding().supply(stage, element, demand, node.shedMax(), price);
    }
  }

  @Override
  public List<Control> controls() {
    return List.of(shedding().control("gas:" + node.id()));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    shedding().tabulate(rows, node.id());
  }
}
