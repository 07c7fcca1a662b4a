package org.drrim.analysis;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.drrim.math.Vectors;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.program.Quantity;
import org.drrim.program.Tangent;
import org.drrim.system.EnergySystem;
import org.drrim.system.NameOrder;

/**
 * The terms √r P and √r Q of one program, whose squares add up to its losses, and the limits that
 * have stood in the way of lowering them.
 */
final class LossTerms {
  private static final int MOST_OBSTACLES = 48;

  /** A tangent of a constraint. It is nowhere above it, so it holds for every dispatch. */
  record Obstacle(int constraint, Tangent tangent) {}

  private final Deque<Obstacle> obstacles = new ArrayDeque<>();
  private final Program program;
  private final double[] roots;
  private final Expression[] flows;
  private final double[] atZero;

  /** The decisions met so far. How the terms change with one is the same for every dispatch. */
  private final Map<Integer, Integer> rowOfSlot = new HashMap<>();

  private final List<double[]> changes = new ArrayList<>();

  /** The changes' products with each other, as a lower triangle. */
  private final List<double[]> products = new ArrayList<>();

  LossTerms(EnergySystem system, Program program) {
    this.program = program;
    List<Integer> branches = NameOrder.of(system).branches();
    roots = new double[2 * system.branches().size()];
    flows = new Expression[roots.length];
    Arrays.setAll(roots, k -> Math.sqrt(Math.abs(system.branches().get(branches.get(k / 2)).r())));
    Arrays.setAll(
        flows,
        k ->
            program.reading(
                k % 2 == 0 ? Quantity.FLOW : Quantity.FLOW_REACTIVE, branches.get(k / 2)));
    atZero = at(Dispatch.of(program, new double[program.leaves()]).values());
  }

  List<Obstacle> obstacles() {
    return List.copyOf(obstacles);
  }

  /** Keeps the latest. */
  Obstacle meet(int constraint, double[] values) {
    if (obstacles.size() == MOST_OBSTACLES) {
      obstacles.removeFirst();
    }
    obstacles.addLast(
        new Obstacle(
            constraint, program.tangent(program.constraints().get(constraint).excess(), values)));
    return obstacles.getLast();
  }

  double[] at(double[] values) {
    double[] terms = new double[roots.length];
    for (int k = 0; k < terms.length; k++) {
      terms[k] = roots[k] * flows[k].valueAt(values);
    }
    return terms;
  }

  /** For a unit of the decision in a slot. */
  double[] change(int slot) {
    return changes.get(rowOf(slot));
  }

  /** The lower triangle of half the losses' Hessian, in the decisions of some slots. */
  double[][] curvature(int[] slots) {
    int[] rows = new int[slots.length];
    double[][] curvature = new double[slots.length][slots.length];
    for (int k = 0; k < slots.length; k++) {
      rows[k] = rowOf(slots[k]);
      for (int other = 0; other <= k; other++) {
        curvature[k][other] =
            products.get(Math.max(rows[k], rows[other]))[Math.min(rows[k], rows[other])];
      }
    }
    return curvature;
  }

  private int rowOf(int slot) {
    Integer row = rowOfSlot.get(slot);
    return row == null ? addRow(slot) : row;
  }

  private int addRow(int slot) {
    double[] leaves = new double[program.leaves()];
    leaves[slot] = 1;
    double[] change = at(Dispatch.of(program, leaves).values());
    Vectors.addTo(change, -1, atZero);
    changes.add(change);
    products.add(changes.stream().mapToDouble(other -> Vectors.dot(change, other)).toArray());
    rowOfSlot.put(slot, changes.size() - 1);
    return changes.size() - 1;
  }
}
