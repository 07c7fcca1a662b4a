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
import java.util.function.Consumer;
import org.drrim.device.Carbon;
import org.drrim.device.CarrierNode;
import org.drrim.device.Converter;
import org.drrim.device.GasSource;
import org.drrim.device.Hub;
import org.drrim.device.Shiftable;
import org.drrim.device.constraint.SumLimit;
import org.drrim.device.store.Store;
import org.drrim.program.Terminal;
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
  private final Map<String, LinearArgument> named = new HashMap<>();
  private final Map<String, LinearArgument> lowered = new HashMap<>();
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
      system.all(Shiftable.class).forEach(this::addShiftable);
      addLoads();
      if (!system.all(SumLimit.class).isEmpty()) {
        addConstraints(system.all(SumLimit.class));
      }
      dayAhead.close();
      if (method != Method.DETERMINISTIC) {
        addSecondStage(
            psi, method == Method.ROBUST ? new double[1][support.size()] : samples[period]);
      }
    }
    payForCarbon();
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

  private void addUnit(String kind, int index, String id, Dispatchable unit) {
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
    named.put(id, output);
    named.put(id + ".up", held[0]);
    Variable positive = model.variable(0, NONE);
    model.lp.addGreaterOrEqual(positive, output);
    overDay("emitted", LinearExpr.term(positive, unit.emissions().at(period)));
    model.lp.addLessOrEqual(sum(output, 1, held[0]), output.getUpperBound());
    model.lp.addGreaterOrEqual(sum(output, -1, held[1]), output.getLowerBound());
  }

  private void addUnits() {
    system.generators().forEach(unit -> addUnit("P", unit.bus(), unit.id(), unit.unit()));
    system
        .all(GasSource.class)
        .forEach(well -> addUnit("gas", well.node(), well.id(), well.unit()));
    for (int index = 0; index < system.all(Converter.class).size(); index++) {
      Converter converter = system.all(Converter.class).get(index);
      int level = index;
      // Its level is a balance of its own, which each stage passes on to its terminals.
      Consumer<BusByBusLp.Networks> pass =
          networks -> {
            Variable passed = model.variable(0, NONE);
            networks.at("level", level).addTerm(passed, -1);
            converter
                .flows()
                .forEach(flow -> networks.feed(flow.port(), passed, flow.factor().at(period)));
          };
      addUnit("level", index, converter.id(), converter.unit());
      inBothStages(pass);
    }
    system.renewables().forEach(this::addRenewable);
  }

  private void inBothStages(Consumer<BusByBusLp.Networks> supply) {
    supply.accept(dayAhead);
    responses.add((networks, outcome, cost) -> supply.accept(networks));
  }

  private void addShiftable(Shiftable load) {
    int at = load.port().index();
    double demand =
        switch (load.port().terminal()) {
          case GAS_NODE -> system.gasNodes().get(at).demand() * settings.heatingValue();
          case HUB_POWER -> system.all(Hub.class).get(at).powerLoad();
          case HUB_HEAT ->
              system.all(Hub.class).get(at).heatLoad()
                  * system.all(Hub.class).get(at).heatProfile().at(period);
          case NODE ->
              system.all(CarrierNode.class).get(at).demand()
                  * system.all(CarrierNode.class).get(at).profile().at(period);
          default -> system.buses().get(at).pd() * system.buses().get(at).profile().at(period);
        };
    double room = load.share() * demand * settings.loadScale();
    LinearArgument net =
        sum(
            paid(0, Math.min(room, load.downMax().at(period)), load.cost().at(period)),
            -1,
            model.variable(0, Math.min(room, load.upMax().at(period))));
    inBothStages(networks -> networks.feed(load.port(), net, 1));
    lowered.put(
        BusByBusLp.kindOf(load.port()) + at,
        LinearExpr.term(
            net, load.port().terminal() == Terminal.GAS_NODE ? 1 / settings.heatingValue() : 1));
    double most = period == system.periods() - 1 ? 0 : load.backlogMax();
    model.lp.addLinearConstraint(overDay("backlog " + load.id(), net), -most, most);
  }

  /** Adds a period's rate to a sum over the day, and returns that so far. */
  private LinearArgument overDay(String name, LinearArgument rate) {
    edges.put(
        name, sum(edges.getOrDefault(name, LinearExpr.constant(0)), settings.periodHours(), rate));
    return edges.get(name);
  }

  /** The two rows that {@link RandomStudy#open} writes. */
  private void addConstraints(List<SumLimit> rows) {
    LinearArgument fuel =
        sum(named.get("dg"), 1, named.get("dg.up")).addTerm(named.get("reformer"), 2);
    LinearArgument burnt = overDay("fuel", fuel);
    model.lp.addLessOrEqual(burnt, rows.get(0).max().at(0));
    model.lp.addLessOrEqual(sum(named.get("wind"), -1, named.get("cars")), rows.get(1).max().at(0));
  }

  /** The day's tonnes fill the steps, each at its own price. */
  private void payForCarbon() {
    LinearExprBuilder rest = LinearExpr.newBuilder().add(edges.get("emitted"));
    model.lp.addLessOrEqual(rest, settings.carbon().cap());
    Carbon.Step below = new Carbon.Step(0, settings.carbon().price(), column -> "");
    for (Carbon.Step step : system.all(Carbon.Step.class)) {
      rest.addTerm(
          paid(0, step.above() - below.above(), below.price() / settings.periodHours()), -1);
      below = step;
    }
    model.lp.addEquality(rest, paid(0, NONE, below.price() / settings.periodHours()));
  }

  /** All plants have one coordinate, which they split by capacity. */
  private void addRenewable(Renewable plant) {
    double part =
        plant.capacity() / system.renewables().stream().mapToDouble(Renewable::capacity).sum();
    double forecast = plant.capacity() * plant.profile().at(period);
    Variable scheduled = model.variable(0, forecast);
    named.put(plant.id(), scheduled);
    dayAhead.at("P", plant.bus()).add(scheduled);
    responses.add(
        (networks, outcome, cost) -> {
          double available = Math.max(0, forecast + part * outcome.get(uncertainty.loads()));
          networks.at("P", plant.bus()).add(model.variable(0, available));
          cost.addTerm(
              sizeOf(LinearExpr.affine(scheduled, -1, available)),
              plant.deviationCost().at(period));
        });
  }

  private void addStore(Store store) {
    Variable charge = model.variable(0, NONE);
    Variable discharge = model.variable(0, NONE);
    named.put(store.id(), sum(discharge, -1, charge));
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
          demand,
          bus.shedMax(),
          bus.shedCost().at(period));
      responses.add(
          (networks, outcome, cost) -> networks.at("P", index).add(-outcome.get(coordinate)));
    }
    for (int index = 0; index < system.gasNodes().size(); index++) {
      GasNode node = system.gasNodes().get(index);
      if (node.demand() > 0) {
        double demand = node.demand() * node.profile().at(period) * settings.loadScale();
        addShedding(index, Map.of("gas", 1.0), demand, node.shedMax(), node.shedCost().at(period));
      }
    }
    for (int index = 0; index < system.all(CarrierNode.class).size(); index++) {
      CarrierNode node = system.all(CarrierNode.class).get(index);
      double demand = node.demand() * node.profile().at(period) * settings.loadScale();
      addShedding(index, Map.of("node", 1.0), demand, node.shedMax(), node.shedCost().at(period));
    }
  }

  private void addShedding(
      int index, Map<String, Double> relief, double demand, double shedMax, double price) {
    Variable most = model.variable(0, shedMax * demand);
    relief.keySet().stream()
        .map(kind -> lowered.get(kind + index))
        .filter(Objects::nonNull)
        .forEach(net -> model.lp.addLessOrEqual(sum(most, 1, net), demand));
    Variable planned = paid(0, NONE, price);
    model.lp.addLessOrEqual(planned, most);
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
