package org.drrim.network;

import java.util.Arrays;
import java.util.List;
import org.drrim.math.SymmetricSystem;
import org.drrim.math.Vectors;
import org.drrim.system.Forest;
import org.drrim.system.GasGraph;
import org.drrim.system.GasPipe;

/**
 * Divides gas among the pipes of loops as Weymouth's equation does: the drops round each loop add
 * up to 0. Those flows are the one minimum of the convex Σ |f|³ / weymouth, which Newton's method
 * finds.
 */
public final class GasLoops {
  private static final int MOST_STEPS = 200;
  private static final int MOST_HALVINGS = 60;

  /** Of the largest flow: a step that ends the search, and the least flow that gives a slope. */
  private static final double SETTLED = 1e-11;

  private static final double LEAST_FLOW = 1e-8;

  /** Keeps the matrix regular where valves form a loop, as a share of its diagonal. */
  private static final double DAMPING = 1e-10;

  private static final double ROUND_OFF = 1e-13;

  private final List<GasPipe> pipes;

  /** For each loop and pipe: 1 along the loop, −1 against it, or 0. */
  private final double[][] loops;

  public GasLoops(List<GasPipe> pipes, GasGraph graph) {
    this.pipes = pipes;
    loops = new double[graph.chords().size()][pipes.size()];
    for (int loop = 0; loop < loops.length; loop++) {
      int chord = graph.chords().get(loop);
      loops[loop][chord] = 1;
      addPathToRoot(graph.forest(), pipes.get(chord).to(), 1, loops[loop]);
      addPathToRoot(graph.forest(), pipes.get(chord).from(), -1, loops[loop]);
    }
  }

  private void addPathToRoot(Forest forest, int start, int sign, double[] loop) {
    for (int node = start; forest.parent(node) >= 0; node = forest.parent(node)) {
      int pipe = forest.parentEdge(node);
      loop[pipe] += pipes.get(pipe).from() == node ? sign : -sign;
    }
  }

  public boolean contains(int pipe) {
    return Arrays.stream(loops).anyMatch(loop -> loop[pipe] != 0);
  }

  /** The exact flows that leave every node's balance as some given flows do. */
  public double[] divide(double[] given) {
    double size = Vectors.largestSize(given);
    double[] flows = given;
    for (int count = 0; count < MOST_STEPS && size > 0; count++) {
      double[] full = newtonStep(flows, LEAST_FLOW * size);
      double[] next = full;
      double allowed = (1 + ROUND_OFF) * friction(flows);
      for (int halved = 1; halved <= MOST_HALVINGS && friction(next) > allowed; halved++) {
        next = Vectors.between(flows, full, Math.scalb(1.0, -halved));
      }
      if (Vectors.distance(flows, next) <= SETTLED * size) {
        break;
      }
      flows = next;
    }
    return flows;
  }

  private double friction(double[] flows) {
    double sum = 0;
    for (int pipe = 0; pipe < flows.length; pipe++) {
      sum += flows[pipe] * pipes.get(pipe).drop(flows[pipe]);
    }
    return sum;
  }

  private double[] newtonStep(double[] flows, double leastFlow) {
    int count = loops.length;
    double[][] system = new double[count][count + 1];
    for (int row = 0; row < count; row++) {
      for (int pipe = 0; pipe < flows.length; pipe++) {
        if (loops[row][pipe] != 0) {
          double slope =
              2 * Math.max(leastFlow, Math.abs(flows[pipe])) / pipes.get(pipe).weymouth();
          system[row][count] -= loops[row][pipe] * pipes.get(pipe).drop(flows[pipe]);
          for (int column = 0; column <= row; column++) {
            system[row][column] += loops[row][pipe] * loops[column][pipe] * slope;
          }
        }
      }
      system[row][row] = system[row][row] > 0 ? (1 + DAMPING) * system[row][row] : 1;
    }
    double[] round = SymmetricSystem.solve(system, 0, 0);
    double[] next = flows.clone();
    for (int loop = 0; loop < count; loop++) {
      Vectors.addTo(next, round[loop], loops[loop]);
    }
    return next;
  }
}
