package org.drrim.solve;

import java.util.ArrayList;
import java.util.List;
import org.drrim.model.SystemModel;

/**
 * How far a solve goes, and the tolerances that follow from it. Without a given {@code gap} it goes
 * on past the default one, so that the figures no longer depend on its path.
 */
final class StoppingRule {
  static final double SETTLED_GAP = 1e-5;

  /** With "gap: 0", tolerances are still those of this gap. */
  private static final double FINEST_GAP = 1e-12;

  /**
   * Settling ends after this many rounds more, or once so many whole solves close too little of the
   * gap.
   */
  private static final int SETTLING_ROUNDS = 72;

  private static final int MOST_SETTLING_PROOFS = 3;

  private static final int PATIENCE = 4;
  private static final double LEAST_PROGRESS = 0.1;

  /** Until a schedule has been proven, the rest of the gap is kept for what the proof may find. */
  private static final double SHARE_BEFORE_PROOF = 0.8;

  /** A later proof finds less, since the first one's pieces are known. */
  private static final double SHARE_BEFORE_LATER_PROOF = 0.95;

  /** Of a period's part of the gap that is aimed at first. */
  private static final double SHARE_FOR_ADVERSARY = 0.2;

  private static final double SHARE_FOR_CURVES = 0.1;

  private final SystemModel model;
  private final Accuracy accuracy;
  private final List<Double> gaps = new ArrayList<>();
  private final double firstGap;
  private double gap;
  private int proofs;
  private int lastRound = Integer.MAX_VALUE;

  StoppingRule(SystemModel model, Accuracy accuracy) {
    this.model = model;
    this.accuracy = accuracy;
    gap = accuracy.settle() ? SETTLED_GAP : accuracy.gap();
    firstGap = Math.max(FINEST_GAP, gap);
  }

  /** Takes note of the bounds after a whole solve. */
  void note(int round, double lowerBound, double cost) {
    if (isOptimal(lowerBound, cost)) {
      lastRound = Math.min(lastRound, round + SETTLING_ROUNDS);
      gaps.add(cost - lowerBound);
      if (round >= lastRound
          || (gaps.size() > PATIENCE
              && cost - lowerBound > (1 - LEAST_PROGRESS) * gaps.get(gaps.size() - 1 - PATIENCE))) {
        stopSettling();
      }
    }
  }

  /** A proof may have raised the cost, so earlier gaps say nothing of progress. */
  void noteProof() {
    gaps.clear();
    if (++proofs == MOST_SETTLING_PROOFS) {
      stopSettling();
    }
  }

  /** It is no use settling on outcomes that a proof would show not to be the worst. */
  boolean wantsEarlyProof(double lowerBound, double cost) {
    return proofs == 0 && gap < accuracy.gap() && isOptimal(lowerBound, cost);
  }

  /** Whether a solve whose plan is of no use may end. */
  boolean needsNoPlan(double lowerBound, boolean gapClosed) {
    return lowerBound >= accuracy.cutoff() || (accuracy.boundOnly() && gapClosed);
  }

  boolean wantsBound() {
    return accuracy.wantsBound();
  }

  /** How much a cost may rise and stay optimal, with a part of the gap kept for later searches. */
  double roomInGap(double lowerBound, double cost) {
    return SHARE_BEFORE_LATER_PROOF * accuracy.gap() * model.sizeOf(cost) - (cost - lowerBound);
  }

  void stopSettling() {
    gap = accuracy.gap();
  }

  boolean isOptimal(double lowerBound, double cost) {
    return cost - lowerBound <= accuracy.gap() * model.sizeOf(cost) && Double.isFinite(cost);
  }

  boolean isReached(double lowerBound, double cost, boolean proven) {
    double share = proven ? 1 : proofs == 0 ? SHARE_BEFORE_PROOF : SHARE_BEFORE_LATER_PROOF;
    return cost - lowerBound <= share * gap * model.sizeOf(cost);
  }

  /** How exact one period's adversary must be, on a day of some cost. */
  double forAdversary(double cost) {
    return SHARE_FOR_ADVERSARY * firstGap * model.sizeOf(cost) / model.periods();
  }

  /** The same for one period's tangents of cost curves. */
  double forCurves(double cost) {
    return SHARE_FOR_CURVES * firstGap * model.sizeOf(cost) / model.periods();
  }
}
