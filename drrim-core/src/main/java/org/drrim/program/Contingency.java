package org.drrim.program;

import java.util.Set;

/**
 * What an outage changes for the devices of a stage.
 *
 * @param out the elements that have failed, by names such as "gen:dg1"
 * @param deadBuses by their indices
 */
public record Contingency(Set<String> out, Set<Integer> deadBuses, Shedding shedding) {
  public static final Contingency NONE = new Contingency(Set.of(), Set.of(), Shedding.AS_USUAL);

  /** How much more real time may shed. */
  public enum Shedding {
    /** There is no outage. */
    AS_USUAL,
    /** The outage must be survived. */
    NOTHING,
    /** The outage is priced. */
    IN_FULL
  }

  public boolean isOutage() {
    return shedding != Shedding.AS_USUAL;
  }

  public boolean takesOut(String table, String key) {
    return !out.isEmpty() && out.contains(table + ":" + key);
  }

  public boolean isDead(int bus) {
    return deadBuses.contains(bus);
  }
}
