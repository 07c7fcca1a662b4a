package org.drrim.lp;

import java.util.Arrays;
import java.util.HashMap;
import java.util.Map;

/** What the last solve found for each row and column, kept by label for the next program. */
final class WarmStart {
  /** The status of each in the last basis. */
  final Values columnStatus = new Values();

  final Values rowStatus = new Values();

  /** The columns of the last integer solution. */
  final Values incumbent = new Values();

  /** One number for each row, or for each column. */
  static final class Values {
    private final Map<Object, double[]> byLabel = new HashMap<>();

    boolean isEmpty() {
      return byLabel.isEmpty();
    }

    void keep(Labels labels, double[] values) {
      byLabel.clear();
      labels.forEach(
          values.length,
          (label, from, to) -> byLabel.put(label, Arrays.copyOfRange(values, from, to)));
    }

    /** The numbers in another program's order, with a stand-in for each that is new. */
    double[] recall(Labels labels, int size, double standIn) {
      double[] values = new double[size];
      Arrays.fill(values, standIn);
      labels.forEach(
          size,
          (label, from, to) -> {
            double[] kept = byLabel.get(label);
            if (kept != null) {
              System.arraycopy(kept, 0, values, from, Math.min(kept.length, to - from));
            }
          });
      return values;
    }
  }
}
