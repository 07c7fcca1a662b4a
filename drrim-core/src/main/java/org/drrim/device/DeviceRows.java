package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.drrim.draft.TableDraft;
import org.drrim.program.Dispatch;
import org.drrim.program.Quantity;
import org.drrim.program.Scales;
import org.drrim.program.Supply;
import org.drrim.program.Unit;
import org.drrim.uncertainty.Uncertainty;

/** Where devices write their results, one period after another. Each row begins with its period. */
public final class DeviceRows {
  /** The row of a device in the tables that many kinds share. */
  public record Name(String kind, String id) {}

  /**
   * What results show of one period.
   *
   * @param searched real time on the costliest day; empty under {@code analysis: plan}
   * @param called by the names of the units that hold reserves
   */
  public record Period(
      Dispatch schedule, Optional<Dispatch> searched, Map<String, Supply.Called> called) {
    /** Only a full analysis has it. */
    public Dispatch costliest() {
      return searched.orElseThrow();
    }

    /** NaN where no search has tried the reserves. */
    public Supply.Called calledOf(String unit) {
      return searched.isEmpty()
          ? new Supply.Called(NONE, NONE)
          : called.getOrDefault(unit, Supply.Called.NOTHING);
    }
  }

  private final Uncertainty uncertainty;
  private final Map<String, TableDraft> tables = new LinkedHashMap<>();
  private final Map<Object, Double> totals = new HashMap<>();
  private final List<Period> day;
  private int period;

  private DeviceRows(Uncertainty uncertainty, List<Period> day) {
    this.uncertainty = uncertainty;
    this.day = day;
  }

  public static List<TableDraft> tables(
      Uncertainty uncertainty, List<Device> devices, List<Period> day) {
    DeviceRows rows = new DeviceRows(uncertainty, day);

    for (; rows.period < day.size(); rows.period++) {
      devices.forEach(device -> device.tabulate(rows));
    }
    return List.copyOf(rows.tables.values());
  }

  public int period() {
    return period;
  }

  public double hours() {
    return uncertainty.settings().periodHours();
  }

  public Scales scales() {
    return day.get(period).schedule().program().scales();
  }

  public int busNumber(int bus) {
    return uncertainty.system().busNumber(bus);
  }

  public String gasNodeId(int node) {
    return uncertainty.system().gasNodes().get(node).id();
  }

  public double planned(Quantity quantity, int index) {
    return day.get(period).schedule().get(quantity, index);
  }

  public double worst(Quantity quantity, int index) {
    return day.get(period).searched().map(worst -> worst.get(quantity, index)).orElse(NONE);
  }

  public Supply.Called called(String unit) {
    return day.get(period).calledOf(unit);
  }

  /** Keeps a share of the sum under a key, and adds a change to it. */
  public double runningSum(Object key, double kept, double change) {
    return totals.merge(key, change, (sum, more) -> kept * sum + more);
  }

  /** Adds a row to a table, whose headers are apart by commas. */
  public void add(String table, String headers, Object... cells) {
    tables
        .computeIfAbsent(
            table, name -> new TableDraft(name, ("period, " + headers).split(", ", -1)))
        .add(Stream.concat(Stream.of(period + 1), Arrays.stream(cells)).toArray());
  }

  /** What a unit puts into a bus. */
  public void power(Name name, int bus, double power, double reactive, double forecast) {
    add(
        "schedule",
        "kind, id, bus, power (MW), reactive power (MVAr), forecast (MW)",
        name.kind(),
        name.id(),
        busNumber(bus),
        power,
        reactive,
        forecast);
  }

  /** What a unit that also has a row of power puts into a gas node. */
  public void gas(Name name, int node, Quantity supply, int index) {
    add(
        "gas-exchange",
        "kind, id, node, supply (gas/h), on the costliest day (gas/h)",
        name.kind(),
        name.id(),
        gasNodeId(node),
        planned(supply, index),
        worst(supply, index));
  }

  /** How real time changes a quantity on the costliest day. */
  public void redispatch(Name name, Unit unit, Quantity quantity, int index, double reactive) {
    double planned = planned(quantity, index);
    double change =
        day.get(period).schedule().withoutNoise(worst(quantity, index) - planned, planned, unit);
    boolean gas = unit == Unit.GAS;
    add(
        "worst-redispatch",
        "kind, id, scheduled (MW), change (MW), reactive power (MVAr), gas scheduled (gas/h), gas change (gas/h)",
        name.kind(),
        name.id(),
        gas ? NONE : planned,
        gas ? NONE : change,
        reactive,
        gas ? planned : NONE,
        gas ? change : NONE);
  }
}
