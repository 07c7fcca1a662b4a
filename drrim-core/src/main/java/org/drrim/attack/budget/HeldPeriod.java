package org.drrim.attack.budget;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.TrueExtreme;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.proof.Cover;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.Subproblem;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.Support;

/** One period with its schedule held, on a support that may leave out the forecast errors. */
final class HeldPeriod {
  /** Of the period's cost: how far a bound may be above an attack that counts as proven. */
  private static final double ACCURACY = 4e-6;

  /** For the planes, in LPs of a small feeder, and with {@code certify}. */
  private static final long USUAL_WORK = 20_000;

  private static final long CERTIFYING_WORK = 200_000;

  private final HeldPlan plan;
  private final int period;
  final SystemModel model;
  final Support support;
  private final WorstCaseSearch unlimited;
  private final double[] schedule;
  private final double dayAheadCost;

  /** In the solver's money. */
  final double tolerance;

  private Optional<Cover> cover = Optional.empty();
  private boolean coverTried;
  private double unlimitedBound = Double.NaN;
  private long solves;

  HeldPeriod(HeldPlan plan, int period, Support support, Monitor monitor) {
    this.plan = plan;
    this.period = period;
    this.support = support;
    model = plan.model();
    schedule = plan.decisions(period);
    dayAheadCost = model.dayAheadCost(period, schedule);
    unlimited = new WorstCaseSearch(Subproblem.robustOn(support, model, period, monitor));
    realTime().setSchedule(schedule);
    realTime().solve(new double[support.size()]);
    tolerance = ACCURACY * model.sizeOf(Math.abs(dayAheadCost) + Math.abs(realTime().cost()));
  }

  /** The costliest outcome that the case's solve found. */
  double[] costliest() {
    return plan.schedule().periods().get(period).costliest().outcome();
  }

  /** The outcome behind the case's highest true loading, if it is in this period. */
  Optional<double[]> mostHiding() {
    return plan.schedule().hidden().stream()
        .filter(each -> each.extreme() == TrueExtreme.MAX_LOADING && each.period() == period)
        .map(each -> each.state().outcome())
        .findFirst();
  }

  RealTime realTime() {
    return unlimited.subproblem().realTime();
  }

  long solves() {
    return solves;
  }

  boolean solve(double[] outcome) {
    solves++;
    return realTime().solve(outcome);
  }

  /** The period's whole cost in the user's money, from real time's in the solver's. */
  double wholeCost(double realTimeCost) {
    return model.scales().money() * (dayAheadCost + realTimeCost);
  }

  double realTimeCost(double wholeCost) {
    return wholeCost / model.scales().money() - dayAheadCost;
  }

  /** No errors, and then all of them low and all high if there are any. */
  List<double[]> errors() {
    Support errors = support.without(at -> at < support.loads());
    return errors.totalHalfWidth() == 0
        ? List.of(errors.lower())
        : List.of(new double[support.size()], errors.lower(), errors.upper());
  }

  Attack attack(
      Shifts shifts, Dispatch answer, double harm, boolean met, Optional<Attack.Loaded> loading) {
    Program program = answer.program();
    double shed =
        answer.withoutNoise(model.dayAhead(period)).shed(false, model.system().buses().size());
    return new Attack(
        shifts,
        Arrays.copyOfRange(answer.values(), schedule.length, program.inputs()),
        harm,
        met,
        model.settings().periodHours() * shed,
        NetworkState.injections(model, answer),
        loading);
  }

  private Evaluation evaluation() {
    return unlimited.subproblem().at(schedule, 0, tolerance);
  }

  /** Planes above real time, if the work suffices to find them all. */
  Optional<Cover> cover() {
    if (!coverTried) {
      coverTried = true;
      cover =
          Cover.of(
              evaluation(),
              tolerance / 4,
              model.settings().certify() ? CERTIFYING_WORK : USUAL_WORK);
    }
    return cover;
  }

  /** On real time's cost against an attacker who holds every meter; infinite with no proof. */
  double unlimitedBound() {
    if (Double.isNaN(unlimitedBound)) {
      unlimited.estimate(schedule, 0, tolerance);
      unlimitedBound = new PeriodProof(model, unlimited).boundFinally(evaluation(), tolerance);
    }
    return unlimitedBound;
  }
}
