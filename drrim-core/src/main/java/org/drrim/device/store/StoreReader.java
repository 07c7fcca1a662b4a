package org.drrim.device.store;

import java.util.List;
import java.util.stream.Stream;
import org.drrim.device.CarrierNode;
import org.drrim.device.Hub;
import org.drrim.device.Port;
import org.drrim.program.Terminal;
import org.drrim.system.Series;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.Cell;
import org.drrim.table.Columns;
import org.drrim.table.Dimension;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Reads the table storage. */
final class StoreReader {
  private static final List<String> CARRIERS = List.of("power", "heat");

  static final TableKind KIND =
      new TableKind(
          "storage",
          List.of("id"),
          new Columns()
              .add(Dimension.TEXT, "id hub node")
              .add(Dimension.PLAIN, "bus exclusive grid_forming")
              .add(Dimension.TEXT, "carrier")
              .add(Dimension.MWH, "energy_min energy_max energy_initial energy_final")
              .add(Dimension.MW, "charge_max discharge_max outflow Pg")
              .add(Dimension.SHARE, "charge_eff discharge_eff loss")
              .add(Dimension.PRICE, "cost")
              .addReserve(Dimension.MW, Dimension.PRICE)
              .add(Dimension.LABEL, "name"));

  private StoreReader() {}

  static List<Store> readAll(Reading reading) {
    reading.all(Hub.TABLE);
    reading.all(CarrierNode.TABLE);
    return reading.each(KIND, StoreReader::read);
  }

  private static Store read(Fields row, int index) {
    Port port = port(row);
    int periods = row.profiles().periods();
    Series min = row.varying("energy_min", Range.NOT_NEGATIVE, 0);
    Series max = row.requiredVarying("energy_max", Range.NOT_NEGATIVE);
    double initial = row.required("energy_initial", Range.NOT_NEGATIVE);
    double last = row.number("energy_final", Range.NOT_NEGATIVE, initial);
    // A series limits the ends of the periods, and says nothing of the time before the first.
    if (min.isConstant()) {
      row.checkOrder("energy_min", min.at(0), "energy_initial", initial);
    }
    if (max.isConstant()) {
      row.checkOrder("energy_initial", initial, "energy_max", max.at(0));
    }
    if (!min.isConstant() || !max.isConstant()) {
      row.checkOrder("energy_min", min, "energy_max", max);
    }
    if (last > max.at(periods - 1) && (row.has("energy_final") || !max.isConstant())) {
      row.error(
          "energy_final",
          "is above the last period's energy_max of %s; give a lower energy_final"
              .formatted(Numbers.format(max.at(periods - 1))));
    }
    return new Store(
        row.id(),
        index,
        port,
        min,
        max,
        initial,
        last,
        row.requiredVarying("charge_max", Range.NOT_NEGATIVE),
        row.requiredVarying("discharge_max", Range.NOT_NEGATIVE),
        row.number("charge_eff", Range.EFFICIENCY, 1),
        row.number("discharge_eff", Range.EFFICIENCY, 1),
        row.number("loss", Range.SHARE, 0),
        row.varying("outflow", Range.ANY, 0),
        row.price("cost", Range.ANY, Series.ZERO),
        row.flag("exclusive", false),
        row.reserve(Double.POSITIVE_INFINITY),
        row.number("Pg", Range.ANY, 0),
        periods,
        row.origin());
  }

  private static Port port(Fields row) {
    List<String> hosts = Stream.of("hub", "bus", "node").filter(row::has).toList();
    if (hosts.size() != 1) {
      String has =
          hosts.isEmpty()
              ? "neither a hub nor a bus nor a node"
              : "both a " + hosts.get(0) + " and a " + hosts.get(1);
      row.problems()
          .error(
              row.row().place(),
              "store %s has %s; give it just one".formatted(Names.quote(row.id()), has));
      return Port.FAULTY;
    }
    Cell cell = row.row().cell("carrier");
    String carrier = cell == null ? "power" : Names.normal(cell.text());
    if (row.has("node")) {
      int node = row.reference("node", CarrierNode.KIND);
      String own = node < 0 ? carrier : row.reading().all(CarrierNode.TABLE).get(node).carrier();
      if (!carrier.equals(Names.normal(own))) {
        row.warn(
            "carrier", "is not used: the store holds what its node carries, " + Names.quote(own));
      }
      return Port.at(row.reading(), Terminal.NODE, node);
    }
    if (!CARRIERS.contains(carrier)) {
      row.error("carrier", "is not a carrier" + Names.hint(carrier, CARRIERS));
    } else if (carrier.equals("heat") && !row.has("hub")) {
      row.error(
          "carrier",
          "can be stored only in a hub or at a node; name one in column hub or node, in place of bus");
    }
    return row.has("bus")
        ? Port.at(row.reading(), Terminal.BUS, row.bus())
        : Port.at(
            row.reading(),
            carrier.equals("heat") ? Terminal.HUB_HEAT : Terminal.HUB_POWER,
            row.reference("hub", Hub.KIND));
  }
}
