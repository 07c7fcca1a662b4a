package org.drrim.analysis;

import org.drrim.program.OperatingLimit;
import org.drrim.result.Metric;

/** The three metrics of the true state. */
public enum TrueExtreme {
  MAX_LOADING(Metric.TRUE_MAX_LOADING),
  MIN_VOLTAGE(Metric.TRUE_MIN_VOLTAGE),
  MAX_VOLTAGE(Metric.TRUE_MAX_VOLTAGE);

  private final Metric metric;

  TrueExtreme(Metric metric) {
    this.metric = metric;
  }

  public Metric metric() {
    return metric;
  }

  /** NaN where the model has no such figure. */
  public double of(NetworkState state) {
    double[] figures = figures(state);
    return figures.length == 0 ? Double.NaN : figures[worstAmong(figures)];
  }

  /** By branch, or by bus. */
  double[] figures(NetworkState state) {
    return this == MAX_LOADING ? state.loading() : state.voltages();
  }

  public int worstAmong(double[] figures) {
    int worst = 0;
    for (int at = 1; at < figures.length; at++) {
      if (Double.isNaN(figures[worst]) || sign() * figures[at] > sign() * figures[worst]) {
        worst = at;
      }
    }
    return worst;
  }

  /** The figure, signed so that more is worse. */
  double severity(NetworkState state) {
    return sign() * of(state);
  }

  /** How bad the figure would be if a limit had this stress; NaN for a limit that it ignores. */
  double severity(WatchedLimit watched, double stress) {
    boolean floor = watched.limit().sense() == OperatingLimit.Sense.AT_LEAST;
    double bound = watched.limit().bound();
    return switch (watched.measure()) {
      case APPARENT, ACTIVE, REACTIVE -> this == MAX_LOADING ? 1 + stress : Double.NaN;
      case VOLTAGE ->
          this == (floor ? MIN_VOLTAGE : MAX_VOLTAGE)
              ? sign() * bound + stress * (bound == 0 ? 1 : bound)
              : Double.NaN;
      case ANGLE -> Double.NaN;
    };
  }

  /** 1 where more is worse, and −1 where less is. */
  public int sign() {
    return this == MIN_VOLTAGE ? -1 : 1;
  }
}
