package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.attack.Meters;
import org.drrim.math.Vectors;
import org.drrim.text.Lists;
import org.drrim.uncertainty.Uncertainty;

/**
 * The meters that an attacker may falsify, and the linear laws that its changes must keep to pass
 * the estimator. The loads come first, each with its shift, and then the branches with their flows.
 */
final class MeterLaws {
  /** A change below this share of the largest shift is round-off. */
  static final double NO_CHANGE = 1e-9;

  /** The factors times the meters' changes add up to 0. */
  record Law(int[] meters, double[] factors) {
    /** Whether it is the balance of a bus that has none of some loads. */
    boolean isBalanceWithout(BitSet loads) {
      return !loads.get(meters[0]) && Arrays.stream(factors).allMatch(each -> Math.abs(each) == 1);
    }
  }

  final int loads;
  private final int perBranch;
  final int loops;
  private final long atReferences;
  private final List<Law> laws = new ArrayList<>();
  private final int[][] lawsOf;

  /** For each branch that has meters, how its flow changes with each shift. */
  private final double[][] flowShares;

  MeterLaws(Uncertainty uncertainty, Meters meters) {
    loads = uncertainty.loads();
    perBranch = meters.perBranch();
    int buses = meters.system().buses().size();
    flowShares = new double[perBranch == 0 ? 0 : meters.count() - buses][loads];
    for (int load = 0; load < loads && perBranch > 0; load++) {
      double[] changes = meters.flowChanges(uncertainty.busOf(load));
      for (int branch = 0; branch < flowShares.length; branch++) {
        flowShares[branch][load] = changes[branch];
      }
    }
    for (Map<Integer, Double> law : perBranch == 0 ? balance(buses) : meters.laws().ofChanges()) {
      Map<Integer, Double> own = new TreeMap<>();
      law.forEach(
          (meter, factor) ->
              own.put(
                  meter < buses ? uncertainty.ofBus(meter) : loads + meter - buses,
                  meter < buses ? -factor : factor));
      own.entrySet().removeIf(term -> term.getKey() < 0 || term.getValue() == 0);
      laws.add(
          new Law(
              own.keySet().stream().mapToInt(meter -> meter).toArray(),
              own.values().stream().mapToDouble(factor -> factor).toArray()));
    }
    atReferences =
        meters.system().buses().stream().filter(bus -> bus.reference() && bus.pd() > 0).count();
    loops = Math.max(0, flowShares.length - buses + 1);
    List<List<Integer>> ofMeter = Lists.empty(count());
    for (int law = 0; law < laws.size(); law++) {
      for (int meter : laws.get(law).meters()) {
        ofMeter.get(meter).add(law);
      }
    }
    lawsOf =
        ofMeter.stream()
            .map(own -> own.stream().mapToInt(law -> law).toArray())
            .toArray(int[][]::new);
  }

  /** Where branches have no meters, the shifts need only cancel. */
  private static List<Map<Integer, Double>> balance(int buses) {
    return List.of(
        IntStream.range(0, buses).boxed().collect(Collectors.toMap(bus -> bus, bus -> 1.0)));
  }

  int count() {
    return loads + flowShares.length;
  }

  List<Law> all() {
    return laws;
  }

  /** The places of the laws in which a meter has a part. */
  int[] lawsOf(int meter) {
    return lawsOf[meter];
  }

  int weight(int meter) {
    return meter < loads ? 1 : perBranch;
  }

  int weight(BitSet meters) {
    int shifted = meters.get(0, loads).cardinality();
    return shifted + perBranch * (meters.cardinality() - shifted);
  }

  /** How a branch's meter changes with each shift. */
  double[] shares(int meter) {
    return flowShares[meter - loads];
  }

  /**
   * The most loads that a budget can shift. Each needs a branch, which it may share with one other,
   * unless it is at a reference bus.
   */
  int mostLoads(int budget) {
    return (int) Math.min(Math.min(loads, budget), atReferences + 2L * budget / (2 + perBranch));
  }

  /** The shifts of an outcome, with the meters that they change. */
  Shifts of(double[] outcome) {
    double[] shifts = Arrays.copyOf(outcome, loads);
    double least = NO_CHANGE * Vectors.largestSize(shifts);
    BitSet meters = new BitSet();
    for (int meter = 0; meter < count(); meter++) {
      double change = meter < loads ? shifts[meter] : Vectors.dot(shifts, shares(meter));
      meters.set(meter, Math.abs(change) > least);
    }
    Arrays.setAll(shifts, load -> meters.get(load) ? shifts[load] : 0);
    return new Shifts(shifts, meters, weight(meters));
  }
}
