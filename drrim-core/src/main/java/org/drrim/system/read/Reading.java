package org.drrim.system.read;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.function.BiFunction;
import java.util.function.Predicate;
import org.drrim.system.Asset;
import org.drrim.system.Bus;
import org.drrim.system.Circuit;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.table.Problems;
import org.drrim.table.TableKind;
import org.drrim.table.Tables;

/**
 * What every part of the system is read from and reports to, and what has been read so far.
 *
 * @param gasNodes a device may add a node of its own
 */
public record Reading(
    Tables tables,
    Profiles profiles,
    Problems problems,
    int errorsBefore,
    Map<String, Index> indexes,
    Map<Class<?>, List<? extends Asset>> equipment,
    List<Bus> buses,
    List<GasNode> gasNodes,
    List<Circuit> circuits,
    List<GasPipe> gasPipes) {

  Reading(Tables tables, Profiles profiles, Problems problems) {
    this(
        tables,
        profiles,
        problems,
        problems.errorCount(),
        new LinkedHashMap<>(),
        new HashMap<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>(),
        new ArrayList<>());
  }

  public List<Fields> rows(TableKind kind) {
    return tables.get(kind).rows().stream().map(row -> new Fields(row, this)).toList();
  }

  Index index(TableKind kind) {
    return indexes.computeIfAbsent(kind.tableName(), name -> new Index(tables.get(kind)));
  }

  /** The index of a row of a table that has been read, or one of {@link Index}'s codes. */
  public int positionOf(TableKind kind, String key) {
    return index(kind).positions.getOrDefault(key, Index.UNKNOWN);
  }

  /** A table's equipment, which is read on first use. Another device may add to it. */
  @SuppressWarnings("unchecked") // Each list is kept under the class of its items.
  public <T extends Asset> List<T> all(DeviceTable<T> table) {
    if (!equipment.containsKey(table.type())) {
      equipment.put(table.type(), new ArrayList<>(table.reader().apply(this)));
    }
    return (List<T>) equipment.getOrDefault(table.type(), List.of());
  }

  /** The equipment of a table that has been read. */
  public List<? extends Asset> read(Class<? extends Asset> kind) {
    return equipment.getOrDefault(kind, List.of());
  }

  /** Whether this reading has met a fault so far. */
  public boolean hasFaults() {
    return problems.errorCount() > errorsBefore;
  }

  /**
   * Reads each row, with the index that it gets. A row is left out, with a warning, where its
   * column bus, or any other that has the name of a table, names what is isolated.
   */
  public <T> List<T> each(TableKind kind, BiFunction<Fields, Integer, T> reader) {
    return each(
        kind,
        row ->
            indexes.entrySet().stream()
                .anyMatch(host -> row.isLeftOutWith(host.getKey(), host.getValue())),
        reader);
  }

  /** The same, for rows that name their hosts in another way. */
  public <T> List<T> each(
      TableKind kind, Predicate<Fields> leftOut, BiFunction<Fields, Integer, T> reader) {
    List<T> read = new ArrayList<>();
    Index own = index(kind);
    for (Fields row : rows(kind)) {
      boolean isolated = leftOut.test(row);
      own.put(row.id(), isolated ? Index.LEFT_OUT : read.size());
      if (!isolated) {
        read.add(reader.apply(row, read.size()));
      }
    }
    return read;
  }
}
