package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import org.drrim.program.Decision;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Quantity;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Unit;
import org.drrim.settings.Method;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.jspecify.annotations.Nullable;

/**
 * Reserves that a unit holds day-ahead (23-25), and their use in real time (50-52).
 *
 * @param part the column of the balance that the unit counts in
 */
public record ReserveModel(
    Element element, int index, Reserve reserve, Terminal terminal, String part) {
  public Quantity up() {
    return new Quantity(part + " up");
  }

  public Quantity down() {
    return new Quantity(part + " down");
  }

  private Unit unit() {
    return terminal == Terminal.GAS_NODE ? Unit.GAS : Unit.MW;
  }

  /** Holds reserves, of which the unit's own range allows at most some amounts. */
  public Supply.Held hold(Stage stage, double upRange, double downRange) {
    OperatingLimit mostUp = element.atMost("up reserve", reserve.upMax(), unit(), "reserve_up_max");
    OperatingLimit mostDown =
        element.atMost("down reserve", reserve.downMax(), unit(), "reserve_down_max");
    Supply.Held held =
        new Supply.Held(
            element.name(),
            terminal,
            part,
            stage.report(up(), index, hold(stage, mostUp, upRange, reserve.upCost())),
            stage.report(down(), index, hold(stage, mostDown, downRange, reserve.downCost())));
    stage.hold(held);
    return held;
  }

  private Expression hold(Stage stage, OperatingLimit limit, double range, Series price) {
    Stage.Draft draft =
        stage
            .decide(element, limit.quantity(), unit())
            .costing(Decision.Account.RESERVES, price.at(stage.period()));
    if (stage.settings().method() != Method.DETERMINISTIC) {
      // A limit beyond the range never binds, and must not take the blame for the one that does.
      draft.upTo(
          Expression.constant(Math.min(limit.bound(), 2 * range)),
          limit.bound() <= range ? limit : null);
    }
    return draft.add();
  }

  /** Keeps an output and its reserves within the unit's limits. */
  public void holdAround(
      Stage stage, Expression output, OperatingLimit least, OperatingLimit most) {
    double range = most.bound() - least.bound();
    Supply.Held held = hold(stage, range, range);
    stage.require(
        output.plus(held.up()),
        element.atMost("output with up reserve", most.bound(), unit(), most.column()));
    stage.require(
        output.minus(held.down()),
        element.atLeast("output less down reserve", least.bound(), unit(), least.column()));
  }

  /** The real-time change, within the reserves held. */
  public Expression call(Stage stage) {
    Expression rise = move(stage, "rise", stage.scheduled(up(), index), null);
    Expression fall = move(stage, "fall", stage.scheduled(down(), index), null);
    stage.hold(new Supply.Held(element.name(), terminal, part, rise, fall));
    return rise.minus(fall);
  }

  /** A real-time change one way, at the cost of regulation. */
  public Expression move(Stage stage, String way, Expression room, @Nullable OperatingLimit limit) {
    return stage
        .decide(element, way, unit())
        .upTo(room, limit)
        .costing(Decision.Account.REGULATION, reserve.regulationCost().at(stage.period()))
        .add();
  }

  public void tabulate(DeviceRows rows, DeviceRows.Name name) {
    double up = rows.planned(up(), index);
    double down = rows.planned(down(), index);
    Supply.Called called = rows.called(element.name());
    boolean gas = unit() == Unit.GAS;
    rows.add(
        "reserves",
        "kind, id, up (MW), down (MW), gas up (gas/h), gas down (gas/h), called up (MW), called down (MW), gas called up (gas/h), gas called down (gas/h), up is free, down is free",
        name.kind(),
        name.id(),
        gas ? NONE : up,
        gas ? NONE : down,
        gas ? up : NONE,
        gas ? down : NONE,
        gas ? NONE : called.up(),
        gas ? NONE : called.down(),
        gas ? called.up() : NONE,
        gas ? called.down() : NONE,
        reserve.upCost().at(rows.period()) == 0 ? "yes" : "no",
        reserve.downCost().at(rows.period()) == 0 ? "yes" : "no");
  }
}
