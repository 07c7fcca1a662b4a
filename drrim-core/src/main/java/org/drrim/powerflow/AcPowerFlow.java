package org.drrim.powerflow;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.math.Complex;
import org.drrim.math.Vectors;
import org.drrim.settings.Network;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;

/** The power flows that results report. Each is empty where Newton's method does not converge. */
public record AcPowerFlow(AcNetwork network, Network model) {
  private static final int MOST_PASSES = 200;

  /** A load that moves by less than this share of itself from one pass to the next has settled. */
  private static final double SETTLED = 1e-10;

  /** A model without voltages is checked as runpf would: buses of type 2 hold theirs. */
  public AcPowerFlow(EnergySystem system, Network model) {
    this(new AcNetwork(system), model);
  }

  public Optional<AcFlow> of(Injections injections, int period) {
    return state(injections).map(state -> state.summary(period));
  }

  public Optional<AcState> state(Injections injections) {
    return network.solve(injections.power(), injections.reactive(), heldVoltages(injections), null);
  }

  /** By bus; NaN where the voltage is free. */
  public double[] heldVoltages(Injections injections) {
    double[] held =
        model.hasVoltages()
            ? network.referenceVoltages()
            : network.regulatedVoltages(injections.idle());
    return Vectors.of(
        held.length,
        bus -> Double.isNaN(injections.voltages()[bus]) ? held[bus] : injections.voltages()[bus]);
  }

  /** MATPOWER's runpf of the tables as they stand: their loads, and generators at Pg and Qg. */
  public static Optional<AcFlow> asGiven(EnergySystem system) {
    double[] power = new double[system.buses().size()];
    double[] reactive = new double[power.length];
    system.assets().forEach(asset -> asset.feedAsGiven(power, reactive));
    AcNetwork network = new AcNetwork(system);
    double[] held = network.regulatedVoltages(List.of());
    Optional<AcState> state;
    do {
      state = withLoads(system.buses(), network, new Injections(power, reactive, held));
    } while (state.isPresent() && releaseVoltages(system, state.get(), reactive, held));
    return state.map(solved -> solved.summary(0));
  }

  /** Solves again until the loads that depend on their voltages stay as they are. */
  private static Optional<AcState> withLoads(List<Bus> buses, AcNetwork network, Injections units) {
    Optional<AcState> state = Optional.empty();
    List<Complex> loads = buses.stream().map(bus -> loadAt(bus, 1)).toList();
    for (int pass = 0; pass < MOST_PASSES; pass++) {
      double[] power = units.power().clone();
      double[] reactive = units.reactive().clone();
      for (int bus = 0; bus < power.length; bus++) {
        power[bus] -= loads.get(bus).re();
        reactive[bus] -= loads.get(bus).im();
      }
      state = network.solve(power, reactive, units.voltages(), state.orElse(null));
      if (state.isEmpty()) {
        return state;
      }
      List<Complex> next = new ArrayList<>();
      boolean settled = true;
      for (int bus = 0; bus < power.length; bus++) {
        next.add(loadAt(buses.get(bus), state.get().magnitude(bus)));
        settled &= next.get(bus).minus(loads.get(bus)).size() <= SETTLED * loads.get(bus).size();
      }
      if (settled) {
        return state;
      }
      loads = next;
    }
    return Optional.empty();
  }

  private static Complex loadAt(Bus bus, double voltage) {
    Complex extra =
        bus.traits()
            .constantCurrent()
            .times(voltage - 1)
            .plus(bus.traits().constantImpedance().times(voltage * voltage - 1));
    return new Complex(bus.pd() * (1 + extra.re()), bus.qd() * (1 + extra.im()));
  }

  /** Where generators must keep a reactive limit, fixes them at it. Tells whether any did. */
  private static boolean releaseVoltages(
      EnergySystem system, AcState state, double[] reactive, double[] held) {
    double[] least = new double[held.length];
    double[] most = new double[held.length];
    for (Generator generator : system.generators()) {
      least[generator.bus()] += generator.qMin();
      most[generator.bus()] += generator.qMax();
    }
    boolean released = false;
    for (int index = 0; index < held.length; index++) {
      Bus bus = system.buses().get(index);
      double output = state.injection(index).im() + loadAt(bus, state.magnitude(index)).im();
      if (bus.traits().enforcesQ()
          && !bus.reference()
          && !Double.isNaN(held[index])
          && (output < least[index] || output > most[index])) {
        reactive[index] = output < least[index] ? least[index] : most[index];
        held[index] = Double.NaN;
        released = true;
      }
    }
    return released;
  }
}
