package org.drrim.system.read;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.TreeMap;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.math.Vectors;
import org.drrim.system.Demand;
import org.drrim.system.EnergySystem;
import org.drrim.system.Renewable;
import org.drrim.system.SampleTable;
import org.drrim.system.Series;
import org.drrim.system.read.HistoryColumns.Pair;
import org.drrim.table.Cell;
import org.drrim.table.Problems;
import org.drrim.table.Sheet;
import org.drrim.table.Table;
import org.drrim.table.TableKind;
import org.drrim.table.Values;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.time.Stamp;
import org.drrim.time.Timeline;

/**
 * What a history has of one day of a back-test: its forecasts, what happened, and the days before
 * it.
 */
final class RecordedDays {
  /**
   * A demand's forecast that is so many times the profile's, or less by as much, has another unit.
   */
  private static final double OTHER_UNIT = 10;

  /** From this factor on, it may have. */
  private static final double DOUBTFUL_UNIT = 2;

  /**
   * A pair of columns, each with what turns it into a share of a capacity or a demand's multiplier.
   */
  private record Columns(Pair pair, double forecastDivisor, double actualDivisor) {}

  private final SystemBuilder builder;
  private final Timeline timeline;
  private final EnergySystem system;
  private final Map<Integer, Columns> plants = new TreeMap<>();
  private final Map<String, Columns> demands = new TreeMap<>();
  private final Map<String, String> doubts = new TreeMap<>();

  /** The system is that of any day. The history's faults were reported when it was built. */
  RecordedDays(SystemBuilder builder, Timeline timeline, EnergySystem system) {
    this.builder = builder;
    this.timeline = timeline;
    this.system = system;
    HistoryColumns columns =
        new HistoryColumns(builder.tables.get(TableKind.HISTORY), new Problems());
    for (int index = 0; index < system.renewables().size(); index++) {
      Renewable plant = system.renewables().get(index);
      Pair pair = columns.ofRenewable(plant, system.renewables()).orElse(null);
      if (pair != null && plant.capacity() > 0) {
        plants.put(
            index,
            new Columns(
                pair,
                columns.divisor(pair.forecast(), plant),
                columns.divisor(pair.actual(), plant)));
      }
    }
    system
        .demands()
        .forEach(
            (name, followers) ->
                columns
                    .ofDemand(name, system.renewables())
                    .ifPresent(
                        pair -> {
                          double divisor = divisor(name, pair, followers);
                          demands.put(name, new Columns(pair, divisor, divisor));
                        }));
  }

  /** Demands add up to a series of powers. Without a unit, the history has the profile's. */
  private double divisor(String name, Pair pair, List<Demand> followers) {
    double total = builder.profiles().megawatts(followers);
    Table profile = builder.tables.get(TableKind.PROFILE);
    String key = Table.freeKey(name);
    if (builder.tables.get(TableKind.HISTORY).isPower(pair.forecast().key())) {
      return total;
    }
    for (Sheet sheet : profile.sheets()) {
      Values values = sheet.column(key);
      if (values != null && profile.isPower(key)) {
        return total / new Cell(sheet, values, 0).scale();
      }
    }
    return 1;
  }

  /** NaN in a period without a value. */
  private double[] read(Table.FreeColumn column, double divisor, Window day) {
    long period = Window.secondsIn(day.hours());
    return day.times().stream()
        .mapToLong(timeline::instantOf)
        .mapToDouble(from -> timeline.mean(column.key(), from, from + period) / divisor)
        .toArray();
  }

  private double[] forecast(Columns columns, Window day) {
    return read(columns.pair().forecast(), columns.forecastDivisor(), day);
  }

  private double[] actual(Columns columns, Window day) {
    return read(columns.pair().actual(), columns.actualDivisor(), day);
  }

  /** Whether it says what happened all day. */
  boolean isWhole(Window day) {
    return Stream.concat(plants.values().stream(), demands.values().stream())
        .flatMapToDouble(columns -> Arrays.stream(actual(columns, day)))
        .noneMatch(Double::isNaN);
  }

  /** How many of the history's complete days end before a day begins. */
  int earlierDays(Window day) {
    Problems unheard = new Problems();
    List<SampleTable.Cut> cuts =
        new History(builder.tables.get(TableKind.HISTORY), timeline, unheard)
            .samples(
                day,
                system.buses().size(),
                system.renewables(),
                List.copyOf(system.demands().keySet()),
                builder.shared)
            .cuts();
    long latestStart = timeline.instantOf(day.times().get(0)) - Stamp.DAY;
    int before = cuts.size();
    for (int known = 0; known < before; ) {
      int middle = (known + before) / 2;
      boolean ends =
          timeline.instantOf(Objects.requireNonNull(Stamp.parse(cuts.get(middle).start(), false)))
              <= latestStart;
      known = ends ? middle + 1 : known;
      before = ends ? before : middle;
    }
    return (int) cuts.stream().limit(before).filter(cut -> cut.flaw().isEmpty()).count();
  }

  /**
   * A demand's forecast over a day, as a multiple of the profile's. It is 1 where one is unknown.
   */
  private double factor(String name, Window day, Series profile) {
    double[] own = forecast(Objects.requireNonNull(demands.get(name)), day);
    int[] known = IntStream.range(0, own.length).filter(period -> own[period] > 0).toArray();
    double theirs = Arrays.stream(known).mapToDouble(profile::at).sum();
    return theirs > 0 ? Arrays.stream(known).mapToDouble(period -> own[period]).sum() / theirs : 1;
  }

  private static boolean isWithin(double factor, double most) {
    return factor <= most && factor >= 1 / most;
  }

  /** Notes the first day on which a demand's forecast is far from the profile's series. */
  void compareUnits(Window day, Map<String, Series> profile) {
    for (String name : demands.keySet()) {
      double factor = profile.containsKey(name) ? factor(name, day, profile.get(name)) : 1;
      if (!isWithin(factor, DOUBTFUL_UNIT)) {
        doubts.putIfAbsent(
            name + isWithin(factor, OTHER_UNIT),
            "On the day from %s, the history's forecast of %s is %s times the profile's series. %s"
                .formatted(
                    day.times().get(0).text(),
                    Names.quote(name),
                    Numbers.rounded(factor),
                    isWithin(factor, OTHER_UNIT)
                        ? "The back-test plans for the history's forecast; check that both have the same unit."
                        : "So the two are assumed to have different units. Such days are planned for the profile's series, and the history gives only the relative errors."));
      }
    }
  }

  List<String> warnings() {
    return List.copyOf(doubts.values());
  }

  /** A day whose demands follow the history's forecasts, given the profile's own series. */
  Window withForecasts(Window day, Map<String, Series> profile) {
    Map<String, double[]> byKey = new HashMap<>();
    demands.forEach(
        (name, columns) -> {
          Series series = profile.get(name);
          if (series != null && isWithin(factor(name, day, series), OTHER_UNIT)) {
            byKey.put(Table.freeKey(name), filled(forecast(columns, day), series));
          }
        });
    return day.withDemandForecasts(byKey);
  }

  private static double[] filled(double[] own, Series fallback) {
    return Vectors.of(
        own.length, period -> Double.isNaN(own[period]) ? fallback.at(period) : own[period]);
  }

  /** Meters read a little below 0 or above the capacity. */
  private static double[] possible(double[] shares) {
    return Arrays.stream(shares).map(share -> Math.max(0, Math.min(1, share))).toArray();
  }

  /** A day's plants, with the history's forecasts. */
  List<Renewable> withForecasts(Window day, List<Renewable> all) {
    List<Renewable> changed = new ArrayList<>(all);
    plants.forEach(
        (index, columns) -> {
          Renewable plant = all.get(index);
          boolean ofSeries =
              columns.pair().forecast().key().equals(Names.normal(plant.weather()) + "forecast");
          changed.set(
              index,
              plant.withForecast(
                  Series.named(
                      plant.profile().name(),
                      possible(filled(forecast(columns, day), plant.profile()))),
                  !ofSeries));
        });
    return List.copyOf(changed);
  }

  /** The errors of the forecasts that a day was planned for, as one sample. */
  SampleTable happened(Window day, EnergySystem planned) {
    double[][] byPlant = new double[planned.renewables().size()][0];
    plants.forEach(
        (index, columns) -> {
          double[] actual = possible(actual(columns, day));
          Arrays.setAll(
              actual,
              period -> actual[period] - planned.renewables().get(index).profile().at(period));
          byPlant[index] = actual;
        });
    Map<String, double[]> bySeries = new TreeMap<>();
    demands.forEach(
        (name, columns) -> {
          double[] forecast =
              day.demandForecasts().getOrDefault(Table.freeKey(name), forecast(columns, day));
          double[] actual = actual(columns, day);
          Arrays.setAll(
              actual, period -> forecast[period] > 0 ? actual[period] / forecast[period] - 1 : 0);
          bySeries.put(name, actual);
        });
    return new SampleTable(
        1,
        day.periods(),
        new double[planned.buses().size()][0],
        byPlant,
        Map.of(),
        bySeries,
        List.of());
  }
}
