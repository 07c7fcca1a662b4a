package org.drrim.system;

/** The reserve columns of a unit, with their defaults filled in. An absent limit is infinite. */
public record Reserve(
    double upMax, double downMax, Series upCost, Series downCost, Series regulationCost) {}
