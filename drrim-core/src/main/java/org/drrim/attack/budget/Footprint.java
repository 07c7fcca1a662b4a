package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import org.drrim.math.Vectors;

/**
 * The attacks that change no meter outside a set. They form a linear space of a few dimensions. A
 * search tries thousands of such sets, so the best attack in one is found by pivoting on the basis
 * of that space, which takes a hundredth of the time of a call to a solver. No bound rests on it.
 */
final class Footprint {
  /** Laws have a largest factor of 1, and so have slopes and basis vectors at the least. */
  private static final double ZERO = 1e-9;

  private static final int PIVOTS_A_DIMENSION = 20;

  /**
   * The best attack for a slope.
   *
   * @param slopeLeft the slope less the prices of the bounds on shifts
   */
  record Peak(Shifts shifts, double value, double[] slopeLeft) {}

  private final MeterLaws laws;
  private final int[] meters;

  /** How many of the meters are loads. */
  private final int shifted;

  private final List<double[]> basis = new ArrayList<>();

  Footprint(MeterLaws laws, BitSet set) {
    this.laws = laws;
    meters = set.stream().toArray();
    shifted = set.get(0, laws.loads).cardinality();
    BitSet touched = new BitSet();
    for (int at = 0; at < meters.length; at++) {
      basis.add(new double[meters.length]);
      basis.get(at)[at] = 1;
      for (int law : laws.lawsOf(meters[at])) {
        touched.set(law);
      }
    }
    for (int law = touched.nextSetBit(0); law >= 0; law = touched.nextSetBit(law + 1)) {
      impose(laws.all().get(law));
    }
  }

  /** Keeps the part of the space on which a law holds. */
  private void impose(MeterLaws.Law law) {
    double[] misses = new double[basis.size()];
    for (int term = 0; term < law.meters().length; term++) {
      int at = Arrays.binarySearch(meters, law.meters()[term]);
      for (int k = 0; k < misses.length && at >= 0; k++) {
        misses[k] += law.factors()[term] * basis.get(k)[at];
      }
    }
    int pivot = 0;
    for (int k = 1; k < misses.length; k++) {
      pivot = Math.abs(misses[k]) >= Math.abs(misses[pivot]) ? k : pivot;
    }
    if (misses.length > 0 && Math.abs(misses[pivot]) > ZERO) {
      for (int k = 0; k < misses.length; k++) {
        if (k != pivot && misses[k] != 0) {
          Vectors.addTo(basis.get(k), -misses[k] / misses[pivot], basis.get(pivot));
        }
      }
      basis.remove(pivot);
    }
  }

  int dimension() {
    return basis.size();
  }

  /** The shifts of the first vector of the basis. */
  Shifts anyAttack() {
    return shifts(basis.get(0));
  }

  private Shifts shifts(double[] changes) {
    double least = MeterLaws.NO_CHANGE * Vectors.largestSize(changes);
    double[] ofLoads = new double[laws.loads];
    BitSet changed = new BitSet();
    for (int at = 0; at < meters.length; at++) {
      if (Math.abs(changes[at]) > least) {
        changed.set(meters[at]);
        if (at < shifted) {
          ofLoads[meters[at]] = changes[at];
        }
      }
    }
    return new Shifts(ofLoads, changed, laws.weight(changed));
  }

  /**
   * The largest slope·shifts within their bounds, by the simplex method. Each vector of the basis
   * comes to move one load that is at its bound, and none of the others.
   */
  Peak peak(double[] slope, double[] bounds) {
    double[] own = Vectors.of(shifted, at -> slope[meters[at]]);
    double[] changes = new double[meters.length];
    int[] atBound = new int[basis.size()];
    Arrays.fill(atBound, -1);
    for (int pivots = PIVOTS_A_DIMENSION * basis.size(); pivots > 0; pivots--) {
      int best = -1;
      double steepest = ZERO;
      for (int k = 0; k < atBound.length; k++) {
        double rate = Vectors.dot(own, basis.get(k));
        if (Math.abs(rate) > steepest && (atBound[k] < 0 || rate * changes[atBound[k]] < 0)) {
          steepest = Math.abs(rate);
          best = k;
        }
      }
      if (best < 0) {
        break;
      }
      atBound[best] = move(best, Math.signum(Vectors.dot(own, basis.get(best))), changes, bounds);
    }
    double[] slopeLeft = Arrays.copyOf(slope, laws.loads);
    for (int k = 0; k < atBound.length; k++) {
      if (atBound[k] >= 0) {
        slopeLeft[meters[atBound[k]]] -= Vectors.dot(own, basis.get(k));
      }
    }
    return new Peak(shifts(changes), Vectors.dot(own, changes), slopeLeft);
  }

  /**
   * Follows a vector of the basis until a load reaches its bound, and returns that load's place.
   */
  private int move(int vector, double sign, double[] changes, double[] bounds) {
    double[] along = basis.get(vector);
    double least = ZERO * Vectors.largestSize(along) / meters.length;
    int first = 0;
    double step = Double.POSITIVE_INFINITY;
    for (int at = 0; at < shifted; at++) {
      double rate = sign * along[at];
      double room = (Math.copySign(bounds[meters[at]], rate) - changes[at]) / rate;
      if (Math.abs(rate) > least && room < step) {
        step = Math.max(0, room);
        first = at;
      }
    }
    if (Double.isInfinite(step)) {
      return -1;
    }
    Vectors.addTo(changes, sign * step, along);
    Vectors.divide(along, along[first]);
    for (int k = 0; k < basis.size(); k++) {
      if (k != vector && basis.get(k)[first] != 0) {
        Vectors.addTo(basis.get(k), -basis.get(k)[first], along);
      }
    }
    return first;
  }
}
