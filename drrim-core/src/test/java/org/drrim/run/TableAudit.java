package org.drrim.run;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import java.util.Arrays;
import java.util.List;
import org.drrim.analysis.Schedule;
import org.drrim.device.GasSource;
import org.drrim.device.Hub;
import org.drrim.device.store.Store;
import org.drrim.model.Survey;
import org.drrim.result.CaseResult;
import org.drrim.run.Cases.Row;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.system.Generator;
import org.drrim.system.Renewable;
import org.drrim.system.Reserve;

/** Checks the written tables against the model's equations, bus by bus, and adds up their cost. */
final class TableAudit {
  private static final double SLACK = 2e-6;

  private final EnergySystem system;
  private final Settings settings;
  private final CaseResult result;
  private final Schedule schedule;
  private final double noise;
  private final double[] low;
  private final double[] high;
  private int period;
  private double costPerHour;
  private double[] power;
  private double[] reactive;
  private double[] gas;
  private double[] hubPower;
  private double[] hubHeat;

  TableAudit(EnergySystem system, Settings settings, SolvedCase solved) {
    this.system = system;
    this.settings = settings;
    result = solved.result();
    schedule = solved.schedule().get();
    noise = 1e-5 * new Survey(system, settings).scales().power();
    low = system.all(Store.class).stream().mapToDouble(Store::energyInitial).toArray();
    high = low.clone();
  }

  void check() {
    for (period = 0; period < system.periods(); period++) {
      power = new double[system.buses().size()];
      reactive = new double[power.length];
      gas = new double[system.gasNodes().size()];
      hubPower = new double[system.all(Hub.class).size()];
      hubHeat = new double[hubPower.length];
      checkSupplies();
      checkStores();
      checkHubs();
      checkBuses();
      checkBranches();
      checkGas();
      for (double[] balances : List.of(power, reactive, gas, hubPower, hubHeat)) {
        Arrays.stream(balances).forEach(balance -> equal(balance, 0));
      }
    }
    assertThat(result.metrics().get("dayAheadCost"))
        .isCloseTo(costPerHour * settings.periodHours(), within(1e-3));
  }

  private static void equal(double value, double expected) {
    assertThat(value).isCloseTo(expected, within(SLACK));
  }

  private static void between(double lower, double value, double upper) {
    assertThat(value).isBetween(lower - SLACK, upper + SLACK);
  }

  private List<Row> rows(String table) {
    return Cases.rows(result, table).stream()
        .filter(row -> row.number("period") == period + 1)
        .toList();
  }

  private Row row(String table, String kind, String id) {
    return rows(table).stream()
        .filter(row -> row.text("kind").contains(kind) && row.text("id").equals(id))
        .findFirst()
        .orElseThrow();
  }

  private void checkReserve(Reserve reserve, double up, double down) {
    between(0, up, reserve.upMax());
    between(0, down, reserve.downMax());
    costPerHour += up * reserve.upCost().at(period) + down * reserve.downCost().at(period);
  }

  private void checkSupplies() {
    for (Generator unit : system.generators()) {
      boolean market = unit.market();
      Row row = row("schedule", market ? "market" : "generator", unit.id());
      double up = market ? 0 : row("reserves", "generator", unit.id()).number("up");
      double down = market ? 0 : row("reserves", "generator", unit.id()).number("down");
      checkReserve(unit.unit().reserve(), up, down);
      between(unit.pMin() + down - SLACK, row.number("power"), unit.pMax() - up + SLACK);
      between(unit.qMin(), row.number("reactive power"), unit.qMax());
      power[unit.bus()] += row.number("power");
      reactive[unit.bus()] += row.number("reactive power");
      costPerHour += unit.cost().cost(period, row.number("power"));
    }
    for (Renewable plant : system.renewables()) {
      double output = row("schedule", "renewable", plant.id()).number("power");
      between(0, output, plant.capacity() * plant.profile().at(period));
      power[plant.bus()] += output;
    }
    for (int index = 0; index < system.all(GasSource.class).size(); index++) {
      GasSource source = system.all(GasSource.class).get(index);
      double supply = rows("gas-supply").get(index).number("supply");
      Row held = row("reserves", "gas source", source.id());
      checkReserve(source.unit().reserve(), held.number("gas up"), held.number("gas down"));
      between(
          source.unit().min().at(period) + held.number("gas down"),
          supply,
          source.unit().max().at(period) - held.number("gas up"));
      gas[source.node()] += supply;
      costPerHour += source.unit().cost().cost(period, supply);
    }
  }

  private void checkStores() {
    for (int index = 0; index < low.length; index++) {
      Store store = system.all(Store.class).get(index);
      double charge = row("stores", "store", store.id()).number("charge");
      double discharge = row("stores", "store", store.id()).number("discharge");
      double up = row("reserves", "store", store.id()).number("up");
      double down = row("reserves", "store", store.id()).number("down");
      checkReserve(store.reserve(), up, down);
      between(0, charge, store.chargeMax().at(period) - down);
      between(0, discharge, store.dischargeMax().at(period) - up);
      double in = settings.periodHours() * store.chargeEfficiency();
      double out = settings.periodHours() / store.dischargeEfficiency();
      low[index] += in * charge - out * (discharge + up);
      high[index] += in * (charge + down) - out * discharge;
      boolean last = period == system.periods() - 1;
      between(last ? store.energyInitial() : store.energyMin().at(period), low[index], high[index]);
      between(low[index], high[index], store.energyMax().at(period));
      double[] balances =
          switch (store.port().terminal()) {
            case HUB_HEAT -> hubHeat;
            case HUB_POWER -> hubPower;
            default -> power;
          };
      balances[store.port().index()] += discharge - charge;
    }
  }

  private void checkHubs() {
    for (int index = 0; index < hubPower.length; index++) {
      Hub hub = system.all(Hub.class).get(index);
      Row row = rows("hubs").get(index);
      double chp = row.number("CHP input");
      double pump = row.number("heat pump input");
      double furnace = row.number("furnace input");
      between(hub.chp().min(), chp, hub.chp().max());
      between(hub.heatPump().min(), pump, hub.heatPump().max());
      between(hub.furnace().min(), furnace, hub.furnace().max());
      between(-hub.exportMax(), row.number("import"), hub.importMax());
      double inflow = row.number("import") + hub.chp().powerEfficiency() * chp;
      if (row.has("power dispatch factor")) {
        equal(row.number("power dispatch factor") * inflow, pump);
      }
      if (row.has("gas dispatch factor")) {
        equal(row.number("gas dispatch factor") * (chp + furnace), chp);
      }
      double scale = settings.loadScale();
      hubPower[index] += inflow - pump - scale * hub.powerLoad() * hub.powerProfile().at(period);
      hubHeat[index] +=
          hub.chp().heatEfficiency() * chp
              + hub.heatPump().heatEfficiency() * pump
              + hub.furnace().heatEfficiency() * furnace
              - scale * hub.heatLoad() * hub.heatProfile().at(period);
      power[hub.bus()] -= row.number("import");
      if (hub.gasNode() >= 0) {
        gas[hub.gasNode()] -= (chp + furnace) / settings.heatingValue();
      }
    }
  }

  private double squaredVoltage(int bus) {
    return Math.pow(rows("voltages").get(bus).number("voltage"), 2);
  }

  private void checkBuses() {
    for (int index = 0; index < power.length; index++) {
      Bus bus = system.buses().get(index);
      double scale = settings.loadScale() * bus.profile().at(period);
      double shed =
          rows("loads").stream()
              .filter(row -> row.number("bus") == bus.number())
              .mapToDouble(row -> row.number("shed"))
              .sum();
      // The table gives 0 for noise, and the balance holds with what the solve shed.
      double solved = schedule.periods().get(period).shed()[index];
      shed = shed == 0 && solved < noise ? solved : shed;
      between(0, shed, bus.shedMax() * scale * Math.max(0, bus.pd()));
      costPerHour +=
          shed * (bus.shedCost() == null ? settings.shedCost() : bus.shedCost().at(period));
      power[index] -= scale * bus.pd() - shed + bus.gs();
      reactive[index] -= scale * bus.qd() - (shed == 0 ? 0 : shed * bus.qd() / bus.pd()) - bus.bs();
      if (!bus.reference()) {
        between(
            settings.voltageMin().orElse(bus.vMin()),
            Math.sqrt(squaredVoltage(index)),
            settings.voltageMax().orElse(bus.vMax()));
      }
    }
  }

  private void checkBranches() {
    for (int index = 0; index < system.branches().size(); index++) {
      Branch branch = system.branches().get(index);
      double p = rows("flows").get(index).number("power");
      double q = rows("flows").get(index).number("reactive power");
      between(0, Math.hypot(p, q), branch.rating(period));
      between(-branch.pMax(), p, branch.pMax());
      between(-branch.qMax(), q, branch.qMax());
      equal(
          squaredVoltage(branch.from()) / Math.pow(branch.ratio(), 2) - squaredVoltage(branch.to()),
          2 * (branch.r() * p + branch.x() * q) / system.baseMva());
      double charging = branch.b() * system.baseMva() / 2;
      power[branch.from()] -= p;
      power[branch.to()] += p;
      reactive[branch.from()] += charging - q;
      reactive[branch.to()] += charging + q;
    }
  }

  private void checkGas() {
    List<Row> nodes = rows("gas-pressures");
    List<String> ids = system.gasNodes().stream().map(GasNode::id).toList();
    rows("gas-exchange").forEach(row -> gas[ids.indexOf(row.text("node"))] += row.number("supply"));
    for (int index = 0; index < gas.length; index++) {
      GasNode node = system.gasNodes().get(index);
      double demand = settings.loadScale() * node.demand() * node.profile().at(period);
      double shed = nodes.get(index).number("shed");
      between(0, shed, node.shedMax() * Math.max(0, demand));
      between(node.pressureMin(), nodes.get(index).number("pressure"), node.pressureMax());
      gas[index] -= demand - shed;
      double usual = settings.shedCost() * settings.heatingValue();
      costPerHour += shed * (node.shedCost() == null ? usual : node.shedCost().at(period));
    }
    for (int index = 0; index < system.gasPipes().size(); index++) {
      GasPipe pipe = system.gasPipes().get(index);
      Row row = rows("gas-flows").get(index);
      double flow = row.number("flow");
      boolean back = row.text("direction").equals("backward");
      assertThat(back).isIn(false, pipe.twoWay());
      between(0, back ? -flow : flow, pipe.capacity());
      double ratio = row.has("compression ratio") ? row.number("compression ratio") : 1;
      between(1, ratio, back ? 1 : pipe.compressor().ratioMax());
      double surplus =
          Math.pow(ratio * nodes.get(back ? pipe.to() : pipe.from()).number("pressure"), 2)
              - Math.pow(nodes.get(back ? pipe.from() : pipe.to()).number("pressure"), 2)
              - flow * flow / pipe.weymouth();
      boolean regulated = row.text("regulated").equals("yes");
      assertThat(surplus).isBetween(-1e-2, regulated ? Double.POSITIVE_INFINITY : 1e-2);
      gas[pipe.from()] -= flow + (back ? 0 : pipe.compressor().fuel() * flow);
      gas[pipe.to()] += flow;
    }
  }
}
