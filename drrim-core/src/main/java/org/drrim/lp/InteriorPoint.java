package org.drrim.lp;

import java.util.Arrays;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.math.NormalMatrix;
import org.drrim.math.Vectors;

/**
 * Mehrotra's interior-point method, for large sparse programs. Its work grows in proportion to the
 * periods of a day, where that of ojAlgo's simplex method grows faster than their square. An answer
 * is verified like any other.
 */
final class InteriorPoint {
  private static final int MOST_STEPS = 200;

  /** Each bound's distance × its multiplier at the start, beside usual costs of about 50. */
  private static final double FIRST_PRODUCT = 100;

  private static final double SHARE_OF_LONGEST_STEP = 0.9995;

  /** A shorter step is corrected once more, for a length of so many times its own, and so much. */
  private static final double LONG_STEP = 0.9;

  private static final double STRETCH = 1.5;
  private static final double LEAST_STRETCH = 0.1;

  /** A product within this factor of the centre is left alone. */
  private static final double NEAR_CENTRE = 10;

  /** Keeps the normal equations definite, by a pull towards the last point. */
  private static final double DAMPING = 1e-9;

  /**
   * Nearly equal rows can spoil the last steps. A second attempt costs far less than the simplex
   * method.
   */
  private static final double MORE_DAMPING = 1e-6;

  private static final int MOST_CHECKS = 40;

  /** The gaps, relative to the cost, at which answers are first checked, and good enough. */
  private static final double NEARLY = 1e-8;

  private static final double CONVERGED = 1e-12;

  /** A value that is this near to a bound is on it. */
  private static final double ON_BOUND = 1e-9;

  private static final double LENIENCY = 10;

  /**
   * For an answer that need not be optimal. More damping keeps the rows of a degenerate program.
   */
  private static final double ROUGH_DAMPING = 1e-5;

  private static final double ROUGH_GAP = 1e-5;
  private static final int ROUGH_STEPS = 120;
  private static final double ROUGH_WORK = 3e8;

  private final LinearProgram program;
  private final double damping;
  private final StandardForm form;
  private final double[] x;
  private final double[] y;
  private final double[] diagonal;
  private final double[] reducedCosts;

  /** For each finite bound: its column, +1 below or −1 above, its distance and its multiplier. */
  private final int[] columns;

  private final double[] sides;
  private final double[] distances;
  private final double[] multipliers;

  /** How many answers have been checked. */
  private int checks;

  private record Step(double[] x, double[] y, double[] multipliers, double primal, double dual) {}

  private InteriorPoint(LinearProgram program, double damping) {
    this.damping = damping;
    this.program = program;
    form = new StandardForm(program);
    x = new double[form.size];
    y = new double[form.order.length];
    diagonal = new double[form.size];
    reducedCosts = new double[form.size];
    for (int column = 0; column < program.columns(); column++) {
      x[column] = inside(column, 0);
    }
    double[] activities = new double[y.length];
    form.addProduct(1, x, activities);
    for (int slack = program.columns(); slack < form.size; slack++) {
      x[slack] = inside(slack, activities[form.placeOf(slack)]);
    }
    int[] bounds =
        IntStream.range(0, 2 * form.size)
            .filter(k -> isMovable(k / 2) && Double.isFinite(bound(k)))
            .toArray();
    columns = Arrays.stream(bounds).map(k -> k / 2).toArray();
    sides = Arrays.stream(bounds).mapToDouble(k -> k % 2 == 0 ? 1 : -1).toArray();
    distances = Arrays.stream(bounds).mapToDouble(k -> Math.abs(x[k / 2] - bound(k))).toArray();
    multipliers = Arrays.stream(distances).map(distance -> FIRST_PRODUCT / distance).toArray();
  }

  /** It does not start where a step would take more than so many multiplications. */
  static LpResult solve(LinearProgram program, double mostWork, Runnable checkpoint) {
    InteriorPoint method = new InteriorPoint(program, DAMPING);
    if (method.form.normal.work() > mostWork) {
      return LpResult.of(LpResult.Status.WORK_LIMIT);
    }
    Optional<LpSolution> best = method.converge(checkpoint);
    if (best.isEmpty() && method.checks > 0) {
      best = new InteriorPoint(program, MORE_DAMPING).converge(checkpoint);
    }
    return best.map(LpResult::optimal).orElse(LpResult.of(LpResult.Status.FAILED));
  }

  private Optional<LpSolution> converge(Runnable checkpoint) {
    LpSolution best = null;
    for (int step = 0; step < MOST_STEPS && checks < MOST_CHECKS; step++) {
      checkpoint.run();
      double gap = advance();
      if (gap < NEARLY) {
        checks++;
        LpSolution solution = solution();
        best =
            solution.isVerified(1) || (best == null && solution.isVerified(LENIENCY))
                ? solution
                : best;
      }
      if (Double.isNaN(gap) || gap < (best == null ? CONVERGED * NEARLY : CONVERGED)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  /** Stops at the first point that is feasible and within a wide gap, or else gives the nearest. */
  static Optional<LpSolution> roughly(LinearProgram program, Runnable checkpoint) {
    InteriorPoint method = new InteriorPoint(program, ROUGH_DAMPING);
    if (method.form.normal.work() > ROUGH_WORK) {
      return Optional.empty();
    }
    LpSolution best = null;
    for (int step = 0; step < ROUGH_STEPS; step++) {
      checkpoint.run();
      double gap = method.advance();
      if (gap < ROUGH_GAP) {
        LpSolution solution = method.solution();
        best = best == null || solution.violation() < best.violation() ? solution : best;
      }
      if (Double.isNaN(gap) || gap < CONVERGED || (best != null && best.violation() < ON_BOUND)) {
        break;
      }
    }
    return Optional.ofNullable(best);
  }

  private double bound(int index) {
    return index % 2 == 0 ? form.lower[index / 2] : form.upper[index / 2];
  }

  private boolean isMovable(int column) {
    return form.upper[column] - form.lower[column] > ON_BOUND;
  }

  private double inside(int column, double wanted) {
    double margin = Math.min(1 + Math.abs(wanted), (form.upper[column] - form.lower[column]) / 2);
    return Math.max(form.lower[column] + margin, Math.min(form.upper[column] - margin, wanted));
  }

  /** Predicts, corrects and steps. Returns the gap that is left, relative to the cost. */
  private double advance() {
    NormalMatrix factor = linearise();
    double[] residual = form.rightSide.clone();
    form.addProduct(-1, x, residual);
    double[] targets = new double[columns.length];
    Step predicted = direction(factor, residual, targets);
    double now = Vectors.dot(distances, multipliers);
    double shrink = productsAfter(predicted) / now;
    double centre = Math.min(1, shrink * shrink * shrink) * now / columns.length;
    for (int k = 0; k < targets.length; k++) {
      targets[k] =
          centre
              - predicted.primal()
                  * predicted.dual()
                  * sides[k]
                  * predicted.x()[columns[k]]
                  * predicted.multipliers()[k];
    }
    take(centred(direction(factor, residual, targets), residual, targets, centre));
    return Vectors.dot(distances, multipliers)
        / (1 + Math.abs(program.fixedCost() + Vectors.dot(form.cost, x)));
  }

  /**
   * Gondzio's corrector: aims the products that would stop a longer step back towards the centre.
   * It costs a solve, and saves about one factorisation in four.
   */
  private Step centred(Step step, double[] residual, double[] targets, double centre) {
    if (Math.min(step.primal(), step.dual()) >= LONG_STEP) {
      return step;
    }
    double primal = Math.min(1, STRETCH * step.primal() + LEAST_STRETCH);
    double dual = Math.min(1, STRETCH * step.dual() + LEAST_STRETCH);
    for (int k = 0; k < targets.length; k++) {
      double product =
          (distances[k] + primal * sides[k] * step.x()[columns[k]])
              * (multipliers[k] + dual * step.multipliers()[k]);
      double wanted = Math.max(centre / NEAR_CENTRE, Math.min(NEAR_CENTRE * centre, product));
      targets[k] += Math.max(-NEAR_CENTRE * centre, wanted - product);
    }
    Step other = direction(form.normal, residual, targets);
    return other.primal() + other.dual() > step.primal() + step.dual() ? other : step;
  }

  private NormalMatrix linearise() {
    Arrays.fill(diagonal, damping);
    for (int k = 0; k < columns.length; k++) {
      diagonal[columns[k]] += multipliers[k] / distances[k];
    }
    for (int column = 0; column < x.length; column++) {
      diagonal[column] = isMovable(column) ? 1 / diagonal[column] : 0;
      reducedCosts[column] = form.cost[column] - form.priceOf(column, y);
    }
    form.normal.factorise(diagonal);
    return form.normal;
  }

  private double productsAfter(Step step) {
    double sum = 0;
    for (int k = 0; k < columns.length; k++) {
      sum +=
          (distances[k] + step.primal() * sides[k] * step.x()[columns[k]])
              * (multipliers[k] + step.dual() * step.multipliers()[k]);
    }
    return sum;
  }

  private void take(Step step) {
    Vectors.addTo(x, step.primal(), step.x());
    Vectors.addTo(y, step.dual(), step.y());
    Vectors.addTo(multipliers, step.dual(), step.multipliers());
    for (int k = 0; k < columns.length; k++) {
      distances[k] += step.primal() * sides[k] * step.x()[columns[k]];
    }
  }

  /** Newton's step towards A x = b, dual feasibility, and distance × multiplier = target. */
  private Step direction(NormalMatrix factor, double[] residual, double[] targets) {
    double[] dx = new double[x.length];
    for (int k = 0; k < columns.length; k++) {
      dx[columns[k]] += sides[k] * targets[k] / distances[k];
    }
    for (int column = 0; column < dx.length; column++) {
      dx[column] = diagonal[column] * (dx[column] - reducedCosts[column]);
    }
    double[] dy = new double[y.length];
    project(factor, residual, dx, dy);
    return withLengths(dx, dy, targets);
  }

  /** Mends A dx = residual. */
  private void project(NormalMatrix factor, double[] residual, double[] dx, double[] dy) {
    double[] change = residual.clone();
    form.addProduct(-1, dx, change);
    factor.solve(change);
    Vectors.addTo(dy, 1, change);
    for (int column = 0; column < dx.length; column++) {
      dx[column] += diagonal[column] * form.priceOf(column, change);
    }
  }

  private Step withLengths(double[] dx, double[] dy, double[] targets) {
    double[] dz = new double[columns.length];
    double primal = SHARE_OF_LONGEST_STEP;
    double dual = SHARE_OF_LONGEST_STEP;
    for (int k = 0; k < dz.length; k++) {
      double move = sides[k] * dx[columns[k]];
      dz[k] = (targets[k] - multipliers[k] * move) / distances[k] - multipliers[k];
      primal = -move > primal * distances[k] ? -move / distances[k] : primal;
      dual = -dz[k] > dual * multipliers[k] ? -dz[k] / multipliers[k] : dual;
    }
    return new Step(dx, dy, dz, SHARE_OF_LONGEST_STEP / primal, SHARE_OF_LONGEST_STEP / dual);
  }

  /** Values that have all but reached a bound go onto it, and rows with room lose their price. */
  private LpSolution solution() {
    double[] values = Arrays.copyOf(x, program.columns());
    double[] prices = new double[program.rows()];
    for (int place = 0; place < y.length; place++) {
      prices[form.order[place]] = y[place];
    }
    for (int k = 0; k < columns.length; k++) {
      int column = columns[k];
      if (column < values.length && distances[k] < ON_BOUND) {
        values[column] = sides[k] > 0 ? form.lower[column] : form.upper[column];
      } else if (column >= values.length
          && multipliers[k] < distances[k]
          && Math.abs(y[form.placeOf(column)]) < NEARLY) {
        prices[form.order[form.placeOf(column)]] = 0;
      }
    }
    return LpSolution.of(program, values, prices);
  }
}
