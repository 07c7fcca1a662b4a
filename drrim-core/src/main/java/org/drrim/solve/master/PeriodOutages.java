package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drrim.math.Vectors;
import org.drrim.outage.Outage;
import org.drrim.program.OperatingLimit;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OptimalityCut;

/**
 * One period's outages, as cuts in the master. Those that must be survived give feasibility cuts.
 * The priced ones share one term, whose cuts are sums of their pieces.
 */
final class PeriodOutages {
  /** Outages that fail at one schedule mostly fail for one reason. */
  private static final int FEASIBILITY_CUTS_AT_ONCE = 3;

  /** These cuts cost no LP to find again, but a master without them would go round in circles. */
  static final int FEWEST_CUTS_KEPT = 24;

  /** Of the cost, and of the solver's unit of money: by this an LP may miss a cut that it has. */
  private static final double ROUND_OFF = 1e-8;

  private final List<OutageEntry> entries = new ArrayList<>();
  private final CutPool cuts = new CutPool();
  private final Map<FeasibilityCut, Outage> outageOfCut = new HashMap<>();
  private double[] lastTried = new double[0];

  /** No outage costs less than real time can at its least. */
  void add(List<Outage> outages, double leastCost) {
    outages.forEach(outage -> entries.add(new OutageEntry(outage, leastCost)));
    cuts.setFloor(leastCost * outages.stream().mapToDouble(Outage::probability).sum());
  }

  CutPool cuts() {
    return cuts;
  }

  OutageEntry entry(int outage) {
    return entries.get(outage);
  }

  Optional<Outage> outageOf(FeasibilityCut cut) {
    return Optional.ofNullable(outageOfCut.get(cut));
  }

  /** The limits behind a cut that has a price in the master; none unless it is an outage's. */
  List<Binding> bindings(FeasibilityCut cut, double price) {
    Outage outage = outageOfCut.get(cut);
    return outage == null
        ? List.of()
        : cut.conflict().stream()
            .filter(
                binding ->
                    binding.excess() != 0 || binding.limit().kind() == OperatingLimit.Kind.NETWORK)
            .map(
                binding ->
                    new Binding(
                        binding.period(),
                        binding.limit().during(outage.describe()),
                        price * binding.price(),
                        0))
            .toList();
  }

  /** Tries the watched outages on a schedule, and says whether that gave any cut. */
  boolean refine(double[] schedule, double tolerance) {
    if (entries.isEmpty() || !cuts.admits(schedule)) {
      return false;
    }
    if (!Arrays.equals(schedule, lastTried)) {
      lastTried = schedule.clone();
      long watched = entries.stream().filter(OutageEntry::isWatched).count();
      entries.forEach(entry -> entry.tryIfWatched(schedule, tolerance / Math.max(1, watched)));
    }
    return addCuts(schedule, tolerance);
  }

  /**
   * After a trial of a schedule: gives the master what it has shown, and says whether there was
   * anything.
   */
  boolean addCuts(double[] schedule, double tolerance) {
    List<OutageEntry> unmet =
        entries.stream()
            .filter(
                entry -> entry.unmet().isPresent() && !outageOfCut.containsKey(entry.unmet().get()))
            .sorted(
                Comparator.comparingDouble(
                    entry -> -entry.unmet().orElseThrow().excessAt(schedule)))
            .limit(FEASIBILITY_CUTS_AT_ONCE)
            .toList();
    for (OutageEntry entry : unmet) {
      FeasibilityCut cut = entry.unmet().orElseThrow();
      cuts.add(cut);
      outageOfCut.put(cut, entry.outage());
    }
    double cost = leastByPieces(schedule);
    double missed = cost - cuts.leastValue(schedule, 0);
    boolean coarse = missed > tolerance + ROUND_OFF * (1 + Math.abs(cost));
    if (coarse) {
      double[] slope = new double[schedule.length];
      entries.forEach(entry -> entry.addSlope(schedule, slope));
      cuts.add(new OptimalityCut(slope, cost - Vectors.dot(slope, schedule), 0));
    }
    return coarse || !unmet.isEmpty();
  }

  /** What the outages cost at the least; infinite where one is known not to be survived. */
  double leastCost(double[] schedule) {
    return cuts.admits(schedule) ? leastByPieces(schedule) : Double.POSITIVE_INFINITY;
  }

  private double leastByPieces(double[] schedule) {
    double cost = 0;
    for (OutageEntry entry : entries) {
      cost += entry.leastCost(schedule);
    }
    return cost;
  }

  /** After all have been tried on one schedule: what they cost. */
  double triedCost() {
    return entries.stream().mapToDouble(OutageEntry::expectedCost).sum();
  }
}
