package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.ToDoubleFunction;
import java.util.stream.Stream;
import org.drrim.attack.budget.ElementaryAttacks.Elementary;
import org.drrim.attack.budget.Footprint.Peak;
import org.drrim.math.Indices;

/**
 * Looks for the shifts with the largest slope·ξ that an attacker can make. It joins elementary
 * attacks to the best ones so far, and proves nothing.
 *
 * <p>Attacks compete only with those that have as many meters and as many loads. So one with a long
 * path and few loads survives, until the loads along its path have joined it.
 */
final class BeamSearch {
  /** The attacks that are kept in each such group, and the sets that are tried for it. */
  private static final int WIDTH = 2;

  private static final int TRIES = 16;

  /** The search goes so many meters beyond the budget, and then gives meters up again. */
  private static final int OVERSHOOT = 2;

  /** Beyond this many meters one attack grows by a share at a time. */
  static final int MOST_METERS = 40;

  private static final double GROWTH = 1.15;

  private static final int RETURNED = 12;

  /** Of the largest slope. */
  private static final double NO_GAIN = 1e-9;

  /** An attack that is joined by an elementary one, and what that may come to at most. */
  private record Join(BitSet meters, double promise) {}

  /** Both lists fall. */
  private record Group(List<Join> joins, List<Peak> kept) {}

  private final MeterLaws laws;
  private final List<Elementary> elementary;
  private final double[] slope;
  private final double[] bounds;
  private final int budget;
  private final int mostMeters;

  /** By their meters and then by their loads. */
  private final Group[][] groups;

  private final Set<BitSet> tried = new HashSet<>();
  private Peak best;

  /** The largest slope is 1, and a secured load has a bound of 0. */
  BeamSearch(
      MeterLaws laws, List<Elementary> elementary, double[] slope, double[] bounds, int budget) {
    this.laws = laws;
    this.slope = slope;
    this.bounds = bounds;
    this.budget = budget;
    this.elementary = elementary.stream().filter(this::isPossible).toList();
    best = new Peak(Shifts.none(laws.loads), 0, slope);
    mostMeters = Math.min(MOST_METERS, budget) + OVERSHOOT;
    groups = new Group[mostMeters + 1][];
    for (int weight = 0; weight <= mostMeters; weight++) {
      groups[weight] = new Group[weight + 1];
      Arrays.setAll(groups[weight], loads -> new Group(new ArrayList<>(), new ArrayList<>()));
    }
  }

  private boolean isPossible(Elementary attack) {
    for (int at = 0; at < attack.shifts().length; at++) {
      if (bounds[attack.meters()[at]] == 0) {
        return false;
      }
    }
    return attack.weight() <= budget + OVERSHOOT;
  }

  /** The meters of the best attack, and then those of some that come next. */
  List<BitSet> run() {
    offerJoins(best);
    for (int weight = 1; weight <= mostMeters; weight++) {
      for (Group group : groups[weight]) {
        for (Join join : group.joins()) {
          if (group.kept().size() < WIDTH || join.promise() > group.kept().get(WIDTH - 1).value()) {
            tryOut(join.meters());
          }
        }
        group.kept().forEach(this::offerJoins);
      }
    }
    for (int weight = mostMeters; weight > budget; weight--) {
      for (Group group : groups[weight]) {
        group.kept().forEach(this::giveUpOneMeter);
      }
    }
    for (double known = -1; budget > MOST_METERS && best.value() > known; ) {
      known = best.value();
      tryOut(grown());
    }
    Stream<Peak> others =
        Arrays.stream(groups)
            .flatMap(Arrays::stream)
            .flatMap(group -> group.kept().stream())
            .filter(peak -> peak.shifts().weight() <= budget)
            .sorted(Comparator.comparingDouble(peak -> -peak.value()));
    return Stream.concat(Stream.of(best), others)
        .map(peak -> peak.shifts().meters())
        .distinct()
        .limit(RETURNED)
        .toList();
  }

  /** How many sets of meters were tried. */
  int work() {
    return tried.size();
  }

  /** Keeps a set's best attack if it is among the best of its group. */
  private void tryOut(BitSet meters) {
    if (!tried.add(meters)) {
      return;
    }
    Peak peak = new Footprint(laws, meters).peak(slope, bounds);
    if (peak.shifts().weight() <= budget && peak.value() > best.value() * (1 + NO_GAIN)) {
      best = peak;
    }
    int weight = laws.weight(meters);
    if (weight <= mostMeters) {
      List<Peak> kept = groups[weight][meters.get(0, laws.loads).cardinality()].kept();
      if (kept.stream()
          .noneMatch(other -> other.shifts().meters().equals(peak.shifts().meters()))) {
        insert(kept, peak, Peak::value, WIDTH);
      }
    }
  }

  private static <T> void insert(List<T> falling, T item, ToDoubleFunction<T> score, int most) {
    int place = falling.size();
    while (place > 0 && score.applyAsDouble(falling.get(place - 1)) < score.applyAsDouble(item)) {
      place--;
    }
    falling.add(place, item);
    falling.subList(Math.min(most, falling.size()), falling.size()).clear();
  }

  private void giveUpOneMeter(Peak peak) {
    for (int meter : peak.shifts().meters().stream().toArray()) {
      if (peak.value() > best.value()) {
        BitSet fewer = (BitSet) peak.shifts().meters().clone();
        fewer.clear(meter);
        tryOut(fewer);
      }
    }
  }

  private void offerJoins(Peak peak) {
    BitSet meters = peak.shifts().meters();
    int shifted = peak.shifts().loads().cardinality();
    int room = mostMeters - peak.shifts().weight();
    for (int index = 0; index < elementary.size() && room > 0; index++) {
      Elementary attack = elementary.get(index);
      int extra = extraWeight(meters, attack, room);
      double promise = extra > 0 && extra <= room ? peak.value() + gain(peak, attack) : 0;
      if (promise > peak.value()) {
        int loads = shifted;
        for (int at = 0; at < attack.shifts().length; at++) {
          loads += meters.get(attack.meters()[at]) ? 0 : 1;
        }
        List<Join> joins = groups[peak.shifts().weight() + extra][loads].joins();
        if (joins.size() < TRIES || promise > joins.get(TRIES - 1).promise()) {
          offer(joins, new Join(union(meters, attack), promise));
        }
      }
    }
  }

  private static void offer(List<Join> joins, Join join) {
    if (joins.stream().noneMatch(other -> other.meters().equals(join.meters()))) {
      insert(joins, join, Join::promise, TRIES);
    }
  }

  /** What an elementary attack adds at the prices of a peak, until a load reaches its bound. */
  private double gain(Peak peak, Elementary attack) {
    double rate = 0;
    for (int at = 0; at < attack.shifts().length; at++) {
      rate += attack.shifts()[at] * peak.slopeLeft()[attack.meters()[at]];
    }
    if (Math.abs(rate) <= NO_GAIN) {
      return 0;
    }
    double step = Double.POSITIVE_INFINITY;
    for (int at = 0; at < attack.shifts().length; at++) {
      int load = attack.meters()[at];
      double room = bounds[load] + Math.abs(peak.shifts().ofLoads()[load]);
      step = Math.min(step, room / Math.abs(attack.shifts()[at]));
    }
    return Math.abs(rate) * step;
  }

  /** The meters that an elementary attack adds. The count stops once it is beyond some room. */
  private int extraWeight(BitSet meters, Elementary attack, int room) {
    int extra = 0;
    for (int at = 0; at < attack.meters().length && extra <= room; at++) {
      extra += meters.get(attack.meters()[at]) ? 0 : laws.weight(attack.meters()[at]);
    }
    return extra;
  }

  private static BitSet union(BitSet meters, Elementary attack) {
    BitSet union = (BitSet) meters.clone();
    for (int meter : attack.meters()) {
      union.set(meter);
    }
    return union;
  }

  /** The best attack's meters, with the elementary attacks that add most for each further meter. */
  private BitSet grown() {
    BitSet meters = best.shifts().meters();
    double[] yields =
        elementary.stream()
            .mapToDouble(
                each ->
                    gain(best, each)
                        / Math.max(1, extraWeight(best.shifts().meters(), each, budget)))
            .toArray();
    int weight = best.shifts().weight();
    for (int index : Indices.falling(yields, 0)) {
      int extra = extraWeight(meters, elementary.get(index), budget);
      if (weight <= GROWTH * best.shifts().weight() && weight + extra <= budget) {
        meters = union(meters, elementary.get(index));
        weight += extra;
      }
    }
    return meters;
  }
}
