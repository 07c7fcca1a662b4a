package org.drrim.run;

import com.google.ortools.Loader;
import com.google.ortools.modelbuilder.LinearArgument;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.ModelBuilder;
import com.google.ortools.modelbuilder.ModelSolver;
import com.google.ortools.modelbuilder.SolveStatus;
import com.google.ortools.modelbuilder.Variable;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import org.drrim.device.CarrierNode;
import org.drrim.device.Hub;
import org.drrim.device.Port;
import org.drrim.program.Terminal;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/** The networks as the equations state them, in OR-Tools, sharing no code with the solver. */
final class BusByBusLp {
  static final double NONE = Double.POSITIVE_INFINITY;

  final ModelBuilder lp;
  private final EnergySystem system;
  private final Settings settings;

  BusByBusLp(EnergySystem system, Settings settings) {
    Loader.loadNativeLibraries();
    lp = new ModelBuilder();
    this.system = system;
    this.settings = settings;
  }

  Variable variable(double lower, double upper) {
    return lp.newNumVar(lower, upper, "");
  }

  static LinearExprBuilder sum(LinearArgument first, double factor, LinearArgument second) {
    return LinearExpr.newBuilder().add(first).addTerm(second, factor);
  }

  static String kindOf(Port port) {
    return switch (port.terminal()) {
      case GAS_NODE -> "gas";
      case HUB_POWER -> "hub power";
      case HUB_HEAT -> "hub heat";
      case NODE -> "node";
      default -> "P";
    };
  }

  /** Empty where the LP is infeasible. */
  OptionalDouble minimise(LinearArgument cost) {
    lp.minimize(cost);
    ModelSolver solver = new ModelSolver("glop");
    solver.setSolverSpecificParameters("use_dual_simplex:true");
    SolveStatus status = solver.solve(lp);
    for (String retry :
        List.of("use_preprocessing:false", "use_dual_simplex:true use_preprocessing:false", "")) {
      if (status == SolveStatus.ABNORMAL) {
        solver.setSolverSpecificParameters(retry);
        status = solver.solve(lp);
      }
    }
    if (status != SolveStatus.OPTIMAL && status != SolveStatus.INFEASIBLE) {
      throw new IllegalStateException("GLOP ended with " + status);
    }
    return status == SolveStatus.OPTIMAL
        ? OptionalDouble.of(solver.getObjectiveValue())
        : OptionalDouble.empty();
  }

  /** One stage of one period. Devices add their net supply to its balances before it is closed. */
  final class Networks {
    private final Map<String, LinearExprBuilder> balances = new LinkedHashMap<>();
    private final int period;

    Networks(int period) {
      this.period = period;
    }

    LinearExprBuilder at(String kind, int index) {
      return balances.computeIfAbsent(kind + index, key -> LinearExpr.newBuilder());
    }

    /** Puts some MW into a terminal. */
    void feed(Port port, LinearArgument amount, double factor) {
      boolean gas = port.terminal() == Terminal.GAS_NODE;
      at(kindOf(port), port.index())
          .addTerm(amount, gas ? factor / settings.heatingValue() : factor);
    }

    void close() {
      system
          .generators()
          .forEach(unit -> at("Q", unit.bus()).add(variable(unit.qMin(), unit.qMax())));
      for (int index = 0; index < system.all(Hub.class).size(); index++) {
        addHub(index, system.all(Hub.class).get(index));
      }
      for (int index = 0; index < system.all(CarrierNode.class).size(); index++) {
        CarrierNode node = system.all(CarrierNode.class).get(index);
        at("node", index).add(-node.demand() * node.profile().at(period) * settings.loadScale());
      }
      addPower();
      addGas();
      balances.values().forEach(balance -> lp.addEquality(balance, 0));
    }

    private void addHub(int index, Hub hub) {
      Variable chp = variable(hub.chp().min(), hub.chp().max());
      Variable pump = variable(hub.heatPump().min(), hub.heatPump().max());
      Variable furnace = variable(hub.furnace().min(), hub.furnace().max());
      Variable grid = variable(-hub.exportMax(), hub.importMax());
      at("hub power", index)
          .add(sum(grid, -1, pump))
          .addTerm(chp, hub.chp().powerEfficiency())
          .add(-hub.powerLoad() * hub.powerProfile().at(period) * settings.loadScale());
      at("hub heat", index)
          .addTerm(chp, hub.chp().heatEfficiency())
          .addTerm(pump, hub.heatPump().heatEfficiency())
          .addTerm(furnace, hub.furnace().heatEfficiency())
          .add(-hub.heatLoad() * hub.heatProfile().at(period) * settings.loadScale());
      at("P", hub.bus()).addTerm(grid, -1);
      at("gas", hub.gasNode()).addTerm(sum(chp, 1, furnace), -1 / settings.heatingValue());
    }

    private void addPower() {
      Variable[] v = new Variable[system.buses().size()];
      for (int index = 0; index < v.length; index++) {
        Bus bus = system.buses().get(index);
        double scale = bus.profile().at(period) * settings.loadScale();
        v[index] =
            bus.reference()
                ? variable(1, 1)
                : variable(bus.vMin() * bus.vMin(), bus.vMax() * bus.vMax());
        at("P", index).add(-bus.pd() * scale - bus.gs());
        at("Q", index).add(-bus.qd() * scale + bus.bs());
      }
      for (Branch branch : system.branches()) {
        Variable p = variable(-branch.pMax(), branch.pMax());
        Variable q = variable(-branch.qMax(), branch.qMax());
        at("P", branch.from()).addTerm(p, -1);
        at("P", branch.to()).add(p);
        at("Q", branch.from()).addTerm(q, -1).add(branch.b() * system.baseMva() / 2);
        at("Q", branch.to()).add(q).add(branch.b() * system.baseMva() / 2);
        lp.addEquality(
            sum(v[branch.to()], -1 / (branch.ratio() * branch.ratio()), v[branch.from()])
                .addTerm(p, 2 * branch.r() / system.baseMva())
                .addTerm(q, 2 * branch.x() / system.baseMva()),
            0);
        for (int side = 0; side < 16 && branch.rating(period) < NONE; side++) {
          double angle = (side + 0.5) * Math.PI / 8;
          lp.addLessOrEqual(
              sum(LinearExpr.term(p, Math.cos(angle)), Math.sin(angle), q),
              branch.rating(period) * Math.cos(Math.PI / 16));
        }
      }
    }

    private void addGas() {
      Variable[] pi = new Variable[system.gasNodes().size()];
      for (int index = 0; index < pi.length; index++) {
        GasNode node = system.gasNodes().get(index);
        pi[index] = variable(Math.pow(node.pressureMin(), 2), Math.pow(node.pressureMax(), 2));
        at("gas", index).add(-node.demand() * node.profile().at(period) * settings.loadScale());
      }
      for (GasPipe pipe : system.gasPipes()) {
        double push = pi[pipe.from()].getUpperBound() - pi[pipe.to()].getLowerBound();
        double most = Math.min(pipe.capacity(), Math.sqrt(pipe.weymouth() * push));
        Variable flow = variable(0, most);
        at("gas", pipe.from()).addTerm(flow, -1);
        at("gas", pipe.to()).add(flow);
        for (int segment = 0; segment < settings.gasSegments(); segment++) {
          double a = most * segment / settings.gasSegments();
          double b = most * (segment + 1) / settings.gasSegments();
          lp.addGreaterOrEqual(
              sum(pi[pipe.from()], -1, pi[pipe.to()]).addTerm(flow, -(a + b) / pipe.weymouth()),
              -a * b / pipe.weymouth());
        }
      }
    }
  }
}
