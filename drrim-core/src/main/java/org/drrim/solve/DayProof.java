package org.drrim.solve;

import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.master.Master;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.uncertainty.adversary.Adversary;

/** Replaces the estimate of a schedule's second stage by a proof, period by period. */
final class DayProof {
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
   *
   * @param thorough whether to spend the larger budget
   */
  Candidate prove(Candidate candidate, double tuning, boolean thorough) {
    double tolerance = PeriodProof.tolerance(model, candidate.cost());
    double[] values = candidate.secondStage().values().clone();
    double[] bounds = candidate.secondStage().bounds().clone();
    workers.map(
        values.length,
        period -> {
          if (bounds[period] - values[period] > 2 * tolerance) {
            PeriodProof.Proof proof =
                proofs
                    .get(period)
                    .prove(at(candidate, period, tuning), tuning, tolerance, thorough);
            master.cuts(period).add(proof.cuts());
            bounds[period] = Math.min(bounds[period], proof.bound());
            values[period] =
                Double.isFinite(proof.cuts().value())
                    ? Math.min(proof.cuts().value(), bounds[period])
                    : proof.cuts().value();
          }
          return period;
        });
    return candidate.with(values, bounds, true).reviewed(master);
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
