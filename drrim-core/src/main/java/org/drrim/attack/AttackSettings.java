package org.drrim.attack;

import java.util.List;
import java.util.OptionalInt;

/**
 * How an attack is examined.
 *
 * @param meterNoise a reading's standard deviation, as a share of its true value
 * @param falseAlarmRate how often each test may flag honest readings
 * @param securedMeters the length of the curve
 * @param candidates how many meters each step solves again for; empty to choose by their number
 * @param attackedMeters the attacker's budgets in rising order; none where it holds every meter
 */
public record AttackSettings(
    double meterNoise,
    double falseAlarmRate,
    int securedMeters,
    OptionalInt candidates,
    List<Integer> attackedMeters,
    int metersPerBranch,
    Objective objective) {

  public boolean hasBudget() {
    return !attackedMeters.isEmpty();
  }
}
