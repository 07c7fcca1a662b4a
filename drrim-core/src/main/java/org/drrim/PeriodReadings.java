package org.drrim;

import java.util.Map;

/**
 * What the meters show in one period.
 *
 * @param period the plan's period, from 1
 * @param values in MW and MVAr, by names such as {@code load_5}, {@code q_5} and {@code
 *     renewable_wind}. One that is absent or NaN is the forecast.
 * @param outage the id of an outage, or elements such as {@code branch:2-3 + gen:dg1}; empty for
 *     none
 */
public record PeriodReadings(int period, Map<String, Double> values, String outage) {}
