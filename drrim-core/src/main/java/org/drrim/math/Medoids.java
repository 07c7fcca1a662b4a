package org.drrim.math;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;

/**
 * k-medoids by Kaufman and Rousseeuw's PAM, with one medoid that is given. It builds greedily, and
 * then makes the best swap until none lowers the sum of the Euclidean distances. Of equals, the
 * first wins.
 */
public final class Medoids {
  /** A swap that gains less than this share of the sum is round-off. */
  private static final double NO_GAIN = 1e-9;

  private final float[][] distances;
  private final List<Integer> medoids = new ArrayList<>();

  /** For each point: the place of its medoid, the distance to it, and that to the next best. */
  private final int[] nearest;

  private final double[] first;
  private final double[] second;

  private Medoids(double[][] points) {
    distances = new float[points.length][];
    Arrays.setAll(distances, point -> new float[point]);
    for (int point = 0; point < points.length; point++) {
      for (int other = 0; other < point; other++) {
        double squares = 0;
        for (int at = 0; at < points[point].length; at++) {
          double difference = points[point][at] - points[other][at];
          squares += difference * difference;
        }
        distances[point][other] = (float) Math.sqrt(squares);
      }
    }
    nearest = new int[points.length];
    first = new double[points.length];
    second = new double[points.length];
  }

  /** For each point, the point that stands for it. A medoid stands for itself. */
  public static int[] of(double[][] points, int count, int given) {
    if (count >= points.length) {
      return IntStream.range(0, points.length).toArray();
    }
    Medoids search = new Medoids(points);
    search.medoids.add(given);
    search.assign();
    while (search.medoids.size() < count) {
      search.medoids.add(search.bestToAdd());
      search.assign();
    }
    while (search.swap()) {
      search.assign();
    }
    return Arrays.stream(search.nearest).map(search.medoids::get).toArray();
  }

  private double distance(int one, int other) {
    return one == other ? 0 : distances[Math.max(one, other)][Math.min(one, other)];
  }

  private void assign() {
    Arrays.fill(first, Double.POSITIVE_INFINITY);
    Arrays.fill(second, Double.POSITIVE_INFINITY);
    for (int place = 0; place < medoids.size(); place++) {
      int medoid = medoids.get(place);
      for (int point = 0; point < nearest.length; point++) {
        double distance = distance(point, medoid);
        if (distance < first[point] || point == medoid) {
          second[point] = first[point];
          first[point] = distance;
          nearest[point] = place;
        } else {
          second[point] = Math.min(second[point], distance);
        }
      }
    }
  }

  private int[] candidates() {
    return IntStream.range(0, nearest.length)
        .filter(point -> medoids.get(nearest[point]) != point)
        .toArray();
  }

  private int bestToAdd() {
    int best = -1;
    double most = -1;
    for (int candidate : candidates()) {
      double gain = 0;
      for (int point = 0; point < nearest.length; point++) {
        gain += Math.max(0, first[point] - distance(point, candidate));
      }
      if (gain > most) {
        most = gain;
        best = candidate;
      }
    }
    return best;
  }

  /** One pass over the points prices a candidate against every medoid. */
  private boolean swap() {
    double most = NO_GAIN * Arrays.stream(first).sum();
    int entering = -1;
    int leaving = -1;
    for (int candidate : candidates()) {
      double gain = 0;
      double[] losses = new double[medoids.size()];
      for (int point = 0; point < nearest.length; point++) {
        double distance = distance(point, candidate);
        gain += Math.max(0, first[point] - distance);
        losses[nearest[point]] += Math.max(0, Math.min(distance, second[point]) - first[point]);
      }
      // The given medoid, in place 0, stays.
      for (int place = 1; place < losses.length; place++) {
        if (gain - losses[place] > most) {
          most = gain - losses[place];
          entering = candidate;
          leaving = place;
        }
      }
    }
    if (entering >= 0) {
      medoids.set(leaving, entering);
    }
    return entering >= 0;
  }
}
