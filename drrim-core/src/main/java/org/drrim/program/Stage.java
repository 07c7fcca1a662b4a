package org.drrim.program;

import java.util.ArrayList;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.drrim.settings.Settings;
import org.drrim.system.CostCurve;
import org.jspecify.annotations.Nullable;

/**
 * What the components write one stage of one period on. They write in the user's units: this is the
 * one place where decisions, outcomes and costs are turned into the solver's.
 */
public final class Stage {
  /**
   * A limit beyond this many of the solver's units would only cost digits, so this stands in for
   * it. A case in which a stand-in binds is refused.
   */
  private static final double UNLIMITED = 1e5;

  /** The same for what is free of charge, which an LP runs to the end of. */
  private static final double FREE_RANGE = 1e3;

  private final int period;
  private final Settings settings;
  private final Scales scales;
  private final Interner interner;
  private final @Nullable Program dayAhead;
  private final int inputs;
  private final List<Decision> decisions = new ArrayList<>();
  private final List<State> states = new ArrayList<>();
  private final List<Constraint> constraints = new ArrayList<>();
  private final List<List<Expression>> fixedCosts = new ArrayList<>();
  private final Ledger readings = new Ledger();
  private final Map<Terminal, Map<Integer, Expression>> supplied = new EnumMap<>(Terminal.class);

  private final Map<List<Object>, Anchor> anchors = new HashMap<>();
  private Contingency contingency = Contingency.NONE;

  /**
   * Holds a quantity that is otherwise free near a value, within a radius and at a price per hour.
   */
  public record Anchor(double value, double radius, double price) {}

  /** A day-ahead stage. */
  public Stage(int period, Settings settings, Scales scales, Interner interner) {
    this.interner = interner;
    this.period = period;
    this.settings = settings;
    this.scales = scales;
    dayAhead = null;
    inputs = 0;
  }

  /** The real-time stage that follows a day-ahead one. */
  public Stage(
      int period, Settings settings, Program dayAhead, int coordinates, Interner interner) {
    this.interner = interner;
    this.period = period;
    this.settings = settings;
    this.dayAhead = dayAhead;
    scales = dayAhead.scales();
    inputs = dayAhead.leaves() + coordinates;
  }

  /** Comes before anything is written. */
  public Stage during(Contingency outage) {
    contingency = outage;
    return this;
  }

  public Contingency contingency() {
    return contingency;
  }

  public int period() {
    return period;
  }

  public Settings settings() {
    return settings;
  }

  public boolean isDayAhead() {
    return dayAhead == null;
  }

  /** In real time, a day-ahead quantity that is written in decisions alone. */
  public Expression scheduled(Quantity quantity, int element) {
    return dayAhead == null ? Expression.ZERO : dayAhead.reading(quantity, element);
  }

  /** A coordinate of the outcome in MW, which is 0 day-ahead. */
  public Expression outcome(int coordinate) {
    return dayAhead == null
        ? Expression.ZERO
        : Expression.node(dayAhead.leaves() + coordinate).times(scales.power());
  }

  public Draft decide(Element element, String quantity, Unit unit) {
    return new Draft(element.name() + ": " + quantity, scales.of(unit));
  }

  /** Starts a day-ahead decision that is 0 or 1. */
  public Draft choose(Element element, String quantity) {
    return decide(element, quantity, Unit.COUNT)
        .as(Decision.Role.INTEGER)
        .upTo(Expression.constant(1), null);
  }

  /** Starts a decision with the limit from above. */
  public Draft decide(OperatingLimit most) {
    return decide(most.element(), most.quantity(), most.unit()).upTo(most);
  }

  public void anchor(Quantity quantity, int element, Anchor anchor) {
    anchors.put(List.of(quantity, element), anchor);
  }

  /** A quantity that costs nothing between two limits, unless it has an anchor. */
  public Expression free(
      Quantity quantity, int element, OperatingLimit least, OperatingLimit most) {
    return freeWhile(Expression.constant(1), quantity, element, least, most);
  }

  /** The same for a unit with a state of 0 or 1. While that is 0, so is the quantity. */
  public Expression freeWhile(
      Expression on, Quantity quantity, int element, OperatingLimit least, OperatingLimit most) {
    Anchor anchor = anchors.get(List.of(quantity, element));
    Expression value;
    if (anchor == null) {
      Draft draft = decide(most).from(least);
      draft.reach = FREE_RANGE;
      if (on.size() > 0) {
        draft
            .from(Math.min(0, least.bound()))
            .upTo(Expression.constant(Math.max(0, most.bound())), most);
      }
      value = draft.add();
    } else {
      value =
          leave(anchor, "rise of ", most.modelBound() - anchor.value(), most)
              .minus(leave(anchor, "fall of ", anchor.value() - least.modelBound(), least))
              .plus(anchor.value(), on);
    }
    if (on.size() > 0) {
      double reach = FREE_RANGE * unitOf(most.unit());
      constrain(value.plus(-Math.min(reach, most.bound()), on), most);
      constrain(on.times(Math.max(-reach, least.bound())).minus(value), least);
    }
    return value;
  }

  private Expression leave(Anchor anchor, String way, double room, OperatingLimit limit) {
    return decide(limit.element(), way + limit.quantity(), limit.unit())
        .upTo(
            Expression.constant(Math.max(0, Math.min(room, anchor.radius()))),
            room <= anchor.radius() ? limit : null)
        .costing(Decision.Account.CURVATURE, anchor.price())
        .add();
  }

  /** Says that this stage is a linear model of other equations. */
  public void approximate(Supplier<Exact> exact) {
    readings.exact = exact;
  }

  /** A bound that a solver can work with. Every decision has a finite range. */
  public double finite(double bound, Unit unit) {
    return Math.max(-standIn(unit), Math.min(standIn(unit), bound));
  }

  /** One of the solver's units in the user's: about the size of a usual load. */
  public double unitOf(Unit unit) {
    return scales.of(unit);
  }

  private double standIn(Unit unit) {
    return UNLIMITED * scales.of(unit);
  }

  /** A demand with a marginal one beyond it, which is 0 but has a price in both stages. */
  public Expression demand(Quantity marginal, int index, OperatingLimit load) {
    if (!isDayAhead()) {
      return scheduled(marginal, index).plus(load.bound());
    }
    Draft extra = decide(load.element(), "extra demand", load.unit()).as(Decision.Role.MARGINAL);
    extra.lowerLimit = load.bound() == 0 ? null : load;
    return report(marginal, index, extra.add()).plus(load.bound());
  }

  /** Names a sum, so that what is built on it stays short. */
  public Expression define(Expression sum) {
    return sum.size() <= 1 ? sum : largestOf(List.of(sum), null);
  }

  /** Only ever add this to the excess of a constraint: subtracting it would not be convex. */
  public Expression largestOf(List<Expression> terms, @Nullable OperatingLimit firstLimit) {
    states.add(new State(terms, firstLimit));
    return Expression.node(-states.size());
  }

  /** Holds a quantity to a limit, unless the limit is infinite. */
  public void require(Expression quantity, OperatingLimit limit) {
    if (Double.isFinite(limit.bound())) {
      Expression above = quantity.plus(-limit.modelBound());
      constrain(limit.sense() == OperatingLimit.Sense.AT_LEAST ? above.times(-1) : above, limit);
    }
  }

  public void constrain(Expression excess, OperatingLimit limit) {
    boolean standsIn = Math.abs(limit.bound()) == standIn(limit.unit());
    constraints.add(
        new Constraint(
            excess, interner.limit(standsIn ? limit.as(OperatingLimit.Kind.STAND_IN) : limit)));
  }

  /** Pays a price per hour on the size of something that the schedule and one coordinate settle. */
  public void payForSize(Expression quantity, double pricePerHour) {
    double price = pricePerHour * perHour();
    if (price < 0) {
      throw new IllegalArgumentException("a price on a size must not be negative");
    }
    if (price > 0) {
      fixedCosts.add(List.of(quantity.times(price), quantity.times(-price)));
    }
  }

  /** In real time: pays a price per hour on something that the schedule alone settles. */
  public void payFor(Expression quantity, double pricePerHour) {
    if (pricePerHour != 0 && !isDayAhead()) {
      fixedCosts.add(List.of(quantity.times(pricePerHour * perHour())));
    }
  }

  private double perHour() {
    return settings.periodHours() / scales.money();
  }

  /** Puts an amount into a terminal, as a part of its balance. */
  public void supply(Terminal terminal, int index, String part, Expression amount) {
    supplied
        .computeIfAbsent(terminal, absent -> new HashMap<>())
        .merge(index, amount, Expression::plus);
    if (isDayAhead() && terminal != Terminal.BUS_REACTIVE) {
      readings.supplies.add(new Supply(terminal, index, part, amount));
    }
  }

  public void hold(Supply.Held reserves) {
    readings.held.add(reserves);
  }

  /** The reserves that the components so far hold. */
  public List<Supply.Held> held() {
    return List.copyOf(readings.held);
  }

  /** The net supply that the components so far have put into a terminal. */
  public Expression supplied(Terminal terminal, int index) {
    return supplied.getOrDefault(terminal, Map.of()).getOrDefault(index, Expression.ZERO);
  }

  /** Day-ahead: the most that the components so far can put into all terminals of a kind. */
  public double mostSupplied(Terminal terminal) {
    return readings.supplies.stream()
        .filter(supply -> supply.terminal() == terminal)
        .mapToDouble(supply -> Math.max(0, Program.ceiling(supply.amount(), decisions)))
        .sum();
  }

  public Expression report(Quantity quantity, int element, Expression value) {
    readings.put(quantity, element, value);
    return value;
  }

  /** Adds to what the components so far have reported. */
  public void reportMore(Quantity quantity, int element, Expression value) {
    report(quantity, element, reported(quantity, element).plus(value));
  }

  /** The most that a day-ahead expression in decisions alone can be, by their ranges. */
  public double ceiling(Expression direct) {
    return Program.ceiling(direct, decisions);
  }

  /** What the components so far have reported. */
  public Expression reported(Quantity quantity, int element) {
    return readings.get(quantity, element);
  }

  /** Those that the components so far have added. */
  public List<Decision> decisions() {
    return List.copyOf(decisions);
  }

  /** Refuses what the solver would get wrong: see {@link StageRules}. */
  public Program finish() {
    new StageRules(dayAhead == null ? 0 : dayAhead.leaves(), inputs, isDayAhead())
        .check(decisions, states, constraints, fixedCosts);

    int leaves = inputs + decisions.size();
    int slots = leaves + states.size();
    return new Program(
        inputs,
        decisions,
        new Equations(states, constraints, slots, interner),
        fixedCosts,
        readings.pack(period, leaves, slots, interner),
        scales,
        interner);
  }

  /** A decision while it is being described. Unless told otherwise, it is 0 and free of charge. */
  public final class Draft {
    private final String name;
    private final double unit;
    private Decision.Role role = Decision.Role.ORDINARY;
    private double reach = UNLIMITED;
    private double lower;
    private Expression upper = Expression.ZERO;
    private Decision.Cost cost = new Decision.Cost(Decision.Account.REGULATION, 0, null);
    private @Nullable OperatingLimit lowerLimit;
    private @Nullable OperatingLimit upperLimit;

    private Draft(String name, double unit) {
      this.name = name;
      this.unit = unit;
    }

    public Draft as(Decision.Role newRole) {
      role = newRole;
      return this;
    }

    public Draft from(OperatingLimit limit) {
      lowerLimit = limit;
      return from(limit.modelBound());
    }

    /** A bound that no cell gave. */
    public Draft from(double least) {
      lower = least / unit;
      return this;
    }

    public Draft upTo(OperatingLimit limit) {
      return upTo(Expression.constant(limit.modelBound()), limit);
    }

    public Draft upTo(Expression most, @Nullable OperatingLimit limit) {
      upper = most.times(1 / unit);
      upperLimit = limit;
      return this;
    }

    public Draft costing(Decision.Account account, double pricePerHour) {
      cost = new Decision.Cost(account, pricePerHour * unit * perHour(), null);
      return this;
    }

    public Draft costing(Decision.Account account, CostCurve costPerHour) {
      cost = new Decision.Cost(account, 0, new Curve(costPerHour, period, unit, perHour()));
      return this;
    }

    private static @Nullable OperatingLimit standingIn(@Nullable OperatingLimit limit) {
      return limit == null ? null : limit.as(OperatingLimit.Kind.STAND_IN);
    }

    /** Returns the decision in the user's units. */
    public Expression add() {
      boolean constant = upper.size() == 0;
      if (lower <= -reach && (!constant || upper.offset() > -reach)) {
        lower = -reach;
        lowerLimit = standingIn(lowerLimit);
      }
      if (constant && upper.offset() >= reach && lower < reach) {
        upper = Expression.constant(reach);
        upperLimit = standingIn(upperLimit);
      }
      decisions.add(
          new Decision(
              interner.shared(name),
              role,
              unit,
              lower,
              upper,
              cost.curve() == null ? interner.shared(cost) : cost,
              lowerLimit == null ? null : interner.limit(lowerLimit),
              upperLimit == null ? null : interner.limit(upperLimit)));
      return Expression.node(inputs + decisions.size() - 1).times(unit);
    }
  }
}
