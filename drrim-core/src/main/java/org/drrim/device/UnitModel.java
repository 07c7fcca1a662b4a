package org.drrim.device;

import java.util.ArrayList;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Tie;
import org.drrim.settings.Settings;
import org.drrim.system.CostCurve;
import org.drrim.system.Dispatchable;
import org.drrim.system.EnergySystem;
import org.drrim.system.Origin;
import org.drrim.table.Problems;
import org.drrim.text.Numbers;

/**
 * The output of a generator, a converter or a gas source in both stages (19, 21-25, 49-51), with
 * its reserves, ramps, emissions and state. Its device says where that output goes.
 *
 * @param index among the units of its table
 */
public record UnitModel(
    UnitKind kind, String id, int index, Dispatchable unit, Origin origin, Settings settings) {

  public Element element() {
    return Element.device(kind.noun + " " + id, origin);
  }

  public boolean isCommitted() {
    return unit.switching()
        .isCommitted(
            settings.operation().commitment() && kind == UnitKind.GENERATOR && unit.canIdle());
  }

  /** Whether real time moves it only within reserves that the schedule has booked. */
  boolean books() {
    return unit.holdsReserves() && !settings.operation().anyRedispatch();
  }

  /** Where it is not committed, these read as on, with no start and no stop. */
  Commitment commitment() {
    return new Commitment(element(), unit.switching(), kind.on(), index, "");
  }

  private ReserveModel reserves() {
    return new ReserveModel(element(), index, unit.reserve(), kind.terminal(), kind.part(), unit);
  }

  /** Returns the output. The reading {@link UnitKind#on} is there from then on. */
  public Expression write(Stage stage) {
    int period = stage.period();
    double min = unit.min().at(period);
    double max = unit.max().at(period);
    boolean committed = isCommitted();
    Expression on =
        committed
            ? commitment().write(stage, kind.account, unit.cost().cost(period, min))
            : stage.report(kind.on(), index, Expression.constant(1));
    String word = kind.outputWord();
    OperatingLimit least =
        element()
            .atLeast(
                word,
                committed ? min : Math.min(max, stage.finite(min, kind.unit())),
                kind.unit(),
                kind.minColumn());
    OperatingLimit most =
        element()
            .atMost(
                word,
                committed ? max : Math.max(min, stage.finite(max, kind.unit())),
                kind.unit(),
                kind.maxColumn());
    // That a market may not export is a choice, unlike a generator's floor of 0.
    least = kind == UnitKind.MARKET ? least.as(OperatingLimit.Kind.DEVICE) : least;
    Expression output =
        !stage.isDayAhead()
            ? change(stage, on, least, most)
            : committed ? scheduleWhileOn(stage, on, least, most) : schedule(stage, least, most);
    Expression emitted = output.times(unit.emissions().at(period));
    if (min < 0) {
      stage.report(Emissions.OF_IMPORT, index, emitted);
    } else {
      stage.reportMore(Emissions.PLAIN, 0, emitted);
    }
    return stage.report(kind.output(), index, output);
  }

  private Expression schedule(Stage stage, OperatingLimit least, OperatingLimit most) {
    Expression output = priced(stage, stage.decide(most).from(least), unit.cost()).add();
    Supply.Held held = hold(stage, most.bound() - least.bound());
    if (books()) {
      stage.require(output.plus(held.up()), withUpReserve(most, ""));
      stage.require(output.minus(held.down()), lessDownReserve(least));
    }
    return output;
  }

  /**
   * Being on pays for the least output, and the decision is the rest: that relaxes more tightly.
   */
  private Expression scheduleWhileOn(
      Stage stage, Expression on, OperatingLimit least, OperatingLimit most) {
    double range = most.bound() - least.bound();
    Stage.Draft draft =
        stage
            .decide(element(), kind.outputWord() + " above the least", kind.unit())
            .from(least)
            .from(0)
            .upTo(Expression.constant(Math.max(0, range)), most);
    Expression above =
        priced(stage, draft, unit.cost().beyond(stage.period(), least.bound())).add();
    Supply.Held held = hold(stage, Math.max(0, range));
    stage.constrain(above.plus(held.up()).plus(-range, on), withUpReserve(most, " (0 while off)"));
    if (books()) {
      stage.constrain(held.down().minus(above), lessDownReserve(least));
      reserves().limitWhileOn(stage, held, on, range);
    }
    return above.plus(least.bound(), on);
  }

  private Stage.Draft priced(Stage stage, Stage.Draft draft, CostCurve cost) {
    return kind.isOfGen()
        ? draft.costing(kind.account, cost)
        : draft.costing(kind.account, cost.marginalCost(stage.period(), 0));
  }

  private Supply.Held hold(Stage stage, double range) {
    if (books()) {
      return reserves().hold(stage, range, range);
    }
    Supply.Held none = reserves().held(Expression.ZERO, Expression.ZERO);
    if (unit.holdsReserves()) {
      stage.hold(none);
    }
    return none;
  }

  private OperatingLimit withUpReserve(OperatingLimit most, String remark) {
    String quantity = (books() ? "output with up reserve" : most.quantity()) + remark;
    return element().atMost(quantity, most.bound(), most.unit(), most.column());
  }

  private OperatingLimit lessDownReserve(OperatingLimit least) {
    return element()
        .atLeast("output less down reserve", least.bound(), least.unit(), least.column());
  }

  private Expression change(Stage stage, Expression on, OperatingLimit least, OperatingLimit most) {
    Expression scheduled = stage.scheduled(kind.output(), index);
    ReserveModel reserves = reserves();
    if (books()) {
      return scheduled.plus(reserves.call(stage));
    }
    Expression rise = reserves.rise(stage, on.times(most.bound()).minus(scheduled).merged(), most);
    Expression fall = reserves.fall(stage, scheduled.plus(-least.bound(), on).merged(), least);
    if (unit.holdsReserves()) {
      reserves.limitUnbooked(stage, reserves.held(rise, fall), on, most.bound() - least.bound());
    }
    return scheduled.plus(rise).minus(fall);
  }

  public List<Tie> ties(List<Program> dayAhead, double hours) {
    List<Tie> ties = new ArrayList<>(new RampRows(this, dayAhead, hours).ties());
    if (isCommitted()) {
      ties.addAll(commitment().ties(dayAhead, hours));
    }
    return ties;
  }

  /** Its rows of reserves, of commitment and of the costliest day. */
  public void tabulate(DeviceRows rows, DeviceRows.Name name, double worstReactive) {
    if (unit.holdsReserves()) {
      reserves().tabulate(rows, name, books());
    }
    if (isCommitted()) {
      commitment().tabulate(rows, name);
    }
    rows.redispatch(name, kind.unit(), kind.output(), index, worstReactive);
  }

  public void check(EnergySystem system, Problems problems) {
    reserves().check(settings, system, problems);
    String place = origin.cell(kind.maxColumn());
    if (isCommitted()) {
      if (!Double.isFinite(unit.max().highest())) {
        problems.errorInColumn(
            place,
            "is unlimited, so %s cannot be switched on and off; give a finite limit, or committable 0"
                .formatted(element().name()));
      }
      return;
    }
    // A committed unit is off where its limits leave it no room.
    IntStream.range(0, system.periods())
        .filter(period -> unit.max().at(period) < unit.min().at(period))
        .findFirst()
        .ifPresent(
            period ->
                problems.errorInColumn(
                    place,
                    "is %s in %s, which is below %s %s; correct one of them"
                        .formatted(
                            Numbers.rounded(unit.max().at(period)),
                            system.horizon().name(period),
                            kind.minColumn(),
                            Numbers.rounded(unit.min().at(period)))));
  }
}
