package org.drrim.system;

import org.drrim.table.InputException;

/**
 * A branch that a case's own data open, and whose loss cuts buses off. That case is refused, and
 * the others go on. The branch stays in the system, so that all else can still be checked.
 *
 * @param message with its place
 */
public record CutOff(String message) implements Asset {
  public static void refuseAny(EnergySystem system) {
    InputException.throwIfAny(system.all(CutOff.class).stream().map(CutOff::message).toList());
  }
}
