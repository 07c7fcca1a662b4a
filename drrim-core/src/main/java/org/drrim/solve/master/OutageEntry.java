package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import org.drrim.math.Sparse;
import org.drrim.outage.Outage;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OptimalityCut;
import org.drrim.solve.recourse.OutageRealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.jspecify.annotations.Nullable;

/**
 * What the master knows of one outage in one period. Most outages are only tried now and then, and
 * between those trials their last duals stand for them. One that has shown something new is
 * watched: it keeps its LP, and is tried on every schedule.
 */
final class OutageEntry {
  /**
   * A priced outage is no longer watched after so many trials that show nothing, and twice as many
   * the next time.
   */
  private static final int FIRST_PATIENCE = 4;

  /** Of a cost in the solver's money, and of 1. */
  private static final double ROUND_OFF = 1e-9;

  /** constant + slope·x, which is nowhere above the outage's cost. */
  private record Piece(Sparse slope, double constant) {
    double at(double[] schedule) {
      return constant + slope.dot(schedule);
    }
  }

  private final Outage outage;
  private final List<Piece> pieces = new ArrayList<>();
  private @Nullable OutageRealTime watched;
  private @Nullable FeasibilityCut unmet;
  private double cost;
  private int idle;
  private int patience = FIRST_PATIENCE;

  OutageEntry(Outage outage, double leastCost) {
    this.outage = outage;
    pieces.add(new Piece(Sparse.of(new double[0]), leastCost));
  }

  Outage outage() {
    return outage;
  }

  boolean isWatched() {
    return watched != null;
  }

  /** Tries a schedule if the outage is watched. The tolerance is on probability × cost. */
  void tryIfWatched(double[] schedule, double tolerance) {
    unmet = null;
    if (watched != null) {
      idle = learn(watched, schedule, tolerance) ? 0 : idle + 1;
      if (outage.isPriced() && idle >= patience) {
        watched = null;
        patience *= 2;
      }
    }
  }

  /** Tries a schedule in any case, on a fresh LP. */
  void tryOn(OutageRealTime realTime, double[] schedule, double tolerance) {
    if (learn(realTime, schedule, tolerance)) {
      watched = realTime;
      idle = 0;
    }
  }

  private boolean learn(OutageRealTime realTime, double[] schedule, double tolerance) {
    TrueRealTime.Answer answer = realTime.answer(schedule);
    cost = answer.cost();
    unmet =
        answer.met()
            ? null
            : realTime.feasibilityCut(answer).filter(cut -> cut.excludes(schedule)).orElse(null);
    if (!answer.met() || !outage.isPriced()) {
      return unmet != null;
    }
    double gain = cost - highest(schedule).at(schedule);
    if (gain > ROUND_OFF * (1 + Math.abs(cost))) {
      OptimalityCut cut = realTime.truly().optimalityCut(answer);
      pieces.add(new Piece(Sparse.of(cut.slope()), cut.constant()));
    }
    return outage.probability() * gain > tolerance;
  }

  /** The cut of the last trial, if its schedule does not survive the outage. */
  Optional<FeasibilityCut> unmet() {
    return Optional.ofNullable(unmet);
  }

  /** Probability × cost at the last trial. */
  double expectedCost() {
    return outage.probability() * cost;
  }

  /** The least that probability × cost can be. */
  double leastCost(double[] schedule) {
    return outage.isPriced() ? outage.probability() * highest(schedule).at(schedule) : 0;
  }

  /** Adds the slope of that bound to a sum. */
  void addSlope(double[] schedule, double[] sum) {
    highest(schedule).slope().addTo(sum, outage.probability());
  }

  private Piece highest(double[] schedule) {
    Piece highest = pieces.get(0);
    double most = highest.constant();
    for (Piece piece : pieces) {
      double value = piece.at(schedule);
      if (value > most) {
        most = value;
        highest = piece;
      }
    }
    return highest;
  }
}
