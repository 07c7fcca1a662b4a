package org.drrim.system;

/**
 * A branch in service, or the equivalent of several in parallel. An absent limit is infinite.
 *
 * @param from index into the system's buses; the tap is at this end
 * @param to index into the system's buses
 * @param rating in MVA
 * @param ratio 1 where there is no tap
 */
public record Branch(
    int from,
    int to,
    double r,
    double x,
    double b,
    double rating,
    double ratio,
    double pMax,
    double qMax,
    Origin origin) {}
