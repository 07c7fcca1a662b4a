package org.drrim.attack;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.drrim.math.EliminationOrder;
import org.drrim.math.Indices;
import org.drrim.math.SparseLu;
import org.drrim.math.SparsePattern;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.text.Lists;

/**
 * Kirchhoff's laws on the meters' readings, Cz = c: one for each bus, then one for each branch that
 * closes a loop. C is kept by columns, one for each meter.
 */
public final class Consistency {
  private final EnergySystem system;
  private final int buses;
  private final int[][] rows;
  private final double[][] factors;
  private final double[] offsets;
  private final SparsePattern pattern;

  Consistency(EnergySystem system) {
    this.system = system;
    buses = system.buses().size();
    List<Map<Integer, Double>> columns = new ArrayList<>();
    IntStream.range(0, buses).forEach(bus -> columns.add(Map.of(bus, 1.0)));
    system
        .branches()
        .forEach(
            branch -> columns.add(new TreeMap<>(Map.of(branch.from(), -1.0, branch.to(), 1.0))));
    List<Map<Integer, Integer>> loops = loops();
    offsets = new double[buses + loops.size()];
    for (int loop = 0; loop < loops.size(); loop++) {
      addLoop(buses + loop, loops.get(loop), columns);
    }
    rows =
        columns.stream()
            .map(column -> column.keySet().stream().mapToInt(row -> row).toArray())
            .toArray(int[][]::new);
    factors =
        columns.stream()
            .map(column -> column.values().stream().mapToDouble(factor -> factor).toArray())
            .toArray(double[][]::new);
    int[] first =
        Arrays.stream(rows)
            .flatMapToInt(
                column ->
                    Arrays.stream(column).flatMap(row -> Arrays.stream(column).map(other -> row)))
            .toArray();
    int[] second =
        Arrays.stream(rows)
            .flatMapToInt(column -> Arrays.stream(column).flatMap(row -> Arrays.stream(column)))
            .toArray();
    pattern = new SparsePattern(first, second, EliminationOrder.of(offsets.length, first, second));
  }

  /**
   * Each loop's branches, with 1 for one that points along it and −1 for one that points back. A
   * branch closes the shortest loop over those before it, which keeps S sparse.
   */
  private List<Map<Integer, Integer>> loops() {
    Forest forest = Forest.ofPower(system);
    List<List<Integer>> branchesAt = Lists.empty(buses);
    Set<Integer> spanning =
        IntStream.range(0, buses)
            .map(forest::parentEdge)
            .filter(index -> index >= 0)
            .boxed()
            .collect(Collectors.toSet());
    List<Map<Integer, Integer>> loops = new ArrayList<>();
    for (int index :
        Indices.sorted(
            system.branches().size(), Comparator.comparing(each -> !spanning.contains(each)))) {
      if (!spanning.contains(index)) {
        loops.add(shortestLoop(index, branchesAt));
      }
      branchesAt.get(system.branches().get(index).from()).add(index);
      branchesAt.get(system.branches().get(index).to()).add(index);
    }
    return loops;
  }

  private Map<Integer, Integer> shortestLoop(int closing, List<List<Integer>> branchesAt) {
    Branch last = system.branches().get(closing);
    Map<Integer, Integer> reachedBy = new HashMap<>(Map.of(last.from(), closing));
    Deque<Integer> waiting = new ArrayDeque<>(List.of(last.from()));
    while (!reachedBy.containsKey(last.to())) {
      int bus = waiting.remove();
      for (int index : branchesAt.get(bus)) {
        int next = system.branches().get(index).beyond(bus);
        if (reachedBy.putIfAbsent(next, index) == null) {
          waiting.add(next);
        }
      }
    }
    Map<Integer, Integer> loop = new TreeMap<>();
    int bus = last.to();
    do {
      int index = Objects.requireNonNull(reachedBy.get(bus));
      loop.put(index, system.branches().get(index).from() == bus ? 1 : -1);
      bus = system.branches().get(index).beyond(bus);
    } while (bus != last.to());
    return loop;
  }

  /** The angles across a loop's branches sum to 0. Its row is scaled to a largest factor of 1. */
  private void addLoop(int row, Map<Integer, Integer> loop, List<Map<Integer, Double>> columns) {
    double largest =
        loop.keySet().stream()
            .mapToDouble(index -> Math.abs(anglePerMw(index)))
            .max()
            .orElseThrow();
    loop.forEach(
        (index, sign) -> {
          // Switches in a ring share its flow evenly.
          columns
              .get(buses + index)
              .put(row, sign * (largest == 0 ? 1 : anglePerMw(index) / largest));
          offsets[row] += largest == 0 ? 0 : sign * system.branches().get(index).shift() / largest;
        });
  }

  private double anglePerMw(int index) {
    Branch branch = system.branches().get(index);
    return branch.x() * branch.ratio() / system.baseMva();
  }

  /**
   * The laws on changes that load shifts make, each by meter. Reference buses supply what is
   * missing and hold their angles, so they count as one bus.
   */
  public List<Map<Integer, Double>> ofChanges() {
    int[] lawOf = IntStream.range(0, count()).toArray();
    Forest forest = Forest.ofPower(system);
    Map<Integer, Map<Integer, Double>> laws = new TreeMap<>();
    for (int bus = 0; bus < buses; bus++) {
      if (system.buses().get(bus).reference()) {
        lawOf[bus] = -1;
        laws.put(bus, anglesToRoot(bus, forest));
      }
    }
    for (int meter = 0; meter < rows.length; meter++) {
      for (int at = 0; at < rows[meter].length; at++) {
        laws.computeIfAbsent(lawOf[rows[meter][at]], absent -> new TreeMap<>())
            .merge(meter, factors[meter][at], Double::sum);
      }
    }
    return laws.values().stream().filter(law -> !law.isEmpty()).toList();
  }

  private Map<Integer, Double> anglesToRoot(int start, Forest forest) {
    Map<Integer, Double> path = new TreeMap<>();
    for (int bus = start; forest.parent(bus) >= 0; bus = forest.parent(bus)) {
      int index = forest.parentEdge(bus);
      path.put(
          buses + index, anglePerMw(index) * (system.branches().get(index).from() == bus ? 1 : -1));
    }
    double largest =
        path.values().stream().mapToDouble(Math::abs).reduce(Double.MIN_NORMAL, Math::max);
    path.replaceAll((meter, angle) -> angle / largest);
    return path;
  }

  /** The number of laws, by which the meters outnumber the angles. */
  int count() {
    return offsets.length;
  }

  /** Cz − c. */
  double[] mismatches(double[] readings) {
    double[] mismatches = offsets.clone();
    for (int meter = 0; meter < readings.length; meter++) {
      addColumn(meter, readings[meter], mismatches);
    }
    return mismatches;
  }

  void addColumn(int meter, double weight, double[] byLaw) {
    for (int at = 0; at < rows[meter].length; at++) {
      byLaw[rows[meter][at]] += weight * factors[meter][at];
    }
  }

  double dotColumn(int meter, double[] byLaw) {
    double sum = 0;
    for (int at = 0; at < rows[meter].length; at++) {
      sum += factors[meter][at] * byLaw[rows[meter][at]];
    }
    return sum;
  }

  /** The factors of CRC'. */
  SparseLu covariance(double[] variances) {
    DoubleStream.Builder entries = DoubleStream.builder();
    for (int meter = 0; meter < variances.length; meter++) {
      for (double first : factors[meter]) {
        for (double second : factors[meter]) {
          entries.add(first * second * variances[meter]);
        }
      }
    }
    return pattern.factor(entries.build().toArray()).orElseThrow();
  }
}
