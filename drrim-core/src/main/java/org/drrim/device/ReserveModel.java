package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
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
import org.drrim.settings.Settings;
import org.drrim.system.Dispatchable;
import org.drrim.system.EnergySystem;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.table.Problems;
import org.jspecify.annotations.Nullable;

/**
 * Reserves that a unit holds day-ahead (23-25), and their use in real time (50-52).
 *
 * @param terminal the kind whose balance lists its reserves, if any does
 * @param part the column of the balance that the unit counts in
 * @param dispatchable null for a store
 */
public record ReserveModel(
    Element element,
    int index,
    Reserve reserve,
    @Nullable Terminal terminal,
    String part,
    @Nullable Dispatchable dispatchable) {

  public Quantity up() {
    return up(part);
  }

  public static Quantity up(String part) {
    return new Quantity(part + " up");
  }

  public Quantity down() {
    return down(part);
  }

  public static Quantity down(String part) {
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
        held(
            stage.report(up(), index, hold(stage, mostUp, upRange, reserve.upCost())),
            stage.report(down(), index, hold(stage, mostDown, downRange, reserve.downCost())));
    stage.hold(held);
    return held;
  }

  Supply.Held held(Expression up, Expression down) {
    return new Supply.Held(element.name(), terminal, part, up, down);
  }

  private Expression hold(Stage stage, OperatingLimit limit, double range, Series price) {
    Stage.Draft draft =
        stage
            .decide(element, limit.quantity(), unit())
            .costing(Decision.Account.RESERVES, price.at(stage.period()));
    if (stage.settings().method() != Method.DETERMINISTIC
        || stage.settings().operation().reserveMargin() > 0
        || stage.settings().guardsOutages()) {
      // A limit beyond the range never binds, and must not take the blame for the one that does.
      draft.upTo(
          Expression.constant(Math.min(limit.bound(), 2 * range)),
          limit.bound() <= range ? limit : null);
    }
    return draft.add();
  }

  /** The real-time change, within the reserves held. */
  public Expression call(Stage stage) {
    Expression rise = rise(stage, stage.scheduled(up(), index), null);
    Expression fall = fall(stage, stage.scheduled(down(), index), null);
    stage.hold(held(rise, fall));
    return rise.minus(fall);
  }

  /** Keeps a change for which no reserve was booked within the limits on reserves. */
  void limitUnbooked(Stage stage, Supply.Held moves, Expression on, double range) {
    limit(stage, moves, on, range, List.of("rise", "fall"));
    stage.hold(moves);
  }

  /**
   * Where the state is 0 or 1 these rows say nothing new. Between the two they make the relaxation
   * tight.
   */
  void limitWhileOn(Stage stage, Supply.Held held, Expression on, double range) {
    limit(stage, held, on, range, List.of("up reserve", "down reserve"));
  }

  private void limit(
      Stage stage, Supply.Held held, Expression on, double range, List<String> names) {
    if (reserve.upMax() < range) {
      stage.constrain(
          held.up().plus(-reserve.upMax(), on),
          element.atMost(names.get(0), reserve.upMax(), unit(), "reserve_up_max"));
    }
    if (reserve.downMax() < range) {
      stage.constrain(
          held.down().plus(-reserve.downMax(), on),
          element.atMost(names.get(1), reserve.downMax(), unit(), "reserve_down_max"));
    }
  }

  Expression rise(Stage stage, Expression room, @Nullable OperatingLimit limit) {
    return move(stage, "rise", settlement(stage.settings()).up(stage.period()))
        .upTo(room, limit)
        .add();
  }

  Expression fall(Stage stage, Expression room, @Nullable OperatingLimit limit) {
    return move(stage, "fall", settlement(stage.settings()).down(stage.period()))
        .upTo(room, limit)
        .add();
  }

  private Stage.Draft move(Stage stage, String way, double price) {
    return stage.decide(element, way, unit()).costing(Decision.Account.REGULATION, price);
  }

  private Settlement settlement(Settings settings) {
    return new Settlement(reserve.regulation(), dispatchable, settings);
  }

  public void check(Settings settings, EnergySystem system, Problems problems) {
    settlement(settings).check(element, system, problems);
  }

  /** A unit that moves without booking pays nothing for its room to move. */
  public void tabulate(DeviceRows rows, DeviceRows.Name name, boolean booked) {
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
        !booked || reserve.upCost().at(rows.period()) == 0 ? "yes" : "no",
        !booked || reserve.downCost().at(rows.period()) == 0 ? "yes" : "no");
  }
}
