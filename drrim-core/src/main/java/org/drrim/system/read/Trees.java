package org.drrim.system.read;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Deque;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.text.Lists;

/** Joins nodes edge by edge, to find a network's loops and its connected parts. */
public final class Trees {
  private final int[] leader;
  private final List<List<Integer>> neighbours;

  public Trees(int nodes) {
    leader = IntStream.range(0, nodes).toArray();
    neighbours = Lists.empty(nodes);
  }

  /** Adds an edge, unless it would close a loop. */
  public boolean join(int from, int to) {
    if (leaderOf(from) == leaderOf(to)) {
      return false;
    }
    leader[leaderOf(from)] = leaderOf(to);
    neighbours.get(from).add(to);
    neighbours.get(to).add(from);
    return true;
  }

  /** A node that stands for all those in the same tree. */
  public int leaderOf(int node) {
    int at = node;
    while (leader[at] != at) {
      leader[at] = leader[leader[at]];
      at = leader[at];
    }
    return at;
  }

  /** The nodes from one to another of the same tree, both included. */
  List<Integer> path(int from, int to) {
    int[] towardsEnd = new int[leader.length];
    Arrays.fill(towardsEnd, -1);
    towardsEnd[to] = to;
    Deque<Integer> waiting = new ArrayDeque<>(List.of(to));
    while (towardsEnd[from] < 0) {
      int node = waiting.remove();
      for (int next : neighbours.get(node)) {
        if (towardsEnd[next] < 0) {
          towardsEnd[next] = node;
          waiting.add(next);
        }
      }
    }
    List<Integer> path = new ArrayList<>(List.of(from));
    for (int node = from; node != to; node = towardsEnd[node]) {
      path.add(towardsEnd[node]);
    }
    return path;
  }

  /** The nodes of each tree, in order. */
  List<List<Integer>> all() {
    List<Integer> nodes = IntStream.range(0, leader.length).boxed().toList();
    return List.copyOf(Lists.groupedBy(nodes, this::leaderOf).values());
  }
}
