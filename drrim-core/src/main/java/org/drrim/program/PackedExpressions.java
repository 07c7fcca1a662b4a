package org.drrim.program;

import java.util.Arrays;
import java.util.List;

/**
 * Expressions in flat arrays, since as objects they would be most of a case's memory. Periods share
 * the arrays in which they agree.
 */
final class PackedExpressions {
  private final int[] firstTerm;
  private final double[] offsets;
  private final int[] slots;
  private final double[] factors;
  private final int leaves;
  private final int slotCount;

  PackedExpressions(List<Expression> expressions, int leaves, int slotCount, Interner interner) {
    this.leaves = leaves;
    this.slotCount = slotCount;
    int[] starts = new int[expressions.size() + 1];
    double[] constants = new double[expressions.size()];
    for (int index = 0; index < constants.length; index++) {
      constants[index] = expressions.get(index).offset();
      starts[index + 1] = starts[index] + expressions.get(index).size();
    }
    int[] places = new int[starts[constants.length]];
    double[] multiples = new double[places.length];
    for (int index = 0; index < constants.length; index++) {
      expressions.get(index).copyTerms(slotCount, places, multiples, starts[index]);
    }
    firstTerm = interner.array(starts);
    offsets = interner.array(constants);
    slots = interner.array(places);
    factors = interner.array(multiples);
  }

  int size() {
    return offsets.length;
  }

  Expression get(int index) {
    int[] nodes = Arrays.copyOfRange(slots, firstTerm[index], firstTerm[index + 1]);
    for (int term = 0; term < nodes.length; term++) {
      nodes[term] -= nodes[term] < leaves ? 0 : slotCount;
    }
    return new Expression(
        nodes, Arrays.copyOfRange(factors, firstTerm[index], firstTerm[index + 1]), offsets[index]);
  }

  boolean isConstant(int index) {
    return firstTerm[index] == firstTerm[index + 1];
  }

  double offset(int index) {
    return offsets[index];
  }

  double value(int index, double[] values) {
    double sum = offsets[index];
    for (int term = firstTerm[index]; term < firstTerm[index + 1]; term++) {
      sum += factors[term] * values[slots[term]];
    }
    return sum;
  }

  void addSlopes(int index, double weight, double[] gradient) {
    for (int term = firstTerm[index]; term < firstTerm[index + 1]; term++) {
      gradient[slots[term]] += weight * factors[term];
    }
  }

  /** How far an expression can swing, given how far each slot can. */
  double swing(int index, double[] swings) {
    double sum = 0;
    for (int term = firstTerm[index]; term < firstTerm[index + 1]; term++) {
      sum += Math.abs(factors[term]) * swings[slots[term]];
    }
    return sum;
  }
}
