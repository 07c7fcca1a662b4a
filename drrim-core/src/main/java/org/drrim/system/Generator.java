package org.drrim.system;

import org.jspecify.annotations.Nullable;

/**
 * A generator in service.
 *
 * @param bus index into the system's buses
 * @param market whether it is a market purchase, which holds no reserve and moves freely
 * @param pMin may be infinite for a market alone, as may {@code pMax}
 * @param qMin may be infinite, as may {@code qMax}
 * @param pg the table's output, used with {@code qg} only to describe the network as given
 * @param rampUp in MW an hour; infinite where there is no limit, as is {@code rampDown}
 * @param fuel null unless it burns gas from the network
 */
public record Generator(
    String id,
    int bus,
    boolean market,
    double pMin,
    double pMax,
    double qMin,
    double qMax,
    double vg,
    double pg,
    double qg,
    CostCurve cost,
    Reserve reserve,
    double rampUp,
    double rampDown,
    @Nullable Fuel fuel,
    Origin origin)
    implements Asset {
  /** The index of the gas node that it draws at, and its output for each MW of gas. */
  public record Fuel(int node, double efficiency) {}

  @Override
  public void feedAsGiven(double[] power, double[] reactive) {
    power[bus] += pg;
    reactive[bus] += qg;
  }
}
