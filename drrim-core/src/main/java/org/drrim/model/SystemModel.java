package org.drrim.model;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.device.Device;
import org.drrim.network.GasNetworkModel;
import org.drrim.network.PowerModel;
import org.drrim.outage.Emergency;
import org.drrim.outage.Outage;
import org.drrim.outage.Remains;
import org.drrim.program.Contingency;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Interner;
import org.drrim.program.Program;
import org.drrim.program.Repair;
import org.drrim.program.Scales;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.settings.Settings;
import org.drrim.system.CutOff;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasPipe;
import org.drrim.text.Lists;
import org.drrim.uncertainty.Uncertainty;
import org.jspecify.annotations.Nullable;

/** All the equations of a case: two programs a period, and the ties between the periods. */
public final class SystemModel {
  private static final double DEFAULT_GAP_WITH_INTEGERS = 0.01;

  private final Scales scales;
  private final Interner interner;
  private final Uncertainty uncertainty;
  private final List<Device> devices;
  private final List<Device> further;
  private final GasNetworkModel gas;
  private final PowerModel power;
  private final Program[] dayAhead;
  private final Program[] realTime;
  private final List<Tie> ties;
  private final Contingency contingency;

  /** In units that suit a solver. */
  public SystemModel(EnergySystem system, Settings settings) {
    this(system, settings, new Survey(system, settings).scales());
  }

  public SystemModel(EnergySystem system, Settings settings, Scales scales) {
    this(system, settings, scales, List.of(), null, new Interner());
  }

  /** Its periods share nothing, so it is quicker to write and takes more memory. */
  public static SystemModel unshared(EnergySystem system, Settings settings, Scales scales) {
    return new SystemModel(system, settings, scales, List.of(), null, Interner.NONE);
  }

  /** With devices beyond those of the tables. */
  public SystemModel(EnergySystem system, Settings settings, List<Device> further) {
    this(system, settings, new Survey(system, settings).scales(), further, null, new Interner());
  }

  private SystemModel(
      EnergySystem system,
      Settings settings,
      Scales scales,
      List<Device> further,
      @Nullable PowerModel given,
      Interner interner) {
    this.scales = scales;
    CutOff.refuseAny(system);
    this.further = further;
    contingency = Contingency.NONE;
    this.interner = interner;
    ties = new ArrayList<>();
    uncertainty = new Uncertainty(settings.network().modelled(system), settings, scales.power());
    devices = Lists.concat(Devices.asWritten(uncertainty), further);
    gas = new GasNetworkModel(system);
    power =
        given != null
            ? given
            : PowerModel.of(
                uncertainty.system(),
                settings,
                () -> new Survey(system, settings).period(0, scales));

    dayAhead =
        IntStream.range(0, system.periods())
            .mapToObj(period -> write(new Stage(period, settings, scales, interner)))
            .toArray(Program[]::new);
    realTime = new Program[system.periods()];
    devices.forEach(device -> ties.addAll(device.ties(List.of(dayAhead), settings.periodHours())));
    ties.addAll(gas.ties(List.of(dayAhead)));
  }

  private SystemModel(
      SystemModel same,
      Uncertainty uncertainty,
      Contingency contingency,
      GasNetworkModel gas,
      PowerModel power,
      Device... more) {
    boolean rewrites = contingency.isOutage() || more.length > 0;
    scales = same.scales;
    interner = rewrites ? Interner.NONE : same.interner;
    devices = Lists.concat(same.devices, List.of(more));
    further = same.further;
    dayAhead = same.dayAhead;
    ties = same.ties;
    this.uncertainty = uncertainty;
    this.contingency = contingency;
    this.gas = gas;
    this.power = power;
    realTime = rewrites ? new Program[periods()] : same.realTime;
  }

  /** The same day ahead, with one more device in real time. */
  public SystemModel withInRealTime(Device last) {
    return new SystemModel(this, uncertainty, contingency, gas, power, last);
  }

  /** The same programs, for a plan that only tries a radius out. */
  public SystemModel forTrial(double radius) {
    return new SystemModel(
        this,
        new Uncertainty(system(), settings().forTrial(radius), scales.power()),
        contingency,
        gas,
        power);
  }

  /**
   * The same day ahead, with real time during an outage whose ties are chosen. Its system has only
   * the branches that then carry power. Under AC, go on with {@link #about}.
   */
  public SystemModel during(Outage outage, Contingency.Shedding shedding) {
    Remains remains = new Remains(system(), outage);
    Contingency failed = remains.contingency(shedding);
    EnergySystem left = settings().network().modelled(remains.system());
    return new SystemModel(
        this,
        new Uncertainty(left, settings().withoutMargins(), scales.power()),
        failed,
        new GasNetworkModel(left, failed),
        PowerModel.of(left, settings(), () -> dayAhead[0]));
  }

  /**
   * During an outage: the same, with one period's equations linear about a dispatch of that period.
   */
  public SystemModel about(Dispatch dispatch) {
    return new SystemModel(this, uncertainty, contingency, gas, power.about(dispatch));
  }

  private Program write(Stage stage) {
    power.prepare(stage.during(contingency));
    new Emergency(system()).write(stage);
    for (Device device : devices) {
      if (device.isOut(contingency)) {
        device.writeWhileOut(stage);
      } else {
        device.write(stage);
      }
    }
    gas.write(stage);
    // It comes last, since a linear model of it may gain decisions and limits from point to point.
    power.write(stage);
    return stage.finish();
  }

  public EnergySystem system() {
    return uncertainty.system();
  }

  public Settings settings() {
    return uncertainty.settings();
  }

  public Scales scales() {
    return scales;
  }

  /** Its outcomes are in the solver's units. */
  public Uncertainty uncertainty() {
    return uncertainty;
  }

  public int periods() {
    return dayAhead.length;
  }

  public Program dayAhead(int period) {
    return dayAhead[period];
  }

  /** Written on first use, by the thread that works on the period. */
  public Program realTime(int period) {
    if (realTime[period] == null) {
      Program plain = writeRealTime(period);
      realTime[period] =
          settings().preventHidden()
              ? new HiddenMargins(plain, uncertainty.support(period)).tightened()
              : plain;
    }
    return realTime[period];
  }

  /** Real time without margins, which the model does not keep. */
  public Program writeRealTime(int period) {
    return write(new Stage(period, settings(), dayAhead(period), uncertainty.size(), interner));
  }

  /** During an outage: a period in which every unit is free of any schedule. */
  public Program writeUnscheduled(int period) {
    return write(new Stage(period, settings(), scales, interner));
  }

  /**
   * The least that a period's real time can cost under any schedule: 0, unless it can earn refunds.
   */
  public double leastRealTimeCost(int period) {
    double least = 0;
    for (Decision decision : realTime(period).decisions()) {
      least +=
          decision.price() < 0
              ? decision.price() * Math.max(0, dayAhead(period).ceiling(decision.upper()))
              : 0;
    }
    return least;
  }

  public boolean hasIntegers() {
    return integers() > 0;
  }

  private long integers() {
    return Arrays.stream(dayAhead)
        .flatMap(program -> program.decisions().stream())
        .filter(decision -> decision.role() == Decision.Role.INTEGER)
        .count();
  }

  /**
   * Integer values that are worth a try before any search, from a schedule in which they are
   * relaxed. There is a guess only where all of them are directions of gas pipes.
   */
  public Optional<double[][]> guessIntegers(double[][] relaxed) {
    long directions = periods() * system().gasPipes().stream().filter(GasPipe::twoWay).count();
    if (directions < integers()) {
      return Optional.empty();
    }
    double[][] guess = Arrays.stream(relaxed).map(double[]::clone).toArray(double[][]::new);
    gas.followNaturalFlows(List.of(dayAhead), guess);
    return Optional.of(guess);
  }

  /** The gap within which a plan is optimal. Integers widen the default. */
  public double gap() {
    return settings().settle() && hasIntegers() ? DEFAULT_GAP_WITH_INTEGERS : settings().gap();
  }

  /** This model in the user's own units, about the same operating points. */
  public SystemModel unscaled() {
    return new SystemModel(system(), settings(), Scales.NONE, further, power, new Interner());
  }

  /** Empty unless the programs are linear models of other equations. */
  public Optional<OperatingPoints> operatingPoints() {
    return power.linearised().map(network -> new OperatingPoints(this, network));
  }

  /** Whether they are, so that bounds hold for a linear model alone. */
  public boolean isLinearised() {
    return power.linearised().isPresent();
  }

  void rewriteDayAhead(int period) {
    dayAhead[period] = write(new Stage(period, settings(), scales, interner));
  }

  void rewriteRealTime() {
    Arrays.fill(realTime, null);
  }

  public List<Tie> ties() {
    return Collections.unmodifiableList(ties);
  }

  /** Lets each device make its part of a solved schedule plainer, in place and at no cost. */
  public void tidy(double[][] schedule, Repair repair) {
    devices.forEach(
        device -> device.tidy(List.of(dayAhead), settings().periodHours(), schedule, repair));
  }

  /** What a schedule costs day-ahead, in the solver's money. */
  public double dayAheadCost(double[][] schedule) {
    double cost = 0;
    for (int period = 0; period < schedule.length; period++) {
      cost += dayAheadCost(period, schedule[period]);
    }
    return cost;
  }

  public double dayAheadCost(int period, double[] schedule) {
    double cost = 0;
    for (int index = 0; index < dayAhead(period).leaves(); index++) {
      cost += dayAhead(period).decisions().get(index).costAt(schedule[index]);
    }
    return cost;
  }

  /**
   * What a gap is a share of: a cost, but at least one unit of the user's money or the solver's.
   */
  public double sizeOf(double cost) {
    return Math.max(Math.abs(cost), Math.min(1, 1 / scales.money()));
  }

  /** What a unit of the distance price ψΔ costs: η / Δ. */
  public double ballRadius() {
    return uncertainty.radius() / settings().periodHours();
  }

  /** During an outage: the same, with other shedding allowed. */
  public SystemModel allowing(Contingency.Shedding shedding) {
    return new SystemModel(
        this,
        uncertainty,
        new Contingency(contingency.out(), contingency.deadBuses(), shedding),
        gas,
        power);
  }

  public Contingency contingency() {
    return contingency;
  }
}
