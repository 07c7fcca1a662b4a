package org.drrim.network;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.powerflow.AcNetwork;
import org.drrim.powerflow.AcState;
import org.drrim.powerflow.Injections;
import org.drrim.powerflow.Slope;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.system.NameOrder;
import org.drrim.table.InputException;

/**
 * The AC equations, as a linear model about each period's operating point. The solver moves the
 * day-ahead points until its schedule meets the equations. Those of real time move only when asked,
 * since every cut rests on them.
 */
final class AcModel implements PowerModel, Linearised {
  /** By how many p.u. real time's model may miss a voltage of the schedule. */
  private static final double MOST_DRIFT = 5e-4;

  /** How well a true power flow meets its injections, in the solver's units. */
  private static final double MISMATCH = 1e-8;

  /** Less of a change in shedding, in the same units, needs no curvature. */
  private static final double CHANGED = 1e-3;

  /** A step changes no magnitude by more p.u., nor the angle across a branch by more radians. */
  private static final double LONGEST_STEP = 0.25;

  /** A power flow that ends further than this from where a step was to lead is another solution. */
  private static final double SAME_SOLUTION = 0.05;

  /** Real time may move a unit's reactive output by this share of all that the buses exchange. */
  private static final double REACTIVE_RADIUS = 0.25;

  /** In real time, power is worth about this many times as much as day-ahead. */
  private static final double REAL_TIME_WORTH = 2;

  private final EnergySystem system;
  private final NameOrder names;
  private final AcNetwork network;
  private final LossCurvature curvature;
  private final double unit;
  private final double tolerance;
  private final OperatingPoint[] dayAhead;
  private final OperatingPoint[] realTime;

  AcModel(EnergySystem system, Settings settings, Program devices) {
    this.system = system;
    names = NameOrder.of(system);
    network = new AcNetwork(system);
    curvature = new LossCurvature(system, settings, devices);
    unit = devices.scales().power();
    tolerance = MISMATCH * unit;
    AcState idle = network.idle();
    double[] prices = new double[system.buses().size()];
    Arrays.fill(prices, curvature.usualPrice());
    dayAhead = new OperatingPoint[system.periods()];
    Arrays.fill(
        dayAhead,
        new OperatingPoint(
            idle,
            idle.linearise()
                .orElseThrow(
                    () ->
                        new InputException(
                            "the AC equations of this network are singular even without load; check r, x and b in the branch table, or set \"network: dc\"")),
            prices,
            1,
            new double[system.generators().size()],
            new double[0],
            List.of()));
    realTime = dayAhead.clone();
  }

  private AcModel(AcModel same) {
    system = same.system;
    names = same.names;
    network = same.network;
    curvature = same.curvature;
    unit = same.unit;
    tolerance = same.tolerance;
    dayAhead = same.dayAhead.clone();
    realTime = dayAhead;
  }

  @Override
  public PowerModel about(Dispatch dispatch) {
    AcModel moved = new AcModel(this);
    moved.move(dispatch.program().period(), dispatch, new double[0], 1, false);
    return moved;
  }

  /**
   * Real time pays the secant of the curvature for leaving the point's reactive power and supply
   * voltage.
   */
  @Override
  public void prepare(Stage stage) {
    if (hasCurvature(stage)) {
      return;
    }
    OperatingPoint point = realTime[stage.period()];
    Map<Integer, Double> costs = curvature.ownCosts(point);
    double radius =
        REACTIVE_RADIUS
            * names.buses().stream().mapToDouble(bus -> point.state().injection(bus).size()).sum();
    for (int index : names.buses()) {
      Bus bus = system.buses().get(index);
      if (bus.reference() && stage.settings().freesVoltage(bus)) {
        double least = stage.settings().vMin(bus);
        double most = stage.settings().vMax(bus);
        double state = point.state().magnitude(index);
        double voltage =
            bus.feed() == Bus.Feed.ISLAND ? Math.max(least, Math.min(most, state)) : state;
        double cost = REAL_TIME_WORTH * costs.getOrDefault(2 * index + 1, 0.0);
        // The decision is the square of the voltage, so its moves are twice as long.
        stage.anchor(
            Quantity.VOLTAGE_SQUARED,
            index,
            new Stage.Anchor(
                voltage * voltage,
                Double.POSITIVE_INFINITY,
                cost * Math.min(LONGEST_STEP, most - least) / 2));
      }
    }
    for (int index = 0; index < system.generators().size(); index++) {
      Generator unit = system.generators().get(index);
      if (!system.buses().get(unit.bus()).reference()) {
        double cost = REAL_TIME_WORTH * costs.getOrDefault(2 * unit.bus() + 1, 0.0);
        stage.anchor(
            Quantity.GENERATION_REACTIVE,
            index,
            new Stage.Anchor(
                point.reactive()[index],
                radius,
                cost * Math.min(radius, (unit.qMax() - unit.qMin()) / 2)));
      }
    }
  }

  /** Only the schedule's own stage has. The others have anchors. */
  private static boolean hasCurvature(Stage stage) {
    return stage.isDayAhead() && !stage.contingency().isOutage();
  }

  @Override
  public void write(Stage stage) {
    OperatingPoint point = (stage.isDayAhead() ? dayAhead : realTime)[stage.period()];
    AcStage equations = new AcStage(stage, system, names, point);
    equations.write(network, tolerance);
    if (hasCurvature(stage)) {
      curvature.write(stage, point, equations.moves());
    }
  }

  @Override
  public Optional<Linearised> linearised() {
    return Optional.of(this);
  }

  @Override
  public void move(
      int period, Dispatch dispatch, double[] prices, double damping, boolean mayGrow) {
    OperatingPoint point = dayAhead[period];
    Injections injections = injections(dispatch);
    double[] change = point.linearisation().forward(point.state().distanceTo(injections));
    double length =
        IntStream.range(0, change.length / 2)
            .mapToDouble(bus -> Math.abs(change[2 * bus + 1]))
            .reduce(LONGEST_STEP, Math::max);
    for (Branch branch : system.branches()) {
      length = Math.max(length, Math.abs(Slope.ofAngleAcross(branch).along(change)));
    }
    AcState stepped = point.state().moved(LONGEST_STEP / length, change);
    AcState state =
        point
            .flow(network, injections, stepped, tolerance)
            .filter(solved -> distance(solved, stepped) < SAME_SOLUTION)
            .orElse(stepped);
    double[] shed = dispatch.all(Quantity.SHED, system.buses().size());
    List<Integer> marginal = new ArrayList<>(point.marginal());
    names.buses().stream()
        .filter(
            bus ->
                mayGrow
                    && point.shed().length > 0
                    && Math.abs(shed[bus] - point.shed()[bus]) > CHANGED * unit
                    && !system.buses().get(bus).reference()
                    && !curvature.controls(2 * bus)
                    && !marginal.contains(bus))
        .forEach(marginal::add);
    state
        .linearise()
        .ifPresent(
            linear ->
                dayAhead[period] =
                    new OperatingPoint(
                        state,
                        linear,
                        prices.length == 0 ? point.prices() : prices,
                        damping,
                        dispatch.all(Quantity.GENERATION_REACTIVE, system.generators().size()),
                        shed,
                        marginal));
  }

  private double distance(AcState first, AcState second) {
    return IntStream.range(0, system.buses().size())
        .mapToDouble(bus -> Math.abs(first.magnitude(bus) - second.magnitude(bus)))
        .max()
        .orElseThrow();
  }

  private Injections injections(Dispatch dispatch) {
    int buses = system.buses().size();
    return new Injections(
        dispatch.all(Quantity.INJECTION, buses),
        dispatch.all(Quantity.INJECTION_REACTIVE, buses),
        IntStream.range(0, buses)
            .mapToDouble(
                bus ->
                    system.buses().get(bus).reference()
                        ? Math.sqrt(dispatch.get(Quantity.VOLTAGE_SQUARED, bus))
                        : Double.NaN)
            .toArray());
  }

  /** The state's distance from that without load, the prices, and the generators' MVAr. */
  @Override
  public double[][] realTimePoint(int period) {
    OperatingPoint point = realTime[period];
    AcState idle = network.idle();
    double[] change = new double[2 * system.buses().size()];
    for (int bus = 0; bus < system.buses().size(); bus++) {
      change[2 * bus] = point.state().angle(bus) - idle.angle(bus);
      change[2 * bus + 1] = point.state().magnitude(bus) - idle.magnitude(bus);
    }
    return new double[][] {change, point.prices(), point.reactive()};
  }

  @Override
  public void restoreRealTime(int period, double[][] point) {
    AcState state = network.idle().moved(1, point[0]);
    realTime[period] =
        new OperatingPoint(
            state,
            state.linearise().orElseThrow(),
            point[1],
            1,
            point[2],
            new double[0],
            List.of());
  }

  @Override
  public void anchorRealTime() {
    System.arraycopy(dayAhead, 0, realTime, 0, dayAhead.length);
  }

  @Override
  public boolean hasDrifted(int period, Dispatch dispatch) {
    OperatingPoint anchor = realTime[period];
    return MOST_DRIFT
        < distance(
            dayAhead[period].state(),
            anchor
                .state()
                .moved(
                    1,
                    anchor
                        .linearisation()
                        .forward(anchor.state().distanceTo(injections(dispatch)))));
  }
}
