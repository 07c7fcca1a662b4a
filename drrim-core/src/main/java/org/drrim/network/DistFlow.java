package org.drrim.network;

import java.util.List;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;

/** Lossless DistFlow in squared voltages (26-32). It follows every device. */
final class DistFlow implements PowerModel {

  private static final int SIDES = 16;

  private final EnergySystem system;
  private final Settings settings;
  private final Forest forest;

  DistFlow(EnergySystem system, Settings settings) {
    this.settings = settings;
    this.system = system;
    forest = Forest.ofPower(system);
  }

  @Override
  public void write(Stage stage) {
    int buses = system.buses().size();
    Expression[] power = new Expression[buses];
    Expression[] reactive = new Expression[buses];
    for (int index = 0; index < buses; index++) {
      Bus bus = system.buses().get(index);
      power[index] =
          stage
              .report(Quantity.INJECTION, index, stage.supplied(Terminal.BUS, index))
              .times(-1)
              .plus(bus.gs());
      if (bus.gs() != 0) {
        stage.supply(Terminal.BUS, index, "Shunts", Expression.constant(-bus.gs()));
      }
      reactive[index] =
          stage
              .report(
                  Quantity.INJECTION_REACTIVE, index, stage.supplied(Terminal.BUS_REACTIVE, index))
              .times(-1)
              .plus(-bus.bs());
    }
    for (int rank = 0; rank < buses; rank++) {
      int bus = forest.node(rank);
      if (forest.parent(bus) >= 0) {
        double charging = system.branches().get(forest.parentEdge(bus)).b() * system.baseMva() / 2;
        reactive[bus] = reactive[bus].plus(-charging);
        reactive[forest.parent(bus)] = reactive[forest.parent(bus)].plus(-charging);
      }
    }
    // From the leaves up, each entry becomes all that is drawn at and below its bus.
    for (int rank = buses - 1; rank >= 0; rank--) {
      int bus = forest.node(rank);
      int parent = forest.parent(bus);
      power[bus] = stage.define(power[bus]);
      reactive[bus] = stage.define(reactive[bus]);
      if (parent >= 0) {
        power[parent] = power[parent].plus(power[bus]);
        reactive[parent] = reactive[parent].plus(reactive[bus]);
        writeFlow(stage, bus, power[bus], reactive[bus]);
      } else if (!system.buses().get(bus).isDead()) {
        Bus root = system.buses().get(bus);
        Element feeder = Element.network("the feeder of bus " + root.number(), root.origin());
        stage.require(power[bus], feeder.balanced("demand less supply", Unit.MW));
        stage.require(reactive[bus], feeder.balanced("reactive demand less supply", Unit.MVAR));
      }
    }
    writeVoltages(stage, power, reactive);
  }

  private void writeFlow(Stage stage, int child, Expression powerDown, Expression reactiveDown) {
    int index = forest.parentEdge(child);
    Branch branch = system.branches().get(index);
    double direction = branch.to() == child ? 1 : -1;
    Expression p = stage.report(Quantity.FLOW, index, powerDown.times(direction));
    Expression q = stage.report(Quantity.FLOW_REACTIVE, index, reactiveDown.times(direction));
    BranchLimits limits = new BranchLimits(system, branch, stage.period());
    OperatingLimit mostP = limits.active();
    OperatingLimit mostQ = limits.reactive();
    for (double sign : List.of(1.0, -1.0)) {
      stage.require(p.times(sign), mostP);
      stage.require(q.times(sign), mostQ);
    }
    OperatingLimit rating = limits.rating();
    double apothem = StrictMath.cos(Math.PI / SIDES);
    for (int side = 0; side < SIDES && Double.isFinite(branch.rating(stage.period())); side++) {
      double normal = (2 * side + 1) * Math.PI / SIDES;
      stage.require(
          p.times(StrictMath.cos(normal) / apothem).plus(StrictMath.sin(normal) / apothem, q),
          rating);
    }
  }

  private void writeVoltages(Stage stage, Expression[] power, Expression[] reactive) {

    Expression[] squared = new Expression[power.length];
    for (int rank = 0; rank < squared.length; rank++) {
      int index = forest.node(rank);
      Bus bus = system.buses().get(index);
      if (bus.reference()) {
        squared[index] = Voltages.atReference(stage, system, index);
      } else {
        Branch branch = system.branches().get(forest.parentEdge(index));
        Expression upstream = squared[forest.parent(index)];
        Expression drop =
            power[index]
                .times(branch.r())
                .plus(branch.x(), reactive[index])
                .times(2 / system.baseMva());
        double tap = branch.ratio() * branch.ratio();
        squared[index] =
            stage.define(
                branch.to() == index
                    ? upstream.times(1 / tap).minus(drop)
                    : upstream.minus(drop).times(tap));
        stage.require(squared[index], Voltages.least(settings, bus));
        stage.require(squared[index], Voltages.most(settings, bus));
      }
      stage.report(Quantity.VOLTAGE_SQUARED, index, squared[index]);
    }
  }
}
