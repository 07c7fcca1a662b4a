package org.drrim.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.settings.Method;
import org.drrim.solve.proof.Effort;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.search.LocalSearch;
import org.drrim.solve.search.StartingPoints;
import org.drrim.uncertainty.Support;
import org.jspecify.annotations.Nullable;

/**
 * Looks for one period's costliest outcome, by local search and by proof. Both work on the linear
 * program. What they find goes to the operator, whose log has the last word.
 */
public final class CostliestSearch {
  private static final int MANY_LIMITS = 32;
  private static final int CORNERS = 64;

  /** Enough to start a proof from. */
  private static final int LIMITS_AT_FIRST = 4;

  private static final double SAME_SLOPE = 1e-6;
  private static final int FEW_VERTICES = 2000;

  private final RealTime realTime;
  private final Support support;
  private final StartingPoints starts;
  private final Operator operator;

  /** Of a protected plan, unless its own proof gives that bound or a linear model would. */
  private final boolean needsBound;

  private double[] costliest;
  private double cost = Double.NEGATIVE_INFINITY;
  private boolean attackTells;
  private double @Nullable [] unmet;

  /** For a period whose schedule is set. */
  CostliestSearch(SystemModel model, RealTime realTime, Operator operator) {
    this.realTime = realTime;
    this.operator = operator;
    Method method = model.settings().method();
    needsBound = method != Method.DETERMINISTIC && method != Method.ROBUST && !model.isLinearised();
    support = model.uncertainty().support(realTime.period());
    costliest = new double[support.size()];
    starts = new StartingPoints(support, costliest);
  }

  /** Searches with no proof, also from some outcomes that are known to be hard. */
  public static CostliestOutcome of(SystemModel model, RealTime realTime, List<double[]> hard) {
    AnswerLog log = new AnswerLog(model.dayAhead(realTime.period()));
    CostliestSearch search =
        new CostliestSearch(model, realTime, new Operator(model, realTime, log));
    search.begin(hard);
    search.widely();
    search.handOver(hard);
    return CostliestOutcome.of(
        model, realTime.period(), log, Double.POSITIVE_INFINITY, search.attackTells);
  }

  /**
   * The same with a proof, which makes most of the search needless where it is close.
   *
   * @return a bound on the linear program's cost at every outcome, or infinity
   */
  double prove(PeriodProof proof, Evaluation robust, List<double[]> hard, double tolerance) {
    begin(hard);
    double bound = Double.POSITIVE_INFINITY;
    if (unmet == null) {
      robust.solveAndKeepIfWorse(costliest, 0);
      bound =
          needsBound
              ? proof.boundFinally(robust, tolerance)
              : proof.bound(robust, tolerance, Effort.USUAL);
      from(robust.adversary().worstOutcomes(0)[0]);
      robust.unmetOutcomes().forEach(this::from);
    }
    if (unmet != null) {
      widely();
    }
    handOver(hard);
    return bound;
  }

  /** Climbs from an outcome that another search has found, if that is the costliest so far. */
  void followUp(double[] outcome) {
    if (!Arrays.equals(outcome, costliest)) {
      from(outcome);
      operator.answer(costliest);
    }
  }

  boolean attackTells() {
    return attackTells;
  }

  /** Outcomes with no attack come first, so that a shift is shown only where it costs something. */
  private void begin(List<double[]> hard) {
    fromExtremes(LIMITS_AT_FIRST);
    hard.forEach(this::from);
  }

  private void fromExtremes(int limits) {
    solve(starts.neutral());
    starts.extremes(realTime.dispatch(), limits).forEach(this::from);
  }

  private void widely() {
    fromExtremes(MANY_LIMITS);
    List<double[]> vertices = starts.vertices(FEW_VERTICES);
    (vertices.isEmpty() ? starts.corners(new Random(realTime.period()), CORNERS) : vertices)
        .forEach(this::from);
  }

  private void handOver(List<double[]> hard) {
    operator.answer(costliest);
    hard.forEach(operator::answer);
    if (unmet != null) {
      operator.answer(unmet);
    }
  }

  private void from(double[] start) {
    LocalSearch.over(support, starts.neutral(), AnswerLog.SAME_COST * (1 + Math.abs(cost)))
        .climb(realTime, start, Double.NEGATIVE_INFINITY, this::solve, this::noteAttack);
  }

  /** The search goes on from an outcome that cannot be met, by the penalty on its breach. */
  private boolean solve(double[] outcome) {
    if (!realTime.solve(outcome) && unmet == null) {
      unmet = outcome.clone();
    }
    if (realTime.cost() > cost + AnswerLog.SAME_COST * (1 + Math.abs(realTime.cost()))) {
      cost = realTime.cost();
      costliest = outcome.clone();
    }
    return true;
  }

  private void noteAttack(Piece piece) {
    var slopes =
        IntStream.range(0, support.loads())
            .filter(load -> support.halfWidth(load) > 0)
            .mapToDouble(load -> piece.outcomeSlope()[load])
            .summaryStatistics();
    attackTells |= slopes.getMax() - slopes.getMin() > SAME_SLOPE;
  }
}
