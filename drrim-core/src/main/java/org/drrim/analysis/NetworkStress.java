package org.drrim.analysis;

import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;

/**
 * The most loaded branch and the lowest voltage of a state. A figure that the model lacks is NaN,
 * and has no name.
 */
public record NetworkStress(double loading, String branch, double voltage, String bus) {
  static NetworkStress of(EnergySystem system, NetworkState state) {
    double loading = TrueExtreme.MAX_LOADING.of(state);
    double voltage = TrueExtreme.MIN_VOLTAGE.of(state);
    NameOrder names = NameOrder.of(system);
    return new NetworkStress(
        loading,
        names.branches().stream()
            .filter(at -> state.loading()[at] == loading)
            .findFirst()
            .map(at -> system.nameOf(system.branches().get(at)))
            .orElse(""),
        voltage,
        names.buses().stream()
            .filter(at -> state.voltages()[at] == voltage)
            .findFirst()
            .map(at -> Integer.toString(system.busNumber(at)))
            .orElse(""));
  }

  /** The worse of two, figure by figure. */
  NetworkStress or(NetworkStress other) {
    NetworkStress loaded = other.loading > loading || Double.isNaN(loading) ? other : this;
    NetworkStress low = other.voltage < voltage || Double.isNaN(voltage) ? other : this;
    return new NetworkStress(loaded.loading, loaded.branch, low.voltage, low.bus);
  }
}
