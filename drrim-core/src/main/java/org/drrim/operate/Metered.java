package org.drrim.operate;

import java.util.Map;
import java.util.Optional;
import org.drrim.outage.Outage;

/**
 * One period's readings, checked.
 *
 * @param period from 0
 * @param values in MW and MVAr; a meter that is absent reads its forecast
 */
public record Metered(int period, Map<Meter, Double> values, Optional<Outage> outage) {}
