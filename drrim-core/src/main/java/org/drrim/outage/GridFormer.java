package org.drrim.outage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Collectors;
import org.drrim.device.generator.GeneratorModel;
import org.drrim.device.store.Store;
import org.drrim.program.Terminal;
import org.drrim.system.Asset;
import org.drrim.system.Bus;
import org.drrim.system.Generator;
import org.drrim.system.Origin;
import org.drrim.system.Series;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Fields;
import org.drrim.system.read.Reading;
import org.drrim.table.TableKind;
import org.jspecify.annotations.Nullable;

/**
 * A generator or a store that can hold up a part of the network on its own.
 *
 * @param name such as "gen:dg1"
 * @param dischargeMax of a store, within which it gives reactive power in an outage; else null
 */
public record GridFormer(String name, int bus, @Nullable Series dischargeMax, Origin origin)
    implements Asset {
  private static final String COLUMN = "grid_forming";

  /** It has no table of its own, but a column in two. */
  public static final DeviceTable<GridFormer> TABLE =
      new DeviceTable<>(TableKind.GEN, GridFormer.class, GridFormer::readAll);

  private static List<GridFormer> readAll(Reading reading) {
    List<GridFormer> formers = new ArrayList<>();
    Map<String, Fields> generators = byId(reading, TableKind.GEN);
    for (Generator unit : reading.all(GeneratorModel.TABLE)) {
      Bus bus = unit.bus() < 0 ? null : reading.buses().get(unit.bus());
      if (Objects.requireNonNull(generators.get(unit.id()))
          .flag(COLUMN, bus != null && (bus.reference() || bus.regulated()))) {
        formers.add(new GridFormer("gen:" + unit.id(), unit.bus(), null, unit.origin()));
      }
    }
    Map<String, Fields> stores = byId(reading, Store.TABLE.kind());
    for (Store store : reading.all(Store.TABLE)) {
      Fields row = Objects.requireNonNull(stores.get(store.id()));
      if (!row.flag(COLUMN, false)) {
        continue;
      }
      if (store.port().terminal() == Terminal.BUS) {
        formers.add(
            new GridFormer(
                "storage:" + store.id(), store.port().bus(), store.dischargeMax(), store.origin()));
      } else {
        row.error(
            COLUMN,
            "is not possible here, since only a store at a bus can form a grid; give it a bus, or leave the cell empty");
      }
    }
    formers.sort(Comparator.comparing(GridFormer::name));
    return formers;
  }

  private static Map<String, Fields> byId(Reading reading, TableKind kind) {
    return reading.rows(kind).stream()
        .collect(Collectors.toMap(Fields::id, row -> row, (first, next) -> first));
  }
}
