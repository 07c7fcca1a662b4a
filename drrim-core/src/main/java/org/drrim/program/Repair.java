package org.drrim.program;

/** Lets a device ask for a plainer schedule of one period, where the optimum is not unique. */
public interface Repair {
  /** Changes nothing. */
  Repair NONE = (period, wanted) -> {};

  /**
   * Replaces the period's schedule by the one that keeps all limits and is nearest to a wanted one,
   * unless that costs more. Decisions in a tie's equation keep their wanted values, so the caller
   * must see that those equations still hold.
   */
  void moveTowards(int period, double[] wanted);
}
