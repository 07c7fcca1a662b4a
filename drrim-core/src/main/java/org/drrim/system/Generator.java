package org.drrim.system;

/**
 * A generator in service. At a reference bus it is the market purchase, and holds no reserve.
 *
 * @param bus index into the system's buses
 * @param pMin may be infinite for the market alone, as may {@code pMax}
 * @param qMin may be infinite, as may {@code qMax}
 * @param pg the table's output, used with {@code qg} only to describe the network as given
 */
public record Generator(
    String id,
    int bus,
    double pMin,
    double pMax,
    double qMin,
    double qMax,
    double vg,
    double pg,
    double qg,
    CostCurve cost,
    Reserve reserve,
    Origin origin) {}
