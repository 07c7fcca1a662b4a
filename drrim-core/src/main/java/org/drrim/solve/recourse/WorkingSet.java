package org.drrim.solve.recourse;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.Comparator;
import java.util.List;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.program.Constraint;
import org.drrim.program.Decision;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Tangent;
import org.drrim.solve.plan.Binding;
import org.jspecify.annotations.Nullable;

/** The part of a program that an LP has needed so far: limits once broken, columns once wanted. */
public final class WorkingSet {
  /** Rows are scaled to one solver's unit of the decision that moves them most. */
  public static final double TOLERANCE = 3e-8;

  /** More slack than this, in all, is a broken limit and not round-off. */
  public static final double BROKEN = 2e-7;

  /** A reduced cost that earns a column, beside usual prices of about 50. */
  private static final double WANTED = 1e-7;

  private static final int COLUMNS_AT_ONCE = 4;
  private static final int SCALES_AT_ONCE = 8;
  private static final double[] NO_BREACHES = {};

  /** slope·leaves + offset ≤ 0, or = 0: a tangent of a constraint, divided by a scale. */
  public record LimitRow(
      int index,
      Constraint constraint,
      double[] slope,
      double offset,
      double scale,
      List<OperatingLimit> through) {}

  private final Program program;
  private final List<LimitRow> rows = new ArrayList<>();
  private final BitSet constraintsWithRows = new BitSet();
  private final boolean[] active;
  private final double[] scales;
  private final @Nullable Restriction restriction;

  public WorkingSet(Program program) {
    this(program, null);
  }

  WorkingSet(Program program, @Nullable Restriction restriction) {
    this.restriction = restriction;
    this.program = program;
    active = new boolean[program.decisions().size()];
    for (int index = 0; index < active.length; index++) {
      Decision.Role role = program.decisions().get(index).role();
      active[index] = role != Decision.Role.SELDOM && role != Decision.Role.MARGINAL;
    }
    scales = new double[program.constraintCount()];
    double[] origin = new double[program.slots()];
    for (int index = 0; index < scales.length; index++) {
      if (program.isBalance(index)) {
        add(index, origin);
      }
    }
  }

  /**
   * The same set for a program that is linear about another point. A row through a kink is one of
   * many tangents and stays as it is, since no linear model has kinks of its own.
   */
  public WorkingSet about(Program moved) {
    WorkingSet next = new WorkingSet(moved);
    System.arraycopy(active, 0, next.active, 0, active.length);
    for (LimitRow row : rows) {
      if (!row.constraint().isBalance() && program.isLinear(row.constraint().excess())) {
        next.add(row.index(), new double[moved.slots()]);
      } else if (!row.constraint().isBalance()) {
        next.rows.add(
            new LimitRow(
                row.index(),
                row.constraint(),
                Arrays.copyOf(row.slope(), moved.leaves()),
                row.offset(),
                row.scale(),
                row.through()));
        next.constraintsWithRows.set(row.index());
      }
    }
    return next;
  }

  public List<LimitRow> rows() {
    return rows;
  }

  public BitSet constraintsWithRows() {
    return (BitSet) constraintsWithRows.clone();
  }

  public boolean isActive(int decision) {
    return active[decision];
  }

  /**
   * Adds rows for limits that evaluated values break by more than a slack: all that are written in
   * leaves alone, and the worst few of the rest, since those along a feeder are nearly parallel.
   */
  public boolean addBroken(double[] values, double slack, int most) {
    double[] breaches = breaches(values, slack);
    int before = rows.size();
    int indirect = 0;
    for (int index = worst(breaches); index >= 0; index = worst(breaches)) {
      breaches[index] = 0;
      boolean direct = program.constraints().get(index).excess().isDirect();
      if ((direct || indirect < most) && add(index, values) && !direct) {
        indirect++;
      }
    }
    return rows.size() > before;
  }

  /**
   * Adds a row for each limit that an integer switches, and for each device's limit that is written
   * in decisions alone. Such rows are few or short.
   */
  public void addDirectLimits() {
    double[] origin = new double[program.slots()];
    for (int index = 0; index < scales.length; index++) {
      Expression excess = program.constraints().get(index).excess();
      if (!constraintsWithRows.get(index)
          && (isSwitched(excess)
              || (excess.isDirect()
                  && program.ceiling(excess) > 0
                  && program.limit(index).kind() != OperatingLimit.Kind.NETWORK))) {
        add(index, origin);
      }
    }
  }

  private boolean isSwitched(Expression excess) {
    return IntStream.range(0, excess.size())
        .map(term -> excess.slot(term, program.slots()) - program.inputs())
        .filter(index -> index >= 0 && index < active.length)
        .anyMatch(index -> program.decisions().get(index).role() == Decision.Role.INTEGER);
  }

  /**
   * In the units of their rows; none at all where nothing is broken, which is usual. A row's scale
   * takes a sweep to find, so of those that have none yet only the most broken are looked at.
   */
  private double[] breaches(double[] values, double slack) {
    double[] excesses = NO_BREACHES;
    List<Integer> unscaled = new ArrayList<>();
    for (int index = 0; index < scales.length; index++) {
      double excess = excess(index, values);
      if (excess > 0 && excess > (slack + TOLERANCE) * scales[index] && !program.isBalance(index)) {
        excesses = excesses.length == 0 ? new double[scales.length] : excesses;
        excesses[index] = scales[index] == 0 ? excess : excess / scales[index];
        if (scales[index] == 0) {
          unscaled.add(index);
        }
      }
    }
    double[] breaches = excesses;
    unscaled.sort(
        Comparator.comparingDouble(
            index -> -breaches[index] / program.rowScale(program.limit(index), 0)));
    int found = 0;
    for (int index : unscaled) {
      double breach = found < SCALES_AT_ONCE ? breaches[index] / scale(index, values) : 0;
      breaches[index] = breach > slack + TOLERANCE ? breach : 0;
      found += breaches[index] > 0 && !program.constraints().get(index).excess().isDirect() ? 1 : 0;
    }
    return breaches;
  }

  /** The index of the largest amount above 0, or -1. */
  private static int worst(double[] amounts) {
    int worst = -1;
    double largest = 0;
    for (int index = 0; index < amounts.length; index++) {
      if (amounts[index] > largest) {
        largest = amounts[index];
        worst = index;
      }
    }
    return worst;
  }

  private double excess(int index, double[] values) {
    double excess = program.excess(index, values);
    return restriction != null && restriction.mayExceed(index, -excess)
        ? excess + restriction.margin(index)
        : excess;
  }

  /** Adds a row for a constraint at evaluated values, unless it is there already. */
  public boolean add(int index, double[] values) {
    Constraint constraint = program.constraints().get(index);
    Tangent tangent = program.tangent(constraint.excess(), values);
    double scale = scale(index, values);
    double[] slope = new double[program.leaves()];
    Vectors.addTo(slope, 1 / scale, tangent.slope());
    double offset = tangent.offset() / scale;
    for (LimitRow row : rows) {
      if (row.offset() == offset && Arrays.equals(row.slope(), slope)) {
        return false;
      }
    }
    constraintsWithRows.set(index);
    return rows.add(
        new LimitRow(index, constraint, program.shared(slope), offset, scale, tangent.through()));
  }

  private double scale(int index, double[] values) {
    if (scales[index] == 0) {
      scales[index] =
          Vectors.largestSize(
              program.tangent(program.constraints().get(index).excess(), values).slope());
      scales[index] = program.rowScale(program.limit(index), scales[index]);
    }
    return scales[index];
  }

  /** Gives columns to the few idle decisions that would lower the cost fastest. */
  public boolean activateWanted(double[] reducedCosts, double[] values) {
    boolean any = false;
    for (int index = 0; index < active.length && !any; index++) {
      any = isWanted(index, reducedCosts, values);
    }
    if (any) {
      activateBest(reducedCosts, values);
    }
    return any;
  }

  private void activateBest(double[] reducedCosts, double[] values) {
    double[] gains = new double[active.length];
    int seldom = 0;
    for (int index = 0; index < gains.length; index++) {
      gains[index] = isWanted(index, reducedCosts, values) ? -reducedCosts[index] : 0;
      seldom +=
          active[index] && program.decisions().get(index).role() == Decision.Role.SELDOM ? 1 : 0;
    }
    for (int left = COLUMNS_AT_ONCE + seldom / 2; left > 0 && worst(gains) >= 0; left--) {
      active[worst(gains)] = true;
      gains[worst(gains)] = 0;
    }
  }

  int[] activeColumns() {
    int[] columns = new int[active.length];
    int count = 0;
    for (int index = 0; index < active.length; index++) {
      if (active[index]) {
        columns[count++] = index;
      }
    }
    return Arrays.copyOf(columns, count);
  }

  /**
   * Gives a column to every idle decision but the marginal ones, and says whether there was one.
   */
  public boolean activateAll() {
    boolean any = false;
    for (int index = 0; index < active.length; index++) {
      if (!active[index] && program.decisions().get(index).role() == Decision.Role.SELDOM) {
        active[index] = true;
        any = true;
      }
    }
    return any;
  }

  /** Minus the most that the decisions with no column could save. */
  public double idleSaving(double[] reducedCosts, double[] values) {
    double saving = 0;
    for (int index = 0; index < active.length; index++) {
      if (!active[index] && reducedCosts[index] < 0) {
        saving += reducedCosts[index] * program.decisions().get(index).upperAt(values);
      }
    }
    return saving;
  }

  private boolean isWanted(int index, double[] reducedCosts, double[] values) {
    return !active[index]
        && reducedCosts[index] < -WANTED
        && program.decisions().get(index).upperAt(values) > 0;
  }

  /**
   * The limits that carry a multiplier, given the rows' prices and the decisions' reduced costs.
   */
  public List<Binding> bindings(
      int period, double[] values, double[] prices, double[] reducedCosts) {
    List<Binding> bindings = new ArrayList<>();
    for (int index = 0; index < prices.length; index++) {
      LimitRow row = rows.get(index);
      if (Math.abs(prices[index]) > Binding.SMALLEST_PRICE) {
        double excess =
            row.constraint().excess().valueAt(values)
                + (restriction == null ? 0 : restriction.margin(row.index()));
        boolean broken =
            (row.constraint().isBalance() ? Math.abs(excess) : excess) > BROKEN * row.scale() / 2;
        double price = program.scales().money() * Math.abs(prices[index]) / row.scale();
        bindings.add(new Binding(period, row.constraint().limit(), price, broken ? excess : 0));
        row.through().forEach(limit -> bindings.add(new Binding(period, limit, price, 0)));
      }
    }
    for (int index = 0; index < reducedCosts.length; index++) {
      Decision decision = program.decisions().get(index);
      OperatingLimit limit =
          reducedCosts[index] > 0 ? decision.lowerLimit() : decision.upperLimit();
      if (limit != null && Math.abs(reducedCosts[index]) > Binding.SMALLEST_PRICE) {
        bindings.add(
            new Binding(
                period,
                limit,
                program.scales().money() * Math.abs(reducedCosts[index]) / decision.unit(),
                0));
      }
    }
    return bindings;
  }
}
