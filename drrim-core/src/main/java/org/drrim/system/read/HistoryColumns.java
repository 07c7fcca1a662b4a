package org.drrim.system.read;

import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.Set;
import java.util.TreeSet;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.drrim.system.Renewable;
import org.drrim.system.Series;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.Table.FreeColumn;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Finds whose forecasts and outcomes each pair of the history table's columns holds. */
final class HistoryColumns {
  private static final Pattern PAIRED = Pattern.compile("(?s)(.+)(forecast|actual)");

  /** How exports write that a value is missing. */
  private static final Pattern MISSING = Pattern.compile("(?i)-+|#?n/?[aev]|nan|null|none");

  /** Meters read a little below 0 or above the capacity. Past these shares, the unit is wrong. */
  private static final double LEAST_OUTPUT = -0.5;

  private static final double MOST_OUTPUT = 1.5;

  /** The columns of one name. */
  record Pair(FreeColumn forecast, FreeColumn actual) {}

  private final Table table;
  private final Problems problems;
  private final Map<String, Pair> pairs = new LinkedHashMap<>();
  private final Map<String, FreeColumn> alone = new LinkedHashMap<>();
  private final Set<String> asked = new TreeSet<>();
  private final Set<String> read = new HashSet<>();

  HistoryColumns(Table table, Problems problems) {
    this.table = table;
    this.problems = problems;
    Map<String, FreeColumn> columns = new LinkedHashMap<>();
    table.freeColumns().forEach(column -> columns.put(column.key(), column));
    for (FreeColumn column : columns.values()) {
      Matcher parts = PAIRED.matcher(column.key());
      if (!parts.matches()) {
        problems.warn(
            column.place(), "is not read: it is not named <name>_forecast or <name>_actual");
        continue;
      }
      boolean forecast = parts.group(2).equals("forecast");
      String other = forecast ? "actual" : "forecast";
      FreeColumn partner = columns.get(parts.group(1) + other);
      if (partner == null) {
        alone.put(parts.group(1), column);
      } else if (forecast) {
        pairs.put(parts.group(1), new Pair(column, partner));
      }
    }
  }

  private static String nameIn(FreeColumn column) {
    return Names.oneLine(column.header().replaceFirst("(?i)[\\s_]*(forecast|actual)[\\s_]*$", ""));
  }

  /** A renewable's own columns, or else those of its profile, unless that is another's id. */
  Optional<Pair> ofRenewable(Renewable plant, List<Renewable> all) {
    String series = plant.profile().name();
    boolean shared = !series.equals(Series.CONSTANT);
    Optional<Pair> pair =
        find(plant.id()).or(() -> shared ? ofSeries(series, all) : Optional.empty());
    if (all.stream()
                .filter(other -> Names.normal(other.id()).equals(Names.normal(plant.id())))
                .count()
            > 1
        && pairs.containsKey(Names.normal(plant.id()))) {
      problems.error(
          pair.orElseThrow().forecast().place(),
          "matches several renewables; give them ids that differ in more than case, spaces and underscores");
    }
    pair.ifPresent(
        found ->
            Stream.of(found.forecast(), found.actual())
                .forEach(column -> checkOutputs(column, plant)));
    return pair;
  }

  Optional<Pair> ofDemand(String series, List<Renewable> renewables) {
    Optional<Pair> pair = ofSeries(series, renewables);
    if (pair.isPresent()
        && table.isPower(pair.get().forecast().key()) != table.isPower(pair.get().actual().key())) {
      problems.error(
          pair.get().actual().place(),
          "is not in the same kind of unit as its forecast; give both a unit of power, or neither");
    }
    pair.ifPresent(
        found ->
            Stream.of(found.forecast(), found.actual())
                .forEach(
                    column ->
                        check(
                            column,
                            0,
                            Double.MAX_VALUE,
                            "is not a possible demand; leave a missing value empty")));
    return pair;
  }

  private Optional<Pair> ofSeries(String series, List<Renewable> renewables) {
    return renewables.stream()
            .anyMatch(plant -> Names.normal(plant.id()).equals(Names.normal(series)))
        ? Optional.empty()
        : find(series);
  }

  private Optional<Pair> find(String name) {
    asked.add(name);
    Optional<Pair> pair = Optional.ofNullable(pairs.get(Names.normal(name)));
    pair.ifPresent(found -> read.add(Names.normal(name)));
    return pair;
  }

  /** What a renewable's column is divided by, to be a share of its capacity. */
  double divisor(FreeColumn column, Renewable plant) {
    return table.isPower(column.key()) ? plant.capacity() : 1;
  }

  private void checkOutputs(FreeColumn column, Renewable plant) {
    double whole = divisor(column, plant) == 0 ? Double.POSITIVE_INFINITY : divisor(column, plant);
    check(
        column,
        LEAST_OUTPUT * whole,
        MOST_OUTPUT * whole,
        table.isPower(column.key())
            ? "is far outside 0 to the capacity of %s, which is %s MW; give that plant's own output, or shares without a unit"
                .formatted(Names.quote(plant.id()), Numbers.format(plant.capacity()))
            : "is not a share of a capacity; if it is a power, end the header in its unit, such as (MW), and leave a missing value empty");
  }

  private void check(FreeColumn column, double least, double most, String complaint) {
    table.follow(column.key(), false, problems);
    for (Sheet sheet : table.sheets()) {
      Values values = sheet.column(column.key());
      for (int row = 0; values != null && row < sheet.rows(); row++) {
        double value = values.number(row);
        if (value < least || value > most) {
          Cell cell = new Cell(sheet, values, row);
          boolean mayBePower = most == MOST_OUTPUT && value > most && !table.isPower(column.key());
          problems.refuse(
              cell,
              complaint
                  + (mayBePower ? SeriesUnits.offerPowers(sheet, partners(sheet, column)) : ""));
          if (mayBePower) {
            break;
          }
        } else if (Double.isNaN(value) && !values.isEmpty(row)) {
          Cell cell = new Cell(sheet, values, row);
          if (!MISSING.matcher(cell.text()).matches()) {
            problems.error(cell, cell.whyNoNumber());
          }
        }
      }
    }
  }

  private static List<Values> partners(Sheet sheet, FreeColumn column) {
    String name = column.key().replaceFirst("(forecast|actual)$", "");
    return Stream.of("forecast", "actual")
        .map(end -> sheet.column(name + end))
        .filter(Objects::nonNull)
        .map(Objects::requireNonNull)
        .toList();
  }

  /** Call after asking for every renewable and demand. A near miss would lose a plant's errors. */
  void reportUnread(List<String> lacking) {
    String known = asked.isEmpty() ? "; the system has none" : "; those are " + Names.list(asked);
    alone.forEach(
        (name, column) -> {
          String message =
              "is only one half of a pair; add the column "
                  + nameIn(column)
                  + (column.key().endsWith("actual") ? "_forecast" : "_actual");
          if (pairs.isEmpty() || Names.nearest(name, lacking).isPresent()) {
            problems.error(column.place(), message + (pairs.isEmpty() ? offerPair(lacking) : ""));
          } else {
            problems.warn(column.place(), "is not read, since it " + message);
          }
        });
    pairs.forEach(
        (name, pair) -> {
          if (read.contains(name)) {
            return;
          }
          String message =
              Names.quote(nameIn(pair.forecast()))
                  + " is neither a renewable's id nor a series that a renewable or a demand follows";
          Optional<String> near = Names.nearest(name, lacking);
          if (near.isPresent() || read.isEmpty()) {
            problems.error(
                pair.forecast().place(), message + near.map(Names::didYouMean).orElse(known));
          } else {
            problems.warn(pair.forecast().place(), "is not read: " + message);
          }
        });
    if (pairs.isEmpty() && alone.isEmpty()) {
      problems.error(
          table.place(),
          "has no pair of columns <name>_forecast and <name>_actual; add one, for a renewable or a demand's series"
              + known
              + offerPair(lacking));
    }
  }

  /** Downloads have their own words for both, so the first two columns of numbers are offered. */
  private String offerPair(List<String> lacking) {
    Sheet sheet = table.sheets().get(0);
    List<Values> series =
        sheet.columns().stream()
            .filter(values -> values.isSeries() && !Double.isNaN(values.number(0)))
            .toList();
    if (series.size() < 2 || lacking.isEmpty()) {
      return "";
    }
    Values forecast =
        series.stream()
            .filter(values -> values.label().matches("(?is).*(forecast|ahead|progn).*"))
            .findFirst()
            .orElse(series.get(0));
    Values actual = series.get(forecast.equals(series.get(0)) ? 1 : 0);
    return sheet
        .entryNaming(
            Map.of(
                forecast.origin().key(),
                lacking.get(0) + "_forecast",
                actual.origin().key(),
                lacking.get(0) + "_actual"))
        .offer(
            "If %s and %s are those of %s"
                .formatted(
                    Names.quote(forecast.label()),
                    Names.quote(actual.label()),
                    Names.quote(lacking.get(0))));
  }
}
