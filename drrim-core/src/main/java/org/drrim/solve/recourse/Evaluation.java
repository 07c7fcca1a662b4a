package org.drrim.solve.recourse;

import java.util.ArrayList;
import java.util.List;
import org.drrim.uncertainty.adversary.Adversary;
import org.drrim.uncertainty.adversary.Distribution;
import org.drrim.uncertainty.adversary.Pieces;

/**
 * A subproblem at one schedule and one distance price. Searches and proofs try outcomes on it. Each
 * may add a piece or a feasibility cut, and at the end it gives the master its cuts.
 */
public final class Evaluation {
  private static final int MOST_FEASIBILITY_CUTS = 4;

  /** Of the tolerance. The least gain is in the solver's money. */
  private static final double SHARE_WORTH_A_PIECE = 1e-3;

  private static final double LEAST_GAIN = 1e-9;

  private final RealTime realTime;
  private final PiecePool pool;
  private final Adversary adversary;
  private final double leastGain;
  private final List<FeasibilityCut> feasibilityCuts = new ArrayList<>();

  Evaluation(RealTime realTime, PiecePool pool, Adversary adversary, double tolerance) {
    this.realTime = realTime;
    this.pool = pool;
    this.adversary = adversary;
    leastGain = Math.max(LEAST_GAIN, SHARE_WORTH_A_PIECE * tolerance);
  }

  public Adversary adversary() {
    return adversary;
  }

  public RealTime realTime() {
    return realTime;
  }

  public Pieces pieces() {
    return pool;
  }

  /** The least gain to the adversary for which a piece is kept. */
  public double leastGain() {
    return leastGain;
  }

  /** Whether some outcome was found that cannot be met. */
  public boolean isInfeasible() {
    return !feasibilityCuts.isEmpty();
  }

  public List<double[]> unmetOutcomes() {
    return feasibilityCuts.stream().map(FeasibilityCut::outcome).toList();
  }

  /**
   * Solves real time, and says whether the outcome is met. If not, the outcome at which its breach
   * is largest gives a feasibility cut.
   */
  public boolean solve(double[] outcome) {
    if (feasibilityCuts.size() >= MOST_FEASIBILITY_CUTS) {
      return false;
    }
    if (realTime.solve(outcome)) {
      return true;
    }
    double[] slope = realTime.breach().outcomeSlope();
    feasibilityCuts.add(
        realTime.feasibilityCut(
            adversary.range().map(range -> range.extreme(slope, outcome)).orElseGet(outcome::clone),
            List.of()));
    return false;
  }

  /** Solves real time, and keeps its piece if the outcome is worse for a sample than any known. */
  public boolean solveAndKeepIfWorse(double[] outcome, int sample) {
    boolean worse =
        solve(outcome)
            && realTime.value() - adversary.penalty(outcome, sample)
                > adversary.worstValue(sample) + leastGain;
    if (worse) {
      pool.add(realTime.piece());
    }
    return worse;
  }

  /** Keeps the piece of the last solve, if the adversary would gain by it for any sample. */
  public void keepIfOfUse(Piece piece) {
    if (!pool.holds(piece)
        && adversary.gainFrom(piece.intercept(), piece.outcomeSlope()) > leastGain) {
      pool.add(piece);
    }
  }

  /** With the optimality cut of a distribution that the method allows. */
  public Cuts cuts(double value, Distribution distribution) {
    return new Cuts(
        isInfeasible() ? Double.POSITIVE_INFINITY : value,
        pool.cutOf(distribution),
        List.copyOf(feasibilityCuts));
  }
}
