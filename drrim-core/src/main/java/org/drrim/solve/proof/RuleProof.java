package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.PriorityQueue;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.solve.affine.CommonRule;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.search.StartingPoints;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversary;
import org.drrim.uncertainty.adversary.Multipliers;

/**
 * Bounds real time by the cost of one affine rule. Its work does not depend on how many limits
 * bind, so it serves where the projection gives out.
 *
 * <p>Where the adversary moves freely, some worst outcome has every forecast error at a bound. The
 * support is then split on those errors, and each part gets a rule of its own.
 */
final class RuleProof {
  /** The limits nearest to breaking, whose hardest outcomes show what a rule needs. */
  private static final int LIMITS = 8;

  /** In the dearest price: a rule may have such slopes at no charge. */
  private static final double STEEPEST = 10;

  private record Part(Support support, double bound) {}

  private final Evaluation evaluation;
  private final Adversary adversary;
  private final Deviations deviations;
  private final CommonRule rule;

  RuleProof(Evaluation evaluation, CommonRule rule) {
    this.evaluation = evaluation;
    this.rule = rule;
    adversary = evaluation.adversary();
    deviations = new Deviations(evaluation);
  }

  /**
   * Returns a bound, or infinity.
   *
   * @param budget for further rules, in columns of LPs
   */
  double prove(double tolerance, long budget) {
    if (adversary.range().isEmpty() || !evaluation.solve(adversary.worstOutcomes(0)[0])) {
      return Double.POSITIVE_INFINITY;
    }
    Support range = adversary.range().get();
    List<double[]> hard = new ArrayList<>(List.of(adversary.worstOutcomes(0)));
    hard.addAll(
        new StartingPoints(range, adversary.sample(0))
            .extremes(evaluation.realTime().dispatch(), LIMITS));
    rule.expect(hard);
    Optional<Multipliers> multipliers = adversary.multipliers();
    double distancePrice = multipliers.map(Multipliers::distancePrice).orElse(0.0);
    double[] lambda = multipliers.map(Multipliers::lambda).orElse(new double[range.size()]);
    if (adversary.movesFreely()) {
      return split(range, tolerance, budget);
    }
    double bound =
        rule.find(range, Vectors.times(-1, lambda), distancePrice)
            .map(plane -> Arrays.stream(deviations.payoffs(plane)).average().orElseThrow())
            .orElse(Double.POSITIVE_INFINITY);
    // The value found is that of the present multipliers, so a bound at others may lie below it.
    return budget > 0 && bound > adversary.value() + tolerance
        ? Math.min(bound, Math.max(adversary.value(), atMean(range, distancePrice)))
        : bound;
  }

  /**
   * Where the mean is kept, a plane's expectation is its value there, however steep it is. That is
   * the bound whose multipliers are the plane's own slopes.
   */
  double atMean(Support range, double distancePrice) {
    double anySlope = STEEPEST * evaluation.realTime().program().dearestPrice();
    return adversary
        .keptMean()
        .flatMap(
            mean ->
                rule.find(range, new double[range.size()], anySlope).map(plane -> plane.at(mean)))
        .map(cost -> cost + deviations.mostAt(distancePrice, range))
        .orElse(Double.POSITIVE_INFINITY);
  }

  private double split(Support range, double tolerance, long budget) {
    PriorityQueue<Part> parts =
        new PriorityQueue<>(Comparator.comparingDouble(part -> -part.bound()));
    parts.add(new Part(range, bound(range)));
    long mostWork = rule.work() + budget;
    while (parts.element().bound() > adversary.value() + tolerance
        && rule.work() < mostWork
        && !evaluation.isInfeasible()) {
      Support loosest = parts.element().support();
      OptionalInt widest =
          IntStream.range(range.loads(), range.size())
              .filter(error -> loosest.halfWidth(error) > 0)
              .reduce(
                  (one, other) -> loosest.halfWidth(other) > loosest.halfWidth(one) ? other : one);
      if (widest.isEmpty()) {
        break;
      }
      double known = parts.remove().bound();
      for (double[] end : List.of(range.lower(), range.upper())) {
        Support part = loosest.holding(end, error -> error == widest.getAsInt());
        parts.add(new Part(part, Math.min(known, bound(part))));
      }
    }
    return parts.element().bound();
  }

  private double bound(Support part) {
    return rule.find(part, new double[part.size()], 0)
        .map(plane -> highest(plane, part))
        .orElse(Double.POSITIVE_INFINITY);
  }

  /** The most that a rule's plane and the deviations cost. Real time is solved where that is. */
  double highest(Piece plane, Support part) {
    double[] slope = deviations.chords(part);
    double atMiddle = plane.at(part.middle()) + deviations.chordsAtMiddle(part);
    Vectors.addTo(slope, 1, plane.outcomeSlope());
    double[] worst = part.extreme(slope, part.middle());
    evaluation.solveAndKeepIfWorse(worst, 0);
    Vectors.addTo(worst, -1, part.middle());
    return atMiddle + Vectors.dot(slope, worst);
  }
}
