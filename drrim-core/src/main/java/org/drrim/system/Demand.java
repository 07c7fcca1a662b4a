package org.drrim.system;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.drrim.text.Names;

/**
 * A demand whose forecast may be wrong.
 *
 * @param amount its table value, which is above 0: in MW, or in units of gas an hour
 */
public record Demand(Series profile, double amount, boolean gas) {
  /** The demands that follow each series, by the series' names in the order of their keys. */
  public static Map<String, List<Demand>> bySeries(
      List<Bus> buses, List<GasNode> nodes, Stream<? extends Asset> assets) {
    List<Demand> all = new ArrayList<>();
    buses.forEach(bus -> all.add(new Demand(bus.profile(), bus.pd(), false)));
    nodes.forEach(node -> all.add(new Demand(node.profile(), node.demand(), true)));
    assets.forEach(asset -> all.addAll(asset.demands()));
    // Sorted, so that the sum of a series' demands does not depend on the order of the rows.
    all.sort(Comparator.comparingDouble(Demand::amount).thenComparing(Demand::gas));
    Map<String, List<Demand>> bySeries = new TreeMap<>(Comparator.comparing(Names::normal));
    for (Demand demand : all) {
      if (demand.amount() > 0) {
        bySeries.computeIfAbsent(demand.profile().name(), name -> new ArrayList<>()).add(demand);
      }
    }
    return bySeries;
  }
}
