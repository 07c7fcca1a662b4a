package org.drrim.uncertainty.adversary;

import java.util.Arrays;
import org.drrim.math.SymmetricSystem;
import org.drrim.math.Vectors;

/**
 * The worst distribution with mean 0 and variances of at most 1, against a few linear pieces.
 *
 * <p>One atom a piece is enough: all the mass on which a piece c + p·δ is the largest can move to
 * its own mean, which keeps the cost and the mean and raises no variance. An atom of weight w at δ
 * adds w (c + p·δ) to the cost, wδ to the mean and wδ² to the variance. In z = wδ these are c w +
 * p·z, z and z² / w, and the last is convex. So: maximise Σ (c w + p·z) subject to Σ w = 1, Σ z =
 * 0, Σ z² / w ≤ 1, lower w ≤ z ≤ upper w, and a·z = 0 for each atom, since its shifts cancel.
 *
 * <p>A barrier method keeps every iterate allowed, so that each gives a valid cut. It minimises
 * −cost / barrier − Σ log(upper w − z) − Σ log(z − lower w) − atoms × Σ log(1 − Σ z² / w). In the
 * code, "above" and "below" are the inverses of the first two slacks, and "pressure" is atoms over
 * the third. The second derivative in one z is then above² + below² + 2 pressure / w, whose inverse
 * is its "give", and its "pivot" is the dz that follows from a unit dw. Coordinates meet only
 * through w and the balances. So each one's dz and its two multipliers are eliminated on their own,
 * which leaves two unknowns an atom.
 */
final class MomentAtoms {
  private static final double BARRIER_SHRINK = 0.1;
  private static final double CENTRED = 0.5;
  private static final int MOST_STEPS = 200;

  /** The coordinates' bounds, and their factors a in the sum that must be 0. */
  record Box(double[] lower, double[] upper, double[] balance) {}

  private final double[] intercepts;
  private final double[][] slopes;
  private final Box box;
  private final int atoms;
  private final int size;
  private final double[] w;
  private final double[][] z;
  final double[] meanPrice;
  final double[] variancePrice;
  private double barrier;

  /** Slopes are indexed by coordinate, then by piece. */
  MomentAtoms(double[] intercepts, double[][] slopes, Box box) {
    this.intercepts = intercepts;
    this.slopes = slopes;
    this.box = box;
    atoms = intercepts.length;
    size = slopes.length;
    w = new double[atoms];
    Arrays.fill(w, 1.0 / atoms);
    z = new double[size][atoms];
    meanPrice = new double[size];
    variancePrice = new double[size];
  }

  double weight(int atom) {
    return w[atom];
  }

  /** The atom's weight × its position. */
  double moment(int coordinate, int atom) {
    return z[coordinate][atom];
  }

  void solve(double tolerance) {
    double scale = tolerance;
    for (int k = 0; k < atoms; k++) {
      double spread = Math.abs(intercepts[k] - intercepts[0]);
      for (double[] slope : slopes) {
        spread += Math.abs(slope[k]);
      }
      scale = Math.max(scale, spread);
    }
    double barrierTerms = 3.0 * atoms * size;
    double last = Math.max(tolerance, 1e-9 * scale) / barrierTerms;
    barrier = scale / barrierTerms;
    for (int step = 0; step < MOST_STEPS; step++) {
      double decrement = new Newton().step();
      if (Double.isNaN(decrement) || (barrier <= last && decrement < CENTRED * CENTRED)) {
        return;
      }
      if (decrement < CENTRED * atoms) {
        barrier = Math.max(last, BARRIER_SHRINK * barrier);
      }
    }
  }

  /** One step. The unknowns are dw, then ν for each atom's balance, then τ for Σ w = 1. */
  private final class Newton {
    private final int order = 2 * atoms + 1;
    private final double[][] system = new double[order][order + 1];
    private final double[][] gradient = new double[size][atoms];
    private final double[][] give = new double[size][atoms];
    private final double[][] pivot = new double[size][atoms];
    private final double[][] meanRow = new double[size][order + 1];
    private final double[][] varianceRow = new double[size][order + 1];
    private final double[] spare = new double[size];
    private final double[][] dz = new double[size][atoms];
    private double[] dw = new double[0];

    /** Returns the square of Newton's decrement, or NaN where round-off has ended progress. */
    double step() {
      system[2 * atoms][order] = 1;
      for (int k = 0; k < atoms; k++) {
        system[k][order] = (intercepts[k] - intercepts[0]) / barrier;
        system[2 * atoms][k] = 1;
        system[2 * atoms][order] -= w[k];
      }
      for (int i = 0; i < size; i++) {
        eliminate(i);
      }
      // The balances sum to a multiple of the means, so one of them is redundant.
      boolean balanced = Arrays.stream(box.balance()).anyMatch(factor -> factor != 0);
      dw = SymmetricSystem.solve(system, atoms, balanced ? atoms + 1 : 2 * atoms);
      double[][] prices = new double[size][];
      Arrays.setAll(prices, this::substitute);
      double decrement = -derivative(0);
      if (!(decrement >= -1e-6 && decrement < Double.POSITIVE_INFINITY)) {
        return Double.NaN;
      }
      for (int i = 0; i < size; i++) {
        meanPrice[i] = barrier * prices[i][0];
        variancePrice[i] = barrier * Math.max(0, atoms / spare[i] + prices[i][1]);
      }
      double length = stepLength();
      for (int k = 0; k < atoms; k++) {
        w[k] += length * dw[k];
      }
      for (int i = 0; i < size; i++) {
        Vectors.addTo(z[i], length, dz[i]);
      }
      return decrement;
    }

    /** Folds one coordinate's dz and its two multipliers into the lower triangle of the system. */
    private void eliminate(int i) {
      double lower = box.lower()[i];
      double upper = box.upper()[i];
      double a = box.balance()[i];
      double[] mean = meanRow[i];
      double[] variance = varianceRow[i];
      spare[i] = 1;
      for (int k = 0; k < atoms; k++) {
        spare[i] -= z[i][k] * z[i][k] / w[k];
      }
      double pressure = atoms / spare[i];
      double meanMean = 0;
      double meanVariance = 0;
      double varianceVariance = spare[i] / pressure;
      for (int k = 0; k < atoms; k++) {
        double above = 1 / (upper * w[k] - z[i][k]);
        double below = 1 / (z[i][k] - lower * w[k]);
        double at = z[i][k] / w[k];
        double bend = 2 * pressure / w[k];
        double d = 1 / (above * above + below * below + bend);
        double t = d * (above * above * upper + below * below * lower + bend * at);
        double g = -slopes[i][k] / barrier + above - below + 2 * pressure * at;
        gradient[i][k] = g;
        give[i][k] = d;
        pivot[i][k] = t;
        system[k][k] +=
            square(above * (upper - t)) + square(below * (lower - t)) + bend * square(at - t);
        system[atoms + k][k] += a * t;
        system[atoms + k][atoms + k] -= a * a * d;
        system[k][order] += upper * above - lower * below + pressure * at * at - t * g;
        system[atoms + k][order] += a * (d * g - z[i][k]);
        mean[k] = t;
        mean[atoms + k] = -a * d;
        mean[order] += d * g - z[i][k];
        variance[k] = at * (2 * t - at);
        variance[atoms + k] = -2 * at * a * d;
        variance[order] += 2 * at * d * g;
        meanMean += d;
        meanVariance += 2 * at * d;
        varianceVariance += 4 * at * at * d;
      }
      double cross = meanVariance / meanMean;
      Vectors.addTo(variance, -cross, mean);
      fold(mean, meanMean);
      fold(variance, Math.max(varianceVariance - cross * meanVariance, spare[i] / pressure));
      // Each row now gives its multiplier from the unknowns.
      Vectors.addTo(mean, -cross, variance);
    }

    private void fold(double[] row, double diagonal) {
      for (int r = 0; r < 2 * atoms; r++) {
        double factor = row[r] / diagonal;
        double[] target = system[r];
        for (int c = 0; c <= r; c++) {
          target[c] += factor * row[c];
        }
        target[order] += factor * row[order];
      }
      for (int c = 0; c <= order; c++) {
        row[c] /= diagonal;
      }
    }

    private double[] substitute(int i) {
      double lambda = Vectors.dot(dw, meanRow[i]) - meanRow[i][order];
      double y = Vectors.dot(dw, varianceRow[i]) - varianceRow[i][order];
      for (int k = 0; k < atoms; k++) {
        double force =
            gradient[i][k] + 2 * z[i][k] / w[k] * y + lambda + box.balance()[i] * dw[atoms + k];
        dz[i][k] = pivot[i][k] * dw[k] - give[i][k] * force;
      }
      return new double[] {lambda, y};
    }

    private double stepLength() {
      double low = 0;
      double high = 1;
      if (derivative(1) <= 0) {
        return 1;
      }
      for (int halving = 0; halving < 40 && high - low > 0.1 * low; halving++) {
        double middle = (low + high) / 2;
        if (derivative(middle) <= 0) {
          low = middle;
        } else {
          high = middle;
        }
      }
      return low;
    }

    /** The slope of the barrier function along the step; infinite outside the allowed set. */
    private double derivative(double length) {
      double sum = 0;
      for (int k = 0; k < atoms; k++) {
        sum -= (intercepts[k] - intercepts[0]) * dw[k] / barrier;
      }
      for (int i = 0; i < size; i++) {
        double left = 1;
        double growth = 0;
        for (int k = 0; k < atoms; k++) {
          double weight = w[k] + length * dw[k];
          double moment = z[i][k] + length * dz[i][k];
          double above = box.upper()[i] * weight - moment;
          double below = moment - box.lower()[i] * weight;
          if (above <= 0 || below <= 0) {
            return Double.POSITIVE_INFINITY;
          }
          double at = moment / weight;
          left -= at * moment;
          growth += at * (2 * dz[i][k] - at * dw[k]);
          sum -=
              slopes[i][k] * dz[i][k] / barrier
                  + (box.upper()[i] * dw[k] - dz[i][k]) / above
                  + (dz[i][k] - box.lower()[i] * dw[k]) / below;
        }
        if (left <= 0) {
          return Double.POSITIVE_INFINITY;
        }
        sum += atoms * growth / left;
      }
      return sum;
    }
  }

  private static double square(double value) {
    return value * value;
  }
}
