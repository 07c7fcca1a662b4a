package org.drrim.system;

/**
 * An energy hub, which meets firm power and heat loads from the grid and the gas network.
 *
 * @param bus index into the system's buses
 * @param gasNode index into the system's gas nodes, or -1 for a hub that can burn no gas
 * @param importMax infinite where the table gives none
 */
public record Hub(
    String id,
    int bus,
    int gasNode,
    double powerLoad,
    Series powerProfile,
    double heatLoad,
    Series heatProfile,
    Converter chp,
    Converter heatPump,
    Converter furnace,
    double importMax,
    double exportMax,
    Origin origin) {

  /** Limits on a converter's input in MW, and the power and heat that one MW of input gives. */
  public record Converter(double min, double max, double powerEfficiency, double heatEfficiency) {}
}
