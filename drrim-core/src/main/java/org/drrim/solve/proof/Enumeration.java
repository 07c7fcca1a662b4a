package org.drrim.solve.proof;

import java.util.DoubleSummaryStatistics;
import java.util.Optional;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.adversary.Adversary;

/** Visits every candidate worst case, where they are at most a number. */
record Enumeration(double most) implements Prover {
  @Override
  public double prove(Evaluation evaluation, double tolerance) {
    Adversary adversary = evaluation.adversary();
    Optional<Candidates> vertices = adversary.range().map(Candidates::new);
    double count = vertices.map(Candidates::count).orElse(0.0);
    for (int sample = 0; sample < adversary.samples() && count <= most; sample++) {
      count += adversary.candidates(sample).map(Candidates::count).orElse(Double.POSITIVE_INFINITY);
    }
    // The samples themselves are all that stochastic needs, however many they are.
    if (count > most && vertices.isPresent()) {
      return Double.POSITIVE_INFINITY;
    }
    vertices.ifPresent(all -> all.forEach(evaluation::solve));
    double sum = 0;
    for (int sample = 0; sample < adversary.samples(); sample++) {
      sum += worst(evaluation, sample);
    }
    return evaluation.isInfeasible() ? Double.POSITIVE_INFINITY : sum / adversary.samples();
  }

  /** By the costs of dispatches that keep their limits, so that no bound rests on the duals. */
  private static double worst(Evaluation evaluation, int sample) {
    Adversary adversary = evaluation.adversary();
    DoubleSummaryStatistics payoffs = new DoubleSummaryStatistics();
    adversary
        .candidates(sample)
        .orElseThrow()
        .forEach(
            outcome -> {
              evaluation.solveAndKeepIfWorse(outcome, sample);
              // The cost is below the dual value only where a limit gives way by round-off.
              double cost = Math.max(evaluation.realTime().cost(), evaluation.realTime().value());
              payoffs.accept(cost - adversary.penalty(outcome, sample));
            });
    return payoffs.getMax();
  }
}
