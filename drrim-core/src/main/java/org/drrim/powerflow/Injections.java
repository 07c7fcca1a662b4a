package org.drrim.powerflow;

import java.util.List;
import org.drrim.math.Vectors;

/**
 * All that a power flow is fed with, by bus.
 *
 * @param power the net MW of all units and loads, shunts left out
 * @param reactive likewise, in MVAr
 * @param voltages in p.u. at each reference bus, and NaN at every other
 * @param idle the indices of the generators that are switched off
 */
public record Injections(double[] power, double[] reactive, double[] voltages, List<Integer> idle) {
  public Injections(double[] power, double[] reactive, double[] voltages) {
    this(power, reactive, voltages, List.of());
  }

  /** With so many MW more at each bus. */
  public Injections plus(double[] extra) {
    return new Injections(Vectors.plus(power, 1, extra), reactive, voltages, idle);
  }
}
