package org.drrim.network;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.system.EnergySystem;
import org.drrim.system.GasGraph;
import org.drrim.system.GasPipe;

/**
 * An order of the gas nodes in which each comes after all that can feed it, but for the cut nodes.
 * Those break the cycles: two-way pipes, and loops that gas can go round.
 */
final class GasSweep {
  /** One direction of the pipe with an index, as a pipe of its own. */
  record Way(int index, boolean backwards, GasPipe pipe) {}

  private final List<List<Way>> into = new ArrayList<>();
  private final List<List<Way>> outOf = new ArrayList<>();
  private final List<Integer> order = new ArrayList<>();
  private final List<Integer> cuts = new ArrayList<>();
  private final BitSet known = new BitSet();
  private final int[] waiting;

  GasSweep(EnergySystem system, GasGraph graph) {
    waiting = new int[system.gasNodes().size()];
    for (int node = 0; node < waiting.length; node++) {
      into.add(new ArrayList<>());
      outOf.add(new ArrayList<>());
    }
    for (int index : graph.pipes()) {
      GasPipe pipe = system.gasPipes().get(index);
      add(new Way(index, false, pipe));
      if (pipe.twoWay()) {
        add(new Way(index, true, pipe.reversed()));
      }
    }
    List<Integer> nodes =
        IntStream.range(0, waiting.length).mapToObj(graph.forest()::node).toList();
    nodes.stream().filter(node -> waiting[node] == 0).forEach(order::add);
    for (int next = 0; next < waiting.length; next++) {
      while (next == order.size()) {
        int cut =
            onCycleAbove(
                nodes.stream().filter(node -> waiting[node] > 0).findFirst().orElseThrow());
        cuts.add(cut);
        release(cut);
      }
      release(order.get(next));
    }
  }

  private void add(Way way) {
    into.get(way.pipe().to()).add(way);
    outOf.get(way.pipe().from()).add(way);
    waiting[way.pipe().to()]++;
  }

  private void release(int node) {
    if (!known.get(node)) {
      known.set(node);
      for (Way way : outOf.get(node)) {
        if (--waiting[way.pipe().to()] == 0) {
          order.add(way.pipe().to());
        }
      }
    }
  }

  /** Walks upstream until it meets its own path, and takes that cycle's busiest node. */
  private int onCycleAbove(int start) {
    List<Integer> path = new ArrayList<>();
    int node = start;
    while (!path.contains(node)) {
      path.add(node);
      node =
          into.get(node).stream()
              .map(way -> way.pipe().from())
              .filter(from -> !known.get(from))
              .findFirst()
              .orElseThrow();
    }
    return Collections.max(
        path.subList(path.indexOf(node), path.size()),
        Comparator.comparingInt(each -> waiting[each]));
  }

  List<Integer> order() {
    return order;
  }

  List<Integer> cuts() {
    return cuts;
  }

  List<Way> into(int node) {
    return into.get(node);
  }
}
