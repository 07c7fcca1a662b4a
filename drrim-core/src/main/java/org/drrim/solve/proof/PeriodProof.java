package org.drrim.solve.proof;

import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversary;

/**
 * The provers of one period, tried in turn until a bound is close enough. If none is, a wide search
 * looks for what the rounds have missed.
 */
public final class PeriodProof {
  /** The budgets of a day, in LPs: before the projection, after it, and with {@code certify}. */
  private static final double FEW_CANDIDATES = 10_000;

  private static final double SOME_CANDIDATES = 100_000;

  private static final double MANY_CANDIDATES = 3_000_000;

  /** The budgets of a period, in LPs of a small feeder. */
  private static final long USUAL_WORK = 4_000;

  private static final long CERTIFYING_WORK = 60_000;

  private static final int MOST_PASSES = 3;

  /** The steps in which the adversary tunes its multipliers. */
  public static final int TUNING_STEPS = 40;

  /** The case's gap counts between these shares of the cost. */
  private static final double WIDEST_GAP = 1e-4;

  private static final double FINEST_GAP = 1e-8;

  /** The worst case found, and a bound on it that is infinite where none is proven. */
  public record Proof(Cuts cuts, double bound) {}

  private final int periods;
  private final Projection projection = new Projection();
  private final WorstCaseSearch search;

  public PeriodProof(SystemModel model, WorstCaseSearch search) {
    periods = model.periods();
    this.search = search;
  }

  private List<Prover> provers(boolean thorough) {
    return List.of(
        new Enumeration(FEW_CANDIDATES / periods),
        projection.within(thorough ? CERTIFYING_WORK : USUAL_WORK),
        new Enumeration((thorough ? MANY_CANDIDATES : SOME_CANDIDATES) / periods));
  }

  /** How far one period's bound may lie above the worst case found, for a day of some cost. */
  public static double tolerance(SystemModel model, double cost) {
    return Math.max(FINEST_GAP, Math.min(WIDEST_GAP, model.settings().gap()))
        * model.sizeOf(cost)
        / model.periods();
  }

  /** Tunes the multipliers and proves, and does so again where the proof finds much that is new. */
  public Proof prove(Evaluation evaluation, double tuning, double tolerance, boolean thorough) {
    Adversary adversary = evaluation.adversary();
    double bound = Double.POSITIVE_INFINITY;
    double value = Double.POSITIVE_INFINITY;
    Adversary.Response response = adversary.respond(tuning, TUNING_STEPS);
    for (int pass = 0;
        pass < MOST_PASSES
            && !evaluation.isInfeasible()
            && value > response.value() + Math.max(tuning, tolerance / 4);
        pass++) {
      // Any multipliers give a bound, but only with the value that was searched under them.
      bound = Math.min(bound, bound(evaluation, tolerance, thorough));
      value = adversary.value();
      response =
          value > response.value() + tuning ? adversary.respond(tuning, TUNING_STEPS) : response;
      if (bound > value + tolerance) {
        // The work ran out, and would again.
        break;
      }
    }
    return new Proof(evaluation.cuts(Math.min(value, bound), response.distribution()), bound);
  }

  /** A bound on the evaluation's term at its present multipliers; infinite where none is proven. */
  public double bound(Evaluation evaluation, double tolerance, boolean thorough) {
    double bound = Double.POSITIVE_INFINITY;
    for (Prover prover : provers(thorough)) {
      if (!evaluation.isInfeasible() && bound - evaluation.adversary().value() > tolerance) {
        bound = Math.min(bound, prover.prove(evaluation, tolerance));
      }
    }
    if (!evaluation.isInfeasible()
        && bound - evaluation.adversary().value() > tolerance
        && evaluation.adversary().range().isPresent()) {
      search.widely(evaluation);
    }
    double found = evaluation.adversary().value();
    return evaluation.isInfeasible()
        ? Double.POSITIVE_INFINITY
        : RoundOff.of(evaluation.realTime().program(), found).above(found, bound);
  }
}
