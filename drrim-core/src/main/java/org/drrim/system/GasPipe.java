package org.drrim.system;

import java.util.List;

/**
 * A pipe, perhaps with a compressor at its inlet.
 *
 * @param from index into the system's gas nodes
 * @param to index into the system's gas nodes
 * @param weymouth infinite for a bare compressor or valve
 * @param capacity infinite where the table gives none
 * @param circuit tells it from other pipes with the same ends, from 1
 */
public record GasPipe(
    int from,
    int to,
    double weymouth,
    double capacity,
    Compressor compressor,
    boolean twoWay,
    int circuit,
    Origin origin) {

  /**
   * What raises the pressure at an inlet.
   *
   * @param fuel the share of the flow that it burns besides
   */
  public record Compressor(double ratioMax, double fuel) {
    public static final Compressor NONE = new Compressor(1, 0);
  }

  /** A two-way pipe as it is when it runs backwards. */
  public GasPipe reversed() {
    return new GasPipe(to, from, weymouth, capacity, Compressor.NONE, twoWay, circuit, origin);
  }

  /** Whether it has no resistance. */
  public boolean isBare() {
    return Double.isInfinite(weymouth);
  }

  public double squaredRatio() {
    return compressor.ratioMax() * compressor.ratioMax();
  }

  /** The fall of the squared pressure from {@code from} to {@code to}, by Weymouth's equation. */
  public double drop(double flow) {
    return flow * Math.abs(flow) / weymouth;
  }

  /** F: the capacity, or what the pressure limits allow where that is less. */
  public double largestFlow(List<GasNode> nodes) {
    double high = compressor.ratioMax() * nodes.get(from).pressureMax();
    double low = nodes.get(to).pressureMin();
    return isBare()
        ? capacity
        : Math.min(capacity, Math.sqrt(weymouth * Math.max(0, high * high - low * low)));
  }

  /** Such as "a-b", or "a-b#2". */
  public String name(List<GasNode> nodes) {
    return nodes.get(from).id() + "-" + nodes.get(to).id() + (circuit > 1 ? "#" + circuit : "");
  }
}
