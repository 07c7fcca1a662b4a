package org.drrim.math;

import java.util.Arrays;
import java.util.Comparator;

/**
 * Sorts indices by their keys. Where the keys are spread over their range, that takes linear time,
 * and few of the mispredicted branches that slow a comparison sort.
 */
public final class BucketSort {
  /** With more keys in one bucket, insertion could take longer than a comparison sort. */
  private static final int CROWDED = 200;

  private BucketSort() {}

  /**
   * The first so many indices, by rising key. Equals keep their order, and all keys lie in a range.
   */
  public static int[] sorted(int[] indices, int count, double[] keys, double least, double most) {
    int buckets = 2 * count;
    int[] bucketOf = new int[count];
    int[] ends = new int[buckets + 1];
    int fullest = 0;
    double scale = buckets / (most - least);
    for (int k = 0; k < count; k++) {
      bucketOf[k] = Math.min(buckets - 1, (int) ((keys[indices[k]] - least) * scale));
      fullest = Math.max(fullest, ++ends[bucketOf[k]]);
    }
    for (int bucket = 1; bucket < buckets; bucket++) {
      ends[bucket] += ends[bucket - 1];
    }
    int[] sorted = new int[count];
    for (int k = count - 1; k >= 0; k--) {
      sorted[--ends[bucketOf[k]]] = indices[k];
    }
    if (fullest > CROWDED) {
      return Arrays.stream(sorted)
          .boxed()
          .sorted(Comparator.comparingDouble(index -> keys[index] + 0.0))
          .mapToInt(index -> index)
          .toArray();
    }
    insertionSort(sorted, keys);
    return sorted;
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
