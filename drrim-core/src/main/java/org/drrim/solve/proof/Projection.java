package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.math.Epigraph;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.RealTime;

/**
 * Shifts cancel, so they cost something only through the few limits that bind. This bounds real
 * time in those few directions, and adds one at a time while the bound is loose.
 */
final class Projection {
  static final int MOST_DIRECTIONS = 12;

  /** Up to this size of program, an LP is one unit of work. */
  private static final int USUAL_SLOTS = 7_500;

  /** Of the tolerance, for the envelope. The rest is for the margins. */
  private static final double SHARE_FOR_ENVELOPE = 0.4;

  /** Work is short once less than so many times that of the last envelope is left. */
  private static final int PLENTY = 16;

  /** Of a larger budget, no more counts as left: a fine envelope would use up the vertices. */
  private static final long MUCH_WORK = 60_000;

  private static final int VERTICES_AN_LP_OF_BUDGET = 2;

  /** The directions that the last proof of this period needed. */
  private final List<Directions.Cause> causes = new ArrayList<>();

  /** In LPs: what the last proof left of its budget, and what the next may take over. */
  private long left;

  private long saved;

  /** With a budget of LPs. */
  Prover within(long budget) {
    return (evaluation, tolerance) -> prove(evaluation, tolerance, budget);
  }

  /** Lets the next proof have the work that the last did not need. */
  void saveWhatIsLeft() {
    saved = Math.max(0, left);
  }

  /** A budget in LPs of a small feeder, as a number of an evaluation's own LPs. */
  static long inOwnLps(long budget, Evaluation evaluation) {
    return budget * USUAL_SLOTS / Math.max(USUAL_SLOTS, evaluation.realTime().program().slots());
  }

  private double prove(Evaluation evaluation, double tolerance, long budget) {
    Directions directions = new Directions(evaluation);
    causes.removeIf(cause -> !directions.add(cause));
    left = inOwnLps(budget, evaluation) + saved;
    saved = 0;
    RealTime restricted = evaluation.realTime().restricted(directions);
    double bound = Double.POSITIVE_INFINITY;
    int useful = 0;
    double slack = SHARE_FOR_ENVELOPE * tolerance;
    for (long last = 0; directions.size() <= MOST_DIRECTIONS && left > last; ) {
      Envelope envelope = new Envelope(evaluation, directions, restricted, slack);
      double proven;
      try {
        proven =
            envelope.prove(
                left,
                Math.max(OuterApproximation.USUAL_VERTICES, VERTICES_AN_LP_OF_BUDGET * budget));
      } catch (Epigraph.Degenerate roundOff) {
        break;
      }
      useful = proven < bound ? causes.size() : useful;
      bound = Math.min(bound, proven);
      last = envelope.work();
      left -= last;

      double excess = bound - evaluation.adversary().value();
      if (evaluation.isInfeasible() || excess <= tolerance) {
        break;
      }
      if (proven - evaluation.adversary().value() > 2 * slack) {
        Optional<Directions.Cause> cause = envelope.mainCause();
        if (cause.isEmpty() || !directions.add(cause.get())) {
          break;
        }
        causes.add(cause.get());
      }
      // Where work is short, a coarser envelope that is finished beats a fine one that is not.
      slack =
          Math.max(
              SHARE_FOR_ENVELOPE * tolerance,
              PLENTY * last > Math.min(left, MUCH_WORK) && Double.isFinite(excess)
                  ? excess / PLENTY
                  : 0);
    }
    causes.subList(useful, causes.size()).clear();
    return bound;
  }
}
