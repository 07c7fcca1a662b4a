package org.drrim.math;

import java.util.Arrays;
import java.util.BitSet;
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
    int nodes = neighbours.length;
    long[] tournament = new long[2 * nodes];
    for (int node = 0; node < nodes; node++) {
      enter(tournament, node, neighbours[node].cardinality());
    }
    int[] order = new int[nodes];
    for (int rank = 0; rank < nodes; rank++) {
      int node = (int) tournament[1];
      enter(tournament, node, Integer.MAX_VALUE);
      order[rank] = node;
      BitSet around = neighbours[node];
      for (int other = around.nextSetBit(0); other >= 0; other = around.nextSetBit(other + 1)) {
        neighbours[other].or(around);
        neighbours[other].clear(other);
        neighbours[other].clear(node);
        enter(tournament, other, neighbours[other].cardinality());
      }
    }
    return order;
  }

  /** The second half holds each node's degree and number, and place k the lesser of 2k and 2k+1. */
  private static void enter(long[] tournament, int node, int degree) {
    int place = tournament.length / 2 + node;
    tournament[place] = (long) degree << Integer.SIZE | node;
    for (; place > 1; place /= 2) {
      tournament[place / 2] = Math.min(tournament[place], tournament[place ^ 1]);
    }
  }
}
