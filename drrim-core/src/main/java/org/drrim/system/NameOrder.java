package org.drrim.system;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.math.EliminationOrder;
import org.drrim.math.Indices;

/**
 * The indices of buses by their numbers, and of branches by those of their ends. Equations are
 * written and summed in this order, so that the order of a table's rows changes no digit of a plan.
 */
public record NameOrder(List<Integer> buses, List<Integer> branches) {
  public static NameOrder of(EnergySystem system) {
    int[] numbers = system.buses().stream().mapToInt(Bus::number).toArray();
    Comparator<Branch> byEnds =
        Comparator.<Branch>comparingInt(
                branch -> Math.min(numbers[branch.from()], numbers[branch.to()]))
            .thenComparingInt(branch -> Math.max(numbers[branch.from()], numbers[branch.to()]))
            .thenComparingInt(Branch::circuit);
    return new NameOrder(
        Indices.sorted(numbers.length, Comparator.comparingInt(bus -> numbers[bus])),
        Indices.sorted(
            system.branches().size(), Comparator.comparing(system.branches()::get, byEnds)));
  }

  /**
   * An order of elimination for the buses that some branches join. Of equals, the lowest number
   * goes first.
   */
  public int[] elimination(List<Branch> joining) {
    int[] rank = new int[buses.size()];
    IntStream.range(0, rank.length).forEach(at -> rank[buses.get(at)] = at);
    return Arrays.stream(
            EliminationOrder.of(
                rank.length,
                joining.stream().mapToInt(branch -> rank[branch.from()]).toArray(),
                joining.stream().mapToInt(branch -> rank[branch.to()]).toArray()))
        .map(buses::get)
        .toArray();
  }
}
