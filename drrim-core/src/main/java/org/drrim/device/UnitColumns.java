package org.drrim.device;

import java.util.List;
import org.drrim.system.Dispatchable;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.system.Switching;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Profiles;
import org.drrim.system.read.Range;

/** Reads the columns that generators, converters, gas sources and CHP units have in common. */
public final class UnitColumns {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private static final List<String> OF_COMMITMENT =
      List.of("startup_cost", "shutdown_cost", "min_up", "min_down", "initial_hours");

  private UnitColumns() {}

  /**
   * The reserve columns of a unit with these limits. Whether limits that follow a series may cross
   * depends on the case, so only numbers are compared here.
   */
  public static Reserve reserve(Fields row, UnitKind kind, Series min, Series max) {
    if (min.isConstant() && max.isConstant()) {
      row.checkOrder(kind.minColumn(), min.at(0), kind.maxColumn(), max.at(0));
    }
    Profiles profiles = row.profiles();
    return row.reserve(
        Math.max(0, profiles.each(period -> max.at(period) - min.at(period)).highest()));
  }

  /** They may be negative, for a plant that captures carbon, unless the output may be too. */
  public static Series emissions(Fields row, Series min) {
    return row.varying("emissions", min.lowest() < 0 ? Range.NOT_NEGATIVE : Range.ANY, 0);
  }

  public static Dispatchable.Ramps ramps(Fields row, Switching switching, Series min) {
    Double initial = null;
    if (row.has("initial_output")) {
      initial = row.number("initial_output", min.lowest() < 0 ? Range.ANY : Range.NOT_NEGATIVE, 0);
      if (switching.initialHours() < 0 && Math.abs(initial) > 0) {
        row.error(
            "initial_output",
            "is the output of a unit that is off, since initial_hours is negative; correct one of them");
      }
    }
    return new Dispatchable.Ramps(
        row.number("ramp_up", Range.LIMIT, UNLIMITED),
        row.number("ramp_down", Range.LIMIT, UNLIMITED),
        initial);
  }

  /** For a unit that only its own column committable can commit. */
  static Switching ownSwitching(Fields row, String prefix) {
    if (!row.has(prefix + "committable")) {
      OF_COMMITMENT.stream()
          .map(column -> prefix + column)
          .filter(row::has)
          .findFirst()
          .ifPresent(
              column -> row.warn(column, "has no effect unless " + prefix + "committable is 1"));
    }
    return switching(row, prefix, 0, 0);
  }

  /** With the defaults of the costs of a start and a stop. */
  public static Switching switching(Fields row, String prefix, double start, double stop) {
    String committable = prefix + "committable";
    double initialHours = row.number(prefix + "initial_hours", Range.UNBOUNDED, UNLIMITED);
    if (initialHours == 0) {
      row.error(
          prefix + "initial_hours",
          "does not say whether the unit is on; give the hours that it has been on, or the hours that it has been off as a negative number");
    }
    return new Switching(
        row.has(committable) ? (Boolean) row.flag(committable, false) : null,
        row.price(prefix + "startup_cost", Range.NOT_NEGATIVE, Series.constant(start)),
        row.price(prefix + "shutdown_cost", Range.NOT_NEGATIVE, Series.constant(stop)),
        row.number(prefix + "min_up", Range.NOT_NEGATIVE, 0),
        row.number(prefix + "min_down", Range.NOT_NEGATIVE, 0),
        initialHours);
  }
}
