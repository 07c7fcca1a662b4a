package org.drrim;

import java.util.Arrays;
import java.util.List;
import java.util.OptionalInt;
import org.drrim.attack.AttackSettings;
import org.drrim.attack.Objective;
import org.drrim.text.Decimals;

/** How {@link StudyProject#attack} examines a case. Instances are immutable. */
public final class AttackOptions {
  private static final double SMALLEST_SHARE = 1e-6;
  private static final double LARGEST_SHARE = 0.5;
  private static final int MOST_BUDGETS = 50;
  private static final int MOST_METERS_PER_BRANCH = 10;

  final AttackSettings settings;

  private AttackOptions(AttackSettings settings) {
    this.settings = settings;
  }

  private AttackOptions with(
      double meterNoise, double falseAlarmRate, int securedMeters, OptionalInt candidates) {
    return new AttackOptions(
        new AttackSettings(
            meterNoise,
            falseAlarmRate,
            securedMeters,
            candidates,
            settings.attackedMeters(),
            settings.metersPerBranch(),
            settings.objective()));
  }

  private AttackOptions with(
      List<Integer> attackedMeters, int metersPerBranch, Objective objective) {
    return new AttackOptions(
        new AttackSettings(
            settings.meterNoise(),
            settings.falseAlarmRate(),
            settings.securedMeters(),
            settings.candidates(),
            attackedMeters,
            metersPerBranch,
            objective));
  }

  /** {@return meter noise of 0.5 %, a false-alarm rate of 1 %, and three meters secured} */
  public static AttackOptions defaults() {
    return new AttackOptions(
        new AttackSettings(
            0.005, 0.01, 3, OptionalInt.empty(), List.of(), 1, Objective.TOTAL_COST));
  }

  /**
   * Sets the meters' noise.
   *
   * @param share a reading's standard deviation, as a share of its true value
   * @return the changed options
   * @throws IllegalArgumentException if the share is not from 0.000001 to 0.5
   */
  public AttackOptions meterNoise(double share) {
    return with(
        checkShare("meterNoise", share),
        settings.falseAlarmRate(),
        settings.securedMeters(),
        settings.candidates());
  }

  /**
   * Sets the bad-data tests' thresholds.
   *
   * @param share how often each test may flag honest readings
   * @return the changed options
   * @throws IllegalArgumentException if the share is not from 0.000001 to 0.5
   */
  public AttackOptions falseAlarmRate(double share) {
    return with(
        settings.meterNoise(),
        checkShare("falseAlarmRate", share),
        settings.securedMeters(),
        settings.candidates());
  }

  /**
   * Sets the length of the curve of cost against meters secured.
   *
   * @param count how many meters to secure
   * @return the changed options
   * @throws IllegalArgumentException if the count is negative
   */
  public AttackOptions securedMeters(int count) {
    return with(
        settings.meterNoise(),
        settings.falseAlarmRate(),
        checkCount("securedMeters", count, 0),
        settings.candidates());
  }

  /**
   * Sets how many meters each step of the curve solves again for. If unset, that is every meter
   * where there are at most 8, and else the 2 most promising. It has no effect under a budget.
   *
   * @param count the number of meters
   * @return the changed options
   * @throws IllegalArgumentException if the count is below 1
   */
  public AttackOptions candidates(int count) {
    return with(
        settings.meterNoise(),
        settings.falseAlarmRate(),
        settings.securedMeters(),
        OptionalInt.of(checkCount("candidates", count, 1)));
  }

  /**
   * Limits how many meters the attacker can falsify in one period. Each budget is examined, and the
   * meters to secure are chosen against the largest.
   *
   * @param budgets numbers of meters, in any order; none for an attacker who holds every meter
   * @return the changed options
   * @throws IllegalArgumentException if a budget is negative, or if there are more than 50
   */
  public AttackOptions attackedMeters(int... budgets) {
    List<Integer> rising =
        Arrays.stream(budgets)
            .mapToObj(budget -> checkCount("attackedMeters", budget, 0))
            .distinct()
            .sorted()
            .toList();
    if (rising.size() > MOST_BUDGETS) {
      throw new IllegalArgumentException(
          "attackedMeters has %s budgets; give at most %s".formatted(rising.size(), MOST_BUDGETS));
    }
    return with(rising, settings.metersPerBranch(), settings.objective());
  }

  /**
   * Sets how many meters the attacker needs for each branch whose flow it changes. The default is
   * 1.
   *
   * @param count 2 where both ends of a branch are metered, and 0 where only the loads are
   * @return the changed options
   * @throws IllegalArgumentException if the count is not from 0 to 10
   */
  public AttackOptions metersPerBranch(int count) {
    if (count < 0 || count > MOST_METERS_PER_BRANCH) {
      throw new IllegalArgumentException(
          "metersPerBranch must be from 0 to %s, not %s".formatted(MOST_METERS_PER_BRANCH, count));
    }
    return with(settings.attackedMeters(), count, settings.objective());
  }

  /**
   * Sets what securing meters should lower.
   *
   * @param metric {@code totalCost}, which is the default, {@code worstCost}, {@code
   *     worstPowerShed} or {@code trueMaxLoading}
   * @return the changed options
   * @throws IllegalArgumentException if it is none of those
   */
  public AttackOptions objective(String metric) {
    return with(
        settings.attackedMeters(),
        settings.metersPerBranch(),
        Objective.named(metric)
            .orElseThrow(
                () ->
                    new IllegalArgumentException(
                        "objective is \"%s\"; choose totalCost, worstCost, worstPowerShed or trueMaxLoading"
                            .formatted(metric))));
  }

  private static double checkShare(String name, double share) {
    if (share >= SMALLEST_SHARE && share <= LARGEST_SHARE) {
      return share;
    }
    throw new IllegalArgumentException(
        "%s must be from 0.000001 to 0.5, not %s; 1 %% is 0.01"
            .formatted(name, Decimals.plain(share)));
  }

  private static int checkCount(String name, int count, int least) {
    if (count < least) {
      throw new IllegalArgumentException(name + " must be " + least + " or more, not " + count);
    }
    return count;
  }
}
