package org.drrim.system.read;

import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Stream;
import org.drrim.math.Vectors;
import org.drrim.system.Demand;
import org.drrim.system.Series;
import org.drrim.table.Cell;
import org.drrim.table.Dimension;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.UnitNames;
import org.drrim.table.Units;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.jspecify.annotations.Nullable;

/** The profile table's series in a window, each checked for the use that a cell makes of it. */
public final class Profiles {
  /** What follows a series. */
  private enum Follower {
    DEMAND,
    PLANT,
    PRICE,
    LIMIT,
    /** A limit on a store's energy, which is no flow over the period. */
    LEVEL
  }

  /**
   * The divisor is the capacity or the total demand that a series of powers is for, or converts a
   * limit's unit; else it is 1.
   */
  private record Use(String column, Follower follower, Range range, double divisor) {
    boolean isLimit() {
      return follower == Follower.LIMIT || follower == Follower.LEVEL;
    }
  }

  private static final Series FAULTY = Series.constant(Double.NaN);

  private final Table table;
  final Window window;
  private final Problems problems;
  private final Units units;
  private final @Nullable Double heatingValue;
  private final Map<String, Double> totals;
  private final Map<String, String> headers = new LinkedHashMap<>();
  private final Map<Use, Series> checked = new HashMap<>();

  /** The place that first made each use. */
  private final Map<Use, String> users = new LinkedHashMap<>();

  private final Map<Framing.Carrier, Series> loadDefaults = new EnumMap<>(Framing.Carrier.class);

  /**
   * Reads no series until it is followed.
   *
   * @param totals the MW of all the demands that follow each series, once they are known
   */
  Profiles(
      Table table,
      Window window,
      Framing framing,
      Units units,
      Map<String, Double> totals,
      Problems problems) {
    this.units = units;
    this.heatingValue = framing.heatingValue();
    this.totals = totals;
    this.table = table;
    this.window = window;
    this.problems = problems;
    table.freeColumns().forEach(column -> headers.put(column.key(), column.header()));
    for (Framing.Carrier carrier : Framing.Carrier.values()) {
      Framing.Asked<String> name = framing.loadProfiles().get(carrier);
      loadDefaults.put(carrier, name == null ? Series.ONE : multiplier(name.value(), name.place()));
    }
  }

  public int periods() {
    return Math.max(1, window.periods());
  }

  int sampledPeriods() {
    return Math.max(1, window.sampledPeriods());
  }

  /** Checks the series that were followed here in another window, and gives them by their names. */
  Map<String, Series> readIn(Window other, Problems own) {
    Profiles there = new Profiles(table, other, Framing.NONE, units.fork(own), totals, own);
    Map<String, Series> series = new TreeMap<>();
    users.forEach(
        (use, place) -> {
          Series read = there.read(use, place);
          series.merge(
              read.name(), read, (known, next) -> use.follower() == Follower.DEMAND ? next : known);
        });
    return series;
  }

  public Series each(IntToDoubleFunction value) {
    double[] values = Vectors.of(periods(), value);
    return Arrays.stream(values).allMatch(other -> other == values[0])
        ? Series.constant(values[0])
        : Series.of(values);
  }

  /** What a load follows: the series that its cell names, or else the setting loadProfile's. */
  Series ofLoad(@Nullable Cell user, Framing.Carrier carrier) {
    if (user == null) {
      return loadDefaults.getOrDefault(carrier, Series.ONE);
    }
    return user.isSpreadsheetError() ? refuse(user) : multiplier(user.id(), user.place());
  }

  /** A renewable's forecast as a share of its capacity. */
  Series ofRenewable(Cell user, double capacity) {
    String key = Table.freeKey(user.id());
    boolean power = table.isPower(key);
    return user.isSpreadsheetError()
        ? refuse(user)
        : follow(
            user.id(),
            user.place(),
            new Use(
                key,
                Follower.PLANT,
                power ? Range.NOT_NEGATIVE : Range.SHARE,
                power ? capacity : 1),
            "");
  }

  /** Whether a series' header has a unit of power. */
  public boolean isPower(Series series) {
    return table.isPower(Table.freeKey(series.name()));
  }

  private Series multiplier(String name, String place) {
    String key = Table.freeKey(name);
    return key.equals(Series.CONSTANT) && !headers.containsKey(key)
        ? Series.ONE
        : follow(
            name,
            place,
            new Use(key, Follower.DEMAND, Range.NOT_NEGATIVE, totals.getOrDefault(key, 1.0)),
            "");
  }

  /** The series of powers that demands follow. */
  List<String> demandsInMw() {
    return checked.keySet().stream()
        .filter(use -> use.follower() == Follower.DEMAND)
        .map(Use::column)
        .filter(table::isPower)
        .sorted()
        .toList();
  }

  public double heatingValue() {
    return heatingValue == null ? Framing.MWH_PER_KCF : heatingValue;
  }

  /** The sum of some demands, with gas at its heating value. */
  double megawatts(List<Demand> demands) {
    return demands.stream()
        .mapToDouble(each -> each.amount() * (each.gas() ? heatingValue() : 1))
        .sum();
  }

  /** The price of a unit of gas, from the series that a cell names, which may be per MWh. */
  Series perUnitOfGas(Cell user, Series price) {
    if (table.unitsOf(Table.freeKey(user.id())).noneMatch(UnitNames::isEnergyPrice)) {
      return price;
    } else if (heatingValue == null) {
      problems.warn(
          user,
          user.shown()
              + " is a price per MWh, but nothing gives the unit of gas, so it is taken as the price of one unit;"
              + " set \"heatingValue: 1\" if gas is in MW, or \"heatingValue: 0.293\" if it is in kcf, and the price is converted");
      return price;
    }
    return each(period -> price.at(period) * heatingValue());
  }

  /**
   * The series that a cell names.
   *
   * @param alsoNot what else the cell could have been, for the message
   */
  Series named(Cell user, Range range, String alsoNot) {
    return user.isSpreadsheetError()
        ? refuse(user)
        : follow(
            user.id(),
            user.place(),
            new Use(Table.freeKey(user.id()), Follower.PRICE, range, 1),
            alsoNot);
  }

  /** Whether a text is meant as a series' name. One such as "5 MW" is a faulty number. */
  boolean mayName(Cell user) {
    return headers.containsKey(Table.freeKey(user.id()))
        || (!headers.isEmpty() && Character.isLetter(user.text().charAt(0)));
  }

  /** The series that a limit names: in its own unit if it has one, and else in the cell's. */
  Series ofLimit(Cell user, Range range) {
    String key = Table.freeKey(user.id());
    Dimension wanted = user.values().column().quantity();
    boolean level = wanted == Dimension.MWH;
    List<String> own = table.unitsOf(key).filter(unit -> !unit.isEmpty()).toList();
    if (user.isSpreadsheetError()) {
      return refuse(user);
    } else if (!own.stream().allMatch(unit -> SeriesUnits.suits(unit, wanted))) {
      problems.error(
          user,
          "%s is in %s in %s, which does not suit this column; without a unit, the series is in this column's"
              .formatted(user.shown(), Names.quote(own.get(0)), table.place()));
      return FAULTY;
    }
    return follow(
        user.id(),
        user.place(),
        new Use(
            key,
            level ? Follower.LEVEL : Follower.LIMIT,
            range,
            own.isEmpty() ? 1 / user.scale() : 1),
        "not a number and ");
  }

  private Series refuse(Cell user) {
    problems.error(user, user.whyNoNumber());
    return FAULTY;
  }

  private boolean has(String key) {
    return headers.containsKey(key) && window.periods() > 0;
  }

  private Series follow(String name, String place, Use use, String alsoNot) {
    String key = use.column();
    if (has(key) && table.isPower(key) && use.follower() == Follower.PRICE) {
      problems.errorInColumn(
          place,
          Names.quote(name)
              + " has a unit of power in "
              + table.place()
              + ", which only the profile of a renewable or a demand may have; give a price, or a multiplier without a unit");
    } else if (has(key)) {
      users.putIfAbsent(use, place);
      return checked.computeIfAbsent(use, unused -> read(use, place));
    } else if (!table.isBroken() && (window.reliable() || !headers.containsKey(key))) {
      String hint =
          window.periods() == 0 && (window.reliable() || headers.isEmpty())
              ? "; the data have no profile table with rows, so add one"
              : Names.hint(name, headers.values());
      problems.errorInColumn(
          place,
          Names.quote(name)
              + " is "
              + alsoNot
              + "not a profile column"
              + hint
              + SeriesNames.offerColumn(table, name, followed().toList()));
      table.passedOver().forEach(line -> problems.error(new InputException(line)));
    }
    return FAULTY;
  }

  void warnIfUnused(Set<String> used) {
    SeriesNames.warnIfUnused(table, headers, window.periods(), used, problems);
  }

  Stream<String> followed() {
    return checked.keySet().stream().map(Use::column);
  }

  private Series read(Use use, String user) {
    double[] forecast = window.demandForecasts().get(use.column());
    if (forecast != null && use.follower() == Follower.DEMAND) {
      return Series.named(headers.getOrDefault(use.column(), ""), forecast);
    }
    table.follow(use.column(), use.follower() == Follower.LEVEL, problems);
    if (use.follower() == Follower.DEMAND && use.divisor() == 0) {
      problems.errorInColumn(
          user,
          Names.quote(headers.getOrDefault(use.column(), ""))
              + " is a power, which is divided among the demands that follow it in proportion to their table values, but none of those values is above 0; give each demand a value");
    }
    Set<Values> reported = new HashSet<>();
    double[] values =
        Vectors.of(
            window.periods(),
            period -> {
              DoubleSummaryStatistics cells = new DoubleSummaryStatistics();
              double mean =
                  window
                      .reader()
                      .value(
                          use.column(),
                          period,
                          cell -> {
                            check(cell, use, user, reported);
                            cells.accept(cell.number());
                          });
              return (use.follower() == Follower.LEVEL && cells.getCount() > 0
                      ? cells.getAverage()
                      : mean)
                  / (use.divisor() > 0 ? use.divisor() : 1);
            });
    for (Sheet sheet : table.sheets()) {
      Values column = sheet.column(use.column());
      if (column != null && use.follower() == Follower.PRICE) {
        units.shift(
            Dimension.SERIES,
            column.heading().unit(),
            sheet.headerPlace() + ", column " + Names.oneLine(column.origin().name()));
        SeriesUnits.checkPrice(sheet, column, problems);
      } else if (column != null && !use.isLimit()) {
        SeriesUnits.checkMultiplier(sheet, column, Arrays.stream(values).max().orElse(0), problems);
      }
    }
    return Series.named(headers.getOrDefault(use.column(), ""), values);
  }

  /** A missing unit is reported once for its column, and not for each row. */
  private void check(Cell cell, Use use, String user, Set<Values> reported) {
    double value = cell.number();
    boolean plant = use.follower() == Follower.PLANT;
    if (Double.isNaN(value)) {
      problems.error(
          cell, cell.text().isEmpty() ? "is empty; give it a value" : cell.whyNoNumber());
    } else if (use.range().excludes(use.isLimit() ? value / use.divisor() : value)) {
      boolean lacksUnit = plant && value > 1 && cell.unit().isEmpty();
      if (!lacksUnit || reported.add(cell.values())) {
        problems.refuse(
            cell,
            use.range().complaint(value)
                + " for its use at "
                + user
                + (lacksUnit
                    ? "; a power needs its unit in brackets, as in \"PV (kW)\""
                        + SeriesUnits.offerPowers(cell.sheet(), List.of(cell.values()))
                    : ""));
      }
    } else if (plant && value > use.divisor()) {
      problems.refuse(
          cell,
          "is above the capacity of "
              + Numbers.format(use.divisor())
              + " MW of the plant that follows this series at "
              + user
              + "; correct one of them");
    }
  }
}
