package org.drrim.device.generator;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.device.UnitColumns;
import org.drrim.device.UnitKind;
import org.drrim.system.Bus;
import org.drrim.system.Dispatchable;
import org.drrim.system.Generator;
import org.drrim.system.Reserve;
import org.drrim.system.Series;
import org.drrim.system.Switching;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Index;
import org.drrim.system.read.Range;
import org.drrim.system.read.Reading;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** Reads the generators in service. One at a reference bus is a market unless told otherwise. */
final class GeneratorBuilder {
  private static final double UNLIMITED = Double.POSITIVE_INFINITY;

  private final Reading reading;

  private final List<Bus> buses;
  private final CostBuilder costs;
  private final Map<Integer, Generator> firstAtBus = new HashMap<>();

  GeneratorBuilder(Reading reading) {
    this.reading = reading;
    this.buses = reading.buses();
    this.costs = new CostBuilder(reading);
  }

  List<Generator> build() {
    List<Generator> generators = new ArrayList<>();
    boolean placesKnown = reading.tables().get(TableKind.GEN).isWhole();
    for (Fields row : reading.rows(TableKind.GEN)) {
      int bus = row.inService() ? row.bus() : Index.LEFT_OUT;
      placesKnown &= bus != Index.UNKNOWN;
      if (bus != Index.LEFT_OUT) {
        generators.add(read(row, bus));
      }
    }
    for (int bus = 0; placesKnown && bus < buses.size(); bus++) {
      if (buses.get(bus).reference() && !firstAtBus.containsKey(bus)) {
        reading
            .problems()
            .error(
                buses.get(bus).origin().cell("type"),
                "reference bus "
                    + buses.get(bus).number()
                    + " has no generator in service; add one to gen for the market purchase");
      }
    }
    return List.copyOf(generators);
  }

  private Generator read(Fields row, int bus) {
    boolean reference = bus >= 0 && buses.get(bus).reference();
    boolean market = row.flag("market", reference);
    boolean mayBeUnlimited = market || bus == Index.UNKNOWN;
    Series pMin = row.varying("Pmin", mayBeUnlimited ? Range.LOWER_LIMIT : Range.ANY, 0);
    Series pMax = row.requiredVarying("Pmax", Range.UPPER_LIMIT);
    double qMin =
        row.number("Qmin", Range.LOWER_LIMIT, reference || bus == Index.UNKNOWN ? -UNLIMITED : 0);
    double qMax =
        row.number("Qmax", Range.UPPER_LIMIT, reference || bus == Index.UNKNOWN ? UNLIMITED : 0);
    Reserve reserve = UnitColumns.reserve(row, UnitKind.GENERATOR, pMin, pMax);
    row.checkOrder("Qmin", qMin, "Qmax", qMax);
    Switching switching = costs.switching(row);
    Dispatchable unit =
        new Dispatchable(
            pMin,
            pMax,
            costs.curve(row),
            UnitColumns.emissions(row, pMin),
            reserve,
            !market,
            UnitColumns.ramps(row, switching, pMin),
            switching);
    Generator generator =
        new Generator(
            row.id(),
            bus,
            market,
            unit,
            qMin,
            qMax,
            row.number("Vg", reference ? Range.POSITIVE : Range.ANY, 1),
            row.number("Pg", Range.ANY, 0),
            row.number("Qg", Range.ANY, 0),
            fuel(row, pMin.lowest()),
            costs.origin(row));
    if (reference) {
      checkVoltage(generator, row);
    }

    if (market) {
      checkMarket(row, switching);
    } else if (pMin.lowest() < 0 && pMax.highest() == 0) {
      row.warn(
          "Pmin",
          "with Pmax 0 makes generator "
              + Names.quote(row.id())
              + " a dispatchable load; it is run as a generator with negative output, without"
              + " MATPOWER's constant power factor, and is neither attacked nor shed");
    }
    if (Math.abs(row.number("Pc1", Range.ANY, 0) - row.number("Pc2", Range.ANY, 0)) > 0) {
      row.warn("Pc2", "sets a PQ capability curve, which is not modelled; Qmin and Qmax hold");
    }
    return generator;
  }

  private Generator.@Nullable Fuel fuel(Fields row, double pMin) {
    if (!row.has("gas_node")) {
      row.warn("efficiency", "has no effect without a gas_node to draw from");
      return null;
    }
    if (pMin < 0) {
      row.error("Pmin", "would let a gas-fired unit make gas; give it a Pmin of 0 or more");
    }
    return new Generator.Fuel(
        row.reference("gas_node", TableKind.GAS_NODE),
        row.required("efficiency", Range.EFFICIENCY));
  }

  private void checkVoltage(Generator generator, Fields row) {
    Generator other = firstAtBus.putIfAbsent(generator.bus(), generator);
    if (other != null && Math.abs(other.vg() - generator.vg()) > 0) {
      row.error(
          "Vg",
          "differs from "
              + Numbers.format(other.vg())
              + " at "
              + other.origin().cell("Vg")
              + "; reference bus "
              + buses.get(generator.bus()).number()
              + " has one voltage, so give its generators one Vg");
    }
  }

  private void checkMarket(Fields row, Switching switching) {
    if (switching.isCommitted(false)) {
      row.error(
          "committable",
          "is for a market purchase, which cannot be switched off; leave the cell empty, or set its column market to 0");
    }
    for (String column : List.of("reserve_up_max", "reserve_down_max")) {
      if (row.number(column, Range.LIMIT, 0) > 0) {
        row.warn(
            column,
            "has no effect: a market purchase holds no reserve, unless its column market is 0");
      }
    }
  }
}
