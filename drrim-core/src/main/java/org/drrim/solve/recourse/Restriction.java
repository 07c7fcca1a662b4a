package org.drrim.solve.recourse;

/**
 * Moves the limits of real time. A proof narrows them, so that one dispatch serves many outcomes. A
 * linear model is corrected by them.
 */
public interface Restriction {
  /** What is added to a constraint's excess. */
  double margin(int constraint);

  /** False only where the margin is within some room. It is quicker than finding the margin. */
  default boolean mayExceed(int constraint, double room) {
    return margin(constraint) > room;
  }

  /** How far below its upper bound a decision may go; infinite where its own lower bound holds. */
  double span(int decision);

  /** Whether the costs that the inputs alone settle are counted. */
  boolean countsFixedCosts();
}
