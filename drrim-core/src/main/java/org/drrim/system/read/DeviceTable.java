package org.drrim.system.read;

import java.util.List;
import java.util.function.BiFunction;
import java.util.function.Function;
import org.drrim.system.Asset;
import org.drrim.table.TableKind;

/** A table that a kind of device brings, with the way to read all of its rows. */
public record DeviceTable<T extends Asset>(
    TableKind kind, Class<T> type, Function<Reading, List<T>> reader) {
  /** For rows that are read one by one. See {@link Reading#each}. */
  public static <T extends Asset> DeviceTable<T> byRow(
      TableKind kind, Class<T> type, BiFunction<Fields, Integer, T> reader) {
    return new DeviceTable<>(kind, type, reading -> reading.each(kind, reader));
  }
}
