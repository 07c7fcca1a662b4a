package org.drrim.powerflow;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.Set;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.drrim.math.Linear;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;
import org.jspecify.annotations.Nullable;

/**
 * MATPOWER's DC power flow, in MW. A branch to a dead end carries just what is drawn beyond it, so
 * those are summed exactly, and only the rest needs angles. A forest has no rest, whatever its x.
 */
public final class DcNetwork {
  /** A branch of no reactance within a loop gets this share of the largest one. */
  private static final double SWITCH_SHARE = 1e-6;

  /** A bus whose only remaining branch leads to the rest. */
  private record Spur(int bus, int branch) {}

  private final EnergySystem system;
  private final List<Spur> spurs = new ArrayList<>();
  private final int[] meshed;

  /** The MW that a radian drives through each meshed branch, as a share of the median one's. */
  private final double[] weights;

  private final double medianWeight;
  private final boolean[] given;
  private final @Nullable Laplacian angles;

  public DcNetwork(EnergySystem system) {
    this.system = system;
    given = new boolean[system.buses().size()];
    NameOrder names = NameOrder.of(system);
    meshed = peel(names);
    List<Branch> branches = Arrays.stream(meshed).mapToObj(system.branches()::get).toList();
    double largest =
        branches.stream()
            .mapToDouble(branch -> Math.abs(branch.x()))
            .filter(x -> x > 0)
            .max()
            .orElse(1);
    double[] stiffness =
        branches.stream()
            .mapToDouble(
                branch ->
                    system.baseMva()
                        / (branch.x() == 0 ? SWITCH_SHARE * largest : branch.x() * branch.ratio()))
            .toArray();
    medianWeight =
        Arrays.stream(stiffness)
            .map(Math::abs)
            .sorted()
            .skip(stiffness.length / 2)
            .findFirst()
            .orElse(1);
    weights = Arrays.stream(stiffness).map(each -> each / medianWeight).toArray();
    angles = Laplacian.of(branches, weights, given, names.elimination(branches)).orElse(null);
  }

  /** Takes the dead ends off, one after another, and returns the branches that are left. */
  private int[] peel(NameOrder names) {
    List<Set<Integer>> branchesAt =
        IntStream.range(0, given.length).<Set<Integer>>mapToObj(bus -> new TreeSet<>()).toList();
    for (int index = 0; index < system.branches().size(); index++) {
      branchesAt.get(system.branches().get(index).from()).add(index);
      branchesAt.get(system.branches().get(index).to()).add(index);
    }
    for (int first : names.buses()) {
      given[first] |= system.buses().get(first).reference();
      for (int bus = first;
          !system.buses().get(bus).reference() && branchesAt.get(bus).size() == 1; ) {
        Integer index = branchesAt.get(bus).iterator().next();
        spurs.add(new Spur(bus, index));
        given[bus] = true;
        branchesAt.get(bus).clear();
        bus = system.branches().get(index).beyond(bus);
        branchesAt.get(bus).remove(index);
      }
    }
    return names.branches().stream()
        .filter(index -> branchesAt.get(system.branches().get(index).from()).contains(index))
        .mapToInt(index -> index)
        .toArray();
  }

  /** False where negative reactances cancel the others around a loop. */
  public boolean isDetermined() {
    return angles != null;
  }

  /** The flows under net injections by bus. A reference bus supplies whatever is missing. */
  public double[] flows(double[] injections) {
    return flows(Arrays.stream(injections).boxed().toList(), Linear.NUMBERS).stream()
        .mapToDouble(flow -> flow)
        .toArray();
  }

  /** The same, for injections of any kind. */
  public <T> List<T> flows(List<T> injections, Linear<T> algebra) {
    T zero = algebra.constant(0);
    List<T> net = new ArrayList<>(injections);
    List<T> flows = new ArrayList<>(Collections.nCopies(system.branches().size(), zero));
    for (Spur spur : spurs) {
      Branch branch = system.branches().get(spur.branch());
      T sent = algebra.keep(net.get(spur.bus()));
      int rest = branch.beyond(spur.bus());
      net.set(rest, algebra.plus(net.get(rest), 1, sent));
      flows.set(spur.branch(), algebra.times(branch.from() == spur.bus() ? 1 : -1, sent));
    }
    for (int bus = 0; bus < given.length; bus++) {
      net.set(bus, given[bus] ? zero : net.get(bus));
    }
    List<T> scaled =
        Objects.requireNonNull(angles, "the DC flows are not determined")
            .solve(net, this::scaledShift, algebra);
    for (int at = 0; at < meshed.length; at++) {
      Branch branch = system.branches().get(meshed[at]);
      T flow =
          algebra.plus(
              algebra.constant(-weights[at] * scaledShift(branch)),
              weights[at],
              scaled.get(branch.from()));
      flows.set(meshed[at], algebra.plus(flow, -weights[at], scaled.get(branch.to())));
    }
    return flows;
  }

  /** Angles are counted in the MW that they drive through the median branch. */
  private double scaledShift(Branch branch) {
    return medianWeight * branch.shift();
  }
}
