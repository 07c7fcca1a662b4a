package org.drrim.solve.recourse;

import java.util.ArrayList;
import java.util.List;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.plan.Monitor;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversaries;
import org.drrim.uncertainty.adversary.Adversary;
import org.drrim.uncertainty.adversary.Pieces;

/**
 * One period's second-stage term. The adversary works on a pool of pieces; local searches on the
 * real-time LP grow the pool where it falls short of Q.
 */
public final class SecondStage {
  private static final int SAMPLES_A_ROUND = 4;
  private static final int STRESSES_A_ROUND = 2;
  private static final int FIRST_STRESSED_LIMITS = 4;
  private static final int STEPS_A_ROUND = 12;
  private static final int STEPS_AT_LAST = 40;
  private static final int BREACHES_AT_ONCE = 4;

  /** Of the tolerance; the least gain is in the solver's money. */
  private static final double SHARE_WORTH_A_PIECE = 1e-3;

  private static final double LEAST_GAIN = 1e-9;

  /**
   * The term at a schedule, infinite if some outcome cannot be met, with the cuts that it gives.
   */
  public record Evaluation(double value, Cut cut, List<FeasibilityCut> breaches) {}

  private final RealTime realTime;
  private final PiecePool pool;
  private final Adversary adversary;

  private final int period;

  private double[] schedule = new double[0];
  private List<FeasibilityCut> breaches = new ArrayList<>();
  private List<double[]> stresses = List.of();
  private double threshold;

  private int nextCentre;
  private int nextStress;

  public SecondStage(
      SystemModel model, int period, Method method, double[][] samples, Monitor monitor) {
    Support support = model.uncertainty().support(period);
    realTime = new RealTime(model, period, monitor);
    pool = new PiecePool(realTime.priced(), support.size());
    adversary = Adversaries.of(method, pool, support, samples);

    this.period = period;
  }

  /** Takes over another's pool and real time, for other samples of the same period. */
  public SecondStage(SecondStage earlier, SystemModel model, Method method, double[][] samples) {
    period = earlier.period;
    realTime = earlier.realTime;
    pool = earlier.pool;
    stresses = earlier.stresses;
    adversary = Adversaries.of(method, pool, model.uncertainty().support(period), samples);
  }

  public Adversary adversary() {
    return adversary;
  }

  public RealTime realTime() {
    return realTime;
  }

  /** An estimate, from the pool and a few local searches. */
  public Evaluation estimate(double[] schedule, double distancePrice, double tolerance) {
    boolean first = this.schedule.length == 0 && stresses.isEmpty();
    moveTo(schedule, distancePrice, tolerance);
    for (int count = Math.min(adversary.centres(), first ? 4 * SAMPLES_A_ROUND : SAMPLES_A_ROUND);
        count > 0;
        count--) {
      searchFromWorst(nextCentre());
    }
    if (first) {
      stresses = stressOutcomes(FIRST_STRESSED_LIMITS);
    }
    for (int count = first ? stresses.size() : Math.min(stresses.size(), STRESSES_A_ROUND);
        count > 0;
        count--) {
      searchFrom(stresses.get(nextStress++ % stresses.size()), nextCentre());
    }
    Adversary.Response response = adversary.respond(tolerance, STEPS_A_ROUND);

    return evaluation(response.value(), response);
  }

  /** Tunes the adversary's multipliers as well as the pool allows. */
  public Adversary.Response respond(double tolerance) {
    return adversary.respond(tolerance, STEPS_AT_LAST);
  }

  public int period() {
    return period;
  }

  public double[] schedule() {
    return schedule;
  }

  public Pieces pieces() {
    return pool;
  }

  /** The least gain for which a piece is kept. */
  public double threshold() {
    return threshold;
  }

  /** Whether some outcome cannot be met at this schedule. */
  public boolean isBreached() {
    return !breaches.isEmpty();
  }

  /** Keeps the piece at an outcome, and says so, if it raises a centre's worst value. */
  public boolean check(double[] outcome, int centre) {
    boolean worse =
        meets(outcome)
            && realTime.value() - adversary.penalty(outcome, centre)
                > adversary.worstValue(centre) + threshold;
    if (worse) {
      pool.add(realTime.piece());
    }
    return worse;
  }

  public void moveTo(double[] newSchedule, double distancePrice, double tolerance) {
    schedule = newSchedule;

    realTime.setSchedule(schedule);
    pool.followSchedule();
    adversary.reprice(distancePrice);
    breaches = new ArrayList<>();
    threshold = Math.max(LEAST_GAIN, SHARE_WORTH_A_PIECE * tolerance);
  }

  public Evaluation evaluation(double value, Adversary.Response response) {
    return new Evaluation(
        breaches.isEmpty() ? value : Double.POSITIVE_INFINITY,
        pool.cutOf(response.distribution()),
        breaches);
  }

  /** Takes the centres in turn. */
  public int nextCentre() {
    nextCentre = (nextCentre + 1) % adversary.centres();
    return nextCentre;
  }

  public List<double[]> stressOutcomes(int limits) {
    return adversary
        .range()
        .map(
            range -> {
              meets(adversary.centre(0));
              return StressOutcomes.against(
                  realTime.dispatch(), range, adversary.centre(0), limits);
            })
        .orElse(List.of());
  }

  /** Checks the pool at the adversary's best responses for a centre, until it holds there. */
  public void searchFromWorst(int centre) {
    for (double[] start : adversary.worstOutcomes(centre)) {
      double[] outcome = start;
      while (check(outcome, centre)) {
        double[] next = adversary.bestResponse(pool.slope(pool.size() - 1), centre);
        if (Vectors.distance(next, outcome) == 0) {
          break;
        }
        outcome = next;
      }
    }
  }

  /**
   * Alternates the LP and the best response up to a local maximum, and keeps the piece if it is of
   * use.
   */
  public void searchFrom(double[] start, int centre) {
    double[] outcome = start;
    double promised = Double.NEGATIVE_INFINITY;
    while (meets(outcome)
        && realTime.value() - adversary.penalty(outcome, centre) > promised + threshold) {
      Piece piece = realTime.piece();
      outcome = adversary.bestResponse(piece.outcomeSlope(), centre);
      promised =
          piece.intercept()
              + Vectors.dot(piece.outcomeSlope(), outcome)
              - adversary.penalty(outcome, centre);
      keepIfOfUse(piece);
    }
  }

  private void keepIfOfUse(Piece piece) {
    if (!pool.holds(piece)
        && adversary.gainFrom(piece.intercept(), piece.outcomeSlope()) > threshold) {
      pool.add(piece);
    }
  }

  /** Solves real time; for an outcome that cannot be met, notes a cut at its worst and says no. */
  public boolean meets(double[] outcome) {
    if (breaches.size() >= BREACHES_AT_ONCE) {
      return false;
    }
    if (realTime.solve(outcome)) {
      return true;
    }
    Piece breach = realTime.breach();
    double[] worst =
        adversary
            .range()
            .map(range -> range.extreme(breach.outcomeSlope(), outcome))
            .orElseGet(outcome::clone);
    breaches.add(realTime.cutAt(worst));
    return false;
  }
}
