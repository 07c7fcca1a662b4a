package org.drrim.device.store;

import static org.drrim.draft.TableDraft.NONE;

import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.device.Device;
import org.drrim.device.DeviceRows;
import org.drrim.device.DeviceType;
import org.drrim.device.Hub;
import org.drrim.device.ReserveModel;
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
import org.drrim.system.Origin;
import org.drrim.system.Reserve;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.Cell;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.Problems;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Words;

/**
 * A battery or heat store, whose reserves are deliverable whatever was called before (42-44).
 *
 * @param hub the index of its hub, or -1 for a battery at a bus
 * @param place the index of the bus that it is behind, or of its hub if it stores heat
 * @param pg its output in the power flow of the tables as given
 */
public record Store(
    String id,
    int index,
    int hub,
    int place,
    boolean heat,
    double energyMin,
    double energyMax,
    double energyInitial,
    double chargeMax,
    double dischargeMax,
    double chargeEfficiency,
    double dischargeEfficiency,
    Reserve reserve,
    double pg,
    int periods,
    Origin origin)
    implements Asset, Device {
  private static final Quantity NET_DISCHARGE = new Quantity("net discharge");

  private static final List<String> CARRIERS = List.of("power", "heat");

  /** Relative to the solver's unit of power. */
  private static final double NOTICEABLE = 1e-5;

  private static final TableKind KIND =
      new TableKind(
          "storage",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id hub")
              .add(Dimension.PLAIN, "bus")
              .add(Dimension.TEXT, "carrier")
              .add(Dimension.MWH, "energy_min energy_max energy_initial")
              .add(Dimension.MW, "charge_max discharge_max Pg")
              .add(Dimension.SHARE, "charge_eff discharge_eff")
              .addReserve(Dimension.MW, Dimension.PRICE)
              .add(Dimension.LABEL, "name"));

  public static final DeviceType TYPE =
      DeviceType.of(new DeviceTable<>(KIND, Store.class, Store::readAll));

  private static List<Store> readAll(Reading reading) {
    List<Hub> hubs = reading.all(Hub.TABLE);
    return reading.each(KIND, (row, index) -> read(row, index, hubs));
  }

  private static Store read(Fields row, int index, List<Hub> hubs) {
    boolean inHub = row.has("hub");
    if (inHub == row.has("bus")) {
      row.reading()
          .problems()
          .error(
              row.row().place(),
              "store %s has %s; give it one of the two"
                  .formatted(
                      Names.quote(row.id()),
                      inHub ? "both a hub and a bus" : "neither a hub nor a bus"));
    }
    int hub = inHub ? row.reference("hub", Hub.KIND) : -1;
    int bus = hub >= 0 ? hubs.get(hub).bus() : !inHub && row.has("bus") ? row.bus() : -1;
    Cell cell = row.row().cell("carrier");
    String carrier = cell == null ? "power" : Names.normal(cell.text());
    if (!CARRIERS.contains(carrier)) {
      row.error("carrier", "is no carrier" + Names.hint(carrier, CARRIERS));
    } else if (carrier.equals("heat") && !inHub) {
      row.error("carrier", "can be stored only in a hub; name one in column hub, in place of bus");
    }
    double min = row.number("energy_min", Range.NOT_NEGATIVE, 0);
    double max = row.required("energy_max", Range.NOT_NEGATIVE);
    double initial = row.required("energy_initial", Range.NOT_NEGATIVE);
    row.checkOrder("energy_min", min, "energy_initial", initial);
    row.checkOrder("energy_initial", initial, "energy_max", max);
    boolean heat = carrier.equals("heat");
    return new Store(
        row.id(),
        index,
        hub,
        heat ? hub : bus,
        heat,
        min,
        max,
        initial,
        row.required("charge_max", Range.NOT_NEGATIVE),
        row.required("discharge_max", Range.NOT_NEGATIVE),
        row.number("charge_eff", Range.EFFICIENCY, 1),
        row.number("discharge_eff", Range.EFFICIENCY, 1),
        row.reserve(Double.POSITIVE_INFINITY),
        row.number("Pg", Range.ANY, 0),
        row.reading().profiles().periods(),
        row.origin());
  }

  @Override
  public void feedAsGiven(double[] power, double[] reactive) {
    if (hub < 0) {
      power[place] += pg;
    }
  }

  @Override
  public String key() {
    return id;
  }

  private ReserveModel reserves() {
    return new ReserveModel(
        Element.device("store " + id, origin),
        index,
        reserve,
        heat ? Terminal.HUB_HEAT : Terminal.BUS,
        "Stores");
  }

  @Override
  public void write(Stage stage) {
    ReserveModel reserves = reserves();
    Element element = reserves.element();
    Expression net;
    if (stage.isDayAhead()) {
      OperatingLimit mostCharge =
          element.atMost("charge with down reserve", chargeMax, Unit.MW, "charge_max");
      OperatingLimit mostDischarge =
          element.atMost("discharge with up reserve", dischargeMax, Unit.MW, "discharge_max");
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
      Supply.Held held = reserves.hold(stage, dischargeMax, chargeMax);
      stage.require(discharge.plus(held.up()), mostDischarge);
      stage.require(charge.plus(held.down()), mostCharge);
      corridor().write(stage, periods);
      net = discharge.minus(charge);
    } else {
      net = stage.scheduled(NET_DISCHARGE, index).plus(reserves.call(stage));
    }
    stage.supply(
        heat ? Terminal.HUB_HEAT : Terminal.BUS,
        place,
        reserves.part(),
        stage.report(NET_DISCHARGE, index, net));
    if (hub >= 0 && !heat) {
      stage.reportMore(Hub.INNER_SUPPLY, hub, net);
    }
  }

  private StoreCorridor corridor() {
    return new StoreCorridor(this, index, reserves());
  }

  @Override
  public List<Tie> ties(List<Program> dayAhead, double hours) {
    return corridor().ties(dayAhead, hours);
  }

  @Override
  public void check(Settings settings, int periods, Problems problems) {
    reserves().check(settings, periods, problems);
  }

  @Override
  public void tidy(List<Program> dayAhead, double hours, double[][] schedule, Repair repair) {
    corridor().netOut(dayAhead, hours, schedule, repair);
  }

  @Override
  public void tabulate(DeviceRows rows) {
    DeviceRows.Name name = new DeviceRows.Name(heat ? "heat store" : "power store", id);
    ReserveModel reserves = reserves();
    double charge = rows.planned(Quantity.CHARGE, index);
    double discharge = rows.planned(Quantity.DISCHARGE, index);
    double in = rows.hours() * chargeEfficiency;
    double out = rows.hours() / dischargeEfficiency;
    double energy = energyInitial + rows.runningSum(name, in * charge - out * discharge);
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
                List.of(name, reserves.up()), out * rows.planned(reserves.up(), index)),
        energy
            + rows.runningSum(
                List.of(name, reserves.down()), in * rows.planned(reserves.down(), index)),
        energyMin,
        energyMax);
    reserves.tabulate(rows, name);
    rows.redispatch(name, Unit.MW, NET_DISCHARGE, index, NONE);
  }

  @Override
  public Optional<String> warning(List<Dispatch> schedule) {
    double least = NOTICEABLE * schedule.get(0).program().scales().power();
    List<Integer> both =
        IntStream.range(0, schedule.size())
            .filter(
                period ->
                    Math.min(
                            schedule.get(period).get(Quantity.CHARGE, index),
                            schedule.get(period).get(Quantity.DISCHARGE, index))
                        > least)
            .boxed()
            .toList();
    return both.isEmpty()
        ? Optional.empty()
        : Optional.of(
            "Store %s charges and discharges at once in %s. The model allows that as a way to waste energy; a real store may not."
                .formatted(id, Words.periods(both)));
  }
}
