package org.drrim.device;

import java.util.Map;
import java.util.TreeMap;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Tie;

/** A tie while its terms are gathered. */
final class TieSum {
  private final Map<Integer, Expression> parts = new TreeMap<>();

  /** What is from before the first period is a constant, and counts in the first. */
  TieSum add(int period, Expression term) {
    int counted = Math.max(0, period);
    parts.put(counted, parts.getOrDefault(counted, Expression.ZERO).plus(term).merged());
    return this;
  }

  /** The sum is how far a quantity lies above the bound of its limit. */
  Tie within(OperatingLimit limit) {
    Tie tie = Tie.of(parts, limit);
    return Tie.of(add(tie.lastPeriod(), Expression.constant(limit.bound())).parts, limit);
  }
}
