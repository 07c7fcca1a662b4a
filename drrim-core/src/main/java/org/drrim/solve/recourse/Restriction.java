package org.drrim.solve.recourse;

/**
 * Moves the limits of real time. A proof narrows them, so that one dispatch serves many outcomes. A
 * linear model is corrected by them.
 */
public interface Restriction {
  /** What is added to a constraint's excess. */
  double margin(int constraint);

  /** At least the margin, and quick to find. */
  double roughMargin(int constraint);

  /** How far below its upper bound a decision may go; infinite where its own lower bound holds. */
  double span(int decision);

  /** Whether the costs that the inputs alone settle are counted. */
  boolean countsFixedCosts();
}
