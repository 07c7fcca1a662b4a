package org.drrim.solve;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import org.drrim.model.SystemModel;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.proof.Effort;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversary;

/** Replaces the estimate of a schedule's second stage by a proof, period by period. */
final class DayProof {
  /** An early proof is so much less exact than the last, whose bound takes its place. */
  private static final double EARLY_COARSENESS = 25;

  private final Master master;
  private final SystemModel model;
  private final List<WorstCaseSearch> searches;
  private final Workers workers;
  private final List<PeriodProof> proofs;

  DayProof(Master master, List<WorstCaseSearch> searches, Workers workers) {
    this.master = master;
    this.searches = searches;
    this.workers = workers;
    model = master.model();
    proofs = searches.stream().map(search -> new PeriodProof(model, search)).toList();
  }

  /**
   * Works on the periods whose bound is loose or absent. What it finds goes to the master as cuts.
   */
  Candidate prove(Candidate candidate, double tuning, Effort effort) {
    double tolerance =
        (effort == Effort.EARLY ? EARLY_COARSENESS : 1)
            * PeriodProof.tolerance(model, candidate.cost());
    double[] values = candidate.secondStage().values().clone();
    double[] bounds = candidate.secondStage().bounds().clone();
    workers.map(
        values.length,
        period -> {
          if (effort == Effort.FURTHER
              ? PeriodProof.isLoose(bounds[period], values[period], tolerance)
              : bounds[period] - values[period] > 2 * tolerance) {
            PeriodProof.Proof proof =
                proofs.get(period).prove(at(candidate, period, tuning), tuning, tolerance, effort);
            master.cuts(period).add(proof.cuts());
            bounds[period] = Math.min(bounds[period], proof.bound());
            values[period] =
                Double.isFinite(proof.cuts().value())
                    ? Math.min(proof.cuts().value(), bounds[period])
                    : proof.cuts().value();
          }
          return period;
        });
    return candidate.with(values, bounds, effort != Effort.EARLY).reviewed(master);
  }

  boolean isLoose(Candidate candidate) {
    return PeriodProof.isLoose(
        candidate.secondStage().bound(),
        candidate.secondStage().value(),
        model.periods() * PeriodProof.tolerance(model, candidate.cost()));
  }

  /**
   * Under {@code robust}: gives each period whose bound is loose a schedule that suits an affine
   * rule, where that lowers the bound. The periods that raise the cost least for that come first.
   *
   * @param allowed how much the day's cost may rise
   */
  Candidate rescheduled(Candidate candidate, double allowed, double tuning) {
    double tolerance = PeriodProof.tolerance(model, candidate.cost());
    double[][] schedule = candidate.schedule().clone();
    double[] values = candidate.secondStage().values().clone();
    double[] bounds = candidate.secondStage().bounds().clone();
    List<Optional<Move>> moves =
        workers.map(
            values.length,
            period ->
                PeriodProof.isLoose(bounds[period], values[period], tolerance)
                    ? move(candidate, period, tuning)
                    : Optional.empty());
    double left = allowed;
    for (Move move :
        moves.stream()
            .flatMap(Optional::stream)
            .filter(each -> each.gain() > 0)
            .sorted(Comparator.comparingDouble(each -> each.rise() / each.gain()))
            .toList()) {
      if (move.rise() <= left) {
        left -= move.rise();
        schedule[move.period()] = move.to().schedule();
        values[move.period()] = move.to().proof().cuts().value();
        bounds[move.period()] = move.to().proof().bound();
      }
    }
    return Candidate.of(master, schedule, 0, values).with(values, bounds, true).reviewed(master);
  }

  /** Another schedule for a period, with how far its cost rises and its bound falls. */
  private record Move(int period, PeriodProof.Rescheduled to, double rise, double gain) {}

  private Optional<Move> move(Candidate from, int period, double tuning) {
    return proofs
        .get(period)
        .reschedule(
            at(from, period, tuning), () -> master.dayAheadOnly(period, from.schedule()), tuning)
        .map(
            to -> {
              double dearer =
                  model.dayAheadCost(period, to.schedule())
                      - model.dayAheadCost(period, from.schedule()[period]);
              return new Move(
                  period,
                  to,
                  dearer + to.proof().cuts().value() - from.secondStage().values()[period],
                  from.secondStage().bounds()[period] - to.proof().bound() - dearer);
            });
  }

  /** Searches from outcomes that were found elsewhere, and gives the master what they show. */
  Candidate tryOutcomes(Candidate candidate, List<List<double[]>> outcomes, double tuning) {
    workers.map(
        outcomes.size(),
        period -> {
          WorstCaseSearch search = searches.get(period);
          Evaluation evaluation = at(candidate, period, tuning);
          Adversary adversary = evaluation.adversary();
          int known = evaluation.pieces().size();
          outcomes.get(period).stream()
              .filter(adversary::mustMeet)
              .forEach(outcome -> search.from(evaluation, outcome));
          if (evaluation.isInfeasible() || evaluation.pieces().size() > known) {
            Adversary.Response response = adversary.respond(tuning, PeriodProof.TUNING_STEPS);
            master.cuts(period).add(evaluation.cuts(response.value(), response.distribution()));
          }
          return period;
        });
    return candidate.reviewed(master);
  }

  private Evaluation at(Candidate candidate, int period, double tuning) {
    return searches
        .get(period)
        .subproblem()
        .at(candidate.schedule()[period], candidate.distancePrice(), tuning);
  }
}
