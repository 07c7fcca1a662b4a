package org.drrim.system;

import org.jspecify.annotations.Nullable;

/**
 * A gas node with its demand, in units of gas per hour.
 *
 * @param shedCost null where the study's {@code shedCost} × {@code heatingValue} applies
 */
public record GasNode(
    String id,
    double pressureMin,
    double pressureMax,
    double demand,
    Series profile,
    @Nullable Series shedCost,
    double shedMax,
    Origin origin) {}
