package org.drrim.solve.search;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.Cuts;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Subproblem;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.adversary.Adversary;
import org.drrim.uncertainty.adversary.Pieces;
import org.jspecify.annotations.Nullable;

/** Grows one subproblem's pieces by local search, where they fall short of the real-time cost. */
public final class WorstCaseSearch {
  private static final int SAMPLES_A_ROUND = 4;
  private static final int SAMPLES_AT_FIRST = 16;
  private static final int EXTREMES_A_ROUND = 2;
  private static final int LIMITS_AT_FIRST = 4;
  private static final int STEPS_A_ROUND = 10;

  /** For the wide search. */
  private static final int MANY_LIMITS = 32;

  private static final int CORNERS_A_SAMPLE = 20;
  private static final int FEWEST_CORNERS = 80;
  private static final int MOST_CORNERS = 200;

  private final Subproblem subproblem;
  private final Adversary adversary;
  private final Random random;
  private @Nullable List<double[]> extremes;
  private int nextSample;
  private int nextExtreme;

  public WorstCaseSearch(Subproblem subproblem) {
    this.subproblem = subproblem;
    adversary = subproblem.adversary();
    random = new Random(subproblem.realTime().period());
  }

  /** For one period of a case, against a method's adversary. */
  public static WorstCaseSearch of(
      SystemModel model, int period, Method method, double[][] samples, Monitor monitor) {
    return new WorstCaseSearch(new Subproblem(model, period, method, samples, monitor));
  }

  /** Takes over what this search has found, for another method or other samples. */
  public WorstCaseSearch facing(Method method, double[][] samples) {
    WorstCaseSearch next = new WorstCaseSearch(subproblem.facing(method, samples));
    next.extremes = extremes == null || extremes.isEmpty() ? null : extremes;
    return next;
  }

  public Subproblem subproblem() {
    return subproblem;
  }

  /** One round: a few searches, from samples and extremes that take turns, and then the cuts. */
  public Cuts estimate(double[] schedule, double distancePrice, double tolerance) {
    Evaluation evaluation = subproblem.at(schedule, distancePrice, tolerance);
    boolean first = extremes == null;
    for (int left = Math.min(adversary.samples(), first ? SAMPLES_AT_FIRST : SAMPLES_A_ROUND);
        left > 0;
        left--) {
      fromWorstKnown(evaluation, nextSample());
    }
    List<double[]> starts = extremes == null ? extremes(evaluation, LIMITS_AT_FIRST) : extremes;
    extremes = starts;
    for (int left = first ? starts.size() : Math.min(starts.size(), EXTREMES_A_ROUND);
        left > 0;
        left--) {
      from(evaluation, starts.get(nextExtreme++ % starts.size()));
    }
    Adversary.Response response = adversary.respond(tolerance, STEPS_A_ROUND);
    return evaluation.cuts(response.value(), response.distribution());
  }

  /** Searches from every sample, from the extremes of many limits, and from many corners. */
  public void widely(Evaluation evaluation) {
    Support range = adversary.range().orElseThrow();
    for (double[] extreme : extremes(evaluation, MANY_LIMITS)) {
      from(evaluation, extreme);
      // Outcomes that cannot be met lie beyond the costliest, where a penalty may not let it go.
      LocalSearch.over(range, extreme, evaluation.leastGain())
          .climb(
              evaluation.realTime(),
              extreme,
              Double.NEGATIVE_INFINITY,
              evaluation::solve,
              evaluation::keepIfOfUse);
    }
    int corners =
        Math.max(FEWEST_CORNERS, Math.min(MOST_CORNERS, CORNERS_A_SAMPLE * adversary.samples()));
    new StartingPoints(range, adversary.sample(0))
        .corners(random, corners)
        .forEach(corner -> from(evaluation, corner));
    // Under a curved penalty a worst outcome need not lie near any corner.
    for (int start = 0; start < MOST_CORNERS && adversary.candidates(0).isEmpty(); start++) {
      from(evaluation, adversary.bestResponse(perturbedSlope(evaluation.pieces()), 0));
    }
    for (int sample = 0; sample < adversary.samples(); sample++) {
      fromWorstKnown(evaluation, sample);
    }
  }

  /** Searches from an outcome, for the sample whose turn it is. */
  public void from(Evaluation evaluation, double[] start) {
    climb(evaluation, nextSample(), start, Double.NEGATIVE_INFINITY);
  }

  /** Checks the pieces at the adversary's best responses for a sample, until they hold there. */
  private void fromWorstKnown(Evaluation evaluation, int sample) {
    for (double[] start : adversary.worstOutcomes(sample)) {
      climb(evaluation, sample, start, adversary.worstValue(sample));
    }
  }

  private void climb(Evaluation evaluation, int sample, double[] start, double known) {
    LocalSearch.around(adversary, sample, evaluation.leastGain())
        .climb(evaluation.realTime(), start, known, evaluation::solve, evaluation::keepIfOfUse);
  }

  private int nextSample() {
    nextSample = (nextSample + 1) % adversary.samples();
    return nextSample;
  }

  private List<double[]> extremes(Evaluation evaluation, int limits) {
    if (adversary.range().isEmpty()) {
      return List.of();
    }
    evaluation.solve(adversary.sample(0));
    return new StartingPoints(adversary.range().get(), adversary.sample(0))
        .extremes(evaluation.realTime().dispatch(), limits);
  }

  /** A known piece's slope, with noise of any size from a tenth to a thousand. */
  private double[] perturbedSlope(Pieces pieces) {
    double[] slope = pieces.slope(random.nextInt(pieces.size())).clone();
    double size = StrictMath.pow(10, 4 * random.nextDouble() - 1);
    Arrays.setAll(slope, i -> slope[i] + size * (2 * random.nextDouble() - 1));
    return slope;
  }
}
