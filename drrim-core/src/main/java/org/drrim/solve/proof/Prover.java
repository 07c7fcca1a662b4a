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

  /** It is not worth trying on a bound that is within so many tolerances. */
  default double coarseness() {
    return 1;
  }

  /** This prover, where it aims only at so many tolerances. */
  default Prover coarser(double tolerances) {
    Prover fine = this;
    return new Prover() {
      @Override
      public double prove(Evaluation evaluation, double tolerance) {
        return fine.prove(evaluation, tolerances * tolerance);
      }

      @Override
      public double coarseness() {
        return tolerances;
      }
    };
  }
}
