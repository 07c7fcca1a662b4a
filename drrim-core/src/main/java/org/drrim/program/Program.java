package org.drrim.program;

import java.util.AbstractList;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;

/**
 * One stage of one period, as a convex piecewise-linear program that knows no physics.
 *
 * <p>Its values are an array: the inputs, then the decisions, then the states. Flows, voltages and
 * pressures are states and not variables, so that a sweep gives them all, and a limit on one needs
 * a row only once it is broken. Real time's inputs are the day-ahead decisions, then the outcome.
 */
public final class Program {
  /** A slope below this share of a limit's size is round-off. */
  private static final double IMMOVABLE = 1e-9;

  private final int inputs;
  private final List<Decision> decisions;

  private final List<List<Expression>> fixedCosts;
  final PackedLedger readings;
  private final Interner interner;
  private final Scales scales;
  private final Equations equations;

  Program(
      int inputs,
      List<Decision> decisions,
      Equations equations,
      List<List<Expression>> fixedCosts,
      PackedLedger readings,
      Scales scales,
      Interner interner) {
    this.interner = interner;
    this.scales = scales;
    this.inputs = inputs;
    this.decisions = decisions;

    this.fixedCosts = fixedCosts;
    this.readings = readings;
    this.equations = equations;
  }

  /** The same stage under other limits. */
  public Program withConstraints(List<Constraint> changed) {
    return new Program(
        inputs,
        decisions,
        new Equations(
            IntStream.range(0, equations.states()).mapToObj(equations::state).toList(),
            changed,
            slots(),
            interner),
        fixedCosts,
        readings,
        scales,
        interner);
  }

  public int period() {
    return readings.period();
  }

  public int inputs() {
    return inputs;
  }

  public int leaves() {
    return inputs + decisions.size();
  }

  /** The length of the array of values. */
  public int slots() {
    return leaves() + equations.states();
  }

  public List<Decision> decisions() {
    return decisions;
  }

  /** The state that is kept in a slot past the leaves. */
  public State stateAt(int slot) {
    return equations.state(slots() - 1 - slot);
  }

  /** Each is made when it is asked for. A loop that needs only limits has {@link #limit}. */
  public List<Constraint> constraints() {
    return new AbstractList<>() {
      @Override
      public Constraint get(int index) {
        return equations.constraint(index);
      }

      @Override
      public int size() {
        return equations.constraints();
      }
    };
  }

  public int constraintCount() {
    return equations.constraints();
  }

  public OperatingLimit limit(int constraint) {
    return equations.limit(constraint);
  }

  public boolean isBalance(int constraint) {
    return limit(constraint).sense() == OperatingLimit.Sense.EXACTLY;
  }

  /**
   * Given how far each leaf can swing, fills that in for the states, and returns it for the
   * constraints.
   */
  public double[] swings(double[] swings) {
    equations.spread(swings);
    return Vectors.of(constraintCount(), index -> equations.swing(index, swings));
  }

  /** The terms of the kinks that swing at all. */
  public List<Expression> swingingKinks(double[] swings) {
    return equations.swingingKinks(swings);
  }

  /** Costs that the inputs alone settle. Each is the largest of some expressions in them. */
  public List<List<Expression>> fixedCosts() {
    return fixedCosts;
  }

  /** A quantity of an element; 0 where the stage has none for it. */
  public Expression reading(Quantity quantity, int element) {
    return readings.get(quantity, element);
  }

  /** An equal slope that other periods may hold too, and that no one may change. */
  public double[] shared(double[] slope) {
    return interner.array(slope);
  }

  /** What the devices put into the networks day-ahead. */
  public List<Supply> supplies() {
    return readings.supplies();
  }

  public List<Supply.Held> reserves() {
    return readings.held();
  }

  /** A solver for one thread, where this is a linear model of other equations. */
  public Optional<Exact> exact() {
    return Optional.ofNullable(readings.exact()).map(Supplier::get);
  }

  public boolean isLinearised() {
    return readings.exact() != null;
  }

  public Scales scales() {
    return scales;
  }

  /** The most that a day-ahead expression in decisions alone can be, by their ranges. */
  public double ceiling(Expression direct) {
    return ceiling(direct, decisions);
  }

  static double ceiling(Expression direct, List<Decision> decisions) {
    double most = direct.offset();
    for (int term = 0; term < direct.size(); term++) {
      Decision decision = decisions.get(direct.slot(term, 0));
      most +=
          direct.factor(term)
              * (direct.factor(term) > 0 ? decision.upper().offset() : decision.lower());
    }
    return most;
  }

  /** The slot of a quantity that is one decision or a multiple of one, or else -1. */
  public int slotOf(Quantity quantity, int element) {
    Expression reading = reading(quantity, element);
    return reading.size() == 1 ? reading.slot(0, slots()) : -1;
  }

  /** What a limit's row is divided by: its largest slope, or if nothing moves it, its own size. */
  public double rowScale(OperatingLimit limit, double largestSlope) {
    double size = Math.max(scales.of(limit.unit()), Math.abs(limit.modelBound()));
    return largestSlope > IMMOVABLE * size ? largestSlope : size;
  }

  /** The most that evaluated values break a constraint by, as a share of its size. */
  public double breach(double[] values) {
    return constraintCount() == 0 ? 0 : breach(mostBroken(values), values);
  }

  /** The constraint that they break by that share. */
  public int mostBroken(double[] values) {
    int worst = 0;
    double most = 0;
    for (int index = 0; index < constraintCount(); index++) {
      double breach = breach(index, values);
      if (breach > most) {
        most = breach;
        worst = index;
      }
    }
    return worst;
  }

  private double breach(int index, double[] values) {
    double excess = isBalance(index) ? Math.abs(excess(index, values)) : excess(index, values);
    return excess > 0 ? excess / rowScale(limit(index), 0) : 0;
  }

  /** What the decisions of one account cost, in the solver's money. */
  public double costOf(Decision.Account account, double[] values) {
    double cost = 0;
    for (int index = 0; index < decisions.size(); index++) {
      cost +=
          decisions.get(index).cost().account() == account
              ? decisions.get(index).costAt(values[inputs + index])
              : 0;
    }
    return cost;
  }

  /**
   * The most that one unit of any decision or coordinate costs near 0, and at least a usual price.
   */
  public double dearestPrice() {
    double dearest = Scales.USUAL_PRICE;
    for (Decision decision : decisions) {
      dearest = Math.max(dearest, Math.abs(decision.slopeAt(Math.max(0, decision.lower()))));
    }
    for (List<Expression> terms : fixedCosts) {
      dearest = Math.max(dearest, Math.abs(terms.get(0).factor(0)));
    }
    return dearest;
  }

  /** The decisions whose upper bound follows the outcome, which begins at a given input. */
  public int[] followers(int firstOfOutcome) {
    return IntStream.range(0, decisions.size())
        .filter(
            index -> {
              Expression upper = decisions.get(index).upper();
              return IntStream.range(0, upper.size())
                  .anyMatch(term -> upper.slot(term, slots()) >= firstOfOutcome);
            })
        .toArray();
  }

  /** Whether an expression is linear in the leaves. */
  public boolean isLinear(Expression expression) {
    double[] factors = expand(expression).factors();
    return IntStream.range(leaves(), slots()).allMatch(slot -> factors[slot] == 0);
  }

  /** Fills in the states from the leaves. */
  public void evaluate(double[] values) {
    equations.evaluate(values);
  }

  /** A constraint's excess at evaluated values. */
  public double excess(int constraint, double[] values) {
    return equations.value(constraint, values);
  }

  /** Works an expression's linear states out, by one sweep backwards. */
  public Expansion expand(Expression expression) {
    double[] factors = new double[slots()];
    expression.addSlopes(1, factors);
    return new Expansion(
        factors, expression.offset() + equations.sweepBack(factors, null, new ArrayList<>()));
  }

  /** The tangent of an expression at evaluated values, by one sweep backwards. */
  public Tangent tangent(Expression expression, double[] values) {
    double[] gradient = new double[slots()];
    List<OperatingLimit> through = new ArrayList<>();
    expression.addSlopes(1, gradient);
    double offset = expression.offset() + equations.sweepBack(gradient, values, through);
    return new Tangent(Arrays.copyOf(gradient, leaves()), offset, through);
  }
}
