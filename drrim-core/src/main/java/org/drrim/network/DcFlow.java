package org.drrim.network;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.powerflow.DcNetwork;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.system.NameOrder;

/**
 * MATPOWER's DC model. The sweeps through the factors of its matrix are written as states, so that
 * evaluating a stage, and the slopes of any one limit, cost no more than the factors have entries.
 */
final class DcFlow implements PowerModel {
  /** A long sum is named after this many terms, since each further one copies all before it. */
  private static final int LONGEST_SUM = 64;

  private final EnergySystem system;
  private final DcNetwork network;
  private final int[] islands;
  private final NameOrder names;

  DcFlow(EnergySystem system) {
    this.system = system;
    network = new DcNetwork(system);
    names = NameOrder.of(system);
    islands = Forest.ofPower(system).roots();
  }

  @Override
  public void write(Stage stage) {
    List<Expression> injections =
        new ArrayList<>(Collections.nCopies(islands.length, Expression.ZERO));
    Map<Integer, Expression> shortfalls = new LinkedHashMap<>();
    for (int index : names.buses()) {
      double shunt = system.buses().get(index).gs();
      Expression supplied =
          stage.report(Quantity.INJECTION, index, stage.supplied(Terminal.BUS, index));
      stage.report(
          Quantity.INJECTION_REACTIVE, index, stage.supplied(Terminal.BUS_REACTIVE, index));
      if (shunt != 0) {
        stage.supply(Terminal.BUS, index, "Shunts", Expression.constant(-shunt));
      }
      injections.set(index, stage.define(supplied.plus(-shunt)));
      Expression sum =
          shortfalls.getOrDefault(islands[index], Expression.ZERO).minus(injections.get(index));
      shortfalls.put(islands[index], sum.size() < LONGEST_SUM ? sum : stage.define(sum));
    }
    shortfalls.forEach((reference, shortfall) -> requireBalance(stage, reference, shortfall));
    List<Expression> flows = network.flows(injections, new Formulas(stage));
    for (int index : names.branches()) {
      writeLimits(stage, index, stage.report(Quantity.FLOW, index, flows.get(index)));
    }
    for (int index : names.buses()) {
      if (system.buses().get(index).reference() && islands[index] != index) {
        writeFurtherReference(stage, index, injections.get(index), flows);
      }
    }
  }

  /** A further reference bus of an island holds its angle, so the flows settle what it supplies. */
  private void writeFurtherReference(
      Stage stage, int index, Expression injection, List<Expression> flows) {
    Expression shortfall = injection.times(-1);
    for (int at : names.branches()) {
      Branch branch = system.branches().get(at);
      if (branch.from() == index || branch.to() == index) {
        shortfall = shortfall.plus(branch.from() == index ? 1 : -1, flows.get(at));
      }
    }
    requireBalance(stage, index, shortfall);
  }

  private void requireBalance(Stage stage, int reference, Expression shortfall) {
    Bus bus = system.buses().get(reference);
    if (bus.isDead()) {
      return;
    }
    stage.require(
        shortfall,
        Element.network("the grid of bus " + bus.number(), bus.origin())
            .balanced("demand less supply", Unit.MW));
  }

  private void writeLimits(Stage stage, int index, Expression flow) {
    Branch branch = system.branches().get(index);
    BranchLimits limits = new BranchLimits(system, branch, stage.period());
    OperatingLimit most =
        branch.rating(stage.period()) <= branch.pMax() ? limits.activeRating() : limits.active();
    stage.require(flow, most);
    stage.require(flow.times(-1), most);
    Expression angle =
        flow.times(Math.toDegrees(branch.x() * branch.ratio() / system.baseMva()))
            .plus(Math.toDegrees(branch.shift()));
    stage.report(Quantity.ANGLE, index, angle);
    stage.require(angle, limits.leastAngle());
    stage.require(angle, limits.mostAngle());
  }
}
