package org.drrim.table;

import java.util.ArrayList;
import java.util.Collections;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.text.Names;

/** One table, merged from all the sources that give it. */
public final class Table {
  private final TableKind kind;
  private final List<Sheet> sheets = new ArrayList<>();
  private final List<Row> rows = new ArrayList<>();
  private final List<String> passedOver = new ArrayList<>();
  private boolean broken;
  private boolean rowLost;

  Table(TableKind kind) {
    this.kind = kind;
  }

  public TableKind kind() {
    return kind;
  }

  /** In the order in which they were first given. A broken table shows none. */
  public List<Row> rows() {
    return broken ? List.of() : Collections.unmodifiableList(rows);
  }

  /** Whether any source gives it. */
  public boolean isGiven() {
    return broken || !sheets.isEmpty();
  }

  /** Whether a fault that is already reported leaves its content unknown. */
  public boolean isBroken() {
    return broken;
  }

  /** Whether it is given and has lost no row to a fault, so that what it lacks is truly absent. */
  public boolean isWhole() {
    return !sheets.isEmpty() && !broken && !rowLost;
  }

  /** The file or sheet that first gives it. */
  public String place() {
    return sheets.isEmpty() ? "table " + kind.tableName() : sheets.get(0).place();
  }

  /**
   * A column whose name the user chose, in the profile or the sample table.
   *
   * @param key what to ask a row for
   * @param header as written, without a unit
   * @param place of the header
   */
  public record FreeColumn(String key, String header, String place) {}

  public List<FreeColumn> freeColumns() {
    Map<String, FreeColumn> found = new LinkedHashMap<>();
    for (Sheet sheet : sheets) {
      for (Values values : sheet.columns()) {
        String key = values.column().name();
        if (kind.columns().find(key) == null
            && !AuxiliaryColumns.includes(values.column())
            && !(sheet.isStamped() && TimeColumns.isName(key))) {
          found.putIfAbsent(
              key, new FreeColumn(key, values.heading().name(), sheet.headerPlace(values)));
        }
      }
    }
    return List.copyOf(found.values());
  }

  /** The key of the free column that a cell's text would name. */
  public static String freeKey(String name) {
    return Names.normal(Heading.splitFreeName(name).name());
  }

  /**
   * Gives each column's numbers for some rows, with NaN where a row has none. An array must not be
   * changed: where the rows are a sheet's own, it is that sheet's, so a large table is held once.
   */
  public Function<String, double[]> numbers(List<Row> order) {
    boolean own =
        sheets.size() == 1
            && sheets.get(0).rows() == order.size()
            && IntStream.range(0, order.size()).allMatch(at -> order.get(at).firstIndex() == at);
    return column -> {
      Values values = own ? sheets.get(0).column(column) : null;
      return values != null
          ? values.numbers()
          : order.stream().mapToDouble(row -> row.number(column)).toArray();
    };
  }

  /** Whether a free column's header has a unit of power, or of energy in each row. */
  public boolean isPower(String key) {
    return unitsOf(key).anyMatch(UnitNames::isPower);
  }

  /** The unit that each source gives a free column, which is empty where it gives none. */
  public Stream<String> unitsOf(String key) {
    return sheets.stream()
        .map(sheet -> sheet.column(key))
        .filter(Objects::nonNull)
        .map(values -> values.heading().unit());
  }

  /**
   * Reports the faults of a series that something follows. Until then they stop nothing.
   *
   * @param level whether it is an amount that is held, so that an energy needs no length of time
   */
  public void follow(String key, boolean level, Problems problems) {
    for (Sheet sheet : sheets) {
      Values values = sheet.column(key);
      if (values == null) {
        continue;
      }
      values.reportHeldFaults(problems);
      String place = sheet.headerPlace(values);
      if (isPower(key) && !UnitNames.isPower(values.heading().unit())) {
        problems.error(
            place,
            "has no unit of power, though it has one in another source; give it one in both, or in neither"
                + sheet.entryWithUnit(values, "MW").offer("If it is in MW"));
      } else if (UnitNames.isEnergy(values.heading().unit()) && !level && !sheet.isStamped()) {
        problems.error(
            place,
            "is an energy, and its rows have no stamps that give their length; give a power"
                + sheet
                    .entryWithUnit(values, values.heading().unit().replaceFirst("(?i)h$", ""))
                    .offer("If each row is an hour"));
      }
    }
  }

  /** The messages of the files that might have given it, and were not read. */
  public List<String> passedOver() {
    return passedOver;
  }

  /** The sources that give it. One that is keyed by time adds nothing to {@link #rows}. */
  public List<Sheet> sheets() {
    return sheets;
  }

  List<Row> modifiableRows() {
    return rows;
  }

  void markRowLost() {
    rowLost = true;
  }

  public void markBroken() {
    broken = true;
  }
}
