package org.drrim.study;

import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drrim.model.Survey;
import org.drrim.program.Program;
import org.drrim.program.Supply;
import org.drrim.program.Terminal;
import org.drrim.settings.Settings;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.Corridors;
import org.drrim.system.CostCurve;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;
import org.drrim.system.Generator;
import org.drrim.system.Series;
import org.drrim.table.Problems;
import org.drrim.text.Names;
import org.drrim.text.Numbers;

/** Warns of what is legal in a system but is probably not meant. */
public record Plausibility(
    EnergySystem system, Survey survey, double loadScale, Forest forest, Problems problems) {
  /** A fall of squared voltage that leaves under 0.78 p.u., far lower than any feeder is run. */
  private static final double IMPLAUSIBLE_DROP = 0.4;

  /** A shortfall below this share of the load is round-off. */
  private static final double ROUND_OFF = 1e-9;

  private record Shortfall(int period, double load, double supply) {}

  /** Give the settings with the lowest loadScale, so that what is said holds for every case. */
  public static void warn(EnergySystem system, Settings settings, Problems problems) {
    EnergySystem merged = Corridors.merged(system);
    Plausibility checks =
        new Plausibility(
            merged,
            new Survey(merged, settings),
            settings.loadScale(),
            Forest.ofPower(merged),
            problems);
    checks.supply();
    if (settings.network().hasVoltages() && Corridors.isRadial(system)) {
      checks.impedances();
    }
    checks.costs();
    checks.gasSupply();
  }

  /** Compares each tree's load with the most that its devices could give, period by period. */
  private void supply() {
    int[] root = forest.roots();
    Map<Integer, Shortfall> worst = new TreeMap<>();
    for (int period = 0; period < system.periods(); period++) {
      Program devices = survey.period(period);
      double[] loads = new double[root.length];
      double[] supplies = new double[root.length];
      for (Supply each : devices.supplies()) {
        if (each.terminal() == Terminal.BUS && !each.part().equals(Supply.SHED)) {
          loads[root[each.index()]] -= each.amount().offset();
          supplies[root[each.index()]] += devices.ceiling(each.amount()) - each.amount().offset();
        }
      }
      for (int tree = 0; tree < root.length; tree++) {
        Shortfall known = worst.getOrDefault(tree, new Shortfall(0, 0, 0));
        if (loads[tree] - supplies[tree]
            > known.load() - known.supply() + ROUND_OFF * Math.abs(loads[tree])) {
          worst.put(tree, new Shortfall(period, loads[tree], supplies[tree]));
        }
      }
    }
    worst.forEach(this::warnOfShortfall);
  }

  private void warnOfShortfall(int tree, Shortfall found) {
    Generator supply =
        system.generators().stream().filter(unit -> unit.bus() == tree).findFirst().orElseThrow();
    problems.warn(
        supply.origin().cell("Pmax"),
        "the network fed from bus %s has %s MW of supply for %s MW of load%s, so load will be shed; raise Pmax%s"
            .formatted(
                system.busNumber(tree),
                Numbers.rounded(found.supply()),
                Numbers.rounded(found.load()),
                system.periods() > 1 ? " in " + system.horizon().name(found.period()) : "",
                found.load() > 20 * found.supply()
                    ? ", or check that Pd is in MW and not in kW"
                    : ""));
  }

  /** Sends the tables' loads down the feeder, and sees how far the voltage falls. */
  private void impedances() {
    List<Bus> buses = system.buses();
    double[] p = new double[buses.size()];
    double[] q = new double[buses.size()];
    for (int index = 0; index < p.length; index++) {
      double scale = buses.get(index).profile().at(0) * loadScale / system.baseMva();
      p[index] = buses.get(index).pd() * scale;
      q[index] = buses.get(index).qd() * scale;
    }
    forest.sumUpwards(p);
    forest.sumUpwards(q);
    double[] drop = new double[buses.size()];
    for (int rank = 0; rank < forest.size(); rank++) {
      int index = forest.node(rank);
      if (forest.parent(index) < 0) {
        continue;
      }
      Branch branch = system.branches().get(forest.parentEdge(index));
      drop[index] =
          drop[forest.parent(index)] + 2 * (branch.r() * p[index] + branch.x() * q[index]);
      if (drop[index] > IMPLAUSIBLE_DROP) {
        problems.warn(
            branch.origin().cell("r"),
            "with r "
                + Numbers.rounded(branch.r())
                + " and x "
                + Numbers.rounded(branch.x())
                + " the loads pull the voltage below 0.8 p.u. at bus "
                + buses.get(index).number()
                + "; the impedances look like ohms (divide them by baseKV^2 / baseMVA for p.u.),"
                + " or the loads like kW, unless the feeder is this overloaded");
        return;
      }
    }
  }

  private void costs() {
    List<Generator> free =
        system.generators().stream()
            .filter(
                unit ->
                    unit.cost() instanceof CostCurve.Polynomial cost
                        && cost.c2().equals(Series.ZERO)
                        && cost.c1().equals(Series.ZERO)
                        && unit.fuel() == null
                        && unit.pMin() < unit.pMax())
            .toList();
    if (!free.isEmpty()) {
      problems.warn(
          free.get(0).origin().cell("c1"),
          "generator "
              + Names.quote(free.get(0).id())
              + " has no price, so its power is free"
              + (free.size() == 1
                  ? ""
                  : "; the same holds for "
                      + Names.list(free.stream().skip(1).map(Generator::id).toList())));
    }
  }

  /** A node is fed only if a chain of pipes leads to it from a source. */
  private void gasSupply() {
    boolean[] fed = new boolean[system.gasNodes().size()];
    boolean[] drawn = new boolean[fed.length];
    Program devices = survey.period(0);
    for (Supply each : devices.supplies()) {
      if (each.terminal() == Terminal.GAS_NODE && !each.part().equals(Supply.SHED)) {
        fed[each.index()] |= devices.ceiling(each.amount()) > 0;
        drawn[each.index()] |= devices.ceiling(each.amount().times(-1)) > 0;
      }
    }
    for (boolean grown = true; grown; ) {
      grown = false;
      for (GasPipe pipe : system.gasPipes()) {
        if (fed[pipe.from()] != fed[pipe.to()] && (fed[pipe.from()] || pipe.twoWay())) {
          fed[pipe.from()] = true;
          fed[pipe.to()] = true;
          grown = true;
        }
      }
    }

    for (int index = 0; index < fed.length; index++) {
      GasNode node = system.gasNodes().get(index);
      if (!fed[index] && (node.demand() > 0 || drawn[index])) {
        problems.warn(
            node.origin().cell("id"),
            "no gas can reach node "
                + Names.quote(node.id())
                + "; gas flows only from a pipe's \"from\" to its \"to\" unless two_way is 1, so check the directions");
      }
    }
  }
}
