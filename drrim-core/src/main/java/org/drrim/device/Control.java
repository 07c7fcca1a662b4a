package org.drrim.device;

import org.drrim.program.Quantity;
import org.drrim.program.Unit;

/**
 * Something of a device that an operator sets.
 *
 * @param element its name, such as "gen:dg1"
 * @param what is set, such as "output"
 */
public record Control(String element, String what, Quantity quantity, int index, Unit unit) {
  /** What a demand's control sets. It is listed only where something is shed. */
  public static final String SHED = "shed";
}
