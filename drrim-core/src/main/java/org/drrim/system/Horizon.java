package org.drrim.system;

import java.util.List;

/**
 * When a system's periods are.
 *
 * @param hours the length of a period: periodHours, or else the step of the profile's stamps
 * @param times the start of each period in ISO 8601; none where the profile has no stamps
 */
public record Horizon(double hours, List<String> times) {}
