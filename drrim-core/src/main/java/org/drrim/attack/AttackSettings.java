package org.drrim.attack;

import java.util.OptionalInt;

/**
 * How an attack is examined.
 *
 * @param meterNoise a reading's standard deviation, as a share of its true value
 * @param falseAlarmRate how often each test may flag honest readings
 * @param securedMeters the number of greedy steps
 * @param candidates how many meters each step solves again for; empty to choose by their number
 */
public record AttackSettings(
    double meterNoise, double falseAlarmRate, int securedMeters, OptionalInt candidates) {}
