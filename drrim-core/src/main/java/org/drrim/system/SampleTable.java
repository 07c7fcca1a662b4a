package org.drrim.system;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * Observed days as the sample or the history table gives them: shares of each load, of each
 * renewable's capacity, and of each demand series. A column is indexed by sample × periods +
 * period, and one of length 0 is one that the table lacks.
 *
 * @param count the number of days; 0 without a table
 * @param byWeather the errors of all the renewables that follow a series, by its name
 * @param bySeries the demands' errors, by the name of their series
 * @param cuts the pieces that a history was cut into, in order of time; none for a sample table
 */
public record SampleTable(
    int count,
    int periods,
    double[][] byBus,
    double[][] byRenewable,
    Map<String, double[]> byWeather,
    Map<String, double[]> bySeries,
    List<Cut> cuts) {
  public static final SampleTable EMPTY =
      new SampleTable(0, 1, new double[0][], new double[0][], Map.of(), Map.of(), List.of());

  /** Without sampleCount, one in so many of a history's samples is kept for the test. */
  private static final int SAMPLES_A_TEST_DAY = 4;

  /**
   * A piece of a history.
   *
   * @param flaw why it is no sample, as in "a gap"; empty where it is one
   */
  public record Cut(String start, String flaw) {}

  /** A history has no shifts, since no one has records of attacks. */
  public boolean isHistory() {
    return !cuts.isEmpty();
  }

  public String tableName() {
    return isHistory() ? "history" : "sample";
  }

  /** How many days a plan learns from where sampleCount is not given. */
  public int usualTrainingDays() {
    return isHistory() ? count - count / SAMPLES_A_TEST_DAY : count;
  }

  /** The samples from one place up to another. */
  public SampleTable part(int from, int to) {
    int[] cells = IntStream.range(from * periods, to * periods).toArray();
    return picking(
        to - from,
        periods,
        cells,
        cuts.stream().filter(cut -> cut.flaw().isEmpty()).skip(from).limit(to - from).toList());
  }

  /** For a day on which the clock changes: each of its periods takes the errors of one of these. */
  public SampleTable onPeriods(int[] taken) {
    int[] cells =
        IntStream.range(0, count * taken.length)
            .map(at -> at / taken.length * periods + taken[at % taken.length])
            .toArray();
    return picking(count, taken.length, cells, cuts);
  }

  private SampleTable picking(int days, int length, int[] cells, List<Cut> kept) {
    UnaryOperator<double[]> pick =
        column ->
            column.length == 0
                ? column
                : Arrays.stream(cells).mapToDouble(cell -> column[cell]).toArray();
    Map<String, double[]> weather = new TreeMap<>(byWeather);
    Map<String, double[]> series = new TreeMap<>(bySeries);
    weather.replaceAll((name, column) -> pick.apply(column));
    series.replaceAll((name, column) -> pick.apply(column));
    return new SampleTable(
        days,
        length,
        Stream.of(byBus).map(pick).toArray(double[][]::new),
        Stream.of(byRenewable).map(pick).toArray(double[][]::new),
        weather,
        series,
        kept);
  }

  public double loadShare(int sample, int period, int bus) {
    return share(byBus[bus], sample, period);
  }

  public double renewableShare(int sample, int period, int renewable) {
    return share(byRenewable[renewable], sample, period);
  }

  public double weatherShare(int sample, int period, String series) {
    return share(byWeather.getOrDefault(series, new double[0]), sample, period);
  }

  public double demandShare(int sample, int period, String series) {
    double[] column = bySeries.get(series);
    return column == null ? 0 : share(column, sample, period);
  }

  private double share(double[] column, int sample, int period) {
    return column.length == 0 ? 0 : column[sample * periods + period];
  }
}
