package org.drrim.system.read;

import java.util.LinkedHashMap;
import java.util.Map;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The elements of one table by their ids, for the rows that refer to them. */
public final class Index {
  /** The id is faulty, which has been reported. */
  public static final int UNKNOWN = -1;

  /** The element exists, but is at an isolated bus. */
  public static final int LEFT_OUT = -2;

  private final Table table;

  /** Each id with its position or {@link #LEFT_OUT}, in the table's order. */
  final Map<String, Integer> positions = new LinkedHashMap<>();

  Index(Table table) {
    this.table = table;
  }

  void put(String id, int position) {
    positions.put(id, position);
  }

  boolean isReliable() {
    return !table.isBroken();
  }

  @Nullable Integer positionOf(Cell cell) {
    return positions.get(table.kind() == TableKind.BUS ? Numbers.format(cell.number()) : cell.id());
  }

  int find(Cell cell, Problems problems) {
    boolean numbered = table.kind() == TableKind.BUS;
    Integer position = positionOf(cell);
    if (position != null) {
      return position;
    }
    String name = table.kind().tableName();
    if (numbered && Double.isNaN(cell.number())) {
      problems.refuse(cell, "is not a bus number; use one from column bus_i");
    } else if (!table.isGiven() && !numbered) {
      problems.error(
          cell, "unknown " + name + " " + cell.shown() + "; the data have no " + name + " table");
    } else if (table.isGiven() && isReliable()) {
      String hint =
          numbered
              ? "; use a bus_i of " + table.place() + ", or add this bus"
              : Names.hint(cell.id(), positions.keySet());
      problems.error(
          cell,
          "unknown "
              + name
              + " "
              + cell.shown()
              + hint
              + Stream.concat(Stream.of(cell.sheet()), table.sheets().stream())
                  .distinct()
                  .map(Sheet::encodingAdvice)
                  .collect(Collectors.joining()));
    }
    return UNKNOWN;
  }
}
