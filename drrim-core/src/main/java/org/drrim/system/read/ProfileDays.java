package org.drrim.system.read;

import java.time.LocalDate;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.IntStream;
import org.drrim.system.EnergySystem;
import org.drrim.system.SampleTable;
import org.drrim.system.Series;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.jspecify.annotations.Nullable;

/**
 * The days of a case. Each day's system is built when it is asked for, and none is kept. Threads
 * may share it.
 *
 * @param followed the series of a day that the builder has built
 * @param dates in order of time
 * @param warnings they count the days that are left out
 */
public record ProfileDays(
    SystemBuilder builder,
    Profiles followed,
    Framing framing,
    DayWindows windows,
    @Nullable RecordedDays records,
    List<LocalDate> dates,
    List<String> warnings) {
  /**
   * One day.
   *
   * @param happened in a back-test, the errors of its forecasts as one sample; else it has none
   */
  public record Day(EnergySystem system, SampleTable happened) {}

  private Window windowOf(LocalDate date, Problems problems) {
    Window window = windows.of(date, problems);
    return records == null
        ? window
        : records.withForecasts(window, followed.readIn(window, problems));
  }

  /**
   * Builds a day.
   *
   * @param mostSamples how many of the days before it a back-test learns from
   * @throws InputException if the tables have a fault on that day
   */
  public Day day(LocalDate date, int mostSamples) {
    synchronized (builder.shared) {
      Problems problems = new Problems();
      Window window = windowOf(date, problems);
      EnergySystem system =
          builder
              .apart(problems)
              .build(framing, unused -> window)
              .orElseThrow(() -> new InputException(problems.errors()));
      if (records == null) {
        return new Day(system, SampleTable.EMPTY);
      }
      int earlier = records.earlierDays(window);
      EnergySystem planned =
          system
              .withRenewables(records.withForecasts(window, system.renewables()))
              .withSamples(system.samples().part(Math.max(0, earlier - mostSamples), earlier));
      return new Day(planned, records.happened(window, planned));
    }
  }

  /**
   * The series that a day follows, by their names. All days have as many values: where the clock
   * changes, a time that comes twice counts once, and one that is skipped takes the value before
   * it.
   */
  public Map<String, double[]> series(LocalDate date) {
    synchronized (builder.shared) {
      Window window = windowOf(date, new Problems());
      Map<String, Series> series = new TreeMap<>(followed.readIn(window, new Problems()));
      if (records != null) {
        day(date, 1)
            .system()
            .renewables()
            .forEach(
                plant ->
                    series.put(
                        plant.weather().isEmpty() ? plant.id() : plant.weather(), plant.profile()));
      }
      int[] places = window.usualPlaces();
      Map<String, double[]> usual = new TreeMap<>();
      series.forEach(
          (name, own) -> {
            double[] values = new double[window.sampledPeriods()];
            IntStream.range(0, places.length)
                .forEach(
                    period -> Arrays.fill(values, places[period], values.length, own.at(period)));
            usual.put(name, values);
          });
      return usual;
    }
  }
}
