package org.drrim.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.system.GasGraph;
import org.drrim.system.GasNode;
import org.drrim.system.GasPipe;

/**
 * The highest pressures, up to each pressure_max, at which given flows meet Weymouth's equation in
 * every pipe but those that need a regulator. No regulator that is named can be done without. A
 * compressor takes any ratio from 1 to its ratio_max.
 */
public final class GasPressures {
  /** A smaller share of a node's highest squared pressure is round-off. */
  private static final double NOTICEABLE = 1e-7;

  /** How a pipe joins the pressures at its ends. */
  public enum Link {
    EXACT,
    /** Its outlet may be lower than the equation gives. */
    REGULATED,
    /** A loop holds its outlet higher than it can deliver to, so it joins nothing. */
    OVERCOME
  }

  private final List<GasNode> nodes;
  private final List<GasPipe> ways;
  private final GasGraph graph;
  private final double[] flows;
  private final Link[] links;
  private final double[] squared;

  /**
   * Takes each pipe as it runs today, with its flow that way.
   *
   * @param adjustable the pipes that may regulate. Where one of two must, it is the later.
   */
  GasPressures(
      List<GasNode> nodes,
      List<GasPipe> ways,
      GasGraph graph,
      double[] flows,
      List<Integer> adjustable) {
    this.nodes = nodes;
    this.ways = ways;
    this.graph = graph;
    this.flows = flows;
    links = new Link[ways.size()];
    squared = new double[nodes.size()];
    Arrays.fill(links, Link.EXACT);
    if (shortfall() == 0) {
      return;
    }
    adjustable.forEach(pipe -> links[pipe] = Link.REGULATED);
    if (!settle()) {
      adjustable.forEach(pipe -> links[pipe] = Link.OVERCOME);
      adjustable.forEach(pipe -> tighten(pipe, Link.REGULATED, Double.MAX_VALUE));
    }
    double unavoidable = shortfall();
    adjustable.forEach(pipe -> tighten(pipe, Link.EXACT, unavoidable * (1 + NOTICEABLE)));
    settle();
  }

  private void tighten(int pipe, Link tighter, double allowedShortfall) {
    Link before = links[pipe];
    links[pipe] = tighter;
    links[pipe] = shortfall() <= allowedShortfall ? tighter : before;
  }

  /** How far the squared pressures are below their limits; infinite where none fit the loops. */
  private double shortfall() {
    return settle()
        ? IntStream.range(0, squared.length).filter(this::isLow).mapToDouble(this::lack).sum()
        : Double.POSITIVE_INFINITY;
  }

  /**
   * One sweep up and one down pass every ceiling along the forest. Each chord may need one more.
   */
  private boolean settle() {
    Arrays.setAll(squared, node -> square(nodes.get(node).pressureMax()));
    List<Integer> order = graph.pipes();
    for (int sweep = 0; sweep < graph.chords().size() + 2; sweep++) {
      boolean lowered = false;
      for (int step = -order.size(); step < order.size(); step++) {
        lowered |= pass(order.get(step < 0 ? -1 - step : step));
      }
      if (!lowered || graph.chords().isEmpty()) {
        return true;
      }
    }
    return false;
  }

  private boolean pass(int index) {
    GasPipe way = ways.get(index);
    double drop = way.drop(flows[index]);
    boolean outlet =
        links[index] != Link.OVERCOME
            && lower(way.to(), way.squaredRatio() * squared[way.from()] - drop);
    boolean inlet = links[index] == Link.EXACT && lower(way.from(), squared[way.to()] + drop);
    return outlet || inlet;
  }

  /** Says whether the ceiling lowered the node by more than round-off. */
  private boolean lower(int node, double ceiling) {
    boolean noticeable = ceiling < squared[node] - roundOff(node);
    squared[node] = Math.min(squared[node], ceiling);
    return noticeable;
  }

  private double roundOff(int node) {
    return NOTICEABLE * square(nodes.get(node).pressureMax());
  }

  private double lack(int node) {
    return square(nodes.get(node).pressureMin()) - squared[node];
  }

  private static double square(double value) {
    return value * value;
  }

  /** Whether a node is below its pressure_min. */
  public boolean isLow(int node) {
    return lack(node) > roundOff(node);
  }

  /** It is 0 where the drops use all the pressure up. */
  public double pressure(int node) {
    return Math.sqrt(Math.max(0, squared[node]));
  }

  /** In the direction in which the pipe runs today. */
  public double flow(int pipe) {
    return flows[pipe];
  }

  public Link link(int pipe) {
    return links[pipe];
  }

  /** By how much a pipe's compressor raises the pressure. */
  public double ratio(int pipe) {
    GasPipe way = ways.get(pipe);
    double needed = squared[way.to()] + way.drop(flows[pipe]);
    double inlet = squared[way.from()];
    return needed > inlet && inlet > 0
        ? Math.sqrt(Math.min(way.squaredRatio(), needed / inlet))
        : 1;
  }
}
