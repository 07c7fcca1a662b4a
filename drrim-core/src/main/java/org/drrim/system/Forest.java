package org.drrim.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.text.Lists;

/**
 * A radial network, hung from its roots so that it can be swept up and down. The order follows the
 * names of the nodes, not the order of any rows.
 */
public final class Forest {
  private final int[] order;
  private final int[] parent;
  private final int[] parentEdge;

  private Forest(
      int nodes, int[] from, int[] to, int[] rootCandidates, Comparator<Integer> byName) {
    order = new int[nodes];
    parent = new int[nodes];
    parentEdge = new int[nodes];
    Arrays.fill(parent, -1);
    Arrays.fill(parentEdge, -1);
    List<List<Integer>> edgesAt = Lists.empty(nodes);
    for (int edge = 0; edge < from.length; edge++) {
      edgesAt.get(from[edge]).add(edge);
      edgesAt.get(to[edge]).add(edge);
    }
    for (int node = 0; node < nodes; node++) {
      int here = node;
      edgesAt
          .get(node)
          .sort(Comparator.comparing(edge -> from[edge] == here ? to[edge] : from[edge], byName));
    }
    boolean[] seen = new boolean[nodes];
    int found = 0;
    for (int root : rootCandidates) {
      if (seen[root]) {
        continue;
      }
      seen[root] = true;
      order[found++] = root;
      for (int next = found - 1; next < found; next++) {
        int node = order[next];
        for (int edge : edgesAt.get(node)) {
          int other = from[edge] == node ? to[edge] : from[edge];
          if (!seen[other]) {
            seen[other] = true;
            parent[other] = node;
            parentEdge[other] = edge;
            order[found++] = other;
          }
        }
      }
    }
  }

  /**
   * The power network, rooted at its reference buses. Edges are indices of branches. Where it has
   * loops, this is a forest that spans it.
   */
  public static Forest ofPower(EnergySystem system) {
    List<Bus> buses = system.buses();
    Comparator<Integer> byNumber = Comparator.comparingInt(bus -> buses.get(bus).number());
    return new Forest(
        buses.size(),
        system.branches().stream().mapToInt(Branch::from).toArray(),
        system.branches().stream().mapToInt(Branch::to).toArray(),
        IntStream.range(0, buses.size())
            .filter(bus -> buses.get(bus).reference())
            .boxed()
            .sorted(byNumber)
            .mapToInt(bus -> bus)
            .toArray(),
        byNumber);
  }

  /**
   * A forest that spans some gas pipes, each tree rooted at a source. Edges are indices of pipes.
   */
  static Forest ofGas(EnergySystem system, List<Integer> pipes) {
    int nodes = system.gasNodes().size();
    Comparator<Integer> byId = Comparator.comparing(node -> system.gasNodes().get(node).id());
    Forest forest =
        new Forest(
            nodes,
            pipes.stream().map(system.gasPipes()::get).mapToInt(GasPipe::from).toArray(),
            pipes.stream().map(system.gasPipes()::get).mapToInt(GasPipe::to).toArray(),
            Stream.concat(
                    system
                        .assets()
                        .flatMapToInt(asset -> asset.gasSourceNode().stream())
                        .boxed()
                        .sorted(byId),
                    IntStream.range(0, nodes).boxed().sorted(byId))
                .mapToInt(node -> node)
                .toArray(),
            byId);
    int[] edges = forest.parentEdge;
    Arrays.setAll(edges, node -> edges[node] < 0 ? -1 : pipes.get(edges[node]));
    return forest;
  }

  public int size() {
    return order.length;
  }

  /** The node at a rank of an order in which every parent comes before its children. */
  public int node(int rank) {
    return order[rank];
  }

  /** The node one step nearer the root, or -1 at a root. */
  public int parent(int node) {
    return parent[node];
  }

  /** The edge to the parent, or -1 at a root. */
  public int parentEdge(int node) {
    return parentEdge[node];
  }

  /** The root of each node's tree. */
  public int[] roots() {
    int[] roots = new int[order.length];
    for (int node : order) {
      roots[node] = parent[node] < 0 ? node : roots[parent[node]];
    }
    return roots;
  }

  /** Adds each node's value to that of every node above it. */
  public void sumUpwards(double[] byNode) {
    for (int rank = size() - 1; rank >= 0; rank--) {
      int node = node(rank);
      if (parent(node) >= 0) {
        byNode[parent(node)] += byNode[node];
      }
    }
  }
}
