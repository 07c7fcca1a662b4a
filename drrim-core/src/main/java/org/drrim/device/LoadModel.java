package org.drrim.device;

import java.util.List;
import org.drrim.program.Contingency;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;

/**
 * A bus's load, with its shedding and its false shift (46-48).
 *
 * @param coordinate its place in the outcome, or -1 where Pd ≤ 0
 */
public record LoadModel(Bus bus, int index, int coordinate, DemandError error) implements Device {
  private static final Quantity REACTIVE = new Quantity("reactive demand");
  private static final Quantity SHIFT = new Quantity("false shift");

  public static final DeviceType TYPE =
      DeviceType.at(
          EnergySystem::buses,
          (bus, index, uncertainty) ->
              new LoadModel(
                  bus,
                  index,
                  uncertainty.ofBus(index),
                  DemandError.of(uncertainty, bus.profile(), bus.pd())));

  @Override
  public String id() {
    return Integer.toString(bus.number());
  }

  private Shedding shedding() {
    return new Shedding(Quantity.SHED, Terminal.BUS, index, "power");
  }

  @Override
  public boolean isOut(Contingency contingency) {
    return contingency.isDead(index);
  }

  /** All that is left after shifting is shed. A negative load drops out. */
  @Override
  public void writeWhileOut(Stage stage) {
    double demand = bus.pd() * bus.profile().at(stage.period()) * stage.settings().loadScale();
    if (coordinate >= 0 && demand > 0) {
      Expression lowered = stage.reported(Shiftable.loweredAt(Terminal.BUS), index);
      Expression shed = stage.report(Quantity.SHED, index, lowered.times(-1).plus(demand));
      stage.report(Quantity.DEMAND, index, Expression.constant(demand));
      stage.supply(Terminal.BUS, index, Supply.DEMAND, lowered.times(-1));
      stage.payFor(shed.minus(stage.scheduled(Quantity.SHED, index)), shedPrice(stage));
    }
  }

  private double shedPrice(Stage stage) {
    return bus.shedCost() == null ? stage.settings().shedCost() : bus.shedCost().at(stage.period());
  }

  @Override
  public void write(Stage stage) {
    Element element = Element.device("bus " + bus.number(), bus.origin());
    double scale = bus.profile().at(stage.period()) * stage.settings().loadScale();
    double demand = bus.pd() * scale;
    double reactiveScale = bus.reactiveProfile().at(stage.period()) * stage.settings().loadScale();
    Expression power =
        stage.demand(Quantity.EXTRA_DEMAND, index, element.exactly("load", demand, Unit.MW, "Pd"));
    Expression reactive =
        stage.report(REACTIVE, index, Expression.constant(bus.qd() * reactiveScale));
    stage.report(Quantity.DEMAND, index, Expression.constant(demand));
    if (coordinate >= 0 && demand > 0) {

      Expression shed = shedding().supply(stage, element, demand, bus.shedMax(), shedPrice(stage));
      power =
          power
              .plus(stage.report(SHIFT, index, stage.outcome(coordinate)))
              .plus(error.in(stage, demand));
      reactive =
          reactive
              .plus(-bus.qd() / bus.pd() * (reactiveScale / scale), shed)
              .plus(error.in(stage, bus.qd() * reactiveScale));
    }
    stage.supply(Terminal.BUS, index, Supply.DEMAND, power.times(-1));
    stage.supply(Terminal.BUS_REACTIVE, index, Supply.DEMAND, reactive.times(-1));
  }

  @Override
  public List<Control> controls() {
    return List.of(shedding().control("bus:" + bus.number()));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    double demand = rows.planned(Quantity.DEMAND, index);
    if (bus.pd() != 0 || bus.qd() != 0) {
      rows.add(
          "loads",
          "bus, demand (MW), reactive demand (MVAr), shed (MW)",
          bus.number(),
          demand,
          rows.planned(REACTIVE, index),
          rows.planned(Quantity.SHED, index));
    }
    if (coordinate >= 0) {
      rows.add(
          "worst-shifts",
          "bus, demand (MW), shift (MW)",
          bus.number(),
          demand,
          rows.worst(SHIFT, index));
    }
    shedding().tabulate(rows, bus.number());
  }
}
