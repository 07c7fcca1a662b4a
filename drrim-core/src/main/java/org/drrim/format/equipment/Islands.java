package org.drrim.format.equipment;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import org.drrim.table.Problems;
import org.drrim.text.Names;

/** Finds which nodes are supplied, and gives each island one frame of angles. */
public final class Islands {
  private static final double VECTOR_GROUP_STEP = 30;

  private record Step(Busbar node, double angle) {}

  private final Equipment equipment;
  private final Map<Busbar, List<Link>> linksAt = new HashMap<>();

  /** The angle that vector groups alone give each node. */
  private final Map<Busbar, Double> frame = new HashMap<>();

  private final Map<Busbar, PowerUnit> supplier = new HashMap<>();

  private Islands(Equipment equipment) {
    this.equipment = equipment;
    for (Link link : equipment.links) {
      linksAt.computeIfAbsent(link.from.root(), unused -> new ArrayList<>()).add(link);
      linksAt.computeIfAbsent(link.to.root(), unused -> new ArrayList<>()).add(link);
    }
  }

  /** Call after the last element. */
  public static void settle(Equipment equipment, Problems problems) {
    Islands islands = new Islands(equipment);
    List<PowerUnit> slacks =
        equipment.units.stream()
            .filter(unit -> unit.slack && unit.inService && unit.node.inService)
            .toList();
    slacks.forEach(islands::supply);
    islands.dropVectorGroups();
    Map<Busbar, PowerUnit> firstAtBus = new HashMap<>();
    for (PowerUnit slack : slacks) {
      PowerUnit first = Objects.requireNonNull(islands.supplier.get(slack.node.root()));
      PowerUnit beside = firstAtBus.putIfAbsent(slack.node.root(), slack);
      if (beside != null && Double.isInfinite(Math.min(beside.least.re(), slack.least.re()))) {
        slack.inService = false;
        problems.warn(
            slack.place,
            "is left out, since it could trade without limit with %s at the same bus; to keep both, give each a lower limit of power"
                .formatted(Names.quote(beside.id)));
      } else if (beside == null && !first.equals(slack)) {
        islands.holdAngle(first, slack);
      }
    }
    if (slacks.stream().map(slack -> slack.freeVoltage).distinct().count() > 1) {
      problems.warn(
          slacks.stream().filter(slack -> slack.freeVoltage).findFirst().orElseThrow().place,
          "is controllable, but its voltage is held, as the other slacks' are; \"supplyVoltage: free\" frees them all");
    }
  }

  private void supply(PowerUnit slack) {
    Deque<Step> waiting = new ArrayDeque<>(List.of(new Step(slack.node.root(), 0)));
    while (!waiting.isEmpty()) {
      Step step = waiting.remove();
      if (frame.putIfAbsent(step.node(), step.angle()) == null) {
        step.node().supplied = true;
        supplier.put(step.node(), slack);
        for (Link link : linksAt.getOrDefault(step.node(), List.of())) {
          double lag = link.vectorGroup % VECTOR_GROUP_STEP == 0 ? link.vectorGroup : 0;
          boolean forwards = link.from.root().equals(step.node());
          if (link.isClosed()) {
            waiting.add(
                new Step(
                    (forwards ? link.to : link.from).root(),
                    step.angle() + (forwards ? -lag : lag)));
          }
        }
      }
    }
  }

  /**
   * Turning all angles behind a transformer changes no flow. So only what the vector groups fail to
   * cancel around a loop is kept, and a linear model never sees a shift of 150 degrees.
   */
  private void dropVectorGroups() {
    for (Link link : equipment.links) {
      link.shift = Math.IEEEremainder(link.shift - angleAt(link.from) + angleAt(link.to), 360);
    }
  }

  private double angleAt(Busbar node) {
    return frame.getOrDefault(node.root(), 0.0);
  }

  /** Every reference bus is at the angle 0, so a further one's angle goes into its branches. */
  private void holdAngle(PowerUnit first, PowerUnit further) {
    Busbar bus = further.node.root();
    bus.sharesIsland = true;
    double angle = further.angle - angleAt(bus) - first.angle;
    for (Link link : equipment.links) {
      int side = (link.to.root().equals(bus) ? 1 : 0) - (link.from.root().equals(bus) ? 1 : 0);
      link.shift = Math.IEEEremainder(link.shift + side * angle, 360);
    }
  }
}
