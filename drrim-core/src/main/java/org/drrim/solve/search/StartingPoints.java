package org.drrim.solve.search;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.math.Vectors;
import org.drrim.program.Constraint;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.uncertainty.Candidates;
import org.drrim.uncertainty.Support;

/**
 * The outcomes from which searches start.
 *
 * @param neutral gives its values to the coordinates that make no difference
 */
public record StartingPoints(Support support, double[] neutral) {
  /** In the solver's units. */
  private static final double SAME_OUTCOME = 1e-12;

  /** So many limits get a sweep and a best response, for the few that are wanted. */
  private static final int FEWEST_LIMITS_TRIED = 100;

  private static final int TRIED_A_LIMIT = 25;

  private record Push(double[] outcome, double excess) {}

  /**
   * For the limits that come nearest to breaking a dispatch, the outcomes that push hardest on
   * them. Each also comes with all forecast errors low and all high. Outcomes with no attack come
   * first.
   */
  public List<double[]> extremes(Dispatch dispatch, int limits) {
    Program program = dispatch.program();
    int first = program.inputs() - support.size();
    double[] present = Arrays.copyOfRange(dispatch.values(), first, program.inputs());
    int[] followers = program.followers(first);
    List<Push> pushes = new ArrayList<>();
    for (Constraint constraint : nearest(dispatch, FEWEST_LIMITS_TRIED + TRIED_A_LIMIT * limits)) {
      double[] gradient = program.tangent(constraint.excess(), dispatch.values()).slope();
      for (int follower : followers) {
        program
            .decisions()
            .get(follower)
            .upper()
            .addSlopes(gradient[program.inputs() + follower], gradient);
      }
      double[] slope = Arrays.copyOfRange(gradient, first, program.inputs());
      double scale = Vectors.largestSize(slope);
      for (int sign = 1; scale > 0 && sign >= (constraint.isBalance() ? -1 : 1); sign -= 2) {
        double[] direction = Vectors.times(sign / scale, slope);
        double[] outcome = support.extreme(direction, neutral);
        double push = Vectors.dot(direction, outcome) - Vectors.dot(direction, present);
        pushes.add(
            new Push(outcome, constraint.excess().valueAt(dispatch.values()) / scale + push));
      }
    }
    pushes.sort(Comparator.comparingDouble(push -> -push.excess()));
    List<double[]> hardest = new ArrayList<>();
    for (Push push : pushes) {
      if (hardest.size() < limits) {
        addIfNew(hardest, push.outcome());
      }
    }
    List<double[]> outcomes = new ArrayList<>();
    Stream.concat(Stream.of(neutral), hardest.stream())
        .flatMap(shifts -> withExtremeErrors(shifts).stream())
        .forEach(outcome -> addIfNew(outcomes, outcome));
    hardest.forEach(outcome -> addIfNew(outcomes, outcome));
    return outcomes;
  }

  /** An outcome's shifts with all forecast errors low, and with all high. */
  public List<double[]> withExtremeErrors(double[] shifts) {
    return List.of(withErrors(shifts, support.lower()), withErrors(shifts, support.upper()));
  }

  /** Every vertex of the support if there are at most so many, and else none. */
  public List<double[]> vertices(int most) {
    List<double[]> vertices = new ArrayList<>();
    Candidates all = new Candidates(support);
    if (all.count() <= most) {
      all.forEach(vertex -> vertices.add(vertex.clone()));
    }
    return vertices;
  }

  /** Vertices drawn at random. */
  public List<double[]> corners(Random random, int count) {
    return Stream.generate(() -> support.corner(random, neutral)).limit(count).toList();
  }

  private static void addIfNew(List<double[]> outcomes, double[] outcome) {
    if (outcomes.stream().noneMatch(known -> Vectors.distance(known, outcome) < SAME_OUTCOME)) {
      outcomes.add(outcome);
    }
  }

  private double[] withErrors(double[] shifts, double[] errors) {
    double[] outcome = errors.clone();
    System.arraycopy(shifts, 0, outcome, 0, support.loads());
    return outcome;
  }

  /** The limits that the least share of their widest swing would break, in the program's order. */
  private List<Constraint> nearest(Dispatch dispatch, int count) {
    Program program = dispatch.program();
    int first = program.inputs() - support.size();
    double[] radii = new double[program.slots()];
    for (int i = 0; i < support.size(); i++) {
      radii[first + i] = support.halfWidth(i);
    }
    for (int follower : program.followers(first)) {
      Expression upper = program.decisions().get(follower).upper();
      radii[program.inputs() + follower] = Math.abs(upper.valueAt(radii) - upper.offset());
    }
    double[] swings = program.swings(radii);
    double[] shares = new double[swings.length];
    Arrays.setAll(shares, index -> -program.excess(index, dispatch.values()) / swings[index]);
    return IntStream.range(0, swings.length)
        .filter(index -> swings[index] > 0)
        .boxed()
        .sorted(Comparator.comparingDouble(index -> shares[index]))
        .limit(count)
        .sorted()
        .map(program.constraints()::get)
        .toList();
  }
}
