package org.drrim.solve.proof;

import org.drrim.solve.recourse.Evaluation;

/**
 * One way to bound a period's second-stage term from above, at the evaluation's schedule and its
 * adversary's multipliers. It hands the outcomes that it finds to the evaluation, where they become
 * cuts.
 */
interface Prover {
  /**
   * Returns a proven bound, which also proves that real time is feasible wherever the method needs
   * it to be, or else infinity.
   *
   * @param tolerance how far above the worst case found the bound may be
   */
  double prove(Evaluation evaluation, double tolerance);
}
