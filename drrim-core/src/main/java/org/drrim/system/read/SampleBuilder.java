package org.drrim.system.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.Function;
import java.util.stream.IntStream;
import org.drrim.system.Renewable;
import org.drrim.system.SampleTable;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Row;
import org.drrim.table.SizeLimits;
import org.drrim.table.Table;
import org.drrim.table.Table.FreeColumn;
import org.drrim.table.TableKind;
import org.drrim.text.Lists;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Reads the sample table into one array a column. */
final class SampleBuilder {
  /**
   * Where a column's values go: a position in the columns of the buses, the renewables or the
   * demands.
   */
  private record Target(String header, double[][] columns, int position) {}

  private final Table table;
  private final Profiles profiles;
  private final Problems problems;
  private final boolean targetsKnown;
  private final Map<String, List<Target>> targets = new LinkedHashMap<>();
  private final double[][] byBus;
  private final double[][] byRenewable;
  private final List<String> demands;
  private final double[][] byDemand;
  private final List<Renewable> plants;

  SampleBuilder(
      Reading reading,
      Index buses,
      Index renewables,
      List<Renewable> plants,
      List<String> demands) {
    table = reading.tables().get(TableKind.SAMPLE);
    profiles = reading.profiles();
    problems = reading.problems();
    targetsKnown = !buses.positions.isEmpty() && renewables.isReliable();
    byBus = addTargets("load_", buses);
    byRenewable = addTargets("renewable_", renewables);
    this.plants = plants;
    plants.stream()
        .filter(plant -> !plant.weather().isEmpty())
        .map(plant -> "renewable_" + plant.weather())
        .forEach(
            header ->
                targets.putIfAbsent(
                    Table.freeKey(header), List.of(new Target(header, new double[1][0], 0))));
    this.demands = demands;
    byDemand = new double[demands.size()][0];
    for (int position = 0; position < demands.size(); position++) {
      String header = "demand_" + demands.get(position);
      targets.put(Table.freeKey(header), List.of(new Target(header, byDemand, position)));
    }
  }

  private double[][] addTargets(String prefix, Index index) {
    int count = (int) index.positions.values().stream().filter(at -> at >= 0).count();
    double[][] columns = new double[count][0];
    index.positions.forEach(
        (id, position) ->
            targets
                .computeIfAbsent(Table.freeKey(prefix + id), unused -> new ArrayList<>())
                .add(new Target(prefix + id, columns, position)));
    return columns;
  }

  SampleTable build() {
    if (table.rows().isEmpty()) {
      return SampleTable.EMPTY;
    }
    List<Row> order = profiles.window.reliable() ? rowsInOrder() : table.rows();
    Function<String, double[]> numbers = table.numbers(order);
    boolean anyRead = false;
    for (FreeColumn column : table.freeColumns()) {
      List<Target> found = targets.getOrDefault(column.key(), List.of());
      if (found.size() == 1) {
        anyRead = true;
        Target target = found.get(0);
        if (target.position() >= 0) {
          target.columns()[target.position()] = checked(numbers.apply(column.key()), column, order);
        }
      } else if (targetsKnown) {
        reportUnmatched(column, found);
      }
    }
    if (!anyRead && targetsKnown) {
      problems.warn(
          table.place(),
          "has no column load_<bus>, renewable_<id> or demand_<series>, so every sample is 0");
    }
    int periods = profiles.sampledPeriods();
    Map<String, double[]> bySeries = new TreeMap<>();
    IntStream.range(0, demands.size())
        .filter(at -> byDemand[at].length > 0)
        .forEach(at -> bySeries.put(demands.get(at), byDemand[at]));
    return new SampleTable(
        order.size() / periods, periods, byBus, byRenewable, byWeather(), bySeries, List.of());
  }

  /**
   * The columns of the series that renewables follow. Each also stands for a plant that has no
   * column, unless it has a plant's id too. It is then the series' only if that plant follows it.
   */
  private Map<String, double[]> byWeather() {
    Map<String, double[]> byWeather = new TreeMap<>();
    for (int plant = 0; plant < plants.size(); plant++) {
      String series = plants.get(plant).weather();
      for (Target target : targets.getOrDefault(Table.freeKey("renewable_" + series), List.of())) {
        double[] column =
            target.position() < 0 ? new double[0] : target.columns()[target.position()];
        boolean ofPlant = target.columns() == byRenewable;
        if (column.length > 0 && (!ofPlant || target.position() == plant)) {
          byWeather.put(series, column);
          byRenewable[plant] = byRenewable[plant].length > 0 ? byRenewable[plant] : column;
        }
      }
    }
    return byWeather;
  }

  private void reportUnmatched(FreeColumn column, List<Target> found) {
    List<String> headers = targets.values().stream().map(all -> all.get(0).header()).toList();
    String name = Names.quote(column.header());
    if (!found.isEmpty()) {
      problems.error(
          column.place(),
          "matches "
              + Names.list(found.stream().map(Target::header).toList())
              + "; give the renewables ids that differ in more than case, spaces and underscores");
    } else if (column.key().matches("load\\d+")) {
      problems.error(
          column.place(),
          "unknown bus " + column.key().substring(4) + "; name a bus_i, or remove the column");
    } else if (column.key().startsWith("demand")
        && Names.nearest(column.header(), headers).isEmpty()) {
      problems.warn(
          column.place(),
          "is not read: it names no series that a demand follows"
              + Names.hint(
                  column.header(), demands.stream().map(series -> "demand_" + series).toList()));
    } else if (column.key().startsWith("renewable")) {
      List<String> renewables = headers.stream().filter(header -> header.startsWith("r")).toList();
      problems.error(
          column.place(), name + " names no renewable" + Names.hint(column.header(), renewables));
    } else {
      Names.nearest(column.header(), headers)
          .or(() -> Names.nearest("renewable_" + column.header(), headers))
          .ifPresentOrElse(
              near -> problems.error(column.place(), "unknown column" + Names.didYouMean(near)),
              () ->
                  problems.warn(
                      column.place(),
                      "is not read: it is not named load_<bus>, renewable_<id> or demand_<series>"));
    }
  }

  /** Samples go by their numbers, or, where they have names, in the order of the table. */
  private List<Row> rowsInOrder() {
    Map<String, List<Row>> days = Lists.groupedBy(table.rows(), row -> row.keyCell("sample").id());
    if (days.size() > SizeLimits.SAMPLES) {
      problems.error(
          table.place(),
          days.size() + " samples are above the limit of " + SizeLimits.SAMPLES + "; use fewer");
      return List.of();
    }
    List<Map.Entry<String, List<Row>>> sorted = new ArrayList<>(days.entrySet());
    if (days.keySet().stream().noneMatch(id -> Double.isNaN(Numbers.parse(id)))) {
      sorted.sort(Comparator.comparingDouble(day -> Numbers.parse(day.getKey())));
    }
    List<Row> order = new ArrayList<>();
    for (Map.Entry<String, List<Row>> day : sorted) {
      List<Row> rows =
          day.getValue().stream().sorted(Comparator.comparingInt(SampleBuilder::period)).toList();
      checkPeriods(day.getKey(), rows);
      order.addAll(rows);
    }
    return order;
  }

  private static int period(Row row) {
    return (int) row.keyCell("period").number();
  }

  private void checkPeriods(String sample, List<Row> rows) {
    int periods = profiles.sampledPeriods();
    for (Row row : List.of(rows.get(0), rows.get(rows.size() - 1))) {
      if (period(row) < 1 || period(row) > periods) {
        problems.error(
            row.keyCell("period"),
            period(row) + " is not a period: the profile table gives periods 1 to " + periods);
        return;
      }
    }
    if (rows.size() < periods && table.isWhole()) {
      int lacking = 0;
      while (lacking < rows.size() && period(rows.get(lacking)) == lacking + 1) {
        lacking++;
      }
      problems.error(
          rows.get(0).keyCell("sample"),
          "sample "
              + Names.oneLine(sample)
              + " lacks period "
              + (lacking + 1)
              + "; give each sample a row for each of the "
              + periods
              + " periods");
    }
  }

  private double[] checked(double[] values, FreeColumn column, List<Row> order) {
    int empty = 0;
    String firstEmpty = "";
    for (int at = 0; at < values.length; at++) {
      if (!Double.isNaN(values[at]) && !Range.ANY.excludes(values[at])) {
        continue;
      }
      Cell cell = order.get(at).cell(column.key());
      if (cell == null) {
        firstEmpty = empty++ == 0 ? order.get(at).place() : firstEmpty;
      } else if (Double.isNaN(values[at])) {
        problems.error(cell, cell.whyNoNumber());
      } else {
        problems.refuse(cell, Range.ANY.complaint(values[at]));
      }
    }
    if (empty == 0) {
      return values;
    }
    problems.warn(
        firstEmpty + ", column " + Names.oneLine(column.header()),
        "is empty, and counts as 0 (empty cells in this column: " + empty + ")");
    return Arrays.stream(values).map(value -> Double.isNaN(value) ? 0 : value).toArray();
  }
}
