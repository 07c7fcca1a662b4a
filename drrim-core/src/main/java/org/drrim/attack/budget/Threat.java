package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.solve.plan.RoundOff;

/**
 * One kind of harm in one period: the attacks that are known, and the bounds that are proven. Each
 * attack serves every attacker who can make it, and each bound every weaker attacker. So no figure
 * falls with the budget, or rises as meters are secured.
 */
final class Threat {
  /** How attacks of one kind are found and bounded. */
  interface Kind {
    /**
     * Tells of the period with no attack, and guesses the most that an unlimited attacker can do.
     */
    double begin(Threat threat);

    /** Tells of the attacks that it finds. The first search is for the strongest attacker. */
    void search(Attacker attacker, Threat threat);

    /** A bound on the harm, or infinity. It need not be close where it is below a floor. */
    double prove(Attacker attacker, Threat threat, double floor, IntegerWork work);

    /** A difference in harm that does not count. */
    double tolerance();

    /** In sets of meters that were tried, or in as much time. */
    long work();
  }

  /** Of the tolerance. A smaller gain is no reason to prefer an attack. */
  private static final double SAME_HARM = 0.01;

  private final Kind kind;
  private final Attacker strongest;
  private final double guess;
  private final List<Attack> known = new ArrayList<>();
  private final List<Attacker> searched = new ArrayList<>();
  private final Map<Attacker, Double> bounds = new LinkedHashMap<>();

  /** No attacker that is asked about may outdo the strongest. */
  Threat(Kind kind, Attacker strongest) {
    this.kind = kind;
    this.strongest = strongest;
    guess = kind.begin(this);
  }

  /** Keeps an attack, unless one is as bad that needs no other load and no more meters. */
  void add(Attack attack) {
    BitSet others = new BitSet();
    others.set(0, attack.shifts().ofLoads().length);
    others.andNot(attack.shifts().meters());
    Attacker weakest = new Attacker(attack.shifts().weight(), others);
    if (known.isEmpty()
        || attack.harm() > worst(weakest).harm() + SAME_HARM * kind.tolerance()
        || (!attack.met() && isMet(weakest))) {
      known.add(attack);
      known.sort(Comparator.comparingDouble(each -> -each.harm()));
    }
  }

  /** Of those that are known. */
  Attack worst(Attacker attacker) {
    for (Attack attack : known) {
      if (attacker.allows(attack.shifts())) {
        return attack;
      }
    }
    throw new IllegalStateException("the period is not known without an attack");
  }

  /** Whether the operator can answer every attack that is known. */
  boolean isMet(Attacker attacker) {
    return known.stream().allMatch(each -> each.met() || !attacker.allows(each.shifts()));
  }

  void search(Attacker attacker) {
    if (searched.isEmpty() && !attacker.equals(strongest)) {
      search(strongest);
    }
    if (searched.stream()
        .noneMatch(other -> other.outdoes(attacker) && attacker.allows(worst(other).shifts()))) {
      kind.search(attacker, this);
      searched.add(attacker);
    }
  }

  /** The most that the searches for stronger attackers have found. It is no bound. */
  double promise(Attacker attacker) {
    return searched.stream()
        .filter(other -> other.outdoes(attacker))
        .mapToDouble(other -> worst(other).harm())
        .min()
        .orElse(guess);
  }

  void prove(Attacker attacker, double floor, IntegerWork work) {
    if (!bounds.containsKey(attacker)
        && bound(attacker) > Math.max(floor, worst(attacker).harm()) + tolerance()
        && isMet(attacker)) {
      bounds.put(attacker, kind.prove(attacker, this, floor, work));
    }
  }

  /** Infinite where none is proven, as where some attack cannot be met. */
  double bound(Attacker attacker) {
    double bound =
        bounds.entrySet().stream()
            .filter(each -> each.getKey().outdoes(attacker) && isMet(each.getKey()))
            .mapToDouble(Map.Entry::getValue)
            .min()
            .orElse(Double.POSITIVE_INFINITY);
    return new RoundOff(kind.tolerance()).above(worst(attacker).harm(), bound);
  }

  boolean isProven(Attacker attacker) {
    return bound(attacker) <= worst(attacker).harm() + tolerance();
  }

  double tolerance() {
    return kind.tolerance();
  }

  long work() {
    return kind.work();
  }
}
