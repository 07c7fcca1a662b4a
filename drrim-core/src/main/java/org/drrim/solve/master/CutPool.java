package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Stream;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OptimalityCut;

/** The cuts that the master holds for one period. */
public final class CutPool {
  /** An optimality cut, with the last whole solve in which it was made or had a multiplier. */
  private static final class Entry {
    private final OptimalityCut cut;
    private int lastUsed;

    Entry(OptimalityCut cut, int lastUsed) {
      this.cut = cut;
      this.lastUsed = lastUsed;
    }
  }

  private final List<Entry> entries = new ArrayList<>();
  private final List<OptimalityCut> corrections = new ArrayList<>();
  private final List<FeasibilityCut> feasibility = new ArrayList<>();
  private final Set<OptimalityCut> ofIntegers = new LinkedHashSet<>();
  private boolean keepsUsed;
  private double floor;
  private int solves;

  /** Sets the least that the second-stage term can be, which holds before there is any cut. */
  public void setFloor(double least) {
    floor = least;
  }

  public double floor() {
    return floor;
  }

  /**
   * From now on, keeps each cut that has had a multiplier. An integer search goes far from the last
   * schedule.
   */
  void keepForIntegers() {
    keepsUsed = true;
  }

  /** Those that were kept for it, and the corrections. */
  List<OptimalityCut> forIntegers() {
    return Stream.concat(ofIntegers.stream(), corrections.stream()).toList();
  }

  public void add(Cuts cuts) {
    add(cuts.optimality());
    feasibility.addAll(cuts.feasibility());
  }

  void add(OptimalityCut cut) {
    entries.add(new Entry(cut, solves));
  }

  public void add(FeasibilityCut cut) {
    feasibility.add(cut);
  }

  /**
   * Adds a cut from the true equations. The subproblem could not give it again, so it is never
   * dropped.
   */
  public void addCorrection(OptimalityCut cut) {
    corrections.add(cut);
  }

  /** The subproblem's cuts, and then the corrections. */
  public List<OptimalityCut> optimalityCuts() {
    return Stream.concat(entries.stream().map(entry -> entry.cut), corrections.stream()).toList();
  }

  List<FeasibilityCut> feasibilityCuts() {
    return Collections.unmodifiableList(feasibility);
  }

  /** Takes other optimality cuts, such as those for other samples. */
  public void replaceOptimalityCuts(List<OptimalityCut> others) {
    entries.clear();
    others.forEach(cut -> entries.add(new Entry(cut, solves - 1)));
  }

  public void clear() {
    entries.clear();
    corrections.clear();
    ofIntegers.clear();
    floor = 0;
    feasibility.clear();
  }

  public boolean admits(double[] schedule) {
    return feasibility.stream().noneMatch(cut -> cut.excludes(schedule));
  }

  /** The least that the cuts allow the second-stage term to be. */
  public double leastValue(double[] schedule, double distancePrice) {
    return Math.max(leastByCorrections(schedule), leastBySubproblem(schedule, distancePrice));
  }

  /** The same by the subproblem's cuts alone. */
  public double leastBySubproblem(double[] schedule, double distancePrice) {
    double least = floor;
    for (Entry entry : entries) {
      least = Math.max(least, entry.cut.at(schedule, distancePrice));
    }
    return least;
  }

  /** The same by the corrections alone, which no proof on the subproblem knows of. */
  public double leastByCorrections(double[] schedule) {
    double least = Double.NEGATIVE_INFINITY;
    for (OptimalityCut cut : corrections) {
      least = Math.max(least, cut.at(schedule, 0));
    }
    return least;
  }

  /** For an index into {@link #optimalityCuts}. */
  void markUsed(int index) {
    if (index < entries.size()) {
      entries.get(index).lastUsed = solves;
      if (keepsUsed) {
        ofIntegers.add(entries.get(index).cut);
      }
    }
  }

  /**
   * Before a whole solve: drops the longest idle cuts beyond a number, but none that the last one
   * used.
   */
  void purge(int kept) {
    entries.stream()
        .filter(entry -> entry.lastUsed < solves)
        .sorted(Comparator.comparingInt(entry -> entry.lastUsed))
        .limit(Math.max(0, entries.size() - kept))
        .toList()
        .forEach(entries::remove);
    solves++;
  }
}
