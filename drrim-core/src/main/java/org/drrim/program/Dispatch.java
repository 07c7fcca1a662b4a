package org.drrim.program;

import java.util.Arrays;

/** A stage with a value for everything in it. */
public record Dispatch(Program program, double[] values) {

  /** To shed a smaller share of the demand is a solver's round-off. */
  private static final double NOTICEABLE = 1e-7;

  /** Works the states out from the leaves. */
  public static Dispatch of(Program program, double[] leaves) {
    double[] values = new double[program.slots()];
    System.arraycopy(leaves, 0, values, 0, program.leaves());
    program.evaluate(values);
    return new Dispatch(program, values);
  }

  public double get(Quantity quantity, int element) {
    return program.read(quantity, element, values);
  }

  /** The sum of a quantity over the first elements. */
  public double total(Quantity quantity, int elements) {
    double sum = 0;
    for (int element = 0; element < elements; element++) {
      sum += get(quantity, element);
    }
    return sum;
  }

  /** The gas or the power that the first elements shed, and exactly 0 where that is round-off. */
  public double shed(boolean gas, int elements) {
    double shed = total(gas ? Quantity.GAS_SHED : Quantity.SHED, elements);
    return shed > 0 && shed > NOTICEABLE * demand(gas, elements) ? shed : 0;
  }

  public double demand(boolean gas, int elements) {
    return Arrays.stream(all(gas ? Quantity.GAS_DEMAND : Quantity.DEMAND, elements))
        .filter(demand -> demand > 0)
        .sum();
  }

  /** A quantity of each of the first elements. */
  public double[] all(Quantity quantity, int elements) {
    return program.read(quantity, values, elements);
  }
}
