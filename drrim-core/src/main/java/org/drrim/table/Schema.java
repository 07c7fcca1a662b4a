package org.drrim.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.text.Names;

/** The tables that a study may have, in the order in which one source's are merged. */
public record Schema(List<TableKind> kinds) {
  /** Those of the networks, then some of equipment, then the series. */
  public static Schema with(List<TableKind> equipment) {
    List<TableKind> kinds =
        new ArrayList<>(
            List.of(
                TableKind.INFO,
                TableKind.BUS,
                TableKind.BRANCH,
                TableKind.GEN,
                TableKind.GENCOST,
                TableKind.GAS_NODE,
                TableKind.GAS_PIPE));
    equipment.stream().filter(kind -> !kinds.contains(kind)).forEach(kinds::add);
    kinds.addAll(List.of(TableKind.PROFILE, TableKind.SAMPLE, TableKind.HISTORY));
    return new Schema(List.copyOf(kinds));
  }

  /** For a reader of another program's file, which fills a table that a kind of device brings. */
  public TableKind get(String name) {
    return named(name).orElseThrow();
  }

  public Optional<TableKind> named(String name) {
    String normal = Names.normal(name);
    return kinds.stream().filter(kind -> Names.normal(kind.tableName()).equals(normal)).findFirst();
  }

  public List<String> tableNames() {
    return kinds.stream().map(TableKind::tableName).toList();
  }
}
