package org.drrim.run;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.apache.commons.math3.linear.ArrayRealVector;
import org.apache.commons.math3.linear.DecompositionSolver;
import org.apache.commons.math3.linear.LUDecomposition;
import org.apache.commons.math3.linear.MatrixUtils;
import org.drrim.math.Vectors;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Uncertainty;

/**
 * Every attack that can be the costliest for some set of meters, by enumeration. Such an attack is
 * a vertex: all but one of its degrees of freedom hold a shift at 0 or a bound, or a flow's change
 * at 0.
 */
final class AllAttacks {
  private static final double ZERO = 1e-9;

  /**
   * An outcome with no forecast errors, the buses that it shifts, and the flows that it changes.
   */
  record Vertex(double[] outcome, Set<Integer> buses, int branches) {
    boolean isOpenTo(int budget, int perBranch, Set<Integer> secured) {
      return buses.size() + perBranch * branches <= budget && Collections.disjoint(buses, secured);
    }
  }

  private record Plane(double[] slope, double level) {}

  private final Uncertainty uncertainty;
  private final Support support;
  private final double[][] flows;
  private final List<Plane> planes = new ArrayList<>();
  private final Map<List<Long>, Vertex> vertices = new LinkedHashMap<>();

  private AllAttacks(Uncertainty uncertainty, int period) {
    this.uncertainty = uncertainty;
    support = uncertainty.support(period);
    flows = flowsByAngles();
    Arrays.stream(flows).forEach(flow -> planes.add(new Plane(flow, 0)));
    for (int load = 0; load < support.loads(); load++) {
      double[] alone = new double[support.loads()];
      alone[load] = 1;
      for (int side = -1; side <= 1; side++) {
        planes.add(new Plane(alone, side * support.upper()[load]));
      }
    }
  }

  static List<Vertex> of(Uncertainty uncertainty, int period) {
    AllAttacks all = new AllAttacks(uncertainty, period);
    double[] sum = new double[uncertainty.loads()];
    Arrays.fill(sum, 1);
    all.choose(new ArrayList<>(List.of(new Plane(sum, 0))), 0);
    return List.copyOf(all.vertices.values());
  }

  /** Each branch's flow for a unit of each load, with every reference bus at an angle of 0. */
  private double[][] flowsByAngles() {
    EnergySystem system = uncertainty.system();
    int buses = system.buses().size();
    double[][] matrix = new double[buses][buses];
    for (Branch branch : system.branches()) {
      for (int end : List.of(branch.from(), branch.to())) {
        matrix[end][end] += 1 / branch.x();
        matrix[end][branch.beyond(end)] -= 1 / branch.x();
      }
    }
    for (int bus = 0; bus < buses; bus++) {
      if (system.buses().get(bus).reference()) {
        Arrays.fill(matrix[bus], 0);
        matrix[bus][bus] = 1;
      }
    }
    double[][] angles = MatrixUtils.inverse(MatrixUtils.createRealMatrix(matrix)).getData();
    return system.branches().stream()
        .map(
            branch ->
                IntStream.range(0, uncertainty.loads())
                    .map(uncertainty::busOf)
                    .mapToDouble(
                        bus ->
                            system.buses().get(bus).reference()
                                ? 0
                                : (angles[branch.to()][bus] - angles[branch.from()][bus])
                                    / branch.x())
                    .toArray())
        .toArray(double[][]::new);
  }

  private void choose(List<Plane> chosen, int from) {
    if (chosen.size() == support.loads()) {
      intersect(chosen);
      return;
    }
    for (int next = from; next < planes.size(); next++) {
      chosen.add(planes.get(next));
      choose(chosen, next + 1);
      chosen.remove(chosen.size() - 1);
    }
  }

  private void intersect(List<Plane> chosen) {
    DecompositionSolver solver =
        new LUDecomposition(
                MatrixUtils.createRealMatrix(
                    chosen.stream().map(Plane::slope).toArray(double[][]::new)),
                ZERO)
            .getSolver();
    if (!solver.isNonSingular()) {
      return;
    }
    double[] shifts =
        solver
            .solve(new ArrayRealVector(chosen.stream().mapToDouble(Plane::level).toArray()))
            .toArray();
    if (IntStream.range(0, shifts.length)
        .allMatch(load -> Math.abs(shifts[load]) <= support.upper()[load] + ZERO)) {
      Set<Integer> buses =
          IntStream.range(0, shifts.length)
              .filter(load -> Math.abs(shifts[load]) > ZERO)
              .mapToObj(load -> uncertainty.system().buses().get(uncertainty.busOf(load)).number())
              .collect(Collectors.toSet());
      long branches =
          Arrays.stream(flows).filter(flow -> Math.abs(Vectors.dot(flow, shifts)) > ZERO).count();
      vertices.put(
          Arrays.stream(shifts).mapToObj(shift -> Math.round(shift * 1e7)).toList(),
          new Vertex(Arrays.copyOf(shifts, support.size()), buses, (int) branches));
    }
  }
}
