package org.drrim.attack;

import java.util.Arrays;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.powerflow.DcNetwork;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;

/** The active power meters: one on each bus's net injection, then one on each branch's flow. */
public record Meters(EnergySystem system, DcNetwork network, Consistency laws, int perBranch) {
  /** A reading near zero is as noisy as one of this share of the mean injection. */
  private static final double SMALLEST_RANGE = 0.1;

  private static final double ONE_KILOWATT = 0.001;

  /** The estimator reads each flow once, but an attacker must control all of a branch's meters. */
  public Meters(EnergySystem system, int perBranch) {
    this(system, new DcNetwork(system), new Consistency(system), perBranch);
  }

  public int count() {
    return buses() + system.branches().size();
  }

  /** How many meters there are to control. */
  int controllable() {
    return buses() + perBranch * system.branches().size();
  }

  /** How many an attacker must control to make some changes. */
  int controlled(double[] changes) {
    return IntStream.range(0, changes.length)
        .map(meter -> changes[meter] == 0 ? 0 : meter < buses() ? 1 : perBranch)
        .sum();
  }

  /** How each branch's flow changes where a bus seems to draw 1 MW more from its reference. */
  public double[] flowChanges(int bus) {
    double[] injections = new double[buses()];
    double[] unchanged = network.flows(injections);
    injections[bus] = -1;
    double[] changes = network.flows(injections);
    Vectors.addTo(changes, -1, unchanged);
    return changes;
  }

  int buses() {
    return system.buses().size();
  }

  /** "injection" or "flow". */
  public String kind(int meter) {
    return meter < buses() ? "injection" : "flow";
  }

  /** Such as "bus 7" or "branch 6-7", which no spreadsheet takes for a date. */
  public String place(int meter) {
    return meter < buses()
        ? "bus " + system.busNumber(meter)
        : "branch " + system.nameOf(system.branches().get(meter - buses()));
  }

  /** Hx (2): what the meters show under these injections, without noise and without losses. */
  double[] readings(double[] injections) {
    double[] flows =
        network.flows(Vectors.of(buses(), bus -> injections[bus] - system.buses().get(bus).gs()));
    double[] readings = new double[count()];
    for (int index = 0; index < flows.length; index++) {
      Branch branch = system.branches().get(index);
      readings[branch.from()] += flows[index];
      readings[branch.to()] -= flows[index];
      readings[buses() + index] = flows[index];
    }
    return readings;
  }

  /** Each meter's standard deviation, in MW. */
  double[] deviations(double[] readings, double noise) {
    double mean = Arrays.stream(readings, 0, buses()).map(Math::abs).sum() / buses();
    double floor = Math.max(ONE_KILOWATT, SMALLEST_RANGE * mean);
    return Arrays.stream(readings).map(each -> noise * Math.max(Math.abs(each), floor)).toArray();
  }
}
