package org.drrim.device;

import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.Dispatchable;

/**
 * A unit's ramps, which hold whatever reserve is called in either period, and its limits at a start
 * and before a stop. Period −1 is the time before the day, in which its output is a constant.
 */
final class RampRows {
  /**
   * A share of the most output. A row keeps so far clear of a state that it does not limit, since
   * it would there repeat Pmin or Pmax, and could take their price and their blame.
   */
  private static final double CLEARANCE = 1e-4;

  private final UnitModel model;
  private final Dispatchable unit;
  private final Commitment states;
  private final List<Program> day;
  private final double hours;
  private final double up;
  private final double down;
  private final double clearance;
  private final List<Tie> ties = new ArrayList<>();

  RampRows(UnitModel model, List<Program> day, double hours) {
    this.model = model;
    this.day = day;
    this.hours = hours;
    unit = model.unit();
    states = model.commitment();
    up = unit.ramps().up() * hours;
    down = unit.ramps().down() * hours;
    clearance = model.isCommitted() ? CLEARANCE * Math.abs(unit.max().highest()) : 0;
  }

  List<Tie> ties() {
    boolean committed = model.isCommitted();
    boolean ranBefore =
        unit.ramps().initialOutput() != null && (!committed || unit.switching().startsOn());
    for (int period = ranBefore ? 0 : 1; period < day.size(); period++) {
      // Where a ramp spans a committed unit's range, only its starts and stops are limited.
      if (Double.isFinite(up) && !(committed && up >= most(period) - least(period - 1))) {
        addRise(period);
      }
      if (Double.isFinite(down) && !(committed && down >= most(period - 1) - least(period))) {
        addFall(period);
      }
    }
    for (int period = ranBefore ? -1 : 0; committed && period < day.size(); period++) {
      addStartAndStop(period);
    }
    return ties;
  }

  private void addRise(int period) {
    Program now = day.get(period);
    Expression allowed =
        states
            .on(now)
            .times(up)
            .plus(ceiling(period, up) - up, states.start(now))
            .plus(-least(period - 1), states.stop(now))
            .plus(clearance, off(period));
    ties.add(
        new TieSum()
            .add(period - 1, lowest(period - 1).times(-1))
            .add(period, highest(period).minus(allowed))
            .within(limit(period - 1, "rise from the period before", up, "ramp_up")));
  }

  private void addFall(int period) {
    Program now = day.get(period);
    Expression allowed =
        states
            .on(now)
            .times(down)
            .plus(-down - least(period), states.start(now))
            .plus(ceiling(period - 1, down), states.stop(now));
    ties.add(
        new TieSum()
            .add(period - 1, highest(period - 1).plus(-clearance, off(period - 1)))
            .add(period, lowest(period).plus(allowed).times(-1))
            .within(limit(period - 1, "fall from the period before", down, "ramp_down")));
  }

  /**
   * A unit that must run for two periods does not start and stop at once, so one row, which is
   * tighter, serves for both where they have the same bound.
   */
  private void addStartAndStop(int period) {
    double atStart = ceiling(period, up);
    double atStop = ceiling(period, down);
    boolean starts = period >= 0 && atStart < most(period);
    boolean stops = period + 1 < day.size() && atStop < most(period);
    int periodsUp = states.periodsUp(hours);
    if (starts && stops && periodsUp > 1 && atStart == atStop) {
      ties.add(
          withStop(withStarts(period, periodsUp - 1), period)
              .within(
                  model
                      .element()
                      .naming("ramp_down")
                      .atMost("output at a start or before a stop", atStart, Unit.MW, "ramp_up")
                      .as(OperatingLimit.Kind.TIE)));
      return;
    }
    if (starts) {
      ties.add(
          withStarts(period, periodsUp)
              .within(limit(period, "output at a start", atStart, "ramp_up")));
    }
    if (stops) {
      ties.add(
          withStop(withStarts(period, 0), period)
              .within(limit(period, "output before a stop", atStop, "ramp_down")));
    }
  }

  /** The output less its limit, which a start within so many periods lowers to what ramps allow. */
  private TieSum withStarts(int period, int reach) {
    TieSum excess =
        new TieSum()
            .add(
                period,
                highest(period).plus(most(period), off(period)).plus(-most(period) - clearance));
    for (int since = Math.max(0, period - reach + 1); since <= period; since++) {
      double shortfall = most(period) - ceiling(since, up) - (period - since) * up;
      if (shortfall > 0) {
        excess.add(since, states.start(day.get(since)).times(shortfall + clearance));
      }
    }
    return excess;
  }

  private TieSum withStop(TieSum excess, int period) {
    return excess.add(
        period + 1,
        states.stop(day.get(period + 1)).times(most(period) + clearance - ceiling(period, down)));
  }

  /** The most that it gives in the period of a start, or in the last one before a stop. */
  private double ceiling(int period, double ramp) {
    return Math.min(most(period), Math.max(unit.min().at(Math.max(0, period)), ramp));
  }

  /** The time before the day has rows only if the unit was on. */
  private Expression off(int period) {
    return period < 0 ? Expression.ZERO : states.on(day.get(period)).times(-1).plus(1);
  }

  private double initial() {
    return Objects.requireNonNullElse(unit.ramps().initialOutput(), 0.0);
  }

  private double least(int period) {
    return period < 0 ? initial() : unit.min().at(period);
  }

  private double most(int period) {
    return period < 0 ? initial() : unit.max().at(period);
  }

  private Expression highest(int period) {
    return output(period, 1, model.kind().up());
  }

  private Expression lowest(int period) {
    return output(period, -1, model.kind().down());
  }

  private Expression output(int period, int sign, Quantity reserve) {
    return period < 0
        ? Expression.constant(initial())
        : day.get(period)
            .reading(model.kind().output(), model.index())
            .plus(sign, day.get(period).reading(reserve, model.index()));
  }

  private OperatingLimit limit(int firstPeriod, String quantity, double bound, String column) {
    return (firstPeriod < 0 ? model.element().naming("initial_output") : model.element())
        .atMost(quantity + (model.books() ? ", with reserves called," : ""), bound, Unit.MW, column)
        .as(OperatingLimit.Kind.TIE);
  }
}
