package org.drrim.program;

import org.jspecify.annotations.Nullable;

/**
 * What a device puts into a terminal, written in decisions alone. Balances, charts and checks add
 * these up, so none of them can leave a device out.
 *
 * @param part the column of the balance that it counts in, such as "Stores"
 */
public record Supply(Terminal terminal, int index, String part, Expression amount) {
  public static final String DEMAND = "Demand";
  public static final String SHED = "Shed";

  /**
   * The reserves that a unit holds day-ahead, or its rise and fall within them in real time.
   *
   * @param terminal the kind whose balance lists them, if any does
   */
  public record Held(
      String unit, @Nullable Terminal terminal, String part, Expression up, Expression down) {}

  /** The most that real time has called of a unit's reserves. */
  public record Called(double up, double down) {
    public static final Called NOTHING = new Called(0, 0);
  }
}
