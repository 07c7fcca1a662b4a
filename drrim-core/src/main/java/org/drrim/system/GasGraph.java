package org.drrim.system;

import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.function.IntPredicate;
import java.util.stream.IntStream;
import org.drrim.text.Lists;

/**
 * Some gas pipes, as a forest that spans them and the chords that close its loops. Pipes are
 * indices into the system's list, in an order that follows their ends and values, not their rows.
 *
 * @param branches the forest's pipes, each after those between it and its root
 */
public record GasGraph(Forest forest, List<Integer> branches, List<Integer> chords) {

  public static GasGraph of(EnergySystem system) {
    return of(system, pipe -> true);
  }

  public static GasGraph of(EnergySystem system, IntPredicate included) {
    Comparator<GasPipe> order =
        Comparator.comparing((GasPipe pipe) -> system.gasNodes().get(pipe.from()).id())
            .thenComparing(pipe -> system.gasNodes().get(pipe.to()).id())
            .thenComparingDouble(pipe -> -pipe.weymouth())
            .thenComparingDouble(GasPipe::squaredRatio)
            .thenComparingDouble(pipe -> pipe.compressor().fuel())
            .thenComparing(GasPipe::twoWay);
    List<Integer> pipes =
        IntStream.range(0, system.gasPipes().size())
            .filter(included)
            .boxed()
            .sorted(Comparator.comparing(system.gasPipes()::get, order))
            .toList();
    Forest forest = Forest.ofGas(system, pipes);
    List<Integer> branches =
        IntStream.range(0, forest.size())
            .mapToObj(rank -> forest.parentEdge(forest.node(rank)))
            .filter(pipe -> pipe >= 0)
            .toList();
    Set<Integer> spanning = Set.copyOf(branches);
    return new GasGraph(
        forest, branches, pipes.stream().filter(pipe -> !spanning.contains(pipe)).toList());
  }

  /** The branches, then the chords. */
  public List<Integer> pipes() {
    return Lists.concat(branches, chords);
  }
}
