package org.drrim.system;

/**
 * A wind or solar plant, whose forecast is capacity × profile.
 *
 * @param bus index into the system's buses
 */
public record Renewable(
    String id, int bus, double capacity, Series profile, Series deviationCost, Origin origin) {}
