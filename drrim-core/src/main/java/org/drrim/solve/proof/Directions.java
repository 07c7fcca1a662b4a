package org.drrim.solve.proof;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.Restriction;
import org.drrim.uncertainty.Support;

/**
 * A few orthonormal directions W of the support, in shares u of each coordinate's half-width. An
 * outcome is seen only through y = W u. For the rest of it each limit keeps a margin, and a
 * decision with an uncertain upper bound, such as a renewable's output, follows that bound.
 */
final class Directions implements Restriction {
  /** A slope that leaves less than this share outside the directions lies among them. */
  private static final double IN_SPAN = 1e-9;

  private final Program program;
  private final Support range;
  private final double[] origin;
  private final int first;
  private final double[] values;

  /** The slope of each uncertain upper bound, by its decision. */
  private final Map<Integer, double[]> followers = new TreeMap<>();

  /** The part of a constraint's slope outside the first so many of the basis. */
  private static final class Rest {
    final double[] slope;
    final double negligible;
    int projected;

    Rest(double[] slope) {
      this.slope = slope;
      negligible = IN_SPAN * Vectors.largestSize(slope);
    }
  }

  private final Map<Integer, Rest> rests = new HashMap<>();

  /** How far each u can be from the origin. */
  private final double[] radii;

  /** The direction of the shifts' sum, in which the support has no width, and then W. */
  private final List<double[]> basis = new ArrayList<>();

  private final int flat;
  private final double[] margins;

  /** Never below the margins, and found with no sort. */
  private final double[] ceilings;

  private double[] roughMargins = new double[0];
  private final double[] spans;

  /** Starts with what no margin can stand in for: the slopes of the balances and of the kinks. */
  Directions(Evaluation evaluation) {
    program = evaluation.realTime().program();
    range = evaluation.adversary().range().orElseThrow();
    origin = range.middle();
    if (Arrays.stream(origin, 0, range.loads()).anyMatch(shift -> shift != 0)) {
      System.arraycopy(evaluation.adversary().sample(0), 0, origin, 0, range.loads());
    }
    first = evaluation.realTime().schedule().length;
    values = Arrays.copyOf(evaluation.realTime().schedule(), program.slots());
    System.arraycopy(origin, 0, values, first, origin.length);
    radii = new double[origin.length];
    Arrays.setAll(
        radii,
        i ->
            range.halfWidth(i) == 0
                ? 0
                : Math.max(range.upper()[i] - origin[i], origin[i] - range.lower()[i])
                    / range.halfWidth(i));
    margins = new double[program.constraintCount()];
    ceilings = new double[margins.length];

    spans = new double[program.decisions().size()];
    for (int index : program.followers(first)) {
      followers.put(index, slopeOf(program.decisions().get(index).upper()));
    }
    extend(inShares(i -> i < range.loads() ? 1 : 0));
    flat = basis.size();
    addRequired();
    reset();
  }

  private void addRequired() {
    double[] ones = new double[origin.length];
    Arrays.fill(ones, 1);
    double[] swings = leafSwings(ones);
    double[] ofConstraints = program.swings(swings);
    IntStream.range(0, margins.length)
        .filter(index -> program.isBalance(index) && ofConstraints[index] > 0)
        .forEach(index -> extend(slopeOf(index)));
    program.swingingKinks(swings).forEach(term -> extend(slopeOf(term)));
    followers.forEach(
        (index, slope) -> {
          if (program.decisions().get(index).price() != 0) {
            extend(slope);
          }
        });
  }

  private double[] inShares(IntToDoubleFunction slope) {
    double[] scaled = new double[origin.length];
    Arrays.setAll(scaled, i -> slope.applyAsDouble(i) * range.halfWidth(i));
    return scaled;
  }

  /** An expression's slope in u, with the followers following. */
  private double[] slopeOf(Expression expression) {
    double[] gradient = program.tangent(expression, values).slope();
    double[] slope = inShares(i -> gradient[first + i]);
    followers.forEach(
        (index, follows) -> Vectors.addTo(slope, gradient[program.inputs() + index], follows));
    return slope;
  }

  private double[] slopeOf(int constraint) {
    return slopeOf(program.constraints().get(constraint).excess());
  }

  /** The part of a constraint's slope outside the directions; empty where it has none. */
  private Optional<double[]> rest(int constraint) {
    Rest rest = rests.computeIfAbsent(constraint, index -> new Rest(slopeOf(index)));
    for (; rest.projected < basis.size(); rest.projected++) {
      double[] direction = basis.get(rest.projected);
      Vectors.addTo(rest.slope, -Vectors.dot(direction, rest.slope), direction);
    }
    return Optional.of(rest.slope).filter(slope -> Vectors.largestSize(slope) > rest.negligible);
  }

  /** The part of a slope outside the directions; empty where it has none. */
  private Optional<double[]> rest(double[] slope) {
    double[] rest = slope.clone();
    for (int k = 0; k < 2 * basis.size(); k++) {
      double[] direction = basis.get(k % basis.size());
      Vectors.addTo(rest, -Vectors.dot(direction, rest), direction);
    }
    return Vectors.largestSize(rest) > IN_SPAN * Vectors.largestSize(slope)
        ? Optional.of(rest)
        : Optional.empty();
  }

  private boolean extend(double[] slope) {
    return rest(slope)
        .map(
            rest -> {
              double length = Math.sqrt(Vectors.dot(rest, rest));
              return basis.add(Vectors.times(1 / length, rest));
            })
        .orElse(false);
  }

  /** What makes a bound loose: a constraint's margin, or a decision that must follow its bound. */
  record Cause(boolean isFollower, int index) implements Comparable<Cause> {
    @Override
    public int compareTo(Cause other) {
      return isFollower == other.isFollower
          ? Integer.compare(index, other.index)
          : Boolean.compare(other.isFollower, isFollower);
    }
  }

  /** Adds the direction that removes a cause, and says whether that is new. */
  boolean add(Cause cause) {
    boolean added =
        extend(
            cause.isFollower()
                ? Objects.requireNonNull(followers.get(cause.index()))
                : slopeOf(cause.index()));
    reset();
    return added;
  }

  /** What each cause adds to the cost of a dispatch. */
  Map<Cause, Double> losses(RealTime.RestrictionCost restrictionCost) {
    Map<Cause, Double> losses = new TreeMap<>();
    restrictionCost.byMargin().forEach((index, loss) -> losses.put(new Cause(false, index), loss));
    followers.forEach(
        (index, slope) -> {
          if (Double.isFinite(spans[index])) {
            losses.put(new Cause(true, index), restrictionCost.reducedCosts()[index] * most(slope));
          }
        });
    losses.values().removeIf(loss -> loss <= 0);
    return losses;
  }

  private void reset() {
    Arrays.fill(margins, Double.NaN);
    Arrays.fill(ceilings, Double.NaN);
    double[] reach = radii.clone();
    for (int k = 0; k < size(); k++) {
      double farthest = Math.max(extent(k, 1), extent(k, -1));
      double[] direction = basis.get(flat + k);
      Arrays.setAll(reach, i -> reach[i] + farthest * Math.abs(direction[i]));
    }
    roughMargins = program.swings(leafSwings(reach));
    Arrays.fill(spans, Double.POSITIVE_INFINITY);
    followers.forEach(
        (index, slope) -> {
          if (rest(slope).isPresent()) {
            spans[index] = Math.max(0, roomAtOrigin(index) - most(negated(slope)));
          }
        });
  }

  private double roomAtOrigin(int decision) {
    return program.decisions().get(decision).upper().valueAt(values)
        - program.decisions().get(decision).lower();
  }

  private static double[] negated(double[] slope) {
    return Vectors.times(-1, slope);
  }

  /** The most that each leaf moves while each u moves by a radius. */
  private double[] leafSwings(double[] reach) {
    double[] swings = new double[values.length];
    for (int i = 0; i < reach.length; i++) {
      swings[first + i] = reach[i] * range.halfWidth(i);
    }
    followers.forEach((index, slope) -> swings[program.inputs() + index] = swing(slope, reach));
    return swings;
  }

  private static double swing(double[] slope, double[] reach) {
    double swing = 0;
    for (int i = 0; i < slope.length; i++) {
      swing += Math.abs(slope[i]) * reach[i];
    }
    return swing;
  }

  @Override
  public double margin(int constraint) {
    if (Double.isNaN(margins[constraint])) {
      margins[constraint] =
          roughMargins[constraint] == 0 ? 0 : rest(constraint).map(this::most).orElse(0.0);
    }
    return margins[constraint];
  }

  @Override
  public boolean mayExceed(int constraint, double room) {
    if (roughMargins[constraint] <= room) {
      return false;
    }
    if (Double.isNaN(ceilings[constraint])) {
      ceilings[constraint] =
          roughMargins[constraint] == 0
              ? 0
              : rest(constraint).map(slope -> swing(slope, radii)).orElse(0.0);
    }
    return ceilings[constraint] > room;
  }

  @Override
  public double span(int decision) {
    return spans[decision];
  }

  @Override
  public boolean countsFixedCosts() {
    return false;
  }

  /** The number of directions. */
  int size() {
    return basis.size() - flat;
  }

  /** How far the support reaches along a direction, or against it. */
  double extent(int direction, int sign) {
    return most(sign > 0 ? basis.get(flat + direction) : negated(basis.get(flat + direction)));
  }

  private double[] perUnit(double[] slope) {
    double[] scaled = new double[slope.length];
    Arrays.setAll(scaled, i -> range.halfWidth(i) == 0 ? 0 : slope[i] / range.halfWidth(i));
    return scaled;
  }

  /** The outcome with the largest slope·u. */
  private double[] extreme(double[] slope) {
    double[] scaled = perUnit(slope);
    double largest = Vectors.largestSize(scaled);
    Arrays.setAll(scaled, i -> largest == 0 ? 0 : scaled[i] / largest);
    return range.extreme(scaled, origin);
  }

  /** The largest slope·u on the support. */
  private double most(double[] slope) {
    double[] move = extreme(slope);
    Vectors.addTo(move, -1, origin);
    return Vectors.dot(perUnit(slope), move);
  }

  private double[] along(double[] y) {
    double[] sum = new double[origin.length];
    for (int k = 0; k < y.length; k++) {
      Vectors.addTo(sum, y[k], basis.get(flat + k));
    }
    return sum;
  }

  private double[] seen(double[] slope) {
    return basis.stream()
        .skip(flat)
        .mapToDouble(direction -> Vectors.dot(direction, slope))
        .toArray();
  }

  /** The outcome that stands for all that are seen as y. It may lie outside the support. */
  double[] outcome(double[] y) {
    double[] shares = along(y);
    double[] outcome = inShares(i -> shares[i]);
    Vectors.addTo(outcome, 1, origin);
    return outcome;
  }

  /** offset + slope·y. */
  record Plane(double[] slope, double offset) {
    double at(double[] y) {
      return offset + Vectors.dot(slope, y);
    }
  }

  /** A piece of the restricted real time, as a function of y. */
  Plane plane(Piece piece) {
    return new Plane(
        seen(inShares(i -> piece.outcomeSlope()[i])),
        piece.intercept() + Vectors.dot(piece.outcomeSlope(), origin));
  }

  /** A plane as a function of the outcome. */
  Piece piece(Plane plane) {
    double[] slope = perUnit(along(plane.slope()));
    double intercept = plane.offset() - Vectors.dot(slope, origin);
    return new Piece(slope, intercept);
  }

  /** The outcome of the support at which a plane is highest, and its height there. */
  double[] peak(Plane plane) {
    return extreme(along(plane.slope()));
  }

  double highest(Plane plane) {
    return plane.offset() + most(along(plane.slope()));
  }

  /** For each uncertain upper bound that is seen in full: minus the room that it leaves. */
  List<Plane> shortfalls() {
    return followers.keySet().stream()
        .filter(index -> Double.isInfinite(spans[index]))
        .map(
            index ->
                new Plane(
                    negated(seen(Objects.requireNonNull(followers.get(index)))),
                    -roomAtOrigin(index)))
        .toList();
  }
}
