package org.drrim.math;

import java.util.Comparator;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;

/** Chooses and orders the places of a list or an array. Of equals, the earlier comes first. */
public final class Indices {
  private Indices() {}

  /** Those from 0 up to a count that pass a test. */
  public static List<Integer> where(int count, IntPredicate test) {
    return IntStream.range(0, count).filter(test).boxed().toList();
  }

  public static List<Integer> sorted(int count, Comparator<Integer> order) {
    return IntStream.range(0, count).boxed().sorted(order).toList();
  }

  /** The places of the values above a floor, the largest first. NaN is above none. */
  public static List<Integer> falling(double[] values, double floor) {
    return where(values.length, at -> values[at] > floor).stream()
        .sorted(Comparator.comparingDouble(at -> -values[at]))
        .toList();
  }
}
