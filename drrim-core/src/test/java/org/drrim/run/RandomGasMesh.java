package org.drrim.run;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.study.StudyFolder;

/**
 * A seeded gas network with loops, over two periods. A gas-fired unit at its last node makes up
 * what the wind leaves of a firm load.
 */
record RandomGasMesh(List<Node> nodes, List<Pipe> pipes, List<Source> sources, double hours) {
  static final int SEGMENTS = 4;
  static final double LOAD = 3;
  static final double FORECAST = 1;
  static final double DEVIATION = 0.8;
  static final double SHED_COST = 100;
  static final double[] DEMAND_PROFILE = {0.6, 1.2};

  /** The wind's errors in MW, by sample. They are the same in both periods. */
  static final double[] ERRORS = {-0.6, 0.4};

  private static final int NODES = 6;
  private static final int MOST_TWO_WAY = 4;

  record Node(double min, double max, double demand) {}

  record Pipe(
      int from,
      int to,
      double weymouth,
      double capacity,
      double ratio,
      double fuel,
      boolean twoWay) {}

  record Source(int node, double max, double firstPrice, double secondPrice, double regulation) {}

  static RandomGasMesh of(long seed) {
    Random random = new Random(new Random(seed).nextLong());
    List<Node> nodes = new ArrayList<>();
    for (int node = 0; node < NODES; node++) {
      nodes.add(new Node(random.nextInt(30, 46), random.nextInt(50, 63), random.nextInt(0, 5)));
    }
    List<Pipe> pipes = new ArrayList<>();
    for (int node = 1; node < NODES; node++) {
      pipes.add(pipe(random, random.nextInt(node), node, pipes));
    }
    while (pipes.size() < NODES + 2) {
      int from = random.nextInt(NODES);
      int to = random.nextInt(NODES);
      if (from != to
          && pipes.stream()
              .noneMatch(
                  old ->
                      old.from() + old.to() == from + to && old.from() * old.to() == from * to)) {
        pipes.add(pipe(random, from, to, pipes));
      }
    }
    List<Source> sources =
        Stream.of(0, random.nextInt(1, NODES))
            .map(
                node ->
                    new Source(
                        node,
                        random.nextInt(7, 16),
                        random.nextInt(5, 20),
                        random.nextInt(5, 20),
                        random.nextInt(5, 30)))
            .toList();
    return new RandomGasMesh(nodes, pipes, sources, seed % 2 == 0 ? 0.5 : 2);
  }

  private static Pipe pipe(Random random, int from, int to, List<Pipe> earlier) {
    boolean twoWay =
        random.nextBoolean() && earlier.stream().filter(Pipe::twoWay).count() < MOST_TWO_WAY;
    boolean turned = twoWay && random.nextBoolean();
    boolean compressor = random.nextInt(3) == 0;
    return new Pipe(
        turned ? to : from,
        turned ? from : to,
        random.nextInt(6) == 0 ? Double.POSITIVE_INFINITY : random.nextInt(10, 80) / 1000.0,
        random.nextInt(4, 16),
        compressor ? 1 + random.nextInt(5, 30) / 100.0 : 1,
        compressor ? random.nextInt(3) * 0.03 : 0,
        twoWay);
  }

  private static String row(Object... cells) {
    return " / "
        + Stream.of(cells)
            .map(String::valueOf)
            .collect(Collectors.joining(","))
            .replace("Infinity", "Inf");
  }

  StudyFolder study(Path root, String settings) {
    StringBuilder nodeRows =
        new StringBuilder("id,pressure_min,pressure_max,demand,profile,shed_cost");
    for (int at = 0; at < nodes.size(); at++) {
      Node node = nodes.get(at);
      nodeRows.append(row("n" + at, node.min(), node.max(), node.demand(), "gas", SHED_COST));
    }
    StringBuilder pipeRows = new StringBuilder("from,to,weymouth,capacity,ratio_max,fuel,two_way");
    for (Pipe pipe : pipes) {
      pipeRows.append(
          row(
              "n" + pipe.from(),
              "n" + pipe.to(),
              pipe.weymouth(),
              pipe.capacity(),
              pipe.ratio(),
              pipe.fuel(),
              pipe.twoWay()));
    }
    Source one = sources.get(0);
    Source two = sources.get(1);
    return StudyFolder.feeder(root)
        .table("bus", "bus_i,type,Pd,shed_max / 1,3,0,0" + row(2, 1, LOAD, 0) + " / 3,1,0,0")
        .table(
            "gen",
            "id,bus,Pmax,c1,regulation_cost,gas_node,efficiency / grid,1,0,0,0,,"
                + row("unit", 2, 9, 0, 0, "n" + (NODES - 1), 1))
        .table("renewable", "id,bus,capacity,profile" + row("wind", 2, 2 * FORECAST, "wind"))
        .table(
            "profile",
            "period,gas,wind,one,two"
                + row(1, DEMAND_PROFILE[0], 0.5, one.firstPrice(), two.firstPrice())
                + row(2, DEMAND_PROFILE[1], 0.5, one.secondPrice(), two.secondPrice()))
        .table(
            "sample",
            "sample,period,renewable_wind"
                + (row(1, 1, ERRORS[0] / 2) + row(1, 2, ERRORS[0] / 2))
                + (row(2, 1, ERRORS[1] / 2) + row(2, 2, ERRORS[1] / 2)))
        .table("gas_node", nodeRows.toString())
        .table("gas_pipe", pipeRows.toString())
        .table(
            "gas_source",
            "id,node,max,cost,regulation_cost"
                + row("one", "n" + one.node(), one.max(), "one", one.regulation())
                + row("two", "n" + two.node(), two.max(), "two", two.regulation()))
        .settings(
            "heatingValue: 1 / attackLevel: 0 / testSamples: 0 / gap: 1e-6 / periodHours: %s / gasSegments: %s / renewableDeviation: %s / %s"
                .formatted(hours, SEGMENTS, DEVIATION / 2, settings));
  }
}
