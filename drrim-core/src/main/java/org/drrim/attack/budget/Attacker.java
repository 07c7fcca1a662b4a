package org.drrim.attack.budget;

import java.util.BitSet;
import org.drrim.uncertainty.Support;

/**
 * What an attacker can do.
 *
 * @param budget the meters that it may falsify in one period
 * @param secured the loads that it cannot shift. No one may change the set
 */
record Attacker(int budget, BitSet secured) {
  Attacker(int budget) {
    this(budget, new BitSet());
  }

  Attacker securing(int load) {
    BitSet more = (BitSet) secured.clone();
    more.set(load);
    return new Attacker(budget, more);
  }

  Attacker exposing(int load) {
    BitSet fewer = (BitSet) secured.clone();
    fewer.clear(load);
    return new Attacker(budget, fewer);
  }

  boolean allows(Shifts shifts) {
    return shifts.weight() <= budget && !shifts.meters().intersects(secured);
  }

  /** Whether it can do all that another can. */
  boolean outdoes(Attacker other) {
    return budget >= other.budget && secured.stream().allMatch(other.secured::get);
  }

  Support within(Support support) {
    return support.without(secured::get);
  }
}
