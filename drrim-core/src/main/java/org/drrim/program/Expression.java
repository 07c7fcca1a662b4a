package org.drrim.program;

import java.util.Arrays;
import java.util.Map;
import java.util.TreeMap;

/**
 * A constant plus multiples of nodes. A node is a leaf (an input or a decision, counted from 0) or
 * a state that is defined by earlier nodes (counted down from −1).
 */
public final class Expression {
  private static final int[] NO_NODES = {};
  private static final double[] NO_FACTORS = {};

  public static final Expression ZERO = constant(0);

  private final int[] nodes;
  private final double[] factors;
  private final double constant;

  Expression(int[] nodes, double[] factors, double constant) {
    this.nodes = nodes;
    this.factors = factors;
    this.constant = constant;
  }

  public static Expression constant(double value) {
    return new Expression(NO_NODES, NO_FACTORS, value);
  }

  static Expression node(int node) {
    return new Expression(new int[] {node}, new double[] {1}, 0);
  }

  public Expression plus(double value) {
    return new Expression(nodes, factors, constant + value);
  }

  public Expression plus(Expression other) {
    return plus(1, other);
  }

  public Expression minus(Expression other) {
    return plus(-1, other);
  }

  public Expression times(double factor) {
    return ZERO.plus(factor, this);
  }

  public Expression plus(double factor, Expression other) {
    if (factor == 0) {
      return this;
    } else if (other.nodes.length == 0) {
      return plus(factor * other.constant);
    } else if (nodes.length == 0 && factor == 1) {
      return other.plus(constant);
    }
    int[] allNodes = Arrays.copyOf(nodes, nodes.length + other.nodes.length);
    double[] allFactors = Arrays.copyOf(factors, allNodes.length);
    for (int k = 0; k < other.nodes.length; k++) {
      allNodes[nodes.length + k] = other.nodes[k];
      allFactors[nodes.length + k] = factor * other.factors[k];
    }
    return new Expression(allNodes, allFactors, constant + factor * other.constant);
  }

  /** The same, with each node once. */
  public Expression merged() {
    Map<Integer, Double> sums = new TreeMap<>();
    for (int k = 0; k < nodes.length; k++) {
      sums.merge(nodes[k], factors[k], Double::sum);
    }
    sums.values().removeIf(factor -> factor == 0);
    return new Expression(
        sums.keySet().stream().mapToInt(node -> node).toArray(),
        sums.values().stream().mapToDouble(factor -> factor).toArray(),
        constant);
  }

  public int size() {
    return nodes.length;
  }

  /**
   * Where a term's node is kept among a program's values: leaves from the front, states from the
   * back.
   */
  public int slot(int term, int slots) {
    return nodes[term] < 0 ? slots + nodes[term] : nodes[term];
  }

  void copyTerms(int slotCount, int[] slots, double[] multiples, int start) {
    for (int term = 0; term < nodes.length; term++) {
      slots[start + term] = slot(term, slotCount);
      multiples[start + term] = factors[term];
    }
  }

  public double factor(int term) {
    return factors[term];
  }

  public double offset() {
    return constant;
  }

  /** Whether it is written in leaves alone. */
  public boolean isDirect() {
    for (int node : nodes) {
      if (node < 0) {
        return false;
      }
    }
    return true;
  }

  public double valueAt(double[] values) {
    double sum = constant;
    for (int k = 0; k < nodes.length; k++) {
      sum += factors[k] * values[slot(k, values.length)];
    }
    return sum;
  }

  /** Adds a multiple of its factors to a gradient that is laid out like the values. */
  public void addSlopes(double weight, double[] gradient) {
    for (int k = 0; k < nodes.length; k++) {
      gradient[slot(k, gradient.length)] += weight * factors[k];
    }
  }
}
