package org.drrim.solve.affine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.function.BiPredicate;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.math.Vectors;
import org.drrim.program.Constraint;
import org.drrim.program.Decision;
import org.drrim.program.Expansion;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.program.Scales;
import org.drrim.solve.master.ScheduleRows;
import org.drrim.uncertainty.Support;

/**
 * The LP for one rule that is affine in the outcome on a whole support. Each coordinate is a share
 * u from −1 to 1 about the middle, so a linear function is its middle plus or minus a
 * <em>radius</em>. A decision then needs three rows, and only a limit needs one for each
 * coordinate.
 */
final class RuleProgram {
  /**
   * On the price of the shifts' sum, beside slopes of about 1. It keeps the LP well conditioned.
   */
  private static final double LARGEST_PRICE = 100;

  private static final double SAME_DIRECTION = 1e-12;

  /** Slopes on the outcome and on the ruled decisions, of which the largest is 1. */
  private record Direction(double[] factors, Terms radius) {}

  /**
   * What the decisions may do.
   *
   * @param moving those that may leave their lower bounds
   * @param follows whether such a decision follows a coordinate
   */
  record Shape(BitSet moving, BiPredicate<Integer, Integer> follows) {}

  private final LinearProgram lp;
  private final ScheduleRows schedule;
  private final Program program;
  private final Support support;
  private final double[] middle;
  private final int first;
  private final Terms[] centres;

  /** By decision and coordinate: the column of a rise, which that of a fall follows; else -1. */
  private final int[][] slopes;

  private final int slack;
  private final List<Direction> directions = new ArrayList<>();
  private final Map<Integer, Terms> ceilingByKink = new TreeMap<>();

  /**
   * Writes the decisions. The shifts' bounds must be symmetric.
   *
   * @param penalty on the most that any limit is broken by
   */
  RuleProgram(
      LinearProgram lp,
      ScheduleRows schedule,
      Program program,
      Support support,
      Shape shape,
      double penalty) {
    this.lp = lp;
    this.schedule = schedule;
    this.program = program;
    this.support = support;
    middle = support.middle();
    first = program.inputs() - support.size();
    centres = new Terms[program.decisions().size()];
    slopes = new int[centres.length][support.size()];
    slack = lp.addColumn(0, Double.POSITIVE_INFINITY, penalty);
    for (int index = 0; index < centres.length; index++) {
      Arrays.fill(slopes[index], -1);
      centres[index] = Terms.of(program.decisions().get(index).lower());
      if (shape.moving().get(index)) {
        addDecision(index, shape.follows());
      }
    }
  }

  private void addDecision(int index, BiPredicate<Integer, Integer> follows) {
    Decision decision = program.decisions().get(index);
    double[] upper = new double[program.inputs()];
    decision.upper().addSlopes(1, upper);
    centres[index] = lp.addVariable(decision.lower(), Double.POSITIVE_INFINITY, 0);
    Terms above = Terms.of(-decision.upper().offset() - Vectors.dot(middle, upper, first));
    Terms below = Terms.of(decision.lower());
    above.add(centres[index], 1);
    below.add(centres[index], -1);
    Terms sizes = new Terms();
    for (int i = 0; i < support.size(); i++) {
      double ofBound = upper[first + i] * support.halfWidth(i);
      if (support.halfWidth(i) > 0 && follows.test(index, i)) {
        slopes[index][i] = lp.columns();
        Terms size = signedPair(new Terms(), 0);
        (ofBound == 0 ? sizes : below).add(size, 1);
      }
      if (ofBound != 0) {
        Terms miss = slope(index, i);
        miss.addConstant(-ofBound);
        above.add(sizeOf(miss), 1);
      }
    }
    if (!sizes.isConstant()) {
      Terms radius = named(sizes);
      above.add(radius, 1);
      below.add(radius, 1);
    }
    schedule.addRow(
        Vectors.times(-1, Arrays.copyOf(upper, first)), above, Double.NEGATIVE_INFINITY);
    lp.addAtMostZero(below);
  }

  /** Adds a multiple of a rise less a fall to some terms, and returns their sum. */
  private Terms signedPair(Terms terms, double factor) {
    Terms size = new Terms();
    for (int sign = 1; sign >= -1; sign -= 2) {
      int column = lp.addColumn(0, Double.POSITIVE_INFINITY, 0);
      size.add(column, 1);
      terms.add(column, sign * factor);
    }
    return size;
  }

  /** At least the absolute value of some terms, which are used up. */
  private Terms sizeOf(Terms terms) {
    if (terms.isConstant()) {
      return Terms.of(Math.abs(terms.constant()));
    }
    Terms size = signedPair(terms, -1);
    lp.addRow(terms, 0, 0);
    return size;
  }

  /** One column for a long sum that is not negative, so that its rows stay short. */
  private Terms named(Terms sum) {
    if (sum.isConstant()) {
      return sum;
    }
    Terms column = lp.addVariable(0, Double.POSITIVE_INFINITY, 0);
    sum.add(column, -1);
    lp.addRow(sum, 0, 0);
    return column;
  }

  private Terms slope(int decision, int coordinate) {
    Terms slope = new Terms();
    if (slopes[decision][coordinate] >= 0) {
      slope.add(slopes[decision][coordinate], 1);
      slope.add(slopes[decision][coordinate] + 1, -1);
    }
    return slope;
  }

  /** Holds a limit on the whole support, but for the slack. */
  void require(int index) {
    Constraint constraint = program.constraints().get(index);
    Expansion excess = program.expand(constraint.excess());
    double scale = RuleCheck.scale(program, constraint, excess);
    for (int sign = 1; sign >= (constraint.isBalance() ? -1 : 1); sign -= 2) {
      atMost(
          new Expansion(
              Vectors.times(sign / scale, excess.factors()), sign * excess.offset() / scale),
          slack);
    }
  }

  /** Holds a function's highest value on the support at or below a column. */
  private void atMost(Expansion function, int column) {
    double[] factors = function.factors();
    Terms highest = atMiddle(factors);
    highest.addConstant(function.offset());
    highest.add(radius(factors), 1);
    for (int kink = program.leaves(); kink < program.slots(); kink++) {
      if (factors[kink] != 0) {
        highest.add(ceiling(kink), factors[kink]);
      }
    }
    highest.add(column, -1);
    schedule.addRow(Arrays.copyOf(factors, first), highest, Double.NEGATIVE_INFINITY);
  }

  private Terms atMiddle(double[] factors) {
    Terms terms = Terms.of(Vectors.dot(middle, factors, first));
    for (int index = 0; index < centres.length; index++) {
      terms.add(centres[index], factors[program.inputs() + index]);
    }
    return terms;
  }

  /** A kink, such as a pipe's pressure drop, counts at the most that it can be anywhere. */
  private Terms ceiling(int kink) {
    Terms ceiling = ceilingByKink.get(kink);
    if (ceiling == null) {
      int column = lp.addColumn(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
      program.stateAt(kink).terms().forEach(term -> atMost(program.expand(term), column));
      ceiling = new Terms();
      ceiling.add(column, 1);
      ceilingByKink.put(kink, ceiling);
    }
    return ceiling;
  }

  /** Functions that are multiples of each other share their rows, as both sides of a limit do. */
  private Terms radius(double[] factors) {
    double[] own = Arrays.copyOfRange(factors, first, program.leaves());
    double largest = 0;
    for (double factor : own) {
      largest = Math.abs(factor) > (1 + SAME_DIRECTION) * Math.abs(largest) ? factor : largest;
    }
    Terms radius = new Terms();
    if (largest != 0) {
      Vectors.divide(own, largest);
      Optional<Direction> known =
          directions.stream()
              .filter(each -> Vectors.distance(each.factors(), own) < SAME_DIRECTION)
              .findFirst();
      Direction direction = known.orElseGet(() -> new Direction(own, named(sizes(slopes(own), 0))));
      if (known.isEmpty()) {
        directions.add(direction);
      }
      radius.add(direction.radius(), Math.abs(largest));
    }
    return radius;
  }

  /** A function's slope on each share u, from its factors on the outcome and on the decisions. */
  private List<Terms> slopes(double[] factors) {
    List<Terms> byCoordinate = new ArrayList<>();
    for (int i = 0; i < support.size(); i++) {
      Terms slope = Terms.of(factors[i] * support.halfWidth(i));
      for (int index = 0; index < centres.length; index++) {
        if (slopes[index][i] >= 0) {
          slope.add(slope(index, i), factors[support.size() + index]);
        }
      }
      byCoordinate.add(slope);
    }
    return byCoordinate;
  }

  /**
   * The sum of the sizes of some slopes. The shifts cancel, so any one price may be taken off
   * theirs. Each shift has its own copy of that price, since one column for all would fill the
   * factor.
   *
   * @param free how much of each slope does not count
   */
  private Terms sizes(List<Terms> byCoordinate, double free) {
    Terms sum = new Terms();
    boolean followed =
        byCoordinate.stream().limit(support.loads()).anyMatch(each -> !each.isConstant());
    if (!followed) {
      double[] ofLoads = new double[support.size()];
      for (int i = 0; i < support.loads(); i++) {
        ofLoads[i] =
            support.halfWidth(i) == 0 ? 0 : byCoordinate.get(i).constant() / support.halfWidth(i);
      }
      sum.addConstant(Vectors.dot(ofLoads, support.steepest(ofLoads)));
    }
    int lastPrice = -1;
    for (int i = followed ? 0 : support.loads(); i < support.size(); i++) {
      Terms slope = byCoordinate.get(i);
      if (i < support.loads() && support.halfWidth(i) > 0) {
        lastPrice = copyOf(lastPrice);
        slope.add(lastPrice, -support.halfWidth(i));
      }
      if (free * support.halfWidth(i) > 0) {
        slope.add(lp.addColumn(-free, free, 0), support.halfWidth(i));
      }
      sum.add(sizeOf(slope), 1);
    }
    return sum;
  }

  private int copyOf(int price) {
    int copy = lp.addColumn(-LARGEST_PRICE, LARGEST_PRICE, 0);
    if (price >= 0) {
      Terms same = new Terms();
      same.add(copy, 1);
      same.add(price, -1);
      lp.addRow(same, 0, 0);
    }
    return copy;
  }

  /**
   * Minimises the most that real time and a slope on the outcome can cost.
   *
   * @param distancePrice what the adversary pays to move a coordinate from the middle
   */
  void minimise(double[] slope, double distancePrice) {
    double scale = Scales.USUAL_PRICE;
    double[] prices = new double[program.leaves()];
    System.arraycopy(slope, 0, prices, first, slope.length);
    for (int index = 0; index < centres.length; index++) {
      prices[program.inputs() + index] = program.decisions().get(index).price();
    }
    lp.addCost(atMiddle(prices), 1);
    double[] own = Vectors.times(1 / scale, Arrays.copyOfRange(prices, first, prices.length));
    List<Terms> byCoordinate = slopes(own);
    program.fixedCosts().forEach(terms -> addChord(terms, scale, byCoordinate));
    lp.addCost(sizes(byCoordinate, distancePrice / scale), scale);
  }

  /**
   * A cost that is convex in one coordinate counts as the line through its values at the bounds.
   */
  private void addChord(List<Expression> terms, double scale, List<Terms> byCoordinate) {
    for (int sign = 1; sign >= -1; sign -= 2) {
      int atBound = lp.addColumn(0, Double.POSITIVE_INFINITY, scale / 2);
      double[] factors = new double[program.slots()];
      for (Expression term : terms) {
        factors = Vectors.times(1 / scale, program.expand(term).factors());
        Terms excess =
            Terms.of(
                term.offset() / scale
                    + Vectors.dot(sign > 0 ? support.upper() : support.lower(), factors, first));
        excess.add(atBound, -1);
        schedule.addRow(Arrays.copyOf(factors, first), excess, Double.NEGATIVE_INFINITY);
      }
      for (int i = 0; i < support.size(); i++) {
        byCoordinate
            .get(i)
            .add(atBound, factors[first + i] != 0 && support.halfWidth(i) > 0 ? sign / 2.0 : 0);
      }
    }
  }

  double slack(double[] values) {
    return values[slack];
  }

  /** Each decision's rule, as its value at the middle and its change over each move from there. */
  List<RuleCheck.Affine> rules(double[] values) {
    List<RuleCheck.Affine> rules = new ArrayList<>();
    for (int index = 0; index < centres.length; index++) {
      double[] changes = new double[2 * support.size()];
      for (int i = 0; i < support.size(); i++) {
        int rise = slopes[index][i];
        changes[2 * i] = rise < 0 ? 0 : values[rise] - values[rise + 1];
        changes[2 * i + 1] = -changes[2 * i];
      }
      rules.add(new RuleCheck.Affine(centres[index].valueAt(values), changes));
    }
    return rules;
  }
}
