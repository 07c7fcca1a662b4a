package org.drrim.solve.recourse;

import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.plan.Monitor;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversaries;
import org.drrim.uncertainty.adversary.Adversary;

/**
 * One period's Benders subproblem: real time, the pieces of its cost that are known so far, and the
 * method's adversary, which chooses the worst distribution against those pieces.
 */
public final class Subproblem {
  private final RealTime realTime;
  private final PiecePool pool;
  private final Support support;
  private final Adversary adversary;

  public Subproblem(
      SystemModel model, int period, Method method, double[][] samples, Monitor monitor) {
    realTime = new RealTime(model, period, monitor);
    support = model.uncertainty().support(period);
    pool = new PiecePool(realTime.priced(), support.size(), model.leastRealTimeCost(period));
    adversary = Adversaries.of(method, pool, support, samples);
  }

  private Subproblem(
      RealTime realTime, PiecePool pool, Support support, Method method, double[][] samples) {
    this.realTime = realTime;
    this.pool = pool;
    this.support = support;
    adversary = Adversaries.of(method, pool, support, samples);
  }

  /** Against the adversary of {@code robust}, on a part of the period's support. */
  public static Subproblem robustOn(Support part, SystemModel model, int period, Monitor monitor) {
    Subproblem whole = new Subproblem(model, period, Method.ROBUST, new double[0][], monitor);
    return new Subproblem(whole.realTime, whole.pool, part, Method.ROBUST, new double[0][]);
  }

  /** Takes over this one's pieces, which hold for any method and samples. */
  public Subproblem facing(Method method, double[][] samples) {
    return new Subproblem(realTime, pool, support, method, samples);
  }

  /** Starts an evaluation, which ends the one before. */
  public Evaluation at(double[] schedule, double distancePrice, double tolerance) {
    realTime.setSchedule(schedule);
    pool.followSchedule();
    adversary.reprice(distancePrice);
    return new Evaluation(realTime, pool, adversary, tolerance);
  }

  /** The outcome of the whole support at which the pieces are highest under a schedule. */
  public double[] costliestKnown(double[] schedule) {
    realTime.setSchedule(schedule);
    pool.followSchedule();
    double[] costliest = new double[support.size()];
    double most = Double.NEGATIVE_INFINITY;
    for (int piece = 0; piece < pool.size(); piece++) {
      double[] outcome = support.extreme(pool.slope(piece), new double[support.size()]);
      double cost = pool.intercept(piece) + Vectors.dot(pool.slope(piece), outcome);
      if (cost > most) {
        most = cost;
        costliest = outcome;
      }
    }
    return costliest;
  }

  public Adversary adversary() {
    return adversary;
  }

  public RealTime realTime() {
    return realTime;
  }
}
