package org.drrim.run;

import static org.drrim.run.BusByBusLp.NONE;
import static org.drrim.run.BusByBusLp.sum;

import com.google.ortools.modelbuilder.LinearArgument;
import com.google.ortools.modelbuilder.LinearExpr;
import com.google.ortools.modelbuilder.LinearExprBuilder;
import com.google.ortools.modelbuilder.Variable;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.OptionalDouble;
import org.drrim.device.GasSource;
import org.drrim.device.store.Store;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.Dispatchable;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasNode;
import org.drrim.system.Renewable;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.uncertainty.Samples;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Uncertainty;

/** A {@link RandomStudy} as one LP, with a copy of real time for every candidate outcome. */
final class BruteForce {
  /** How a device answers an outcome in a copy of real time, and what it pays per hour. */
  private interface Response {
    void add(BusByBusLp.Networks networks, List<Double> outcome, LinearExprBuilder cost);
  }

  private final EnergySystem system;
  private final Settings settings;
  private final Uncertainty uncertainty;
  private final BusByBusLp model;
  private final LinearExprBuilder costPerHour = LinearExpr.newBuilder();
  private final Map<String, LinearArgument> edges = new HashMap<>();
  private List<Response> responses;
  private BusByBusLp.Networks dayAhead;
  private int period;

  BruteForce(EnergySystem system, Settings settings) {
    this.system = system;
    this.settings = settings;
    uncertainty = new Uncertainty(system, settings);
    model = new BusByBusLp(system, settings);
  }

  OptionalDouble optimum() {
    Method method = settings.method();
    boolean ball = method == Method.DR_RIM || method == Method.WASSERSTEIN;
    Variable psi = model.variable(0, ball ? NONE : 0);
    double[][][] samples = new Samples(uncertainty).training();
    for (period = 0; period < system.periods(); period++) {
      Support support = uncertainty.support(period);
      for (int i = 0; i < support.size(); i++) {
        costPerHour.addTerm(psi, settings.radius() * (support.upper()[i] - support.lower()[i]) / 2);
      }
      responses = new ArrayList<>();
      dayAhead = model.new Networks(period);
      addUnits();
      system.all(Store.class).forEach(this::addStore);
      addLoads();
      dayAhead.close();
      if (method != Method.DETERMINISTIC) {
        addSecondStage(
            psi, method == Method.ROBUST ? new double[1][support.size()] : samples[period]);
      }
    }
    return model.minimise(LinearExpr.term(costPerHour, settings.periodHours()));
  }

  private void addSecondStage(Variable psi, double[][] samples) {
    double reach = settings.method() == Method.DR_RIM ? NONE : 0;
    Variable[] lambda = new Variable[uncertainty.size()];
    Arrays.setAll(lambda, i -> model.variable(-reach, reach));
    Map<List<Double>, Variable> copies = new HashMap<>();
    for (double[] sample : samples) {
      Variable worst = model.variable(-NONE, NONE);
      costPerHour.addTerm(worst, 1.0 / samples.length);
      for (List<Double> outcome :
          settings.method() == Method.STOCHASTIC
              ? List.of(Arrays.stream(sample).boxed().toList())
              : AllOutcomes.candidates(uncertainty.support(period), sample)) {
        LinearExprBuilder gain = sum(copies.computeIfAbsent(outcome, this::realTime), -1, worst);
        for (int i = 0; i < sample.length; i++) {
          double move = outcome.get(i) - sample[i];
          move = Math.abs(move) < 1e-10 ? 0 : move;
          gain.addTerm(psi, -Math.abs(move)).addTerm(lambda[i], -move);
        }
        model.lp.addLessOrEqual(gain, 0);
      }
    }
  }

  private Variable realTime(List<Double> outcome) {
    BusByBusLp.Networks networks = model.new Networks(period);
    LinearExprBuilder cost = LinearExpr.newBuilder();
    responses.forEach(response -> response.add(networks, outcome, cost));
    networks.close();
    Variable total = model.variable(0, NONE);
    model.lp.addEquality(cost, total);
    return total;
  }

  private Variable paid(double lower, double upper, double price) {
    Variable variable = model.variable(lower, upper);
    costPerHour.addTerm(variable, price);
    return variable;
  }

  private Variable sizeOf(LinearArgument value) {
    Variable size = model.variable(0, NONE);
    model.lp.addGreaterOrEqual(sum(size, 1, value), 0);
    model.lp.addGreaterOrEqual(sum(size, -1, value), 0);
    return size;
  }

  /** Supplies a planned amount, and returns the up and down reserves within which it may change. */
  private Variable[] supply(String kind, int index, LinearArgument planned, Reserve reserve) {
    Variable up = paid(0, reserve.upMax(), reserve.upCost().at(period));
    Variable down = paid(0, reserve.downMax(), reserve.downCost().at(period));
    dayAhead.at(kind, index).add(planned);
    responses.add(
        (networks, outcome, cost) -> {
          Variable change = model.variable(-NONE, NONE);
          model.lp.addLessOrEqual(change, up);
          model.lp.addGreaterOrEqual(sum(change, 1, down), 0);
          networks.at(kind, index).add(planned).add(change);
          cost.addTerm(
              sizeOf(change),
              Objects.requireNonNullElse(reserve.regulation().cost(), Series.ZERO).at(period));
        });
    return new Variable[] {up, down};
  }

  private void addUnit(String kind, int index, Dispatchable unit) {
    double price = unit.cost().marginalCost(period, 0);
    Variable output = paid(unit.min().at(period), unit.max().at(period), price);
    Reserve given = unit.reserve();
    Reserve.Regulation regulation =
        new Reserve.Regulation(
            Objects.requireNonNullElse(
                given.regulation().cost(), Series.constant(1.5 * Math.abs(price))),
            null,
            null);
    // The market's room to change is a reserve that is free of charge.
    Reserve reserve =
        unit.holdsReserves()
            ? new Reserve(
                given.upMax(), given.downMax(), given.upCost(), given.downCost(), regulation)
            : new Reserve(NONE, NONE, Series.ZERO, Series.ZERO, regulation);
    Variable[] held = supply(kind, index, output, reserve);
    model.lp.addLessOrEqual(sum(output, 1, held[0]), output.getUpperBound());
    model.lp.addGreaterOrEqual(sum(output, -1, held[1]), output.getLowerBound());
  }

  private void addUnits() {
    system.generators().forEach(unit -> addUnit("P", unit.bus(), unit.unit()));
    system.all(GasSource.class).forEach(well -> addUnit("gas", well.node(), well.unit()));
    Renewable plant = system.renewables().get(0);
    double forecast = plant.capacity() * plant.profile().at(period);
    Variable scheduled = model.variable(0, forecast);
    dayAhead.at("P", plant.bus()).add(scheduled);
    responses.add(
        (networks, outcome, cost) -> {
          double available = Math.max(0, forecast + outcome.get(uncertainty.loads()));
          networks.at("P", plant.bus()).add(model.variable(0, available));
          cost.addTerm(
              sizeOf(LinearExpr.affine(scheduled, -1, available)),
              plant.deviationCost().at(period));
        });
  }

  private void addStore(Store store) {
    Variable charge = model.variable(0, NONE);
    Variable discharge = model.variable(0, NONE);
    costPerHour.addTerm(discharge, store.cost().at(period));
    Variable[] held =
        supply(
            BusByBusLp.kindOf(store.port()),
            store.port().index(),
            sum(discharge, -1, charge),
            store.reserve());
    model.lp.addLessOrEqual(sum(discharge, 1, held[0]), store.dischargeMax().at(period));
    model.lp.addLessOrEqual(sum(charge, 1, held[1]), store.chargeMax().at(period));
    double in = settings.periodHours() * store.chargeEfficiency();
    double out = settings.periodHours() / store.dischargeEfficiency();
    LinearArgument start = LinearExpr.constant(store.energyInitial());
    double kept = Math.pow(1 - store.loss(), settings.periodHours());
    LinearArgument gone = LinearExpr.constant(-settings.periodHours() * store.outflow().at(period));
    LinearArgument low =
        sum(gone, kept, edges.getOrDefault("low " + store.id(), start))
            .addTerm(charge, in)
            .addTerm(sum(discharge, 1, held[0]), -out);
    LinearArgument high =
        sum(gone, kept, edges.getOrDefault("high " + store.id(), start))
            .addTerm(discharge, -out)
            .addTerm(sum(charge, 1, held[1]), in);
    edges.put("low " + store.id(), low);
    edges.put("high " + store.id(), high);
    model.lp.addGreaterOrEqual(low, store.energyMin().at(period));
    if (period == system.periods() - 1) {
      model.lp.addGreaterOrEqual(low, store.energyFinal());
    }
    model.lp.addLessOrEqual(high, store.energyMax().at(period));
  }

  private void addLoads() {
    for (int load = 0; load < uncertainty.loads(); load++) {
      int coordinate = load;
      int index = uncertainty.busOf(load);
      Bus bus = system.buses().get(index);
      double demand = bus.pd() * bus.profile().at(period) * settings.loadScale();
      addShedding(
          index,
          Map.of("P", 1.0, "Q", bus.qd() / bus.pd()),
          bus.shedMax() * demand,
          bus.shedCost().at(period));
      responses.add(
          (networks, outcome, cost) -> networks.at("P", index).add(-outcome.get(coordinate)));
    }
    for (int index = 0; index < system.gasNodes().size(); index++) {
      GasNode node = system.gasNodes().get(index);
      if (node.demand() > 0) {
        double demand = node.demand() * node.profile().at(period) * settings.loadScale();
        addShedding(index, Map.of("gas", 1.0), node.shedMax() * demand, node.shedCost().at(period));
      }
    }
  }

  private void addShedding(int index, Map<String, Double> relief, double most, double price) {
    Variable planned = paid(0, most, price);
    relief.forEach((kind, share) -> dayAhead.at(kind, index).addTerm(planned, share));
    responses.add(
        (networks, outcome, cost) -> {
          Variable further = model.variable(0, NONE);
          model.lp.addLessOrEqual(sum(planned, 1, further), most);
          cost.addTerm(further, price);
          relief.forEach(
              (kind, share) -> networks.at(kind, index).addTerm(sum(planned, 1, further), share));
        });
  }
}
