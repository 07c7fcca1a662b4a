package org.drrim.powerflow;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import org.drrim.math.SparseLu;
import org.drrim.math.Vectors;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.system.NameOrder;
import org.jspecify.annotations.Nullable;

/**
 * Newton's power flow in polar form, for any network whose islands each have one reference bus.
 * Build one for each network: it never changes, so threads may share it.
 */
public final class AcNetwork {
  private static final int MOST_STEPS = 30;

  /** A bus may miss its power by this share of the largest injection. */
  private static final double MISMATCH = 1e-12;

  /** It may also miss by the rounding of its terms, which is this share of its admittances. */
  private static final double ROUNDING = 2e-15;

  /**
   * A step changes no branch's angle by more radians than this, nor a magnitude by more of itself.
   */
  private static final double LONGEST_STEP = 0.5;

  /** A magnitude below this share of its start has collapsed. */
  private static final double COLLAPSED = 0.05;

  private final EnergySystem system;
  private final Admittances admittances;
  private final BusMatrix matrix;
  private final NameOrder names;
  private final int[] order;
  private final boolean[] reference;

  /** The periods of a day mostly hold the same voltages, and so have the same start. */
  private volatile @Nullable Unloaded lastUnloaded;

  private record Unloaded(double[] voltages, Optional<double[]> polar) {}

  public AcNetwork(EnergySystem system) {
    this.system = system;
    reference = new boolean[system.buses().size()];
    for (int bus = 0; bus < reference.length; bus++) {
      reference[bus] = system.buses().get(bus).reference();
    }
    names = NameOrder.of(system);
    order = names.elimination(system.branches());
    admittances = new Admittances(system);
    matrix = new BusMatrix(system, admittances, names, order);
  }

  /** Voltages to hold: Vg at each reference bus, and NaN at every other. */
  public double[] referenceVoltages() {
    return Vectors.of(
        reference.length, bus -> reference[bus] ? system.setPointOf(bus) : Double.NaN);
  }

  /** Those of MATPOWER's runpf: a bus of type 2 also holds the Vg of its last running generator. */
  public double[] regulatedVoltages(List<Integer> idle) {
    double[] voltages = referenceVoltages();
    for (int index = 0; index < system.generators().size(); index++) {
      Generator generator = system.generators().get(index);
      if (!idle.contains(index)
          && system.buses().get(generator.bus()).regulated()
          && generator.vg() > 0) {
        voltages[generator.bus()] = generator.vg();
      }
    }
    return voltages;
  }

  /**
   * The state under net injections by bus, in MW and MVAr; empty where Newton's method does not
   * converge. A reference bus supplies whatever is missing, and a bus that holds its voltage
   * whatever reactive power that takes.
   *
   * @param voltages by bus: the magnitude that it holds, or NaN. A reference bus must hold one
   * @param start a state nearby, which saves most of the work
   */
  public Optional<AcState> solve(
      double[] power, double[] reactive, double[] voltages, @Nullable AcState start) {
    boolean[] held = new boolean[2 * reference.length];
    double[] wanted = new double[held.length];
    for (int bus = 0; bus < reference.length; bus++) {
      held[2 * bus] = reference[bus];
      held[2 * bus + 1] = !Double.isNaN(voltages[bus]);
      if (reference[bus] && !held[2 * bus + 1]) {
        throw new IllegalArgumentException("no voltage for reference bus " + system.busNumber(bus));
      }
      wanted[2 * bus] = held[2 * bus] ? 0 : power[bus] / system.baseMva();
      wanted[2 * bus + 1] = held[2 * bus + 1] ? voltages[bus] : reactive[bus] / system.baseMva();
    }
    return Optional.ofNullable(start)
        .map(AcState::polar)
        .or(this::recorded)
        .flatMap(polar -> iterate(polar, wanted, held))
        .or(() -> unloaded(voltages).flatMap(polar -> iterate(polar, wanted, held)));
  }

  /** A state to start from, in which only the reference buses hold their voltages. */
  public AcState idle() {
    boolean[] held = new boolean[2 * reference.length];
    for (int row = 0; row < held.length; row++) {
      held[row] = reference[row / 2];
    }
    double[] flat = Vectors.of(held.length, row -> row % 2);
    return new AcState(
        system, admittances, matrix, held, unloaded(referenceVoltages()).orElse(flat));
  }

  /** The solution that the bus table records, if it has one. Some large cases need that start. */
  private Optional<double[]> recorded() {
    List<Bus> buses = system.buses();
    if (buses.stream().allMatch(bus -> bus.va() == 0)
        || !buses.stream().allMatch(bus -> bus.vm() > 0)) {
      return Optional.empty();
    }
    return Optional.of(
        buses.stream().flatMapToDouble(bus -> DoubleStream.of(bus.va(), bus.vm())).toArray());
  }

  /**
   * A start that follows the taps, the phase shifts and the held voltages, as if nothing flowed.
   */
  private Optional<double[]> unloaded(double[] voltages) {
    Unloaded known = lastUnloaded;
    if (known == null || !Arrays.equals(known.voltages(), voltages)) {
      known = new Unloaded(voltages.clone(), solveUnloaded(voltages));
      lastUnloaded = known;
    }
    return known.polar().map(double[]::clone);
  }

  private Optional<double[]> solveUnloaded(double[] voltages) {
    List<Branch> branches = names.branches().stream().map(system.branches()::get).toList();
    double[] weights =
        names.branches().stream()
            .mapToDouble(branch -> admittances.series(branch).size())
            .toArray();
    boolean[] holds = new boolean[voltages.length];
    double[] logarithms = new double[voltages.length];
    for (int bus = 0; bus < holds.length; bus++) {
      holds[bus] = !Double.isNaN(voltages[bus]);
      logarithms[bus] = holds[bus] ? StrictMath.log(voltages[bus]) : 0;
    }
    Optional<double[]> angles =
        Laplacian.of(branches, weights, reference, order)
            .map(network -> network.solve(new double[holds.length], Branch::shift));
    Optional<double[]> sizes =
        Laplacian.of(branches, weights, holds, order)
            .map(network -> network.solve(logarithms, branch -> StrictMath.log(branch.ratio())));
    return angles.flatMap(
        angle ->
            sizes.map(
                size ->
                    Vectors.of(
                        2 * holds.length,
                        at -> at % 2 == 0 ? angle[at / 2] : StrictMath.exp(size[at / 2]))));
  }

  private Optional<AcState> iterate(double[] start, double[] wanted, boolean[] held) {
    double[] polar = start.clone();
    double largest = 0;
    for (int row = 0; row < polar.length; row++) {
      if (!held[row]) {
        largest = Math.max(largest, Math.abs(wanted[row]));
      } else if (row % 2 == 1) {
        polar[row] = wanted[row];
      }
    }
    for (int step = 0; step <= MOST_STEPS; step++) {
      AcState state = new AcState(system, admittances, matrix, held, polar);
      double[] mismatch = new double[polar.length];
      boolean solved = true;
      for (int row = 0; row < polar.length; row++) {
        mismatch[row] = held[row] ? 0 : wanted[row] - state.power(row);
        double magnitude = state.magnitude(row / 2);
        if (!(magnitude > COLLAPSED * start[row | 1])) {
          return Optional.empty();
        }
        solved &=
            Math.abs(mismatch[row])
                <= MISMATCH * largest
                    + ROUNDING
                        * matrix.rowSize(row / 2)
                        * magnitude
                        * magnitude
                        * (1 + Math.abs(state.angle(row / 2)));
      }
      if (solved) {
        return Optional.of(state);
      }
      Optional<SparseLu> jacobian = state.jacobian();
      if (jacobian.isEmpty()) {
        return Optional.empty();
      }
      polar = advance(polar, jacobian.get().solve(mismatch), held);
    }
    return Optional.empty();
  }

  private double[] advance(double[] polar, double[] change, boolean[] held) {
    double length = LONGEST_STEP;
    for (Branch branch : system.branches()) {
      length = Math.max(length, Math.abs(change[2 * branch.from()] - change[2 * branch.to()]));
    }
    for (int row = 1; row < polar.length; row += 2) {
      length = Math.max(length, Math.abs(change[row]) / polar[row]);
    }
    double[] next = polar.clone();
    for (int row = 0; row < next.length; row++) {
      next[row] += held[row] ? 0 : change[row] * (LONGEST_STEP / length);
    }
    return next;
  }
}
