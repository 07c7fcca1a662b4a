package org.drrim.system;

import org.jspecify.annotations.Nullable;

/**
 * A generator in service.
 *
 * @param bus index into the system's buses
 * @param market whether it is a market purchase, which holds no reserve and moves freely
 * @param unit its least output may be infinite for a market alone
 * @param qMin may be infinite, as may {@code qMax}
 * @param pg the table's output, used with {@code qg} only to describe the network as given
 * @param fuel null unless it burns gas from the network
 */
public record Generator(
    String id,
    int bus,
    boolean market,
    Dispatchable unit,
    double qMin,
    double qMax,
    double vg,
    double pg,
    double qg,
    @Nullable Fuel fuel,
    Origin origin)
    implements Asset {

  /** The index of the gas node that it draws at, and its output for each MW of gas. */
  public record Fuel(int node, double efficiency) {}

  /** The least of all periods. */
  public double pMin() {
    return unit.min().lowest();
  }

  /** The greatest of all periods. */
  public double pMax() {
    return unit.max().highest();
  }

  public CostCurve cost() {
    return unit.cost();
  }

  @Override
  public void feedAsGiven(double[] power, double[] reactive) {
    power[bus] += pg;
    reactive[bus] += qg;
  }
}
