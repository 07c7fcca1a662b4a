package org.drrim.powerflow;

import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.math.Complex;
import org.drrim.math.SparseLu;
import org.drrim.math.Vectors;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;

/** The voltages of a network, and all that follows from them. Powers are in MW and MVAr. */
public final class AcState {
  private final EnergySystem system;
  private final Admittances admittances;
  private final BusMatrix matrix;
  private final boolean[] held;
  private final double[] polar;
  private final double[] parts;
  private final double[] powers;

  /** Takes the arrays for its own. They are laid out as {@link Slope} says. */
  AcState(
      EnergySystem system,
      Admittances admittances,
      BusMatrix matrix,
      boolean[] held,
      double[] polar) {
    this.system = system;
    this.admittances = admittances;
    this.matrix = matrix;
    this.held = held;
    this.polar = polar;
    parts = new double[polar.length];
    for (int at = 0; at < polar.length; at += 2) {
      parts[at] = polar[at + 1] * StrictMath.cos(polar[at]);
      parts[at + 1] = polar[at + 1] * StrictMath.sin(polar[at]);
    }
    powers = matrix.powers(parts);
  }

  /** In radians. */
  public double angle(int bus) {
    return polar[2 * bus];
  }

  /** In p.u. */
  public double magnitude(int bus) {
    return polar[2 * bus + 1];
  }

  public Complex voltage(int bus) {
    return new Complex(parts[2 * bus], parts[2 * bus + 1]);
  }

  /** The net injection of a bus's units and loads, its shunt left out. */
  public Complex injection(int bus) {
    return new Complex(powers[2 * bus], powers[2 * bus + 1]).times(system.baseMva());
  }

  public PowerSlopes injectionSlopes(int bus) {
    return matrix.slopes(bus, polar, parts, system.baseMva());
  }

  /** What flows into a branch at one end. */
  public Complex flow(int branch, End end) {
    return ownTerm(branch, end).plus(mutualTerm(branch, end)).times(system.baseMva());
  }

  public PowerSlopes flowSlopes(int branch, End end) {
    int near = end.of(system.branches().get(branch));
    int far = end.other().of(system.branches().get(branch));
    Complex mutual = mutualTerm(branch, end);
    Complex byNear = ownTerm(branch, end).times(2).plus(mutual).times(1 / magnitude(near));
    Complex byFar = mutual.times(1 / magnitude(far));
    double[] entries = {
      -mutual.im(),
      byNear.re(),
      mutual.re(),
      byNear.im(),
      mutual.im(),
      byFar.re(),
      -mutual.re(),
      byFar.im()
    };
    return PowerSlopes.of(new int[] {near, far}, entries, system.baseMva());
  }

  private Complex ownTerm(int branch, End end) {
    double near = magnitude(end.of(system.branches().get(branch)));
    return admittances.own(branch, end).conjugate().times(near * near);
  }

  private Complex mutualTerm(int branch, End end) {
    Branch ends = system.branches().get(branch);
    return voltage(end.of(ends))
        .times(admittances.mutual(branch, end).times(voltage(end.other().of(ends))).conjugate());
  }

  /** What all branches lose, with the no-load losses at the buses. */
  public double losses() {
    double losses = 0;
    for (int index = 0; index < system.branches().size(); index++) {
      Branch branch = system.branches().get(index);
      losses +=
          branch.r()
              * admittances
                  .seriesCurrent(index, voltage(branch.from()), voltage(branch.to()))
                  .squaredSize();
    }
    double noLoad = 0;
    for (int bus = 0; bus < system.buses().size(); bus++) {
      noLoad += system.buses().get(bus).noLoadLoss() * magnitude(bus) * magnitude(bus);
    }
    return losses * system.baseMva() + noLoad;
  }

  /** Empty at the very point of voltage collapse. */
  public Optional<Linearisation> linearise() {
    return jacobian().map(factors -> new Linearisation(matrix, factors, held, system.baseMva()));
  }

  /**
   * This state with its angles and magnitudes changed. It is the state of whatever injections it
   * has.
   */
  public AcState moved(double share, double[] change) {
    return new AcState(system, admittances, matrix, held, Vectors.plus(polar, share, change));
  }

  /** By how much some injections and reference voltages differ from this state's. */
  public Linearisation.Inputs distanceTo(Injections injections) {
    Linearisation.Inputs change = Linearisation.Inputs.zero(polar.length / 2);
    for (int bus = 0; 2 * bus < polar.length; bus++) {
      change.power()[bus] =
          held[2 * bus] ? 0 : injections.power()[bus] - powers[2 * bus] * system.baseMva();
      change.reactive()[bus] =
          held[2 * bus + 1]
              ? 0
              : injections.reactive()[bus] - powers[2 * bus + 1] * system.baseMva();
      change.voltage()[bus] = held[2 * bus + 1] ? injections.voltages()[bus] - magnitude(bus) : 0;
    }
    return change;
  }

  /** What results show of this state, under the ratings of a period. */
  public AcFlow summary(int period) {
    double[] power = new double[system.branches().size()];
    double[] reactive = new double[power.length];
    double[] loading = new double[power.length];
    for (int index = 0; index < power.length; index++) {
      Branch branch = system.branches().get(index);
      Complex first = flow(index, End.FROM);
      Complex second = flow(index, End.TO);
      power[index] = first.re();
      reactive[index] = first.im();
      loading[index] =
          Math.max(
              Loading.of(branch, period, first.re(), first.im(), magnitude(branch.from())),
              Loading.of(branch, period, second.re(), second.im(), magnitude(branch.to())));
    }
    int buses = polar.length / 2;
    return new AcFlow(
        system.measurable(Vectors.of(buses, this::magnitude)),
        power,
        reactive,
        loading,
        losses(),
        IntStream.range(0, buses).mapToObj(this::injection).toList());
  }

  Optional<SparseLu> jacobian() {
    return matrix.factor(polar, parts, held);
  }

  double[] polar() {
    return polar.clone();
  }

  /** P or Q of a bus in p.u., by its row of the Jacobian. */
  double power(int row) {
    return powers[row];
  }
}
