package org.drrim.system.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.DoubleBinaryOperator;
import org.drrim.system.Renewable;
import org.drrim.system.SampleTable;
import org.drrim.system.SampleTable.Cut;
import org.drrim.system.read.HistoryColumns.Pair;
import org.drrim.table.Problems;
import org.drrim.table.SizeLimits;
import org.drrim.table.Table;
import org.drrim.text.Names;
import org.drrim.text.Numbers;
import org.drrim.text.Prose;
import org.drrim.time.Clock;
import org.drrim.time.Stamp;
import org.drrim.time.StampAdvice;
import org.drrim.time.Timeline;

/** Cuts the history table into samples of forecast errors. */
record History(Table table, Timeline timeline, Problems problems) {
  private static final String GAP = "a gap";
  private static final String CLOCK_CHANGE = "a clock change";
  private static final String EMPTY_CELL = "an empty cell";
  private static final String NO_DEMAND = "a demand forecast of 0";

  /** All that a cutting depends on, in seconds. Most of a sweep's windows have the same. */
  private record Shape(long timeOfDay, long period, int periods, List<String> demands) {}

  /** One renewable's or series' error, from the means of its two columns over a period. */
  private record Formula(Pair pair, boolean demand, DoubleBinaryOperator ofForecastAndActual) {}

  /** Empty where a fault has been reported. */
  SampleTable samples(
      Window window,
      int buses,
      List<Renewable> renewables,
      List<String> demands,
      SharedSeries shared) {
    long timeOfDay =
        window.times().isEmpty() ? 0 : timeline.clock().timeOfDay(window.times().get(0));
    Shape shape =
        new Shape(
            timeOfDay,
            Window.secondsIn(window.hours()),
            Math.max(1, window.sampledPeriods()),
            demands);
    List<?> plants =
        renewables.stream()
            .map(plant -> List.of(plant.id(), plant.capacity(), plant.profile().name()))
            .toList();
    return shared.samples(
        List.of(table.sheets(), shape, buses, plants),
        own -> new History(table, timeline, own).read(shape, buses, renewables),
        problems);
  }

  void compareClocks(Window window, Table profile) {
    boolean zoned = timeline.clock().at(0).offset() != null;
    if (!window.times().isEmpty()
        && window.times().get(0).dated()
        && (window.times().get(0).offset() != null) != zoned) {
      problems.warn(
          table.place(),
          StampAdvice.ofOffsets(zoned, profile.place(), (zoned ? profile : table).sheets().get(0)));
    }
  }

  private SampleTable read(Shape shape, int buses, List<Renewable> renewables) {
    int errorsBefore = problems.errorCount();
    List<Optional<Formula>> formulas = formulas(renewables, shape.demands());
    List<Formula> given = formulas.stream().flatMap(Optional::stream).toList();
    List<Long> starts = problems.errorCount() > errorsBefore ? List.of() : starts(shape);
    if (starts.isEmpty()) {
      return SampleTable.EMPTY;
    }
    double[][] errors = new double[given.size()][0];
    List<Cut> cuts = new ArrayList<>();
    int count = 0;
    for (long start : starts) {
      String flaw = flawInTime(start, shape);
      for (int index = 0; index < given.size() && flaw.isEmpty(); index++) {
        if (errors[index].length < (count + 1) * shape.periods()) {
          errors[index] =
              Arrays.copyOf(
                  errors[index], Math.min(starts.size(), 2 * count + 1) * shape.periods());
        }
        flaw = fill(errors[index], count, given.get(index), start, shape);
      }
      cuts.add(new Cut(timeline.label(start), flaw));
      count += flaw.isEmpty() ? 1 : 0;
    }
    reportLeftOut(cuts, count);
    int length = count * shape.periods();
    Arrays.setAll(errors, index -> Arrays.copyOf(errors[index], length));
    Deque<double[]> filled = new ArrayDeque<>(List.of(errors));
    double[][] columns =
        formulas.stream()
            .map(each -> each.isPresent() ? filled.pop() : new double[0])
            .toArray(double[][]::new);
    Map<String, double[]> bySeries = new TreeMap<>();
    for (int index = renewables.size(); index < columns.length; index++) {
      if (columns[index].length > 0) {
        bySeries.put(shape.demands().get(index - renewables.size()), columns[index]);
      }
    }
    return new SampleTable(
        count,
        shape.periods(),
        new double[buses][0],
        Arrays.copyOf(columns, renewables.size()),
        Map.of(),
        bySeries,
        List.copyOf(cuts));
  }

  /** One for each renewable and then each demand series; absent where it has no columns. */
  private List<Optional<Formula>> formulas(List<Renewable> renewables, List<String> demands) {
    HistoryColumns columns = new HistoryColumns(table, problems);
    List<Optional<Formula>> formulas = new ArrayList<>();
    List<String> lacking = new ArrayList<>();
    List<String> without = new ArrayList<>();
    for (Renewable plant : renewables) {
      Optional<Pair> pair = columns.ofRenewable(plant, renewables);
      formulas.add(
          pair.map(
              found ->
                  ofPlant(
                      found,
                      columns.divisor(found.forecast(), plant),
                      columns.divisor(found.actual(), plant))));
      if (pair.isEmpty()) {
        without.add(plant.id());
        lacking.addAll(List.of(plant.id(), plant.profile().name()));
      }
    }
    for (String series : demands) {
      Optional<Pair> pair = columns.ofDemand(series, renewables);
      formulas.add(
          pair.map(found -> new Formula(found, true, (forecast, actual) -> actual / forecast - 1)));
      if (pair.isEmpty()) {
        lacking.add(series);
      }
    }
    columns.reportUnread(lacking);
    if (!without.isEmpty()) {
      problems.warn(
          table.place(),
          "has no columns for %s, whose forecast errors are therefore 0 in every sample; add %s_forecast and %2$s_actual"
              .formatted(Names.list(without), Names.oneLine(without.get(0))));
    }
    return formulas;
  }

  private static Formula ofPlant(Pair pair, double ofForecast, double ofActual) {
    return new Formula(
        pair,
        false,
        (forecast, actual) ->
            ofForecast * ofActual == 0 ? 0 : actual / ofActual - forecast / ofForecast);
  }

  /** Each is on the first day on which the sample before it has ended. None after a fault. */
  private List<Long> starts(Shape shape) {
    Clock clock = timeline.clock();
    double length = (double) shape.period() * shape.periods();
    long end = timeline.end(shape.period());
    long first = clock.at(timeline.first()).reading();
    List<Long> starts = new ArrayList<>();
    for (long reading = first + Math.floorMod(shape.timeOfDay() - first, Stamp.DAY);
        clock.instantOf(reading, false) + length <= end && starts.size() <= SizeLimits.SAMPLES;
        reading += (long) Math.ceil(length / Stamp.DAY) * Stamp.DAY) {
      long start = clock.instantOf(reading, false);
      if (!timeline.fits(start, start + (long) length, shape.period(), problems)) {
        return List.of();
      }
      starts.add(start);
    }
    String extent = "runs from " + timeline.label(timeline.first()) + " to " + timeline.label(end);
    if (starts.size() > SizeLimits.SAMPLES) {
      problems.error(
          table.place(),
          extent
              + ", which is above the limit of "
              + SizeLimits.SAMPLES
              + " samples; check its dates");
      return List.of();
    } else if (starts.isEmpty()) {
      problems.error(
          table.place(),
          "%s, which holds no sample of the study's %s h from %s on; add rows, or plan fewer periods by the setting periods"
              .formatted(
                  extent,
                  Numbers.rounded(length / Stamp.HOUR),
                  new Stamp(shape.timeOfDay(), null, false, 0).text()));
    }
    return starts;
  }

  private String flawInTime(long start, Shape shape) {
    long end = start + shape.period() * shape.periods();
    Clock clock = timeline.clock();
    boolean onTime = Math.floorMod(clock.at(start).reading(), Stamp.DAY) == shape.timeOfDay();
    if (!onTime || clock.changesWithin(start, end)) {
      return CLOCK_CHANGE;
    }
    for (long from = start; from < end; from += shape.period()) {
      if (timeline.reach(from, from + shape.period()) < from + shape.period()) {
        return GAP;
      }
    }
    return "";
  }

  /** Writes one sample's errors into a column, and returns its flaw, if it has one. */
  private String fill(double[] column, int sample, Formula formula, long start, Shape shape) {
    for (int period = 0; period < shape.periods(); period++) {
      long from = start + period * shape.period();
      double forecast = timeline.mean(formula.pair().forecast().key(), from, from + shape.period());
      double actual = timeline.mean(formula.pair().actual().key(), from, from + shape.period());
      if (Double.isNaN(forecast) || Double.isNaN(actual)) {
        return EMPTY_CELL;
      } else if (formula.demand() && forecast == 0) {
        return NO_DEMAND;
      }
      column[sample * shape.periods() + period] =
          formula.ofForecastAndActual().applyAsDouble(forecast, actual);
    }
    return "";
  }

  private void reportLeftOut(List<Cut> cuts, int kept) {
    List<String> counts = new ArrayList<>();
    for (String flaw : List.of(GAP, EMPTY_CELL, NO_DEMAND, CLOCK_CHANGE)) {
      List<Cut> flawed = cuts.stream().filter(cut -> cut.flaw().equals(flaw)).toList();
      if (!flawed.isEmpty()) {
        counts.add(
            "%s with %s (%s%s)"
                .formatted(
                    flawed.size(),
                    flaw,
                    flawed.size() == 1 ? "" : "the first ",
                    "from " + flawed.get(0).start()));
      }
    }
    String message =
        "%s of its %s %s left out: %s"
            .formatted(
                cuts.size() - kept,
                Prose.count(cuts.size(), "sample"),
                cuts.size() - kept == 1 ? "is" : "are",
                String.join(", ", counts));
    if (kept == 0) {
      problems.error(table.place(), message + "; none is left, so fill those in");
    } else if (kept < cuts.size()) {
      problems.warn(table.place(), message);
    }
  }
}
