package org.drrim.system.read;

import java.time.LocalDate;
import java.util.List;

/**
 * The days that a case asks for.
 *
 * @param dates in order of time; none for all that the data have
 * @param place where the study asks
 */
public record DayRequest(List<LocalDate> dates, boolean backtest, String place) {}
