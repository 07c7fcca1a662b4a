package org.drrim.outage;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.drrim.program.Contingency;
import org.drrim.settings.Network;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.Circuit;
import org.drrim.system.EnergySystem;
import org.drrim.system.Generator;
import org.drrim.system.read.Trees;

/** The parts into which an outage divides the power network, with its ties closed. */
public final class Remains {
  private final EnergySystem whole;
  private final Outage outage;
  private final List<Branch> conducting = new ArrayList<>();
  private final Trees parts;

  /** The reference buses that still have a generator. */
  private final Set<Integer> supplies = new HashSet<>();

  /** For each live part, the bus of a unit that forms its grid. */
  private final Map<Integer, Integer> formedAt = new HashMap<>();

  public Remains(EnergySystem whole, Outage outage) {
    this.whole = whole;
    this.outage = outage;
    parts = new Trees(whole.buses().size());
    for (Circuit circuit : whole.all(Circuit.class)) {
      if (circuit.closed()
          ? !outage.out().contains(circuit.name())
          : outage.closes().contains(circuit.name())) {
        conducting.add(circuit.branch());
        parts.join(circuit.branch().from(), circuit.branch().to());
      }
    }
    for (GridFormer former : whole.all(GridFormer.class)) {
      if (!outage.out().contains(former.name())) {
        formedAt.putIfAbsent(parts.leaderOf(former.bus()), former.bus());
      }
    }
    for (Generator unit : whole.generators()) {
      if (whole.buses().get(unit.bus()).reference()
          && !outage.out().contains("gen:" + unit.id())
          && isLive(unit.bus())) {
        supplies.add(unit.bus());
      }
    }
  }

  private IntStream buses() {
    return IntStream.range(0, whole.buses().size());
  }

  boolean areJoined(int bus, int other) {
    return parts.leaderOf(bus) == parts.leaderOf(other);
  }

  boolean isLive(int bus) {
    return formedAt.containsKey(parts.leaderOf(bus));
  }

  /** Whether a bus is joined to a reference bus that still has a generator. */
  boolean isSupplied(int bus) {
    return supplies.stream().anyMatch(supply -> areJoined(bus, supply));
  }

  /** Whether a branch runs beside one that conducts. */
  boolean hasCorridor(Branch branch) {
    return conducting.stream()
        .anyMatch(
            other -> Set.of(other.from(), other.to()).equals(Set.of(branch.from(), branch.to())));
  }

  /** The numbers of the dead buses that have a load, in rising order. */
  public List<Integer> deadLoads() {
    return buses()
        .filter(bus -> !isLive(bus))
        .mapToObj(whole.buses()::get)
        .filter(bus -> bus.pd() > 0)
        .map(Bus::number)
        .sorted()
        .toList();
  }

  /**
   * The open branches of which any one would join a part that has lost its supply to a live one.
   * For an outage that must be survived, those that leave no load dead, if there are any.
   */
  public List<String> ties(Network network) {
    List<String> ties =
        whole.all(Circuit.class).stream()
            .filter(circuit -> !circuit.closed() && circuit.faults().isEmpty())
            .filter(circuit -> network != Network.DC || circuit.branch().x() != 0)
            .filter(circuit -> restores(circuit.branch().from(), circuit.branch().to()))
            .map(Circuit::name)
            .sorted()
            .toList();
    List<String> complete =
        outage.isPriced()
            ? List.of()
            : ties.stream()
                .filter(
                    tie -> new Remains(whole, outage.closing(List.of(tie))).deadLoads().isEmpty())
                .toList();
    return complete.isEmpty() ? ties : complete;
  }

  private boolean restores(int bus, int other) {
    return !areJoined(bus, other)
        && (isLive(bus) || isLive(other))
        && !(isSupplied(bus) && isSupplied(other));
  }

  public Contingency contingency(Contingency.Shedding shedding) {
    return new Contingency(
        Set.copyOf(outage.out()),
        buses().filter(bus -> !isLive(bus)).boxed().collect(Collectors.toSet()),
        shedding);
  }

  /**
   * The system with the branches that carry power, and one reference for each part. Buses keep
   * their places.
   */
  public EnergySystem system() {
    return whole
        .withBuses(buses().mapToObj(this::bus).toList())
        .withBranches(conducting.stream().filter(branch -> isLive(branch.from())).toList());
  }

  private Bus bus(int index) {
    Bus bus = whole.buses().get(index);
    Integer former = formedAt.get(parts.leaderOf(index));
    if (former == null) {
      return bus.fed(Bus.Feed.DEAD);
    } else if (former == index && !isSupplied(index)) {
      return bus.fed(Bus.Feed.ISLAND);
    }
    return bus.reference() && !supplies.contains(index) ? bus.asReference(false) : bus;
  }
}
