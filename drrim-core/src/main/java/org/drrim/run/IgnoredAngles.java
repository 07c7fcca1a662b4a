package org.drrim.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.model.Survey;
import org.drrim.program.Program;
import org.drrim.program.Terminal;
import org.drrim.settings.Network;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.text.Prose;

/** DistFlow has no angles. This warns of angle limits that a flow could reach. */
final class IgnoredAngles {
  /** Periods are looked at in strides, so that a long study costs no more than this many. */
  private static final int MOST_PERIODS = 168;

  private IgnoredAngles() {}

  static List<String> warnings(EnergySystem system, Settings settings) {
    if (settings.network() != Network.DISTFLOW
        || system.branches().stream()
            .noneMatch(
                branch ->
                    Double.isFinite(branch.angleMin()) || Double.isFinite(branch.angleMax()))) {
      return List.of();
    }
    Forest forest = Forest.ofPower(system);
    double[] power = mostBelow(system, settings, forest);
    double[] reactive = new double[power.length];
    system
        .generators()
        .forEach(
            unit -> reactive[unit.bus()] += Math.max(Math.abs(unit.qMin()), Math.abs(unit.qMax())));
    for (int index = 0; index < power.length; index++) {
      Bus bus = system.buses().get(index);
      reactive[index] +=
          Math.abs(bus.bs())
              + Math.abs(bus.qd())
                  * settings.loadScale()
                  * IntStream.range(0, system.periods())
                      .mapToDouble(bus.reactiveProfile()::at)
                      .max()
                      .orElseThrow();
    }
    forest.sumUpwards(reactive);
    List<Branch> reachable =
        system.branches().stream()
            .filter(
                branch -> {
                  int below =
                      forest.parent(branch.to()) == branch.from() ? branch.to() : branch.from();
                  // Across a branch, the angle is about x P − r Q.
                  double reach =
                      (Math.abs(branch.x())
                                  * Math.min(
                                      power[below],
                                      Math.min(branch.ratings().highest(), branch.pMax()))
                              + (branch.r() == 0
                                  ? 0
                                  : Math.abs(branch.r())
                                      * Math.min(
                                          reactive[below],
                                          Math.min(branch.ratings().highest(), branch.qMax()))))
                          * branch.ratio()
                          / system.baseMva();
                  return branch.shift() + reach > branch.angleMax()
                      || branch.shift() - reach < branch.angleMin();
                })
            .toList();
    return reachable.stream()
        .limit(1)
        .map(
            first ->
                "The angle limits angmin and angmax could bind on branch "
                    + Prose.list(reachable.stream().map(system::nameOf).toList(), 5)
                    + " ("
                    + first.origin().cell(Double.isFinite(first.angleMax()) ? "angmax" : "angmin")
                    + "), but the model distflow has no angles and ignores them. To keep them, set \"network: ac\" or \"network: dc\".")
        .toList();
  }

  /** The most that the devices at and below each bus could draw or feed in, in MW. */
  private static double[] mostBelow(EnergySystem system, Settings settings, Forest forest) {
    Survey survey = new Survey(system, settings);
    double[] most = new double[forest.size()];
    for (int period = 0;
        period < system.periods();
        period += 1 + system.periods() / (MOST_PERIODS + 1)) {
      Program devices = survey.period(period);
      for (int sign : new int[] {1, -1}) {
        double[] net = system.buses().stream().mapToDouble(bus -> -sign * bus.gs()).toArray();
        devices.supplies().stream()
            .filter(supply -> supply.terminal() == Terminal.BUS)
            .forEach(supply -> net[supply.index()] += devices.ceiling(supply.amount().times(sign)));
        forest.sumUpwards(net);
        Arrays.setAll(most, bus -> Math.max(most[bus], net[bus]));
      }
    }
    return most;
  }
}
