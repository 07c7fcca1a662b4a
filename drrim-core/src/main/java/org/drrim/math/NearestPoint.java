package org.drrim.math;

import java.util.Arrays;

/**
 * The point of a polyhedron that is nearest the origin, by Goldfarb and Idnani's dual method. It
 * takes the half-spaces one at a time, so that a caller need only write those that are broken.
 */
public final class NearestPoint {
  /** A unit normal that leaves less than this outside the others' span depends on them. */
  private static final double DEPENDENT = 1e-10;

  private final double[] point;
  private final double[][] basis;

  /** Each active normal in the orthonormal basis of those up to it. */
  private final double[][] coordinates;

  private final double[] multipliers;
  private int active;

  public NearestPoint(int size) {
    point = new double[size];
    basis = new double[size + 1][];
    coordinates = new double[size + 1][];
    multipliers = new double[size + 1];
  }

  public double[] point() {
    return point.clone();
  }

  /**
   * Moves onto normal·z ≤ bound, which the point breaks. Earlier half-spaces may be let go.
   *
   * @return false where the half-spaces that hold the point leave no room for this one
   */
  public boolean enforce(double[] normal, double bound) {
    double length = Math.sqrt(Vectors.dot(normal, normal));
    double[] unit = Vectors.times(1 / length, normal);
    double multiplier = 0;
    while (length > 0 && active < basis.length) {
      double[] rest = unit.clone();
      double[] parts = new double[active + 1];
      // Twice, for accuracy.
      project(rest, parts);
      project(rest, parts);
      double[] shares = inNormals(parts.clone());
      double outside = Vectors.dot(rest, rest);
      double full =
          outside > DEPENDENT * DEPENDENT
              ? (Vectors.dot(unit, point) - bound / length) / outside
              : Double.POSITIVE_INFINITY;
      int leaving = firstToLeave(shares, full);
      double step = leaving < 0 ? full : multipliers[leaving] / shares[leaving];
      if (Double.isInfinite(step)) {
        break;
      }
      Vectors.addTo(point, -step, rest);
      Vectors.addTo(multipliers, -step, shares);
      multiplier += step;
      if (leaving < 0) {
        parts[active] = Math.sqrt(outside);
        coordinates[active] = parts;
        basis[active] = Vectors.times(1 / parts[active], rest);
        multipliers[active++] = multiplier;
        return true;
      }
      drop(leaving);
    }
    return false;
  }

  /** Takes the basis out of a vector, and adds up its parts. */
  private void project(double[] vector, double[] parts) {
    for (int k = 0; k < active; k++) {
      double part = Vectors.dot(basis[k], vector);
      Vectors.addTo(vector, -part, basis[k]);
      parts[k] += part;
    }
  }

  private double[] inNormals(double[] parts) {
    double[] shares = new double[active];
    for (int k = active - 1; k >= 0; k--) {
      shares[k] = parts[k] / coordinates[k][k];
      Vectors.addTo(parts, -shares[k], coordinates[k]);
    }
    return shares;
  }

  /** The half-space whose multiplier reaches 0 first within a step, or -1. */
  private int firstToLeave(double[] shares, double step) {
    int leaving = -1;
    double shortest = step;
    for (int k = 0; k < shares.length; k++) {
      if (shares[k] > DEPENDENT && multipliers[k] / shares[k] < shortest) {
        shortest = multipliers[k] / shares[k];
        leaving = k;
      }
    }
    return leaving;
  }

  /** The later normals move up, and Givens rotations make their coordinates triangular again. */
  private void drop(int leaving) {
    active--;
    System.arraycopy(multipliers, leaving + 1, multipliers, leaving, active - leaving);
    System.arraycopy(coordinates, leaving + 1, coordinates, leaving, active - leaving);
    for (int k = leaving; k < active; k++) {
      double length =
          Math.sqrt(
              coordinates[k][k] * coordinates[k][k]
                  + coordinates[k][k + 1] * coordinates[k][k + 1]);
      double cosine = coordinates[k][k] / length;
      double sine = coordinates[k][k + 1] / length;
      rotateCoordinates(k, cosine, sine);
      rotate(basis[k], basis[k + 1], cosine, sine);
      coordinates[k] = Arrays.copyOf(coordinates[k], k + 1);
    }
  }

  private void rotateCoordinates(int k, double cosine, double sine) {
    for (int later = k; later < active; later++) {
      double first = coordinates[later][k];
      coordinates[later][k] = cosine * first + sine * coordinates[later][k + 1];
      coordinates[later][k + 1] = cosine * coordinates[later][k + 1] - sine * first;
    }
  }

  private static void rotate(double[] first, double[] second, double cosine, double sine) {
    for (int i = 0; i < first.length; i++) {
      double kept = first[i];
      first[i] = cosine * kept + sine * second[i];
      second[i] = cosine * second[i] - sine * kept;
    }
  }
}
