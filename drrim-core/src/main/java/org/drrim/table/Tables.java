package org.drrim.table;

import java.util.List;
import java.util.stream.Stream;

/** A study's merged tables. */
public final class Tables {
  private final List<Table> byKind = Stream.of(TableKind.values()).map(Table::new).toList();

  Tables() {}

  /** A table that no source gives has no rows. */
  public Table get(TableKind kind) {
    return byKind.stream().filter(table -> table.kind() == kind).findFirst().orElseThrow();
  }
}
