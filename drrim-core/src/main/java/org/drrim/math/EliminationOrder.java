package org.drrim.math;

import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.TreeSet;
import java.util.stream.IntStream;
import java.util.stream.Stream;

/**
 * The minimum-degree order of a graph's nodes, which keeps the factors of its matrix sparse. On a
 * tree it leaves no fill at all. EJML has no such order, and ojAlgo's does not follow the fill.
 */
public final class EliminationOrder {
  private EliminationOrder() {}

  /** The nodes in the order of their elimination. Of equals, the lowest goes first. */
  public static int[] of(int nodes, int[] from, int[] to) {
    return eliminate(
        neighbours(
            nodes,
            IntStream.range(0, from.length).mapToObj(edge -> new int[] {from[edge], to[edge]})));
  }

  /** Of a graph that is made of cliques. */
  static BitSet[] neighbours(int nodes, Stream<int[]> cliques) {
    BitSet[] neighbours = new BitSet[nodes];
    Arrays.setAll(neighbours, node -> new BitSet());
    BitSet members = new BitSet();
    cliques.forEach(
        clique -> {
          members.clear();
          for (int node : clique) {
            members.set(node);
          }
          for (int node : clique) {
            neighbours[node].or(members);
            neighbours[node].clear(node);
          }
        });
    return neighbours;
  }

  /** Leaves each node with the neighbours that it had when its turn came. */
  static int[] eliminate(BitSet[] neighbours) {
    int[] degrees = Arrays.stream(neighbours).mapToInt(BitSet::cardinality).toArray();
    TreeSet<Integer> waiting =
        new TreeSet<>(
            Comparator.<Integer>comparingInt(node -> degrees[node]).thenComparingInt(node -> node));
    IntStream.range(0, degrees.length).forEach(waiting::add);
    int[] order = new int[degrees.length];
    for (int rank = 0; rank < order.length; rank++) {
      int node = waiting.first();
      waiting.remove(node);
      order[rank] = node;
      for (int other : neighbours[node].stream().toArray()) {
        waiting.remove(other);
        neighbours[other].or(neighbours[node]);
        neighbours[other].clear(other);
        neighbours[other].clear(node);
        degrees[other] = neighbours[other].cardinality();
        waiting.add(other);
      }
    }
    return order;
  }
}
