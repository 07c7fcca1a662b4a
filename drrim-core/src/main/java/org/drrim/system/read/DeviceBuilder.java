package org.drrim.system.read;

import java.util.ArrayList;
import java.util.List;
import org.drrim.system.Hub;
import org.drrim.system.Hub.Converter;
import org.drrim.system.Renewable;
import org.drrim.system.Series;
import org.drrim.system.Store;
import org.drrim.table.Cell;
import org.drrim.table.TableKind;
import org.drrim.text.Names;

/** Reads the devices on the networks: renewables, hubs and stores. */
final class DeviceBuilder {
  private static final int NONE = -1;
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;
  private static final List<String> CARRIERS = List.of("power", "heat");

  /** A condensing furnace passes 1 on the lower heating value, but none comes near this. */
  private static final double HIGHEST_BURNER_EFFICIENCY = 1.5;

  private final Index busIndex;
  private final GasBuilder gas;
  private final Index renewableIndex;
  private final Index hubIndex;
  private final List<Renewable> renewables = new ArrayList<>();
  private final List<Hub> hubs = new ArrayList<>();
  private final List<Store> stores = new ArrayList<>();

  DeviceBuilder(Reading reading, Index busIndex, GasBuilder gas) {
    this.busIndex = busIndex;
    this.gas = gas;
    renewableIndex = reading.newIndex(TableKind.RENEWABLE);
    hubIndex = reading.newIndex(TableKind.HUB);
    reading.rows(TableKind.RENEWABLE).forEach(this::readRenewable);
    reading.rows(TableKind.HUB).forEach(this::readHub);
    reading.rows(TableKind.STORAGE).forEach(row -> readStore(row, reading));
  }

  Index renewableIndex() {
    return renewableIndex;
  }

  List<Renewable> renewables() {
    return List.copyOf(renewables);
  }

  List<Hub> hubs() {
    return List.copyOf(hubs);
  }

  List<Store> stores() {
    return List.copyOf(stores);
  }

  private void readRenewable(Fields row) {
    int bus = row.host("bus", busIndex);
    renewableIndex.put(row.id(), bus == Index.LEFT_OUT ? bus : renewables.size());
    if (bus != Index.LEFT_OUT) {
      double capacity = row.required("capacity", Range.NOT_NEGATIVE);
      renewables.add(
          new Renewable(
              row.id(),
              bus,
              capacity,
              row.forecast(capacity),
              row.price("deviation_cost", Range.NOT_NEGATIVE, Series.ZERO),
              row.number("Pg", Range.ANY, 0),
              row.origin()));
    }
  }

  private void readHub(Fields row) {
    int bus = row.host("bus", busIndex);
    hubIndex.put(row.id(), bus == Index.LEFT_OUT ? bus : hubs.size());
    if (bus == Index.LEFT_OUT) {
      return;
    }
    Converter chp = converter(row, "chp", "chp_power_eff", "chp_heat_eff");
    Converter heatPump = converter(row, "heat_pump", "", "heat_pump_cop");
    Converter furnace = converter(row, "furnace", "", "furnace_eff");
    boolean burnsGas = chp.max() > 0 || furnace.max() > 0;
    hubs.add(
        new Hub(
            row.id(),
            bus,
            burnsGas || row.has("gas_node") ? gas.nodeOf(row, chp.max() + furnace.max()) : NONE,
            row.number("power_load", Range.ANY, 0),
            row.loadProfile("power_profile", Framing.Carrier.POWER),
            row.number("heat_load", Range.NOT_NEGATIVE, 0),
            row.loadProfile("heat_profile", Framing.Carrier.HEAT),
            chp,
            heatPump,
            furnace,
            row.number("import_max", Range.LIMIT, UNLIMITED),
            row.number("export_max", Range.LIMIT, 0),
            row.origin()));
  }

  /** A converter that gives no power has no column for it. */
  private static Converter converter(
      Fields row, String name, String powerColumn, String heatColumn) {
    double min = row.number(name + "_min", Range.NOT_NEGATIVE, 0);
    double max = row.number(name + "_max", Range.NOT_NEGATIVE, 0);
    row.checkOrder(name + "_min", min, name + "_max", max);
    double power = powerColumn.isEmpty() ? 0 : efficiency(row, powerColumn, max > 0);
    return new Converter(min, max, power, efficiency(row, heatColumn, max > 0));
  }

  private static double efficiency(Fields row, String column, boolean needed) {
    double value = row.requiredIf(needed, column, Range.NOT_NEGATIVE);
    if (needed && column.endsWith("_eff") && value > HIGHEST_BURNER_EFFICIENCY) {
      row.error(column, "is no efficiency; write a share, such as 0.85 or 85%");
    }
    return value;
  }

  private void readStore(Fields row, Reading reading) {
    boolean inHub = row.has("hub");
    if (inHub == row.has("bus")) {
      reading
          .problems()
          .error(
              row.row().place(),
              "store "
                  + Names.quote(row.id())
                  + (inHub ? " has both a hub and a bus" : " has neither a hub nor a bus")
                  + "; give it one of the two");
    }
    int hub = inHub ? row.host("hub", hubIndex) : NONE;
    int bus = !inHub && row.has("bus") ? row.host("bus", busIndex) : NONE;
    if (hub == Index.LEFT_OUT || bus == Index.LEFT_OUT) {
      return;
    }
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
    stores.add(
        new Store(
            row.id(),
            hub,
            bus,
            carrier.equals("heat"),
            min,
            max,
            initial,
            row.required("charge_max", Range.NOT_NEGATIVE),
            row.required("discharge_max", Range.NOT_NEGATIVE),
            row.number("charge_eff", Range.EFFICIENCY, 1),
            row.number("discharge_eff", Range.EFFICIENCY, 1),
            row.reserve(UNLIMITED, period -> 0),
            row.number("Pg", Range.ANY, 0),
            row.origin()));
  }
}
