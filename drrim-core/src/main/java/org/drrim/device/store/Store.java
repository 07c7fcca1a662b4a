package org.drrim.device.store;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import java.util.Optional;
import org.drrim.device.Control;
import org.drrim.device.Device;
import org.drrim.device.DeviceRows;
import org.drrim.device.DeviceType;
import org.drrim.device.Port;
import org.drrim.device.ReserveModel;
import org.drrim.math.Indices;
import org.drrim.program.Contingency;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Element;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Repair;
import org.drrim.program.Stage;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.settings.Settings;
import org.drrim.system.Asset;
import org.drrim.system.EnergySystem;
import org.drrim.system.Horizon;
import org.drrim.system.Origin;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.table.Problems;

/**
 * A store of any carrier, whose reserves are deliverable whatever was called before (42-44).
 *
 * @param loss the share of its energy that is lost in an hour
 * @param outflow the MW that leave it for good
 * @param cost of a MWh of scheduled discharge
 * @param exclusive whether it may not charge and discharge at once
 * @param pg its output in the power flow of the tables as given
 */
public record Store(
    String id,
    int index,
    Port port,
    Series energyMin,
    Series energyMax,
    double energyInitial,
    double energyFinal,
    Series chargeMax,
    Series dischargeMax,
    double chargeEfficiency,
    double dischargeEfficiency,
    double loss,
    Series outflow,
    Series cost,
    boolean exclusive,
    Reserve reserve,
    double pg,
    int periods,
    Origin origin)
    implements Asset, Device {
  /** The column of a balance that stores count in. */
  public static final String PART = "Stores";

  public static final Quantity NET_DISCHARGE = new Quantity("net discharge");

  /** Relative to the solver's unit of power. */
  private static final double NOTICEABLE = 1e-5;

  public static final DeviceTable<Store> TABLE =
      new DeviceTable<>(StoreReader.KIND, Store.class, StoreReader::readAll);

  public static final DeviceType TYPE = DeviceType.of(TABLE);

  /** The share of its energy that is left after some hours. */
  double kept(double hours) {
    return StrictMath.pow(1 - loss, hours);
  }

  @Override
  public void feedAsGiven(double[] power, double[] reactive) {
    if (port.terminal() == Terminal.BUS) {
      power[port.bus()] += pg;
    }
  }

  /**
   * Its energy at the end of a period. A call counts as in the corridor: a rise as more discharge,
   * and a fall as more charge.
   *
   * @param call the change of its net discharge
   */
  public double energyAfter(
      double before, int period, double hours, double charge, double discharge, double call) {
    return kept(hours) * before
        + hours
            * (chargeEfficiency * (charge + Math.max(0, -call))
                - (discharge + Math.max(0, call)) / dischargeEfficiency
                - outflow.at(period));
  }

  private ReserveModel reserves() {
    return new ReserveModel(
        Element.device("store " + id, origin), index, reserve, port.balance(), PART, null);
  }

  @Override
  public boolean isOut(Contingency contingency) {
    return contingency.takesOut("storage", id) || port.isDead(contingency);
  }

  @Override
  public void write(Stage stage) {
    ReserveModel reserves = reserves();
    Element element = reserves.element();
    Expression net;
    if (stage.isDayAhead()) {
      int period = stage.period();
      OperatingLimit mostCharge =
          element.atMost("charge with down reserve", chargeMax.at(period), Unit.MW, "charge_max");
      OperatingLimit mostDischarge =
          element.atMost(
              "discharge with up reserve", dischargeMax.at(period), Unit.MW, "discharge_max");
      Expression charge =
          stage.report(
              Quantity.CHARGE,
              index,
              stage.decide(element, "charge", Unit.MW).upTo(mostCharge).add());
      Expression discharge =
          stage.report(
              Quantity.DISCHARGE,
              index,
              stage
                  .decide(element, "discharge", Unit.MW)
                  .upTo(mostDischarge)
                  .costing(Decision.Account.FLEXIBILITY, cost.at(period))
                  .add());
      Supply.Held held = reserves.hold(stage, mostDischarge.bound(), mostCharge.bound());
      stage.require(discharge.plus(held.up()), mostDischarge);
      stage.require(charge.plus(held.down()), mostCharge);
      if (exclusive) {
        chooseOneWay(stage, element, charge, discharge);
      }
      corridor().write(stage, periods);
      net = discharge.minus(charge);
    } else {
      net = stage.scheduled(NET_DISCHARGE, index).plus(reserves.call(stage));
    }
    port.supply(stage, reserves.part(), stage.report(NET_DISCHARGE, index, net));
  }

  private void chooseOneWay(Stage stage, Element element, Expression charge, Expression discharge) {
    Expression charging = stage.choose(element, "charging").add();
    // A period cannot move more than the store holds, which is the tighter bound where a limit is
    // huge.
    double most =
        Math.max(energyMax.highest(), energyInitial) / stage.settings().periodHours()
            + Math.abs(outflow.at(stage.period()));
    stage.constrain(
        charge.plus(-Math.min(chargeMax.at(stage.period()), most / chargeEfficiency), charging),
        element.naming("charge_max").atMost("charge while it discharges", 0, Unit.MW, "exclusive"));
    stage.constrain(
        discharge.plus(Math.min(dischargeMax.at(stage.period()), most), charging.plus(-1)),
        element
            .naming("discharge_max")
            .atMost("discharge while it charges", 0, Unit.MW, "exclusive"));
  }

  private StoreCorridor corridor() {
    return new StoreCorridor(this, index, reserves());
  }

  @Override
  public List<Tie> ties(List<Program> dayAhead, double hours) {
    return corridor().ties(dayAhead, hours);
  }

  @Override
  public void check(Settings settings, EnergySystem system, Problems problems) {
    reserves().check(settings, system, problems);
  }

  @Override
  public void tidy(List<Program> dayAhead, double hours, double[][] schedule, Repair repair) {
    corridor().netOut(dayAhead, hours, schedule, repair);
  }

  @Override
  public List<Control> controls() {
    return List.of(new Control("storage:" + id, "net discharge", NET_DISCHARGE, index, Unit.MW));
  }

  @Override
  public void tabulate(DeviceRows rows) {
    String kind =
        switch (port.terminal()) {
          case HUB_HEAT -> "heat store";
          case NODE -> "node store";
          default -> "power store";
        };
    DeviceRows.Name name = new DeviceRows.Name(kind, id);
    int period = rows.period();
    double kept = kept(rows.hours());
    ReserveModel reserves = reserves();
    double charge = rows.planned(Quantity.CHARGE, index);
    double discharge = rows.planned(Quantity.DISCHARGE, index);
    double in = rows.hours() * chargeEfficiency;
    double out = rows.hours() / dischargeEfficiency;
    double gain = in * charge - out * discharge - rows.hours() * outflow.at(period);
    double energy = rows.runningSum(name, kept, gain + (period == 0 ? kept * energyInitial : 0));
    rows.add(
        "stores",
        "kind, id, charge (MW), discharge (MW), energy (MWh), corridor low (MWh), corridor high (MWh), minimum (MWh), maximum (MWh)",
        name.kind(),
        name.id(),
        charge,
        discharge,
        energy,
        energy
            - rows.runningSum(
                List.of(name, reserves.up()), kept, out * rows.planned(reserves.up(), index)),
        energy
            + rows.runningSum(
                List.of(name, reserves.down()), kept, in * rows.planned(reserves.down(), index)),
        energyMin.at(period),
        energyMax.at(period));
    reserves.tabulate(rows, name, true);
    rows.redispatch(name, Unit.MW, NET_DISCHARGE, index, NONE);
  }

  @Override
  public Optional<String> warning(List<Dispatch> schedule, Horizon horizon) {
    double least = NOTICEABLE * schedule.get(0).program().scales().power();
    List<Integer> both =
        Indices.where(
            schedule.size(),
            period ->
                Math.min(
                        schedule.get(period).get(Quantity.CHARGE, index),
                        schedule.get(period).get(Quantity.DISCHARGE, index))
                    > least);
    return both.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Store %s charges and discharges at once in %s. The model allows that as a way to waste energy; a real store may not. To forbid it, set the store's column exclusive to 1."
                .formatted(id, horizon.names(both)));
  }
}
