package org.drrim.device;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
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
import org.drrim.system.EnergySystem;
import org.drrim.system.Store;
import org.drrim.uncertainty.Uncertainty;

/**
 * A battery or heat store, whose reserves are deliverable whatever was called before (42-44).
 *
 * @param place the index of its bus, or of its hub if it stores heat
 */
record StoreModel(Store store, int index, int place, int periods) implements Device {
  private static final Quantity NET_DISCHARGE = new Quantity("net discharge");

  static List<Device> all(Uncertainty uncertainty) {
    EnergySystem system = uncertainty.system();
    return DeviceType.each(
        system.stores(),
        (store, index) ->
            new StoreModel(
                store,
                index,
                store.heat()
                    ? store.hub()
                    : store.hub() < 0 ? store.bus() : system.hubs().get(store.hub()).bus(),
                system.periods()));
  }

  @Override
  public String key() {
    return store.id();
  }

  private ReserveModel reserve() {
    return new ReserveModel(
        Element.device("store " + store.id(), store.origin()),
        index,
        store.reserve(),
        store.heat() ? Terminal.HUB_HEAT : Terminal.BUS,
        "Stores");
  }

  @Override
  public void write(Stage stage) {
    ReserveModel reserve = reserve();
    Element element = reserve.element();
    Expression net;
    if (stage.isDayAhead()) {
      OperatingLimit mostCharge =
          element.atMost("charge with down reserve", store.chargeMax(), Unit.MW, "charge_max");
      OperatingLimit mostDischarge =
          element.atMost(
              "discharge with up reserve", store.dischargeMax(), Unit.MW, "discharge_max");
      Expression charge =
          stage.report(
              Quantity.CHARGE,
              index,
              stage.decide(element, "charge", Unit.MW).upTo(mostCharge).add());
      Expression discharge =
          stage.report(
              Quantity.DISCHARGE,
              index,
              stage.decide(element, "discharge", Unit.MW).upTo(mostDischarge).add());
      Supply.Held held = reserve.hold(stage, store.dischargeMax(), store.chargeMax());
      stage.require(discharge.plus(held.up()), mostDischarge);
      stage.require(charge.plus(held.down()), mostCharge);
      corridor().write(stage, periods);
      net = discharge.minus(charge);
    } else {
      net = stage.scheduled(NET_DISCHARGE, index).plus(reserve.call(stage));
    }
    stage.supply(
        reserve.terminal(), place, reserve.part(), stage.report(NET_DISCHARGE, index, net));
    if (store.hub() >= 0 && !store.heat()) {
      stage.report(
          HubModel.STORED_POWER,
          store.hub(),
          stage.reported(HubModel.STORED_POWER, store.hub()).plus(net));
    }
  }

  private StoreCorridor corridor() {
    return new StoreCorridor(store, index, reserve());
  }

  @Override
  public List<Tie> ties(List<Program> dayAhead, double hours) {
    return corridor().ties(dayAhead, hours);
  }

  @Override
  public void tidy(List<Program> dayAhead, double hours, double[][] schedule, Repair repair) {
    corridor().netOut(dayAhead, hours, schedule, repair);
  }

  @Override
  public void tabulate(DeviceRows rows) {
    DeviceRows.Name name =
        new DeviceRows.Name(store.heat() ? "heat store" : "power store", store.id());
    ReserveModel reserve = reserve();
    double charge = rows.planned(Quantity.CHARGE, index);
    double discharge = rows.planned(Quantity.DISCHARGE, index);
    double in = rows.hours() * store.chargeEfficiency();
    double out = rows.hours() / store.dischargeEfficiency();
    double energy = store.energyInitial() + rows.runningSum(name, in * charge - out * discharge);
    rows.add(
        "stores",
        "kind, id, charge (MW), discharge (MW), energy (MWh), corridor low (MWh), corridor high (MWh), minimum (MWh), maximum (MWh)",
        name.kind(),
        name.id(),
        charge,
        discharge,
        energy,
        energy
            - rows.runningSum(List.of(name, reserve.up()), out * rows.planned(reserve.up(), index)),
        energy
            + rows.runningSum(
                List.of(name, reserve.down()), in * rows.planned(reserve.down(), index)),
        store.energyMin(),
        store.energyMax());
    reserve.tabulate(rows, name);
    rows.redispatch(name, Unit.MW, NET_DISCHARGE, index, NONE);
  }
}
