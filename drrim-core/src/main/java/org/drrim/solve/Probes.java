package org.drrim.solve;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import org.drrim.model.Constraint;
import org.drrim.model.Dispatch;
import org.drrim.model.Program;
import org.drrim.uncertainty.Support;
import org.drrim.uncertainty.Vectors;

/** Outcomes that push load as hard as it goes against one limit: good places to start a climb. */
public final class Probes {
  private record Probe(double[] outcome, double excess) {}

  private Probes() {}

  /**
   * The probes of the limits that come nearest to breaking a dispatch, and one with no attack, each
   * with the renewables low and high.
   */
  public static List<double[]> against(
      Dispatch dispatch, Support support, double[] start, int limits) {
    Program program = dispatch.program();
    int first = program.inputs() - support.size();
    double[] present = Arrays.copyOfRange(dispatch.values(), first, program.inputs());
    List<Probe> probes = new ArrayList<>();
    for (Constraint constraint : program.constraints()) {
      double[] slope =
          Arrays.copyOfRange(
              program.tangent(constraint.excess(), dispatch.values()).slope(),
              first,
              program.inputs());
      double scale = Vectors.largestSize(slope);
      for (int sign = 1; scale > 0 && sign >= (constraint.isBalance() ? -1 : 1); sign -= 2) {
        double[] direction = new double[slope.length];
        Vectors.addTo(direction, sign / scale, slope);
        double[] outcome = support.extreme(direction, start);
        double push = Vectors.dot(direction, outcome) - Vectors.dot(direction, present);
        probes.add(
            new Probe(outcome, constraint.excess().valueAt(dispatch.values()) / scale + push));
      }
    }
    probes.sort(Comparator.comparingDouble(probe -> -probe.excess()));
    List<double[]> distinct = new ArrayList<>(List.of(start));
    for (Probe probe : probes) {
      if (distinct.size() <= limits
          && distinct.stream()
              .noneMatch(outcome -> Vectors.distance(outcome, probe.outcome()) < 1e-12)) {
        distinct.add(probe.outcome());
      }
    }
    List<double[]> outcomes = new ArrayList<>();
    for (double[] shifts : distinct) {
      outcomes.add(withRenewables(shifts, support, support.lower()));
      if (support.size() > support.loads()) {
        outcomes.add(withRenewables(shifts, support, support.upper()));
      }
    }
    return outcomes;
  }

  private static double[] withRenewables(double[] shifts, Support support, double[] errors) {
    double[] outcome = errors.clone();
    System.arraycopy(shifts, 0, outcome, 0, support.loads());
    return outcome;
  }
}
