package org.drrim.outage;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import org.drrim.settings.Network;
import org.drrim.settings.OutagePolicy;
import org.drrim.settings.Settings;
import org.drrim.system.Circuit;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;

/**
 * A case's outages, in an order that does not depend on that of any rows.
 *
 * @param counted the table's rows and the generated ones
 * @param splitting the generated ones that are left out, since they split the network
 */
public record OutageList(List<Outage> counted, List<Outage> splitting) {
  public static OutageList of(EnergySystem system, Settings settings) {
    OutagePolicy policy = settings.operation().outages();
    List<Outage> counted = new ArrayList<>();
    system.all(Outage.class).stream()
        .sorted(Comparator.comparing(Outage::id))
        .forEach(row -> counted.add(row.orProbability(policy.probability())));
    Set<List<String>> listed = counted.stream().map(Outage::out).collect(Collectors.toSet());
    List<Outage> splitting = new ArrayList<>();
    for (Outage outage : generated(system, policy)) {
      if (!listed.contains(outage.out())) {
        (!outage.isPriced() && splits(system, settings.network(), outage) ? splitting : counted)
            .add(outage);
      }
    }
    return new OutageList(counted, splitting);
  }

  private static List<Outage> generated(EnergySystem system, OutagePolicy policy) {
    List<Outage> generated = new ArrayList<>();
    Comparator<Circuit> byEnds =
        Comparator.<Circuit>comparingInt(each -> system.busNumber(each.branch().from()))
            .thenComparingInt(each -> system.busNumber(each.branch().to()))
            .thenComparingInt(each -> each.branch().circuit());
    if (policy.branches()) {
      system.all(Circuit.class).stream()
          .filter(Circuit::closed)
          .sorted(byEnds)
          .forEach(circuit -> generated.add(single(circuit.name(), policy)));
    }
    if (policy.generators()) {
      system.generators().stream()
          .filter(unit -> !unit.market() && unit.pMax() > 0)
          .map(Generator::id)
          .sorted(Comparator.comparingInt(String::length).thenComparing(id -> id))
          .forEach(id -> generated.add(single("gen:" + id, policy)));
    }
    return generated;
  }

  private static Outage single(String element, OutagePolicy policy) {
    return new Outage(
        element,
        List.of(element),
        List.of(),
        policy.closeTies(),
        policy.probability(),
        column -> "the setting outages");
  }

  /** Whether the loss of a branch leaves more parts than there were, which no tie joins again. */
  private static boolean splits(EnergySystem system, Network network, Outage outage) {
    Remains remains = new Remains(system, outage);
    return system.all(Circuit.class).stream()
            .filter(circuit -> outage.out().contains(circuit.name()))
            .anyMatch(circuit -> !remains.areJoined(circuit.branch().from(), circuit.branch().to()))
        && !(outage.choosesTie() && !remains.ties(network).isEmpty());
  }
}
