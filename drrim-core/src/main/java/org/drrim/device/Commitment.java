package org.drrim.device;

import java.util.ArrayList;
import java.util.List;
import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.system.Series;
import org.drrim.system.Switching;

/**
 * A unit's state in each period, with its starts, stops and least times. The rows are those of the
 * convex hull of the states that keep the least times.
 *
 * @param on the reading of its state
 * @param prefix what the names of its columns begin with
 */
record Commitment(Element element, Switching switching, Quantity on, int index, String prefix) {
  /** A time that is a whole number of periods but for this share of one is not rounded up. */
  private static final double ROUND_OFF = 1e-6;

  private Quantity start() {
    return new Quantity(on.name() + ", start");
  }

  private Quantity stop() {
    return new Quantity(on.name() + ", stop");
  }

  Expression on(Program period) {
    return period.reading(on, index);
  }

  Expression start(Program period) {
    return period.reading(start(), index);
  }

  Expression stop(Program period) {
    return period.reading(stop(), index);
  }

  private static int periodsOf(double time, double hours) {
    return (int) Math.ceil(time / hours - ROUND_OFF);
  }

  /** For how many periods a start binds. */
  int periodsUp(double hours) {
    return Math.max(1, periodsOf(switching.minUp(), hours));
  }

  /** Returns the state, which real time keeps. Being on costs a price per hour. */
  Expression write(Stage stage, Decision.Account account, double priceOfRunning) {
    if (!stage.isDayAhead()) {
      return stage.report(on, index, stage.scheduled(on, index));
    }
    double hours = stage.settings().periodHours();
    Stage.Draft state = stage.choose(element, Decision.ON).costing(account, priceOfRunning);
    boolean wasOn = switching.startsOn();
    double least = wasOn ? switching.minUp() : switching.minDown();
    if (stage.period() < periodsOf(least - Math.abs(switching.initialHours()), hours)) {
      String column = prefix + (wasOn ? "min_up" : "min_down");
      OperatingLimit kept =
          element
              .naming(prefix + "initial_hours")
              .atLeast(
                  "time " + (wasOn ? "on" : "off") + ", with that before the first period,",
                  least,
                  Unit.HOURS,
                  column);
      state = wasOn ? state.from(kept).from(1) : state.upTo(Expression.ZERO, kept);
    }
    Expression running = stage.report(on, index, state.add());
    writeEvent(stage, start(), "start", switching.startCost());
    writeEvent(stage, stop(), "stop", switching.stopCost());
    return running;
  }

  private void writeEvent(Stage stage, Quantity event, String name, Series cost) {
    double perHour = cost.at(stage.period()) / stage.settings().periodHours();
    stage.report(
        event, index, stage.choose(element, name).costing(Decision.Account.STARTS, perHour).add());
  }

  List<Tie> ties(List<Program> day, double hours) {
    OperatingLimit logic = element.balanced("balance of starts and stops", Unit.COUNT);
    List<Tie> ties = new ArrayList<>();
    for (int period = 0; period < day.size(); period++) {
      Program now = day.get(period);
      Expression before =
          period > 0 ? on(day.get(period - 1)) : Expression.constant(switching.startsOn() ? 1 : 0);
      ties.add(
          new TieSum()
              .add(period - 1, before)
              .add(period, start(now).minus(stop(now)).minus(on(now)))
              .within(logic));
      ties.add(leastTime(day, period, hours, true));
      ties.add(leastTime(day, period, hours, false));
    }
    return ties;
  }

  /** A unit that has started within its least time is on, and one that has stopped is off. */
  private Tie leastTime(List<Program> day, int period, double hours, boolean up) {
    double least = up ? switching.minUp() : switching.minDown();
    int length = Math.max(1, periodsOf(least, hours));
    Expression state = on(day.get(period));
    TieSum spare = new TieSum().add(period, (up ? state : state.times(-1).plus(1)).times(hours));
    for (int since = Math.max(0, period - length + 1); since <= period; since++) {
      spare.add(since, (up ? start(day.get(since)) : stop(day.get(since))).times(-hours));
    }
    return spare.within(
        element
            .atLeast(
                up ? "time on after a start" : "time off after a stop",
                least,
                Unit.HOURS,
                prefix + (up ? "min_up" : "min_down"))
            .as(length > 1 ? OperatingLimit.Kind.TIE : OperatingLimit.Kind.NATURE));
  }

  void tabulate(DeviceRows rows, DeviceRows.Name name) {
    int started = (int) Math.round(rows.planned(start(), index));
    int stopped = (int) Math.round(rows.planned(stop(), index));
    rows.add(
        "commitment",
        "kind, id, on, start, stop, start-up cost ($), shut-down cost ($)",
        name.kind(),
        name.id(),
        (int) Math.round(rows.planned(on, index)),
        started,
        stopped,
        started * switching.startCost().at(rows.period()),
        stopped * switching.stopCost().at(rows.period()));
  }
}
