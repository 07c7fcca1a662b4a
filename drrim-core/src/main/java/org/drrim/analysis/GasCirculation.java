package org.drrim.analysis;

import java.util.ArrayList;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.system.GasPipe;

/**
 * Takes out gas that only goes round a loop. Where that burns no fuel it costs nothing, so a solver
 * may leave some. Without it, every balance is the same and no drop is larger.
 *
 * @param flows each in the direction of its way; they are changed in place
 */
record GasCirculation(List<GasPipe> ways, List<Integer> order, double[] flows) {

  void cancel() {
    for (List<Integer> cycle = cycle(); !cycle.isEmpty(); cycle = cycle()) {
      double least = cycle.stream().mapToDouble(pipe -> flows[pipe]).min().orElseThrow();
      cycle.forEach(pipe -> flows[pipe] -= least);
    }
  }

  /** Once all dead ends are gone, any walk along the flows meets itself. */
  private List<Integer> cycle() {
    List<Integer> left = new ArrayList<>(order);
    left.removeIf(pipe -> flows[pipe] <= 0 || ways.get(pipe).compressor().fuel() > 0);
    for (boolean pruned = true; pruned; ) {
      Set<Integer> inlets =
          left.stream().map(pipe -> ways.get(pipe).from()).collect(Collectors.toSet());
      pruned = left.removeIf(pipe -> !inlets.contains(ways.get(pipe).to()));
    }
    if (left.isEmpty()) {
      return left;
    }
    List<Integer> walk = new ArrayList<>();
    int pipe = left.get(0);
    while (!walk.contains(pipe)) {
      walk.add(pipe);
      int outlet = ways.get(pipe).to();
      pipe =
          left.stream().filter(next -> ways.get(next).from() == outlet).findFirst().orElseThrow();
    }
    return walk.subList(walk.indexOf(pipe), walk.size());
  }
}
