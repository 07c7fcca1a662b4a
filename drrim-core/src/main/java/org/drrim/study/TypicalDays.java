package org.drrim.study;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.DoubleSummaryStatistics;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.device.Hub;
import org.drrim.draft.TableDraft;
import org.drrim.math.Medoids;
import org.drrim.math.Vectors;
import org.drrim.result.ResultTable;
import org.drrim.system.EnergySystem;
import org.drrim.system.read.ProfileDays;

/**
 * The days that stand for all of a case's days.
 *
 * @param tables how well they do
 */
record TypicalDays(List<CaseDays.Planned> planned, List<ResultTable> tables) {
  /** The points of a duration curve, after its first. */
  private static final int CURVE_STEPS = 50;

  /** With a count of 0, every day stands for itself. The system is that of any day. */
  static TypicalDays of(ProfileDays days, EnergySystem system, int count) {
    List<LocalDate> dates = days.dates();
    if (count == 0 || count >= dates.size()) {
      return new TypicalDays(
          dates.stream().map(date -> new CaseDays.Planned(date, 1)).toList(), List.of());
    }
    Map<String, double[][]> series = new TreeMap<>();
    for (int day = 0; day < dates.size(); day++) {
      for (Map.Entry<String, double[]> each : days.series(dates.get(day)).entrySet()) {
        series.computeIfAbsent(each.getKey(), name -> new double[dates.size()][])[day] =
            each.getValue();
      }
    }
    int[] medoids =
        Medoids.of(
            scaled(series, dates.size()), count, dayOfHighestLoad(system, series, dates.size()));
    SortedMap<LocalDate, Integer> weights = new TreeMap<>();
    TableDraft calendar = new TableDraft("typical-days", "day", "typical day");
    for (int day = 0; day < dates.size(); day++) {
      weights.merge(dates.get(medoids[day]), 1, Integer::sum);
      calendar.add(dates.get(day).toString(), dates.get(medoids[day]).toString());
    }
    return new TypicalDays(
        weights.entrySet().stream()
            .map(each -> new CaseDays.Planned(each.getKey(), each.getValue()))
            .toList(),
        Stream.concat(Stream.of(calendar), fit(series, medoids).stream())
            .map(TableDraft::finish)
            .filter(table -> !table.rows().isEmpty())
            .toList());
  }

  /** For each day all its values, each series from 0 at its least to 1 at its greatest. */
  private static double[][] scaled(Map<String, double[][]> series, int days) {
    double[][] points = new double[days][0];
    for (double[][] values : series.values()) {
      DoubleSummaryStatistics range =
          Stream.of(values)
              .flatMapToDouble(Arrays::stream)
              .filter(Double::isFinite)
              .summaryStatistics();
      double width = range.getMax() - range.getMin();
      if (width > 0) {
        // A limit may be infinite at times.
        Arrays.setAll(
            points,
            day ->
                DoubleStream.concat(
                        Arrays.stream(points[day]),
                        Arrays.stream(values[day])
                            .map(
                                value ->
                                    Math.max(0, Math.min(1, (value - range.getMin()) / width))))
                    .toArray());
      }
    }
    return points;
  }

  /** The first day with the period in which the buses and the hubs draw the most power. */
  private static int dayOfHighestLoad(
      EnergySystem system, Map<String, double[][]> series, int days) {
    Map<String, Double> amounts = new TreeMap<>();
    system.buses().stream()
        .filter(bus -> bus.pd() > 0)
        .forEach(bus -> amounts.merge(bus.profile().name(), bus.pd(), Double::sum));
    system
        .all(Hub.class)
        .forEach(hub -> amounts.merge(hub.powerProfile().name(), hub.powerLoad(), Double::sum));
    amounts.keySet().retainAll(series.keySet());
    int periods =
        series.values().stream().mapToInt(values -> values[0].length).findFirst().orElse(1);
    double[] loads = new double[days * periods];
    amounts.forEach(
        (name, amount) ->
            Vectors.addTo(
                loads,
                amount,
                Stream.of(Objects.requireNonNull(series.get(name)))
                    .flatMapToDouble(Arrays::stream)
                    .toArray()));
    return IntStream.range(0, loads.length)
            .reduce((best, next) -> loads[next] > loads[best] ? next : best)
            .orElseThrow()
        / periods;
  }

  private static List<TableDraft> fit(Map<String, double[][]> series, int[] medoids) {
    TableDraft fit = new TableDraft("typical-fit");
    TableDraft curves =
        new TableDraft("duration-curves", "series", "time (share)", "all days", "typical days");
    series.forEach(
        (name, values) -> {
          double[] all = Stream.of(values).flatMapToDouble(Arrays::stream).toArray();
          double[] typical =
              Arrays.stream(medoids)
                  .mapToObj(day -> values[day])
                  .flatMapToDouble(Arrays::stream)
                  .toArray();
          double inPeriods = rootMeanSquare(all, typical);
          Arrays.sort(all);
          Arrays.sort(typical);
          double width = all[all.length - 1] - all[0];
          if (width > 0 && Double.isFinite(width)) {
            fit.row()
                .put("series", name)
                .put("mean of all days", Arrays.stream(all).sum() / all.length)
                .put("mean of typical days", Arrays.stream(typical).sum() / all.length)
                .put("greatest of all days", all[all.length - 1])
                .put("greatest of typical days", typical[all.length - 1])
                .put("error of the duration curve (share)", rootMeanSquare(all, typical) / width)
                .put("error in each period (share)", inPeriods / width);
            for (int step = 0; step <= CURVE_STEPS; step++) {
              double share = (double) step / CURVE_STEPS;
              curves.add(
                  name,
                  share,
                  Vectors.quantile(all, 1 - share),
                  Vectors.quantile(typical, 1 - share));
            }
          }
        });
    return List.of(fit, curves);
  }

  private static double rootMeanSquare(double[] one, double[] other) {
    double[] differences = Vectors.plus(one, -1, other);
    return Math.sqrt(Vectors.dot(differences, differences) / one.length);
  }
}
