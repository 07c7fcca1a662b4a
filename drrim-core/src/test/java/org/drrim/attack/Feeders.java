package org.drrim.attack;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Random;
import org.drrim.powerflow.Injections;
import org.drrim.system.Branch;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Forest;
import org.drrim.system.Generator;
import org.drrim.system.Horizon;
import org.drrim.system.Origin;
import org.drrim.system.SampleTable;
import org.drrim.system.Series;

/** Bare networks: all that an estimator or an AC power flow reads. */
final class Feeders {
  private static final Origin NOWHERE = column -> "a test";
  private static final double OPEN = Double.POSITIVE_INFINITY;

  private Feeders() {}

  static Bus bus(int number, boolean reference, double gs, double bs) {
    return new Bus(
        number,
        reference,
        0,
        0,
        gs,
        bs,
        0,
        0.9,
        1.1,
        Series.ONE,
        null,
        1,
        1,
        false,
        1,
        0,
        0,
        Series.ONE,
        Bus.Traits.PLAIN,
        Bus.Feed.AS_GIVEN,
        NOWHERE);
  }

  static Branch branch(int from, int to, double x, double b) {
    return new Branch(
        from,
        to,
        x / 2,
        x,
        b,
        Series.constant(OPEN),
        false,
        1,
        OPEN,
        OPEN,
        0,
        -OPEN,
        OPEN,
        0,
        NOWHERE);
  }

  static EnergySystem of(List<Bus> buses, List<Branch> branches) {
    List<Generator> markets = new ArrayList<>();
    for (int bus = 0; bus < buses.size(); bus++) {
      if (buses.get(bus).reference()) {
        markets.add(new Generator("market", bus, true, null, -10, 10, 1, 0, 0, null, NOWHERE));
      }
    }
    return new EnergySystem(
        10,
        1,
        buses,
        branches,
        List.of(),
        List.of(),
        Map.of(Generator.class, markets),
        SampleTable.EMPTY,
        new Horizon(1, List.of()));
  }

  /** Buses 1, 2 and 3 in a row, fed at bus 1. */
  static EnergySystem threeBuses() {
    return of(
        List.of(bus(1, true, 0, 0), bus(2, false, 0, 0), bus(3, false, 0, 0)),
        List.of(branch(0, 1, 0.1, 0), branch(1, 2, 0.2, 0)));
  }

  /** The first buses are the references, and the branches point either way. */
  static EnergySystem random(Random random, int size, int trees) {
    List<Bus> buses = new ArrayList<>();
    List<Branch> branches = new ArrayList<>();
    for (int bus = 0; bus < size; bus++) {
      buses.add(bus(bus + 1, bus < trees, 0, 0));
      if (bus >= trees) {
        int parent = random.nextInt(bus);
        double x = 0.01 + random.nextDouble();
        branches.add(random.nextBoolean() ? branch(parent, bus, x, 0) : branch(bus, parent, x, 0));
      }
    }
    return of(buses, branches);
  }

  /**
   * With more branches within the islands. Some may be parallel, and every third has a negative x.
   */
  static EnergySystem withLoops(Random random, EnergySystem forest, int loops) {
    int[] roots = Forest.ofPower(forest).roots();
    List<Branch> branches = new ArrayList<>(forest.branches());
    while (branches.size() < forest.branches().size() + loops) {
      int from = random.nextInt(roots.length);
      int to = random.nextInt(roots.length);
      if (from != to && roots[from] == roots[to]) {
        branches.add(
            branch(
                from, to, (branches.size() % 3 == 0 ? -0.1 : 1) * (0.01 + random.nextDouble()), 0));
      }
    }
    return forest.withBranches(branches);
  }

  static Injections injections(double... power) {
    double[] free = new double[power.length];
    Arrays.fill(free, Double.NaN);
    return new Injections(power, new double[power.length], free);
  }
}
