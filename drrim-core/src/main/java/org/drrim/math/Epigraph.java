package org.drrim.math;

import java.util.ArrayDeque;
import java.util.Arrays;
import java.util.Deque;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Random;
import java.util.stream.IntStream;

/**
 * The vertices of the region above some planes, over a box that cuts may trim, by double
 * description. Callers perturb their planes and cuts, so that each vertex lies on exactly as many
 * facets as there are dimensions. An edge is then known by its facets, with no test of rank.
 */
public final class Epigraph {
  /** A corner. Those at infinite height close the region from above. */
  public static final class Vertex {
    private final double[] point;
    private final double height;
    private final long[] facets;

    /** The vertex that is reached by leaving each facet. */
    private final Vertex[] neighbours;

    private double ceiling;
    private double excess;
    private long measuredFor;
    private boolean gone;

    private Vertex(double[] point, double height, double ceiling, long[] facets) {
      this.point = point;
      this.height = height;
      this.ceiling = ceiling;
      this.facets = facets;
      neighbours = new Vertex[facets.length];
    }

    public double[] point() {
      return point;
    }

    public double height() {
      return height;
    }

    /** Notes that a convex function is at most a value here. New vertices inherit such bounds. */
    public void setCeiling(double value) {
      ceiling = value;
    }
  }

  /** Round-off has made the facets inconsistent, so the vertices cannot be trusted. */
  public static final class Degenerate extends RuntimeException {
    private static final long serialVersionUID = 1;
  }

  /** slope·point + offset − lift × height ≤ 0, where lift is 1 for a plane and 0 for a cut. */
  private record Facet(long key, double[] slope, double offset, boolean plane) {
    double at(double[] point) {
      return offset + Vectors.dot(slope, point);
    }
  }

  private record End(Vertex vertex, int side) {}

  private final Random keys = new Random(1);
  private final Deque<Vertex> open = new ArrayDeque<>();
  private long made;

  /** Starts from a box, with a level floor. */
  public Epigraph(double[] lower, double[] upper, double floor) {
    int size = lower.length;
    long[] facets = keys.longs(2L * size + 2).toArray();
    Vertex[] corners = new Vertex[2 << size];
    for (int code = 0; code < corners.length; code++) {
      int bits = code;
      corners[code] =
          new Vertex(
              Vectors.of(size, k -> (bits >> k & 1) == 0 ? lower[k] : upper[k]),
              code >> size == 0 ? floor : Double.POSITIVE_INFINITY,
              Double.POSITIVE_INFINITY,
              IntStream.rangeClosed(0, size)
                  .mapToLong(k -> facets[2 * k + (bits >> k & 1)])
                  .toArray());
    }
    for (int code = 0; code < corners.length; code++) {
      int bits = code;
      Arrays.setAll(corners[code].neighbours, k -> corners[bits ^ (1 << k)]);
      offer(corners[code]);
    }
  }

  private void offer(Vertex vertex) {
    made++;
    if (vertex.height < Double.POSITIVE_INFINITY) {
      open.add(vertex);
    }
  }

  /** The number of vertices so far, those that were cut off too. */
  public long made() {
    return made;
  }

  /** The oldest vertex not yet handed out whose ceiling is above it. */
  public Optional<Vertex> next() {
    while (!open.isEmpty()) {
      Vertex vertex = open.remove();
      if (!vertex.gone && vertex.ceiling > vertex.height) {
        return Optional.of(vertex);
      }
    }
    return Optional.empty();
  }

  /** Adds a plane that passes above a vertex. */
  public void raise(Vertex from, double[] slope, double offset) {
    add(from, new Facet(keys.nextLong(), slope, offset, true));
  }

  /** Keeps slope·point + offset ≤ 0, which a vertex breaks. */
  public void trim(Vertex from, double[] slope, double offset) {
    add(from, new Facet(keys.nextLong(), slope, offset, false));
  }

  private static boolean isCutOff(Vertex vertex, Facet facet) {
    if (vertex.measuredFor != facet.key()) {
      vertex.measuredFor = facet.key();
      vertex.excess = facet.at(vertex.point) - (facet.plane() ? vertex.height : 0);
    }
    return vertex.excess > 0;
  }

  /**
   * The vertices that a facet cuts off are connected. Each edge that leaves them gets a new one.
   */
  private void add(Vertex from, Facet facet) {
    if (!isCutOff(from, facet)) {
      throw new Degenerate();
    }
    Map<Long, End> ends = new HashMap<>();
    int unmatched = 0;
    Deque<Vertex> cutOff = new ArrayDeque<>(List.of(from));
    from.gone = true;
    while (!cutOff.isEmpty()) {
      Vertex vertex = cutOff.remove();
      for (int side = 0; side < vertex.neighbours.length; side++) {
        Vertex neighbour = vertex.neighbours[side];
        if (!isCutOff(neighbour, facet)) {
          unmatched += link(split(vertex, side, facet), side, ends);
        } else if (!neighbour.gone) {
          neighbour.gone = true;
          cutOff.add(neighbour);
        }
      }
    }
    if (unmatched != 0) {
      throw new Degenerate();
    }
  }

  private Vertex split(Vertex lost, int side, Facet facet) {
    Vertex kept = lost.neighbours[side];
    double share = lost.excess / (lost.excess - kept.excess);
    double[] point = Vectors.between(lost.point, kept.point, share);
    long[] facets = lost.facets.clone();
    facets[side] = facet.key();
    Vertex vertex =
        new Vertex(
            point,
            facet.plane() ? facet.at(point) : between(lost.height, kept.height, share),
            between(lost.ceiling, kept.ceiling, share),
            facets);
    vertex.neighbours[side] = kept;
    kept.neighbours[Arrays.asList(kept.neighbours).indexOf(lost)] = vertex;
    offer(vertex);
    return vertex;
  }

  private static double between(double from, double to, double share) {
    return share == 0 || Double.isInfinite(from) ? from : from + share * (to - from);
  }

  /**
   * Joins a new vertex to those that share all but one of its facets; returns the ends left open.
   */
  private static int link(Vertex vertex, int joined, Map<Long, End> ends) {
    long sum = 0;
    for (long facet : vertex.facets) {
      sum += facet;
    }
    int opened = 0;
    for (int side = 0; side < vertex.facets.length; side++) {
      if (side != joined) {
        End other = ends.putIfAbsent(sum - vertex.facets[side], new End(vertex, side));
        if (other == null) {
          opened++;
        } else if (other.vertex().neighbours[other.side()] == null) {
          other.vertex().neighbours[other.side()] = vertex;
          vertex.neighbours[side] = other.vertex();
          opened--;
        } else {
          throw new Degenerate();
        }
      }
    }
    return opened;
  }
}
