package org.drrim.system;

/**
 * A wind or solar plant, whose forecast is capacity × profile.
 *
 * @param bus index into the system's buses
 * @param weather the name of the series of shares that it follows; empty where it follows none
 * @param pg its output in the power flow of the tables as given
 */
public record Renewable(
    String id,
    int bus,
    double capacity,
    Series profile,
    String weather,
    Series deviationCost,
    double pg,
    Origin origin)
    implements Asset {
  /** With a forecast that is its own, it follows no series any longer. */
  public Renewable withForecast(Series shares, boolean own) {
    return new Renewable(id, bus, capacity, shares, own ? "" : weather, deviationCost, pg, origin);
  }

  @Override
  public void feedAsGiven(double[] power, double[] reactive) {
    power[bus] += pg;
  }
}
