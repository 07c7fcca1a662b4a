package org.drrim.table;

import java.util.List;

/** A study's merged tables. */
public final class Tables {
  private final Schema schema;
  private final List<Table> byKind;
  private Units units = new Units(new Problems());

  Tables(Schema schema) {
    this.schema = schema;
    byKind = schema.kinds().stream().map(Table::new).toList();
  }

  public Schema schema() {
    return schema;
  }

  /** What the headers say of money and gas. A series has its say only once it is followed. */
  public Units units() {
    return units;
  }

  public void setUnits(Units seen) {
    units = seen;
  }

  /** In the order of the schema. */
  public List<Table> all() {
    return byKind;
  }

  public boolean anyBroken() {
    return byKind.stream().anyMatch(Table::isBroken);
  }

  /** A table that no source gives has no rows. */
  public Table get(TableKind kind) {
    return byKind.stream().filter(table -> table.kind() == kind).findFirst().orElseThrow();
  }
}
