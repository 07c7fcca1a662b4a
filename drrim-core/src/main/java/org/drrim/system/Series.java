package org.drrim.system;

import java.util.Arrays;

/** A number for each period, or one number for them all. Periods count from 0. */
public final class Series {
  /** The name of any series that is no column of the profile table. */
  public static final String CONSTANT = "constant";

  public static final Series ZERO = constant(0);
  public static final Series ONE = constant(1);

  private final String name;
  private final double[] values;

  private Series(String name, double[] values) {
    this.name = name;
    this.values = values;
  }

  public static Series constant(double value) {
    return new Series(CONSTANT, new double[] {value});
  }

  public static Series of(double... values) {
    return named(CONSTANT, values);
  }

  public static Series named(String name, double... values) {
    return new Series(name, values.clone());
  }

  public String name() {
    return name;
  }

  /** How many periods it tells apart: 1 for a constant. */
  int length() {
    return values.length;
  }

  public boolean isConstant() {
    return values.length == 1;
  }

  public double lowest() {
    return Arrays.stream(values).min().orElseThrow();
  }

  public double highest() {
    return Arrays.stream(values).max().orElseThrow();
  }

  public double at(int period) {
    return values[values.length == 1 ? 0 : period];
  }

  @Override
  public boolean equals(Object other) {
    return other instanceof Series series && Arrays.equals(values, series.values);
  }

  @Override
  public int hashCode() {
    return Arrays.hashCode(values);
  }

  @Override
  public String toString() {
    return Arrays.toString(values);
  }
}
