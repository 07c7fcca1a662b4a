package org.drrim.solve.proof;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import org.drrim.math.Epigraph;
import org.drrim.math.Epigraph.Vertex;
import org.drrim.solve.proof.Directions.Plane;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.WorkingSet;

/**
 * Finds planes that lie above the restricted real time, by Benson's outer approximation. That cost
 * is convex in y, so it is below the planes everywhere once it is so at the vertices of their
 * graph.
 */
final class OuterApproximation {
  /** In the units of a scaled row. It keeps cuts from meeting in one point. */
  static final double PERTURBATION = WorkingSet.BROKEN / 10;

  private static final int VERTICES_AN_LP = 8;

  /** It bounds the memory. About one in eight of those that were made is held at a time. */
  static final long USUAL_VERTICES = 400_000;

  /** Hears of each plane, with what the restriction adds to it. */
  interface Listener {
    /** Returns how far a plane that touches the cost is to be lifted, which is more than 0. */
    double lift(Plane plane, Map<Directions.Cause, Double> losses);

    /**
     * Some outcome of the support breaks the restricted limits. Returns whether to go on with the
     * outcomes at which the breach is not above 0.
     */
    boolean goesOnWithout(Plane breach, Map<Directions.Cause, Double> losses);

    /** Whether to give up, after so many LPs of its own. */
    boolean givesUp(long work);
  }

  private final Directions directions;
  private final RealTime restricted;
  private final Listener listener;
  private final Random random;
  private long work;

  OuterApproximation(Directions directions, RealTime restricted, Listener listener, Random random) {
    this.directions = directions;
    this.restricted = restricted;
    this.listener = listener;
    this.random = random;
    restricted.refresh();
  }

  /** In LPs. */
  long work() {
    return work;
  }

  /** Starts from the least that real time can cost, and says whether the planes are complete. */
  boolean run(double floor, long mostVertices) {
    double[] lower = new double[directions.size()];
    double[] upper = new double[lower.length];
    Arrays.setAll(lower, k -> -directions.extent(k, -1));
    Arrays.setAll(upper, k -> directions.extent(k, 1));
    Plane level = new Plane(new double[lower.length], floor);
    Epigraph graph = new Epigraph(lower, upper, floor + listener.lift(level, Map.of()));
    List<Plane> shortfalls = directions.shortfalls();
    long counted = 0;
    for (Optional<Vertex> next = graph.next(); next.isPresent(); next = graph.next()) {
      work += 1 + graph.made() / VERTICES_AN_LP - counted;
      counted = graph.made() / VERTICES_AN_LP;
      if (listener.givesUp(work)
          || graph.made() > mostVertices
          || !visit(graph, next.get(), shortfalls)) {
        return false;
      }
    }
    return true;
  }

  private boolean visit(Epigraph graph, Vertex vertex, List<Plane> shortfalls) {
    for (Plane shortfall : shortfalls) {
      if (shortfall.at(vertex.point()) > 2 * PERTURBATION) {
        return trim(graph, vertex, shortfall);
      }
    }
    if (!restricted.solve(directions.outcome(vertex.point()))) {
      work++;
      return trim(graph, vertex, directions.plane(restricted.breach()));
    }
    vertex.setCeiling(restricted.cost());
    if (restricted.cost() > vertex.height()) {
      Plane touching = directions.plane(restricted.piece());
      // The plane goes through the dispatch's own cost, so the proof does not rest on the duals.
      Plane plane =
          new Plane(
              touching.slope(),
              touching.offset() + restricted.cost() - touching.at(vertex.point()));
      graph.raise(vertex, plane.slope(), plane.offset() + listener.lift(plane, losses()));
    }
    return true;
  }

  private Map<Directions.Cause, Double> losses() {
    return directions.losses(restricted.restrictionCost());
  }

  /** Cuts off a vertex that cannot be met. */
  private boolean trim(Epigraph graph, Vertex vertex, Plane breach) {
    double level = directions.highest(breach);
    if (level > WorkingSet.BROKEN - PERTURBATION) {
      if (!listener.goesOnWithout(breach, losses())) {
        return false;
      }
      level = PERTURBATION;
    }
    graph.trim(
        vertex, breach.slope(), breach.offset() - level - PERTURBATION * random.nextDouble());
    return true;
  }
}
