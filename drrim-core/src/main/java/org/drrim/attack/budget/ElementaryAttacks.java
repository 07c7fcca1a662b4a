package org.drrim.attack.budget;

import java.util.Arrays;
import java.util.BitSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;

/**
 * Lists the attacks that need every one of their meters. Any attack is a sum of such. On a feeder
 * each is two loads and the path between them.
 *
 * <p>A law with one changed meter needs a second, so a set grows from one load along the laws that
 * it breaks. Light attacks are listed first, until the work runs out. On a large grid that happens
 * early. A second list then has the far fewer attacks that shift every load beside their branches.
 */
final class ElementaryAttacks {
  private static final int MOST_STEPS = 1_000_000;
  private static final long STEPS_A_METER = 5_000;
  private static final int MOST_ATTACKS = 30_000;

  /** The work of testing a set for an attack, in steps. */
  private static final int TEST_STEPS = 10;

  /**
   * An attack of any size.
   *
   * @param meters in rising order, so that the loads come first
   * @param shifts of those loads
   */
  record Elementary(int[] meters, double[] shifts, int weight) {}

  private final MeterLaws laws;
  private final Map<BitSet, Elementary> found;
  private final BitSet exposed = new BitSet();
  private final boolean shiftsEveryLoad;
  private final BitSet changed = new BitSet();
  private final BitSet barred = new BitSet();

  /** How many changed meters each law has, and the laws that have just one. */
  private final int[] counts;

  private final BitSet broken = new BitSet();
  private int steps;

  private ElementaryAttacks(
      MeterLaws laws, List<Integer> loads, boolean shiftsEveryLoad, Map<BitSet, Elementary> found) {
    this.laws = laws;
    this.shiftsEveryLoad = shiftsEveryLoad;
    this.found = found;
    loads.forEach(exposed::set);
    counts = new int[laws.all().size()];
  }

  /** Those of some loads, with up to a number of meters. */
  static List<Elementary> of(MeterLaws laws, List<Integer> exposed, int budget) {
    Map<BitSet, Elementary> found = new LinkedHashMap<>();
    if (!new ElementaryAttacks(laws, exposed, false, found).list(budget)) {
      new ElementaryAttacks(laws, exposed, true, found).list(budget);
    }
    return List.copyOf(found.values());
  }

  /** Says whether the work was enough. */
  private boolean list(int budget) {
    for (int weight = 2 + budget % 2; weight <= budget && mayGoOn(); weight += 2) {
      barred.set(0, laws.loads);
      barred.andNot(exposed);
      for (int load : exposed.stream().toArray()) {
        tryWith(load, weight);
        barred.set(load);
      }
    }
    return mayGoOn();
  }

  private boolean mayGoOn() {
    return steps < Math.min(MOST_STEPS, STEPS_A_METER * laws.count())
        && found.size() < MOST_ATTACKS;
  }

  private void tryWith(int meter, int allowed) {
    int left = allowed - laws.weight(meter);
    if (left >= 0 && mayGoOn()) {
      steps++;
      change(meter, 1);
      int load = shiftsEveryLoad ? unshiftedLoad() : -1;
      if (load < 0) {
        grow(left);
      } else if (!barred.get(load)) {
        tryWith(load, left);
      }
      change(meter, -1);
    }
  }

  /** An exposed load beside a changed branch, or -1. */
  private int unshiftedLoad() {
    for (int meter = changed.nextSetBit(laws.loads);
        meter >= 0;
        meter = changed.nextSetBit(meter + 1)) {
      for (int law : laws.lawsOf(meter)) {
        int first = laws.all().get(law).meters()[0];
        if (exposed.get(first) && !changed.get(first)) {
          return first;
        }
      }
    }
    return -1;
  }

  private void change(int meter, int sign) {
    changed.flip(meter);
    for (int law : laws.lawsOf(meter)) {
      counts[law] += sign;
      broken.set(law, counts[law] == 1);
    }
  }

  private void grow(int left) {
    if (broken.isEmpty() && isAttack()) {
      return;
    }
    // One more meter seldom mends more than two laws.
    if (2 * left >= broken.cardinality()) {
      int[] options = broken.isEmpty() ? neighbours() : fewestOptions();
      for (int meter : options) {
        tryWith(meter, left);
        barred.set(meter);
      }
      for (int meter : options) {
        barred.clear(meter);
      }
    }
  }

  private boolean isAttack() {
    steps += TEST_STEPS;
    if (found.containsKey(changed)) {
      return true;
    }
    Footprint footprint = new Footprint(laws, changed);
    if (footprint.dimension() == 1) {
      Shifts attack = footprint.anyAttack();
      found.putIfAbsent(
          attack.meters(),
          new Elementary(
              attack.meters().stream().toArray(),
              attack.loads().stream().mapToDouble(load -> attack.ofLoads()[load]).toArray(),
              attack.weight()));
    }
    return footprint.dimension() > 0;
  }

  private int[] fewestOptions() {
    BitSet fewest = null;
    for (int law = broken.nextSetBit(0); law >= 0; law = broken.nextSetBit(law + 1)) {
      BitSet options = new BitSet();
      addOptions(law, options);
      fewest = fewest == null || options.cardinality() < fewest.cardinality() ? options : fewest;
    }
    return Objects.requireNonNull(fewest).stream().toArray();
  }

  private int[] neighbours() {
    BitSet options = new BitSet();
    changed.stream()
        .flatMap(meter -> Arrays.stream(laws.lawsOf(meter)))
        .filter(law -> !shiftsEveryLoad || laws.all().get(law).isBalanceWithout(exposed))
        .forEach(law -> addOptions(law, options));
    return options.stream().toArray();
  }

  private void addOptions(int law, BitSet options) {
    for (int meter : laws.all().get(law).meters()) {
      if (!changed.get(meter) && !barred.get(meter)) {
        options.set(meter);
      }
    }
  }
}
