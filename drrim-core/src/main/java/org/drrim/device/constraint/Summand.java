package org.drrim.device.constraint;

import java.util.Locale;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.device.Converter;
import org.drrim.device.GasSource;
import org.drrim.device.RenewableModel;
import org.drrim.device.ReserveModel;
import org.drrim.device.UnitKind;
import org.drrim.device.generator.GeneratorModel;
import org.drrim.device.store.Store;
import org.drrim.program.Quantity;
import org.drrim.system.Generator;
import org.drrim.system.read.DeviceTable;
import org.drrim.system.read.Namespace;
import org.drrim.system.read.Reading;
import org.drrim.table.TableKind;

/** A table whose rows a sum may name, with what the schedule has for each row. */
enum Summand {
  GEN(GeneratorModel.TABLE, ofUnit(UnitKind.GENERATOR)),
  RENEWABLE(RenewableModel.TABLE, Map.of("", RenewableModel.OUTPUT)),
  CONVERTER(Converter.TABLE, ofUnit(UnitKind.CONVERTER)),
  GAS_SOURCE(GasSource.TABLE, ofUnit(UnitKind.GAS_SOURCE)),
  STORAGE(
      Store.TABLE,
      Map.of(
          "",
          Store.NET_DISCHARGE,
          "up",
          ReserveModel.up(Store.PART),
          "down",
          ReserveModel.down(Store.PART)));

  @SuppressWarnings("ImmutableEnumChecker") // A description of a table, which never changes.
  final DeviceTable<?> table;

  /** By what follows the dot; by an empty text for the element's own name. */
  @SuppressWarnings("ImmutableEnumChecker") // Made by Map.of.
  final Map<String, Quantity> quantities;

  Summand(DeviceTable<?> table, Map<String, Quantity> quantities) {
    this.table = table;
    this.quantities = quantities;
  }

  private static Map<String, Quantity> ofUnit(UnitKind kind) {
    return Map.of("", kind.output(), "up", kind.up(), "down", kind.down(), "on", kind.on());
  }

  static Namespace names(Reading reading) {
    return new Namespace(
        reading,
        Stream.of(values())
            .map(each -> each.table.kind())
            .collect(Collectors.toMap(TableKind::tableName, kind -> kind)));
  }

  static Summand of(Namespace.Name name) {
    return valueOf(name.prefix().toUpperCase(Locale.ROOT));
  }

  /** The place of a row among those in service, or below 0. */
  int indexOf(Reading reading, String key) {
    reading.all(table);
    return this == GEN
        ? reading.all(GeneratorModel.TABLE).stream().map(Generator::id).toList().indexOf(key)
        : reading.positionOf(table.kind(), key);
  }
}
