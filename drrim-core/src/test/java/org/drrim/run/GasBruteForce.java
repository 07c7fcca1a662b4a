package org.drrim.run;

import java.util.Arrays;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.lp.Terms;
import org.drrim.run.RandomGasMesh.Node;
import org.drrim.run.RandomGasMesh.Pipe;
import org.drrim.run.RandomGasMesh.Source;

/** One LP for each choice of directions, with a column for every flow and squared pressure. */
final class GasBruteForce {
  private static final double NO_LIMIT = Double.POSITIVE_INFINITY;

  private final RandomGasMesh mesh;
  private final List<Pipe> directed;
  private final LinearProgram lp = new LinearProgram();

  private GasBruteForce(RandomGasMesh mesh, int backwards) {
    this.mesh = mesh;
    directed =
        IntStream.range(0, mesh.pipes().size())
            .mapToObj(
                at ->
                    (backwards >> at & 1) == 0
                        ? mesh.pipes().get(at)
                        : turned(mesh.pipes().get(at)))
            .toList();
  }

  /** The least cost with some equally likely errors of the wind; infinite where there is none. */
  static double optimum(RandomGasMesh mesh, double... errors) {
    int twoWay =
        IntStream.range(0, mesh.pipes().size())
            .map(at -> mesh.pipes().get(at).twoWay() ? 1 << at : 0)
            .sum();
    return IntStream.rangeClosed(0, twoWay)
        .filter(backwards -> (backwards & ~twoWay) == 0)
        .mapToDouble(backwards -> new GasBruteForce(mesh, backwards).solve(errors))
        .min()
        .orElseThrow();
  }

  private static Pipe turned(Pipe pipe) {
    return new Pipe(pipe.to(), pipe.from(), pipe.weymouth(), pipe.capacity(), 1, 0, true);
  }

  private double solve(double[] errors) {
    for (int period = 0; period < 2; period++) {
      double profile = RandomGasMesh.DEMAND_PROFILE[period];
      boolean first = period == 0;
      List<Terms> supplies =
          mesh.sources().stream()
              .map(
                  source ->
                      lp.addVariable(
                          0,
                          source.max(),
                          mesh.hours() * (first ? source.firstPrice() : source.secondPrice())))
              .toList();
      List<Terms> shed =
          mesh.nodes().stream()
              .map(
                  node ->
                      lp.addVariable(
                          0, profile * node.demand(), mesh.hours() * RandomGasMesh.SHED_COST))
              .toList();
      addNetwork(profile, 0, supplies, shed);
      for (double error : errors) {
        double weight = mesh.hours() / errors.length;
        addNetwork(
            profile,
            error,
            IntStream.range(0, supplies.size())
                .mapToObj(
                    at -> {
                      Source source = mesh.sources().get(at);
                      return moved(
                          supplies.get(at), source.max(), NO_LIMIT, weight * source.regulation());
                    })
                .toList(),
            IntStream.range(0, shed.size())
                .mapToObj(
                    at ->
                        moved(
                            shed.get(at),
                            profile * mesh.nodes().get(at).demand(),
                            0,
                            weight * RandomGasMesh.SHED_COST))
                .toList());
      }
    }
    return new LpSolver(Solver.HIGHS, LpSolver.Workload.VERTEX, () -> {})
        .solve(lp)
        .optimum()
        .map(LpSolution::objective)
        .orElse(NO_LIMIT);
  }

  private Terms moved(Terms planned, double most, double mostFall, double price) {
    Terms moved = lp.addVariable(0, NO_LIMIT, price);
    moved.add(lp.addVariable(0, mostFall, price), -1);
    moved.add(planned, 1);
    lp.addRow(moved, 0, most);
    return moved;
  }

  private void addNetwork(double profile, double error, List<Terms> supplies, List<Terms> shed) {
    List<Node> nodes = mesh.nodes();
    Terms[] balance = new Terms[nodes.size()];
    int[] squared = new int[nodes.size()];
    for (int at = 0; at < balance.length; at++) {
      Node node = nodes.get(at);
      balance[at] = Terms.of(-profile * node.demand());
      balance[at].add(shed.get(at), 1);
      squared[at] = lp.addColumn(node.min() * node.min(), node.max() * node.max(), 0);
    }
    for (int at = 0; at < supplies.size(); at++) {
      balance[mesh.sources().get(at).node()].add(supplies.get(at), 1);
    }
    double leastBurnt = RandomGasMesh.LOAD - RandomGasMesh.FORECAST - error;
    balance[balance.length - 1].add(lp.addColumn(leastBurnt, RandomGasMesh.LOAD, 0), -1);
    for (Pipe pipe : directed) {
      double push =
          Math.pow(pipe.ratio() * nodes.get(pipe.from()).max(), 2)
              - Math.pow(nodes.get(pipe.to()).min(), 2);
      double most = Math.min(pipe.capacity(), Math.sqrt(pipe.weymouth() * push));
      double width = most / RandomGasMesh.SEGMENTS;
      Terms lack = new Terms();
      lack.add(squared[pipe.to()], 1);
      lack.add(squared[pipe.from()], -pipe.ratio() * pipe.ratio());
      for (int piece = 0; piece < RandomGasMesh.SEGMENTS; piece++) {
        int flow = lp.addColumn(0, width, 0);
        lack.add(flow, (2 * piece + 1) * width / pipe.weymouth());
        balance[pipe.from()].add(flow, -1 - pipe.fuel());
        balance[pipe.to()].add(flow, 1);
      }
      lp.addAtMostZero(lack);
    }
    Arrays.stream(balance).forEach(terms -> lp.addRow(terms, 0, 0));
  }
}
