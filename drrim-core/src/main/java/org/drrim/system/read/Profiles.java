package org.drrim.system.read;

import java.util.Arrays;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.Consumer;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.system.Series;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TimeColumns;
import org.drrim.table.UnitNames;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The profile table's series in a window, each checked for the use that a cell makes of it. */
final class Profiles {
  /** The capacity is that which a series of powers is divided by, and else 1. */
  private record Use(String column, Range range, double capacity) {}

  private static final Series FAULTY = Series.constant(Double.NaN);

  private final Table table;
  private final Window window;
  private final Problems problems;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final Map<Use, Series> checked = new HashMap<>();
  private final Map<Framing.Carrier, Series> loadDefaults = new EnumMap<>(Framing.Carrier.class);

  Profiles(Table table, Window window, Framing framing, Problems problems) {
    this.table = table;
    this.window = window;
    this.problems = problems;
    table.freeColumns().forEach(column -> headers.put(column.key(), column.header()));
    for (Framing.Carrier carrier : Framing.Carrier.values()) {
      Framing.Asked<String> name = framing.loadProfiles().get(carrier);
      loadDefaults.put(
          carrier,
          name == null ? Series.ONE : multiplier(name.value(), name.place(), Range.NOT_NEGATIVE));
    }
  }

  int periods() {
    return Math.max(1, window.periods());
  }

  /** Whether the number of periods is known. */
  boolean isReliable() {
    return window.reliable();
  }

  Series each(IntToDoubleFunction value) {
    double[] values = IntStream.range(0, periods()).mapToDouble(value).toArray();
    return Arrays.stream(values).allMatch(other -> other == values[0])
        ? Series.constant(values[0])
        : Series.of(values);
  }

  /** What a load follows: the series that its cell names, or else the setting loadProfile's. */
  Series ofLoad(@Nullable Cell user, Framing.Carrier carrier) {
    if (user == null) {
      return loadDefaults.getOrDefault(carrier, Series.ONE);
    }
    return user.isSpreadsheetError()
        ? refuse(user)
        : multiplier(user.id(), user.place(), Range.NOT_NEGATIVE);
  }

  /** A renewable's forecast as a share of its capacity. */
  Series ofRenewable(Cell user, double capacity) {
    String key = Table.freeKey(user.id());
    return has(key) && table.isPower(key)
        ? checked.computeIfAbsent(
            new Use(key, Range.NOT_NEGATIVE, capacity), use -> read(use, user.place()))
        : named(user, Range.SHARE, "");
  }

  private Series multiplier(String name, String place, Range range) {
    String key = Table.freeKey(name);
    return key.equals(Series.CONSTANT) && !headers.containsKey(key)
        ? Series.ONE
        : named(name, place, range, "");
  }

  /**
   * The series that a cell names.
   *
   * @param alsoNot what else the cell could have been, for the message
   */
  Series named(Cell user, Range range, String alsoNot) {
    return user.isSpreadsheetError()
        ? refuse(user)
        : named(user.id(), user.place(), range, alsoNot);
  }

  private Series refuse(Cell user) {
    problems.error(user, user.whyNoNumber());
    return FAULTY;
  }

  private boolean has(String key) {
    return headers.containsKey(key) && window.periods() > 0;
  }

  private Series named(String name, String place, Range range, String alsoNot) {
    String key = Table.freeKey(name);
    if (has(key) && table.isPower(key)) {
      problems.errorInColumn(
          place,
          Names.quote(name)
              + " has a unit of power in "
              + table.place()
              + ", which only a renewable's profile may have; give a price, or a multiplier without a unit");
    } else if (has(key)) {
      return checked.computeIfAbsent(new Use(key, range, 1), use -> read(use, place));
    } else if (!table.isBroken() && (window.reliable() || !headers.containsKey(key))) {
      String hint =
          window.periods() == 0 && (window.reliable() || headers.isEmpty())
              ? "; the data have no profile table with rows, so add one"
              : Names.hint(name, headers.values());
      problems.errorInColumn(
          place, Names.quote(name) + " is " + alsoNot + "no profile column" + hint);
    }
    return FAULTY;
  }

  /** A series is seldom written for nothing: its load or price has stayed constant. */
  void warnIfUnused(Set<String> used) {
    List<String> unused =
        headers.entrySet().stream()
            .filter(series -> !used.contains(series.getKey()) && isSeries(series.getKey()))
            .map(Map.Entry::getValue)
            .toList();
    String mend =
        "in the profile column of a bus or a renewable, as a price, or in the setting loadProfile";
    if (used.isEmpty() && window.periods() > 1 && !headers.isEmpty()) {
      problems.warn(
          table.place(),
          "no cell names any of its series (%s), so all %s periods are alike; name one %s"
              .formatted(Names.list(headers.values()), window.periods(), mend));
    } else if (!unused.isEmpty()) {
      boolean one = unused.size() == 1;
      problems.warn(
          table.place(),
          "nothing in service follows the series %s, so %s no effect; name %s %s"
              .formatted(
                  Names.list(unused), one ? "it has" : "they have", one ? "it" : "each", mend));
    }
  }

  Stream<String> followed() {
    return checked.keySet().stream().map(Use::column);
  }

  /** Other columns only label the periods. */
  private boolean isSeries(String key) {
    return !key.matches("hours?|index|unnamed:\\d+")
        && !TimeColumns.isName(key)
        && table.sheets().stream().anyMatch(sheet -> hasNumber(sheet, sheet.column(key)));
  }

  private static boolean hasNumber(Sheet sheet, @Nullable Values column) {
    return column != null
        && IntStream.range(0, sheet.rows()).anyMatch(row -> !Double.isNaN(column.number(row)));
  }

  private Series read(Use use, String user) {
    boolean power = table.isPower(use.column());
    warnOfUnreadUnit(use.column());
    Consumer<Cell> check =
        cell -> {
          if (Double.isNaN(cell.number())) {
            problems.error(
                cell, cell.text().isEmpty() ? "is empty; give it a value" : cell.whyNoNumber());
          } else if (use.range().excludes(cell.number())) {
            problems.error(
                cell,
                cell.shown()
                    + " "
                    + use.range().complaint(cell.number())
                    + " for its use at "
                    + user);
          } else if (power && cell.number() > use.capacity()) {
            problems.error(
                cell,
                cell.shown()
                    + " is above the capacity of "
                    + Numbers.format(use.capacity())
                    + " MW of its user at "
                    + user
                    + "; mend one of them");
          }
        };
    double[] values = new double[window.periods()];
    Arrays.setAll(
        values,
        period ->
            window.reader().value(use.column(), period, check)
                / (use.capacity() > 0 ? use.capacity() : 1));
    return Series.named(headers.getOrDefault(use.column(), ""), values);
  }

  private void warnOfUnreadUnit(String key) {
    for (Sheet sheet : table.sheets()) {
      Values values = sheet.column(key);
      if (values != null && values.heading().unit().isEmpty() && key.matches("(?s).*[kg]wh.*")) {
        problems.warn(
            sheet.headerPlace() + ", column " + Names.oneLine(values.heading().name()),
            "its unit is not understood, so its numbers are taken as they are; end the header in a unit such as (EUR/kWh)");
      }
    }
  }

  /** A series cannot be a power in one source and a share in another. */
  static void checkUnits(Table table, Problems problems) {
    for (Table.FreeColumn column : table.freeColumns()) {
      for (Sheet sheet : table.isPower(column.key()) ? table.sheets() : List.<Sheet>of()) {
        Values values = sheet.column(column.key());
        if (values != null && !UnitNames.isPower(values.heading().unit())) {
          problems.error(
              sheet.headerPlace() + ", column " + Names.oneLine(column.header()),
              "has no unit of power, though it has one in another source; give it one in both, or in neither");
        }
      }
    }
  }
}
