package org.drrim.system;

/**
 * A pipe whose gas flows one way.
 *
 * @param from index into the system's gas nodes
 * @param to index into the system's gas nodes
 * @param capacity infinite where the table gives none
 */
public record GasPipe(int from, int to, double weymouth, double capacity, Origin origin) {}
