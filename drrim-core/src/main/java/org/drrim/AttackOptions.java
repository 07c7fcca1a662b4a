package org.drrim;

import java.util.OptionalInt;
import org.drrim.attack.AttackSettings;
import org.drrim.text.Decimals;

/** How {@link StudyProject#attack} examines a case. Instances are immutable. */
public final class AttackOptions {
  private static final double SMALLEST_SHARE = 1e-6;
  private static final double LARGEST_SHARE = 0.5;

  final AttackSettings settings;

  private AttackOptions(
      double meterNoise, double falseAlarmRate, int securedMeters, OptionalInt candidates) {
    settings = new AttackSettings(meterNoise, falseAlarmRate, securedMeters, candidates);
  }

  /** {@return meter noise of 0.5 %, a false-alarm rate of 1 %, and three meters secured} */
  public static AttackOptions defaults() {
    return new AttackOptions(0.005, 0.01, 3, OptionalInt.empty());
  }

  /**
   * Sets the meters' noise.
   *
   * @param share a reading's standard deviation, as a share of its true value
   * @return the changed options
   * @throws IllegalArgumentException if the share is not from 0.000001 to 0.5
   */
  public AttackOptions meterNoise(double share) {
    return new AttackOptions(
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
    return new AttackOptions(
        settings.meterNoise(),
        checkShare("falseAlarmRate", share),
        settings.securedMeters(),
        settings.candidates());
  }

  /**
   * Sets the length of the curve of cost against meters secured.
   *
   * @param count how many meters to secure, one after another
   * @return the changed options
   * @throws IllegalArgumentException if the count is negative
   */
  public AttackOptions securedMeters(int count) {
    return new AttackOptions(
        settings.meterNoise(),
        settings.falseAlarmRate(),
        checkCount("securedMeters", count, 0),
        settings.candidates());
  }

  /**
   * Sets how many meters each step of the curve solves again for. If unset, that is every meter
   * where there are at most 8, and else the 2 most promising.
   *
   * @param count the number of meters
   * @return the changed options
   * @throws IllegalArgumentException if the count is below 1
   */
  public AttackOptions candidates(int count) {
    return new AttackOptions(
        settings.meterNoise(),
        settings.falseAlarmRate(),
        settings.securedMeters(),
        OptionalInt.of(checkCount("candidates", count, 1)));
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
