package org.drrim.system;

/**
 * A supply of gas.
 *
 * @param node index into the system's gas nodes
 */
public record GasSource(
    String id, int node, double min, double max, Series cost, Reserve reserve, Origin origin) {}
