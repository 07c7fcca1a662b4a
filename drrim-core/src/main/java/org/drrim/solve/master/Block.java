package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.Terms;
import org.drrim.math.Vectors;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OptimalityCut;
import org.drrim.solve.recourse.WorkingSet;
import org.jspecify.annotations.Nullable;

/** One period's columns and rows within a master LP. */
public final class Block implements ScheduleRows {
  /** What a working set has gained. With new columns the LP's bound does not hold. */
  public enum Growth {
    NONE,
    ROWS,
    COLUMNS;

    public boolean any() {
      return this != NONE;
    }
  }

  private static final int ROWS_AT_ONCE = 3;

  private final PeriodMaster master;
  private final LinearProgram lp;
  private final Aim aim;
  private final Form form;
  private final MergedColumns merged;
  private final Terms[] decisions;
  private final int[] firstColumn;
  private final int[] present;
  private final Map<Integer, double[]> slopeByRow = new LinkedHashMap<>();
  private final int firstRow;
  private int limitRows;
  private int firstCut;
  private final Map<CutPool, int[]> cutRows = new HashMap<>();

  /** Adds the columns. With a schedule, the decisions in ties' equations are held at it. */
  Block(PeriodMaster master, LinearProgram lp, Aim aim, Form form, double @Nullable [] held) {
    this.form = form;
    this.master = master;
    this.lp = lp;
    this.aim = aim;
    boolean merges = form == Form.INTEGER && aim == Aim.COST && master.mayMerge();
    label("merged");
    merged = new MergedColumns(program().decisions(), at -> merges && !master.isHeld(at), lp);
    decisions = new Terms[program().leaves()];
    firstColumn = new int[decisions.length + 1];
    for (int index = 0; index < decisions.length; index++) {
      firstColumn[index] = lp.columns();
      decisions[index] = addColumns(index, held);
    }
    firstColumn[decisions.length] = lp.columns();
    present =
        IntStream.range(0, decisions.length)
            .filter(index -> !decisions[index].isConstant() || decisions[index].constant() != 0)
            .toArray();
    firstRow = lp.rows();
  }

  private Terms addColumns(int index, double @Nullable [] held) {
    Decision decision = program().decisions().get(index);
    CostTangents tangents = master.tangentsOf(index);
    OptionalDouble integer = master.heldInteger(index);
    if (integer.isPresent()) {
      return constant(decision, integer.getAsDouble());
    }
    if (held != null && master.isHeld(index)) {
      return constant(decision, held[index]);
    }
    if (tangents != null && aim == Aim.COST) {
      return tangents.addTo(lp);
    }
    label(index);
    // Reduced costs do not tell which columns an integer program can do without.
    boolean wanted =
        master.set().isActive(index)
            || (form == Form.INTEGER && decision.role() == Decision.Role.SELDOM);
    if (!wanted || merged.contains(index) || decision.upper().offset() <= decision.lower()) {
      return constant(decision, decision.lower());
    }
    Terms column =
        lp.addVariable(
            decision.lower(), decision.upper().offset(), aim == Aim.COST ? decision.price() : 0);
    // The ties make starts and stops whole where the states are, unless the ties have slack.
    boolean implied = aim == Aim.COST && decision.isStartOrStop();
    if (form == Form.INTEGER && decision.role() == Decision.Role.INTEGER && !implied) {
      lp.markInteger(lp.columns() - 1);
    }
    return column;
  }

  private Terms constant(Decision decision, double value) {
    lp.addFixedCost(aim == Aim.COST ? decision.costAt(value) : 0);
    return Terms.of(value);
  }

  public int period() {
    return master.period();
  }

  public LinearProgram lp() {
    return lp;
  }

  Program program() {
    return master.program();
  }

  /** Adds tangents where they miss a solution's cost by more than a tolerance, and says so. */
  public boolean refineCosts(LpSolution solution, double tolerance) {
    return master.refineCosts(schedule(solution), tolerance);
  }

  /** Lets a solver know what is added next in the next LP, and so start from its last basis. */
  void label(Object part) {
    lp.label(List.of(master.period(), part));
  }

  /**
   * slope·x + constant in the LP's columns. The slope may be longer than the schedule, or shorter.
   */
  Terms linear(double[] slope, double constant) {
    Terms terms = new Terms();
    terms.addConstant(constant);
    for (int index : present) {
      if (index < slope.length && slope[index] != 0) {
        terms.add(decisions[index], slope[index]);
      }
    }
    merged.addLeast(terms, slope);
    return terms;
  }

  Terms linear(Expression direct) {
    return linear(slopeOf(direct), direct.offset());
  }

  private double[] slopeOf(Expression direct) {
    double[] slope = new double[decisions.length];
    direct.addSlopes(1, slope);
    return slope;
  }

  /** Counts a row that was written elsewhere in the reduced costs. */
  void count(int row, Expression part) {
    slopeByRow.put(row, slopeOf(part));
  }

  void addAtMost(Expression direct, double most) {
    lp.addRow(linear(direct), Double.NEGATIVE_INFINITY, most);
  }

  /** Charges a price for each unit that a decision lies from a schedule's. */
  void addDistance(double[] schedule, double price) {
    for (int index : present) {
      if (!decisions[index].isConstant()
          && program().decisions().get(index).cost().account() != Decision.Account.CURVATURE) {
        Terms move = lp.addVariable(0, Double.POSITIVE_INFINITY, price);
        move.add(lp.addColumn(0, Double.POSITIVE_INFINITY, price), -1);
        move.add(decisions[index], -1);
        lp.addRow(move, -schedule[index], -schedule[index]);
      }
    }
  }

  /** Minus the most that the decisions with no column could save, at a solution's prices. */
  double idleSaving(LpSolution solution) {
    return master.set().idleSaving(reducedCosts(solution), new double[program().slots()]);
  }

  /** Adds the working set's rows and the feasibility cuts, each with some leeway for round-off. */
  void addLimits(double leeway) {
    label("slack");
    int slack = aim == Aim.COST ? -1 : lp.addColumn(0, Double.POSITIVE_INFINITY, 1);
    for (WorkingSet.LimitRow row : master.set().rows()) {
      label(row.slope());
      Terms terms = linear(row.slope(), row.offset());
      boolean balance = row.constraint().isBalance();
      if (aim == Aim.DAY_AHEAD_SLACK) {
        terms.add(balance ? lp.addColumn(0, Double.POSITIVE_INFINITY, 1) : slack, -1);
        if (balance) {
          terms.add(lp.addColumn(0, Double.POSITIVE_INFINITY, 1), 1);
        }
      }
      // A row that nothing here can move is as exact as the values that are held.
      double room = terms.isConstant() ? WorkingSet.BROKEN : leeway;
      boolean bothWays = balance && merged.isEmpty();
      slopeByRow.put(
          lp.addRow(terms, bothWays ? -room : Double.NEGATIVE_INFINITY, room), row.slope());
      if (balance && !bothWays) {
        double[] opposite = Vectors.times(-1, row.slope());
        slopeByRow.put(
            lp.addRow(linear(opposite, -row.offset()), Double.NEGATIVE_INFINITY, room), opposite);
      }
    }
    limitRows = slopeByRow.size();
    for (FeasibilityCut cut :
        aim == Aim.DAY_AHEAD_SLACK ? List.<FeasibilityCut>of() : master.feasibilityCuts()) {
      label(cut.slope());
      Terms terms = linear(cut.slope(), cut.constant());
      if (aim == Aim.REAL_TIME_SLACK) {
        terms.add(slack, -1);
      }
      slopeByRow.put(lp.addRow(terms, Double.NEGATIVE_INFINITY, leeway), cut.slope());
    }
    firstCut = slopeByRow.size();
    if (aim == Aim.COST) {
      addTerm("outages", master.outages().cuts(), new Terms());
    }
  }

  /** Adds the second-stage term θ with its cuts. */
  void addCuts(Terms distancePrice) {
    addTerm("theta", master.cuts(), distancePrice);
  }

  private void addTerm(String name, CutPool pool, Terms distancePrice) {
    List<OptimalityCut> cuts = form == Form.INTEGER ? pool.forIntegers() : pool.optimalityCuts();
    if (cuts.isEmpty()) {
      lp.addFixedCost(pool.floor());
      return;
    }
    label(name);
    int theta = lp.addColumn(pool.floor(), Double.POSITIVE_INFINITY, 1);
    int[] rows = new int[cuts.size()];
    for (int index = 0; index < rows.length; index++) {
      OptimalityCut cut = cuts.get(index);
      label(cut.slope());
      Terms terms = linear(cut.slope(), cut.constant());
      terms.add(distancePrice, -cut.distance());
      terms.add(theta, -1);
      rows[index] = lp.addAtMostZero(terms);
      slopeByRow.put(rows[index], cut.slope());
    }
    if (form != Form.INTEGER) {
      cutRows.put(pool, rows);
    }
  }

  @Override
  public int addRow(double[] slope, Terms rest, double lower) {
    Terms terms = linear(slope, 0);
    terms.add(rest, 1);
    int row = lp.addRow(terms, lower, 0);
    slopeByRow.put(row, slope);
    return row;
  }

  /** The period's schedule, exactly within its bounds. */
  public double[] schedule(LpSolution solution) {
    double[] schedule = new double[decisions.length];
    for (int index : present) {
      Decision decision = program().decisions().get(index);
      schedule[index] =
          Math.max(
              decision.lower(),
              Math.min(decision.upper().offset(), decisions[index].valueAt(solution.values())));
    }
    return schedule;
  }

  /** Each decision's cost less what its rows pay for it; 0 for one between its bounds. */
  public double[] reducedCosts(LpSolution solution) {
    double[] reduced = new double[decisions.length];
    Arrays.setAll(reduced, index -> aim == Aim.COST ? program().decisions().get(index).price() : 0);
    slopeByRow.forEach(
        (row, slope) -> {
          if (solution.prices()[row] != 0) {
            Vectors.addTo(reduced, -solution.prices()[row], slope);
          }
        });
    for (int index = 0; index < reduced.length; index++) {
      if (firstColumn[index + 1] > firstColumn[index]) {
        reduced[index] =
            Math.max(0, solution.reducedCosts()[firstColumn[index]])
                + Math.min(0, solution.reducedCosts()[firstColumn[index + 1] - 1]);
      }
    }
    return reduced;
  }

  /** Lets the working set learn from a solution. */
  public Growth learn(LpSolution solution) {
    double[] values = Dispatch.of(program(), schedule(solution)).values();
    cutRows.forEach(
        (pool, rows) ->
            IntStream.range(0, rows.length)
                .filter(cut -> solution.prices()[rows[cut]] != 0)
                .forEach(pool::markUsed));
    if (merged.isUsed(solution.values())) {
      master.stopMerging();
      return Growth.COLUMNS;
    }
    double slack =
        aim == Aim.DAY_AHEAD_SLACK ? solution.values()[firstColumn[decisions.length]] : 0;
    boolean moreColumns = master.set().activateWanted(reducedCosts(solution), values);
    boolean moreRows = master.set().addBroken(values, slack, ROWS_AT_ONCE);
    return moreColumns ? Growth.COLUMNS : moreRows ? Growth.ROWS : Growth.NONE;
  }

  public List<Binding> bindings(LpSolution solution) {
    double[] values = Dispatch.of(program(), schedule(solution)).values();
    List<Binding> bindings =
        new ArrayList<>(
            master
                .set()
                .bindings(
                    master.period(),
                    values,
                    Arrays.copyOfRange(solution.prices(), firstRow, firstRow + limitRows),
                    reducedCosts(solution)));
    List<FeasibilityCut> cuts = master.feasibilityCuts();
    for (int row = limitRows; row < firstCut && aim == Aim.COST; row++) {
      double price = -solution.prices()[firstRow + row];
      if (price > Binding.SMALLEST_PRICE) {
        bindings.addAll(master.outages().bindings(cuts.get(row - limitRows), price));
      }
    }
    return bindings;
  }

  /** The feasibility cut with the largest multiplier, if any has one. */
  Optional<FeasibilityCut> hardestCut(LpSolution solution) {
    int hardest = -1;
    double largest = Binding.SMALLEST_PRICE;
    for (int row = limitRows; row < firstCut; row++) {
      if (-solution.prices()[firstRow + row] > largest) {
        largest = -solution.prices()[firstRow + row];
        hardest = row - limitRows;
      }
    }
    return hardest < 0 ? Optional.empty() : Optional.of(master.feasibilityCuts().get(hardest));
  }
}
