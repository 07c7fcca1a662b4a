package org.drrim.system.read;

/** The values that a column may hold. NaN stands for a fault that is already reported. */
public enum Range {
  ANY(-Range.LARGEST, Range.LARGEST, "a finite number"),
  NOT_NEGATIVE(0, Range.LARGEST, "a finite number of 0 or more"),
  POSITIVE(Double.MIN_VALUE, Range.LARGEST, "a finite number above 0"),
  POSITIVE_OR_INFINITE(Double.MIN_VALUE, Double.POSITIVE_INFINITY, "above 0"),
  SHARE(0, 1, "from 0 to 1"),
  EFFICIENCY(Double.MIN_VALUE, 1, "above 0 and at most 1"),
  /** A size that may be unlimited. */
  LIMIT(0, Double.POSITIVE_INFINITY, "0 or more"),
  UNBOUNDED(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, "a number"),
  LOWER_LIMIT(Double.NEGATIVE_INFINITY, Range.LARGEST, "a number or -Inf"),
  UPPER_LIMIT(-Range.LARGEST, Double.POSITIVE_INFINITY, "a number or Inf");

  /** Past this, sums lose the digits that matter, and squares soon overflow. */
  private static final double LARGEST = 1e15;

  private final double min;
  private final double max;
  private final String words;

  Range(double min, double max, String words) {
    this.min = min;
    this.max = max;
    this.words = words;
  }

  boolean excludes(double value) {
    return value < min || value > max;
  }

  /** Why a value that this range excludes will not do. */
  String complaint(double value) {
    if (Double.isFinite(value) && Math.abs(value) > LARGEST) {
      return "is too large: its size must be at most 1e15";
    }
    return (value < 0 && min >= 0 ? "is negative" : "is out of range") + ": it must be " + words;
  }

  boolean isShare() {
    return max == 1;
  }
}
