package org.drrim.solve.search;

import java.util.Arrays;
import java.util.function.Consumer;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.function.UnaryOperator;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversary;

/**
 * Climbs to a local maximum of Q(ξ) − penalty(ξ). Q is convex, so the piece at one outcome is
 * nowhere above it, and the best response to that piece is at least as bad an outcome.
 *
 * @param bestResponse gives, for a slope, the outcome with the largest slope·ξ − penalty
 * @param leastGain the search ends where real time costs no more than this above its last piece
 */
public record LocalSearch(
    UnaryOperator<double[]> bestResponse, ToDoubleFunction<double[]> penalty, double leastGain) {
  /** For the outcomes that one of an adversary's samples can be moved to. */
  public static LocalSearch around(Adversary adversary, int sample, double leastGain) {
    return new LocalSearch(
        slope -> adversary.bestResponse(slope, sample),
        outcome -> adversary.penalty(outcome, sample),
        leastGain);
  }

  /** With no penalty. A coordinate that makes no difference takes its value in a given outcome. */
  public static LocalSearch over(Support support, double[] neutral, double leastGain) {
    return new LocalSearch(slope -> support.extreme(slope, neutral), outcome -> 0, leastGain);
  }

  /**
   * Climbs from an outcome.
   *
   * @param known the height that the start must pass for the search to go on
   * @param solve solves real time at an outcome, and says whether to go on from there
   * @param found hears of each piece that leads higher, straight after its solve
   */
  public void climb(
      RealTime realTime,
      double[] start,
      double known,
      Predicate<double[]> solve,
      Consumer<Piece> found) {
    double[] outcome = start;
    double promised = known;
    while (solve.test(outcome)
        && realTime.value() - penalty.applyAsDouble(outcome) > promised + leastGain) {
      Piece piece = realTime.piece();
      found.accept(piece);
      double[] next = bestResponse.apply(piece.outcomeSlope());
      if (Arrays.equals(next, outcome)) {
        return;
      }
      outcome = next;
      promised = piece.at(outcome) - penalty.applyAsDouble(outcome);
    }
  }
}
