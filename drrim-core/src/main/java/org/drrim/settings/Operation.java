package org.drrim.settings;

/**
 * The rules under which units are run and paid.
 *
 * @param paysEnergy whether {@code settlement} is {@code energy}
 * @param anyRedispatch whether {@code redispatch} is {@code any}
 * @param reserveMargin a share of the load
 */
public record Operation(
    boolean paysEnergy,
    boolean anyRedispatch,
    double reserveMargin,
    boolean commitment,
    OutagePolicy outages) {}
