package org.drrim.settings;

/**
 * Which outages a case has beyond those of its table, and what it does about them.
 *
 * @param probability of an outage in any one period; 0 for none
 * @param prevent whether {@code outageSecurity} is {@code prevent}, and the case has any outage
 */
public record OutagePolicy(
    boolean branches, boolean generators, double probability, boolean closeTies, boolean prevent) {
  public static final OutagePolicy NONE = new OutagePolicy(false, false, 0, false, false);
}
