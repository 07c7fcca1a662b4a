package org.drrim.program;

import java.util.Map;
import java.util.NavigableMap;
import java.util.TreeMap;

/**
 * A linear limit across day-ahead periods: on a sum of parts, one for each period that it reaches.
 * A variable of the whole day is a decision of any one period that such limits refer to.
 *
 * @param parts by period, each in that period's decisions alone and in the limit's unit
 */
public record Tie(NavigableMap<Integer, Expression> parts, OperatingLimit limit) {
  public Tie {
    if (parts.isEmpty() || !parts.values().stream().allMatch(Expression::isDirect)) {
      throw new IllegalArgumentException(
          limit.element().name() + ": a tie needs parts that are written in decisions alone");
    }
  }

  public static Tie of(Map<Integer, Expression> parts, OperatingLimit limit) {
    return new Tie(new TreeMap<>(parts), limit);
  }

  public boolean isEquation() {
    return limit.sense() == OperatingLimit.Sense.EXACTLY;
  }

  /** The period under which results list it. */
  public int lastPeriod() {
    return parts.lastKey();
  }

  /** A period's part, signed so that the sum of all is at most {@link #bound}. */
  public Expression partIn(int period) {
    return parts.getOrDefault(period, Expression.ZERO).times(limit.sense().sign());
  }

  public double bound() {
    return limit.sense().sign() * limit.modelBound();
  }

  /** How much of the limit a schedule leaves unused. */
  public double room(double[][] schedule) {
    double room = bound();
    for (Map.Entry<Integer, Expression> part : parts.entrySet()) {
      room -= limit.sense().sign() * part.getValue().valueAt(schedule[part.getKey()]);
    }
    return room;
  }
}
