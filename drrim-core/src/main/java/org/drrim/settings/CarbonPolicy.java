package org.drrim.settings;

/**
 * The settings on the schedule's emissions.
 *
 * @param price of a tonne
 * @param cap in tonnes; infinite where there is none
 */
public record CarbonPolicy(double price, double cap) {
  public static final CarbonPolicy NONE = new CarbonPolicy(0, Double.POSITIVE_INFINITY);
}
