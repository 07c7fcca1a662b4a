package org.drrim.system;

import org.jspecify.annotations.Nullable;

/**
 * What it takes to switch a unit on and off.
 *
 * @param committable null where the setting commitment decides
 * @param minUp in hours, as is {@code minDown}
 * @param initialHours how long it has been on before the first period; negative for off
 */
public record Switching(
    @Nullable Boolean committable,
    Series startCost,
    Series stopCost,
    double minUp,
    double minDown,
    double initialHours) {

  public static final Switching ALWAYS_ON =
      new Switching(false, Series.ZERO, Series.ZERO, 0, 0, Double.POSITIVE_INFINITY);

  public boolean startsOn() {
    return initialHours > 0;
  }

  public boolean isCommitted(boolean bySetting) {
    return committable == null ? bySetting : committable;
  }
}
