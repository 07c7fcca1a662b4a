package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import org.drrim.draft.Figures;

/**
 * Finds the set of load meters whose securing leaves the least harm. A better set must secure a
 * load of the worst attacks on this one, so the search branches on those loads. An attack that is
 * known often rules a set out, with no search for it.
 */
final class SetSearch {
  /** For each size: sets that are looked at, and the work of the searches for attacks. */
  private static final int MOST_SETS = 10_000;

  private static final long USUAL_WORK = 300_000;
  private static final int CERTIFYING_FACTOR = 20;

  /** Once the work has run out, no larger size will be complete, and each gets less. */
  private static final int SHARE_AFTER_RUNNING_OUT = 6;

  /** How often the search starts again because a proof has found a worse attack. */
  private static final int MOST_PASSES = 8;

  /**
   * The best set of a size.
   *
   * @param complete whether every other set was ruled out
   * @param restsOn the sets whose values must be proven for it to be proven best
   */
  record Best(Attacker attacker, boolean complete, List<Attacker> restsOn) {}

  private final DayThreat day;
  private final Attacker exposed;
  private final int effort;
  private final List<Attacker> visited = new ArrayList<>();
  private Attacker best;
  private long mostWork;
  private boolean ranOut;

  SetSearch(DayThreat day, Attacker exposed, boolean certify) {
    this.day = day;
    this.exposed = exposed;
    effort = certify ? CERTIFYING_FACTOR : 1;
    best = exposed;
  }

  /** Starts from some sets that are no larger. */
  Best best(int size, List<Attacker> known) {
    best = known.get(0);
    known.forEach(this::consider);
    // A greedy step comes first, so that a search whose work runs out has something to show.
    Attacker start = best;
    if (start.secured().cardinality() < size) {
      branches(start).stream().limit(2).forEach(load -> consider(start.securing(load)));
    }
    mostWork = day.work() + effort * USUAL_WORK / (ranOut ? SHARE_AFTER_RUNNING_OUT : 1);
    boolean complete = false;
    for (int pass = 0; pass < MOST_PASSES && !complete; pass++) {
      Attacker before = best;
      double claimed = day.value(best);
      visited.clear();
      if (!visit(exposed, size, new BitSet())) {
        ranOut = true;
        break;
      }
      List<Double> seen = restsOn().stream().map(day::value).toList();
      restsOn().forEach(day::prove);
      // A set was ruled out against the best one's value, which must not have risen since.
      complete =
          best.equals(before)
              && day.value(best) <= claimed
              && restsOn().stream().map(day::value).toList().equals(seen);
    }
    return new Best(best, complete, restsOn());
  }

  private List<Attacker> restsOn() {
    return day.risesWithEachAttack() ? List.of(best) : List.copyOf(visited);
  }

  private void consider(Attacker attacker) {
    if (!day.risesWithEachAttack() || isBetter(attacker, best)) {
      day.search(attacker);
      best = isBetter(attacker, best) ? attacker : best;
    }
  }

  private boolean isBetter(Attacker one, Attacker other) {
    return day.value(one) < day.value(other) - day.tolerance();
  }

  /**
   * Visits the sets that hold this one and none of some loads, and says whether it saw them all.
   */
  private boolean visit(Attacker attacker, int left, BitSet passedOver) {
    if (visited.size() >= effort * MOST_SETS || day.work() > mostWork) {
      return false;
    }
    visited.add(attacker);
    consider(attacker);
    BitSet done = (BitSet) passedOver.clone();
    for (int load : left == 0 ? List.<Integer>of() : branches(attacker)) {
      if (!done.get(load) && !visit(attacker.securing(load), left - 1, done)) {
        return false;
      }
      done.set(load);
    }
    return true;
  }

  /** The loads of the worst attacks, those that are shifted most first. */
  private List<Integer> branches(Attacker attacker) {
    Map<Integer, Double> shifted = new TreeMap<>();
    for (Attack attack : day.worstAttacks(attacker)) {
      attack.shifts().loads().stream()
          .forEach(load -> shifted.merge(load, Math.abs(attack.outcome()[load]), Double::sum));
    }
    return shifted.entrySet().stream()
        .sorted(Comparator.comparingDouble(load -> -Figures.rounded(load.getValue())))
        .map(Map.Entry::getKey)
        .toList();
  }

  /**
   * Looks for a set that helps and is smaller than a given one.
   *
   * @param tooFew a size at which none was found
   * @param ruledOut whether that search was complete
   */
  Best fewestThatHelp(Attacker helping, int tooFew, boolean ruledOut) {
    Attacker fewest = helping;
    boolean complete = ruledOut;
    while (fewest.secured().cardinality() - 1 > tooFew) {
      Best smaller = best(fewest.secured().cardinality() - 1, List.of(exposed));
      if (smaller.attacker().equals(exposed)) {
        complete = smaller.complete();
        break;
      }
      fewest = smaller.attacker();
    }
    return new Best(fewest, complete && day.prove(fewest) && day.prove(exposed), List.of());
  }

  /** Secures one load after another until the harm falls, and then exposes those not needed. */
  Optional<Attacker> anyThatHelps() {
    Attacker attacker = exposed;
    while (!isBetter(attacker, exposed)) {
      List<Integer> loads = branches(attacker);
      if (loads.isEmpty()) {
        return Optional.empty();
      }
      attacker = attacker.securing(loads.get(0));
      if (isBetter(attacker, exposed)) {
        day.search(attacker);
      }
    }
    for (int load : attacker.secured().stream().toArray()) {
      Attacker fewer = attacker.exposing(load);
      if (isBetter(fewer, exposed)) {
        day.search(fewer);
        attacker = isBetter(fewer, exposed) ? fewer : attacker;
      }
    }
    return Optional.of(attacker);
  }
}
