package org.drrim.math;

import java.util.Arrays;

/**
 * Sorts indices by their keys. Where the keys are spread over their range, that takes linear time,
 * and few of the mispredicted branches that slow a comparison sort.
 */
public final class BucketSort {
  /** A bucket with more keys is sorted in buckets of its own, before the last pass by insertion. */
  private static final int CROWDED = 24;

  private BucketSort() {}

  /**
   * The first so many indices, by rising key. Equals keep their order, and all keys lie in a range.
   */
  public static int[] sorted(int[] indices, int count, double[] keys, double least, double most) {
    int[] sorted = new int[count];
    spread(indices, sorted, 0, count, keys, least, most);
    insertionSort(sorted, keys);
    return sorted;
  }

  /** Writes the first so many indices into a part of another array, bucket by bucket. */
  private static void spread(
      int[] indices, int[] sorted, int from, int count, double[] keys, double least, double most) {
    int buckets = 2 * count;
    int[] bucketOf = new int[count];
    int[] starts = new int[buckets + 1];
    int fullest = 0;
    double scale = buckets / (most - least);
    for (int k = 0; k < count; k++) {
      bucketOf[k] = Math.min(buckets - 1, (int) ((keys[indices[k]] - least) * scale));
      fullest = Math.max(fullest, ++starts[bucketOf[k]]);
    }
    starts[0] += from;
    for (int bucket = 1; bucket <= buckets; bucket++) {
      starts[bucket] += starts[bucket - 1];
    }
    for (int k = count - 1; k >= 0; k--) {
      sorted[--starts[bucketOf[k]]] = indices[k];
    }
    for (int bucket = 0; fullest > CROWDED && bucket < buckets; bucket++) {
      int size = starts[bucket + 1] - starts[bucket];
      if (size > CROWDED) {
        spreadAgain(sorted, starts[bucket], size, keys);
      }
    }
  }

  private static void spreadAgain(int[] sorted, int from, int count, double[] keys) {
    double least = Double.POSITIVE_INFINITY;
    double most = Double.NEGATIVE_INFINITY;
    for (int k = from; k < from + count; k++) {
      double key = keys[sorted[k]];
      least = key < least ? key : least;
      most = key > most ? key : most;
    }
    // Otherwise the keys are equal, or too close to be told apart by a scale.
    if (Double.isFinite(2 * count / (most - least)) && Double.isFinite(most - least)) {
      spread(
          Arrays.copyOfRange(sorted, from, from + count), sorted, from, count, keys, least, most);
    }
  }

  private static void insertionSort(int[] indices, double[] keys) {
    for (int k = 1; k < indices.length; k++) {
      int index = indices[k];
      int place = k;
      for (; place > 0 && keys[indices[place - 1]] > keys[index]; place--) {
        indices[place] = indices[place - 1];
      }
      indices[place] = index;
    }
  }
}
