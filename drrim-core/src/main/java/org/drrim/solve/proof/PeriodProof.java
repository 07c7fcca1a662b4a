package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import org.drrim.model.SystemModel;
import org.drrim.solve.affine.CommonRule;
import org.drrim.solve.master.Block;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversary;
import org.jspecify.annotations.Nullable;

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

  /** With {@code certify}, a period that is still so many tolerances loose gets a last budget. */
  private static final int FAR_OFF = 25;

  private static final long LAST_WORK = 1_000_000;
  private static final long LAST_WORK_A_DAY = 24 * LAST_WORK;

  /**
   * Further LPs of the projection, times the program's size and the periods: for small cases only.
   */
  private static final long FURTHER_WORK = 25_000_000;

  /** For rules on parts of the support, in columns of their LPs. */
  private static final long CERTIFYING_COLUMNS = 200_000;

  /** In tolerances. */
  private static final int LOOSE = 5;

  /** A rule on more coordinates takes longer than all the other provers together. */
  private static final int FEW_COORDINATES = 32;

  /** In tolerances: such a rule is tried for the costliest outcome only beyond this. */
  private static final int WORTH_A_LARGE_RULE = 50;

  /** In tolerances: near the samples, a rule's one plane is seldom closer than this. */
  private static final int RULE_NEAR_SAMPLES = 500;

  private static final int MOST_PASSES = 3;

  /** The steps in which the adversary tunes its multipliers. */
  public static final int TUNING_STEPS = 40;

  /** The case's gap counts between these shares of the cost. */
  private static final double WIDEST_GAP = 1e-4;

  private static final double FINEST_GAP = 1e-8;

  /** The worst case found, and a bound on it that is infinite where none is proven. */
  public record Proof(Cuts cuts, double bound) {}

  /** Another schedule for the period, with its proof. */
  public record Rescheduled(double[] schedule, Proof proof) {}

  private final int periods;
  private final long furtherWork;

  /** Whether the bound on the costliest day will cap this one. */
  private final boolean isCapped;

  /** Whether the last usual proof was looser than a rule's is likely to be. */
  private boolean isFarAbove = true;

  private @Nullable CommonRule rule;
  private final Projection projection = new Projection();
  private final WorstCaseSearch search;

  public PeriodProof(SystemModel model, WorstCaseSearch search) {
    periods = model.periods();
    this.search = search;
    isCapped = model.settings().fullAnalysis() && !model.isLinearised();
    int slots = search.subproblem().realTime().program().slots();
    furtherWork = Math.min(CERTIFYING_WORK, FURTHER_WORK / periods / slots);
  }

  private List<Prover> provers(Effort effort) {
    Prover few = new Enumeration(FEW_CANDIDATES / periods);
    return switch (effort) {
      case EARLY, USUAL ->
          List.of(few, projection.within(USUAL_WORK), new Enumeration(SOME_CANDIDATES / periods));
      case FURTHER -> {
        List<Prover> further = new ArrayList<>();
        // One plane is far above the cost near the samples, so the costliest day's will do as well.
        if (search.subproblem().adversary().movesFreely() || (!isCapped && isFarAbove)) {
          further.add(byRule(0));
        }
        if (furtherWork > USUAL_WORK) {
          further.add(projection.within(furtherWork));
        }
        yield further;
      }
      case CERTIFYING ->
          List.of(
              few,
              projection.within(CERTIFYING_WORK),
              new Enumeration(MANY_CANDIDATES / periods),
              byRule(CERTIFYING_COLUMNS),
              projection.within(Math.min(LAST_WORK, LAST_WORK_A_DAY / periods)).coarser(FAR_OFF));
    };
  }

  private Prover byRule(long budget) {
    return (evaluation, tolerance) -> new RuleProof(evaluation, rule()).prove(tolerance, budget);
  }

  private CommonRule rule() {
    rule = rule == null ? new CommonRule(search.subproblem().realTime()) : rule;
    return rule;
  }

  /** Whether a bound is so far above the worst case found that it is worth further effort. */
  public static boolean isLoose(double bound, double found, double tolerance) {
    return bound - found > LOOSE * tolerance;
  }

  /**
   * Under {@code robust}: a schedule that suits an affine rule, with the proof of that rule. An
   * optimal schedule makes many outcomes equally costly, and then no one rule may serve them all.
   *
   * @param dayAhead writes the period's schedule, with the other periods' held
   */
  public Optional<Rescheduled> reschedule(
      Evaluation present, Supplier<Block> dayAhead, double tuning) {
    Support range = present.adversary().range().orElseThrow();
    return rule()
        .reschedule(range, dayAhead)
        .map(
            found -> {
              Evaluation moved = search.subproblem().at(found.schedule(), 0, tuning);
              double bound = new RuleProof(moved, rule()).highest(found.cost(), range);
              search.widely(moved);
              Adversary.Response response = moved.adversary().respond(tuning, TUNING_STEPS);
              return new Rescheduled(
                  found.schedule(),
                  new Proof(
                      moved.cuts(response.value(), response.distribution()),
                      checked(moved, bound)));
            });
  }

  /** How far one period's bound may lie above the worst case found, for a day of some cost. */
  public static double tolerance(SystemModel model, double cost) {
    return Math.max(FINEST_GAP, Math.min(WIDEST_GAP, model.settings().gap()))
        * model.sizeOf(cost)
        / model.periods();
  }

  /** Tunes the multipliers and proves, and does so again where the proof finds much that is new. */
  public Proof prove(Evaluation evaluation, double tuning, double tolerance, Effort effort) {
    Adversary adversary = evaluation.adversary();
    double bound = Double.POSITIVE_INFINITY;
    double value = Double.POSITIVE_INFINITY;
    Adversary.Response response = adversary.respond(tuning, TUNING_STEPS);
    for (int pass = 0;
        pass < (effort == Effort.EARLY ? 1 : MOST_PASSES)
            && !evaluation.isInfeasible()
            && value > response.value() + Math.max(tuning, tolerance / 4);
        pass++) {
      // Any multipliers give a bound, but only with the value that was searched under them.
      bound = Math.min(bound, bound(evaluation, tolerance, effort));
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
  public double bound(Evaluation evaluation, double tolerance, Effort effort) {
    double bound = Double.POSITIVE_INFINITY;
    double close = effort == Effort.FURTHER ? LOOSE * tolerance : tolerance;
    for (Prover prover : provers(effort)) {
      if (!evaluation.isInfeasible()
          && bound - evaluation.adversary().value() > prover.coarseness() * close) {
        bound = Math.min(bound, prover.prove(evaluation, tolerance));
      }
    }
    if (effort == Effort.EARLY) {
      projection.saveWhatIsLeft();
    } else if (effort == Effort.USUAL) {
      isFarAbove = bound - evaluation.adversary().value() > RULE_NEAR_SAMPLES * tolerance;
    }
    if (!evaluation.isInfeasible()
        && effort != Effort.FURTHER
        && bound - evaluation.adversary().value() > tolerance
        && evaluation.adversary().range().isPresent()) {
      search.widely(evaluation);
    }
    return checked(evaluation, bound);
  }

  /** The usual proof, and further effort where that is loose. */
  public double boundFinally(Evaluation evaluation, double tolerance) {
    double bound = bound(evaluation, tolerance, Effort.USUAL);
    int loose =
        evaluation.adversary().range().orElseThrow().size() > FEW_COORDINATES
            ? WORTH_A_LARGE_RULE
            : LOOSE;
    return !evaluation.isInfeasible() && bound - evaluation.adversary().value() > loose * tolerance
        ? checked(evaluation, Math.min(bound, bound(evaluation, tolerance, Effort.FURTHER)))
        : bound;
  }

  private static double checked(Evaluation evaluation, double bound) {
    double found = evaluation.adversary().value();
    return evaluation.isInfeasible()
        ? Double.POSITIVE_INFINITY
        : RoundOff.of(evaluation.realTime().program(), found).above(found, bound);
  }
}
