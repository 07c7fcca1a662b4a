package org.drrim.powerflow;

import java.util.List;
import org.drrim.math.Complex;

/**
 * A solved AC power flow.
 *
 * @param voltages at each bus, in p.u.; NaN at a point within an element
 * @param power into each branch at its first bus, in MW
 * @param reactive likewise, in MVAr
 * @param loading of each branch at its more loaded end, as a share of its limit; NaN without one
 * @param losses in MW
 * @param injections of each bus's units and loads, in MW and MVAr
 */
public record AcFlow(
    double[] voltages,
    double[] power,
    double[] reactive,
    double[] loading,
    double losses,
    List<Complex> injections) {}
