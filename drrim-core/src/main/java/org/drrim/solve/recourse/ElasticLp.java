package org.drrim.solve.recourse;

import java.util.Arrays;
import java.util.List;
import java.util.Map;
import java.util.TreeMap;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Terms;
import org.drrim.math.Sparse;
import org.drrim.math.Vectors;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * One period of real time as a small warm LP, whose limits give way at a penalty. The schedule and
 * the outcome enter only its ranges.
 */
final class ElasticLp {
  private final Program program;
  private final int scheduleSize;
  private final boolean priced;
  private final Monitor monitor;
  private final @Nullable Restriction restriction;
  private final WorkingSet set;
  private final double[] values;
  private final double[] costs;
  private final double[] reducedCosts;

  private double[] scheduleParts = new double[0];
  private double[] alongRows = new double[0];
  private int[] columns = new int[0];
  private double[] prices = new double[0];
  private final LpSolver solver = LpSolver.forSmallPrograms();
  private LinearProgram lp;
  private double penalty;
  private double mostSlack = Double.POSITIVE_INFINITY;
  private double value;
  private double cost;
  private double slack;

  /** Unless it is priced, it minimises its slack alone. */
  ElasticLp(
      Program program,
      int scheduleSize,
      boolean priced,
      double penalty,
      @Nullable Restriction restriction,
      Monitor monitor) {
    this.restriction = restriction;
    this.program = program;
    this.scheduleSize = scheduleSize;
    this.priced = priced;
    this.penalty = penalty;
    this.monitor = monitor;
    set = new WorkingSet(program, restriction);
    values = new double[program.slots()];
    costs =
        program.decisions().stream()
            .mapToDouble(decision -> priced ? decision.price() : 0)
            .toArray();
    reducedCosts = new double[costs.length];
    lp = build();
  }

  void setSchedule(double[] schedule) {
    System.arraycopy(schedule, 0, values, 0, scheduleSize);
    priceSchedule();
  }

  private void priceSchedule() {
    double[] schedule = Arrays.copyOf(values, scheduleSize);
    scheduleParts = new double[set.rows().size()];
    alongRows = new double[scheduleParts.length];
    for (int index = 0; index < scheduleParts.length; index++) {
      WorkingSet.LimitRow row = set.rows().get(index);
      alongRows[index] = Vectors.dot(schedule, row.slope());
      scheduleParts[index] = row.offset() + margin(row) + alongRows[index];
    }
  }

  private double margin(WorkingSet.LimitRow row) {
    return restriction == null ? 0 : restriction.margin(row.index()) / row.scale();
  }

  private boolean countsFixedCosts() {
    return priced && (restriction == null || restriction.countsFixedCosts());
  }

  /** Infinite unless the decision follows its upper bound. */
  private double span(int decision) {
    return restriction == null ? Double.POSITIVE_INFINITY : restriction.span(decision);
  }

  void raisePenalty(double factor) {
    penalty *= factor;
    lp = build();
  }

  /** For an outcome that is known to need no more slack, with any of the decisions. */
  void solveWithSlackOfAtMost(double most, double[] outcome) {
    set.activateAll();
    mostSlack = most;
    lp = build();
    solve(outcome);
    mostSlack = Double.POSITIVE_INFINITY;
    lp = build();
  }

  private LinearProgram build() {
    LinearProgram built = new LinearProgram();
    columns = set.activeColumns();
    addColumns(built);
    addRows(built, built.addColumn(0, mostSlack, penalty));
    priceSchedule();
    return built;
  }

  private void addColumns(LinearProgram built) {
    for (int index : columns) {
      Decision decision = program.decisions().get(index);
      built.addColumn(decision.lower(), decision.upperAt(values), costs[index]);
    }
  }

  private void addRows(LinearProgram built, int sharedSlack) {
    for (WorkingSet.LimitRow row : set.rows()) {
      Terms terms = inColumns(row.slope());
      if (row.constraint().isBalance()) {
        terms.add(built.addColumn(0, mostSlack, penalty), 1);
        terms.add(built.addColumn(0, mostSlack, penalty), -1);
      } else {
        terms.add(sharedSlack, -1);
      }
      built.addAtMostZero(terms);
    }
  }

  private Terms inColumns(double[] slope) {
    Terms terms = new Terms();
    for (int column = 0; column < columns.length; column++) {
      terms.add(column, slope[program.inputs() + columns[column]]);
    }
    return terms;
  }

  void solve(double[] outcome) {
    monitor.checkpoint();
    System.arraycopy(outcome, 0, values, scheduleSize, outcome.length);
    LpSolution solution = solveOnce(outcome);
    while (learn(solution)) {
      lp = build();
      solution = solveOnce(outcome);
    }
    record(solution);
  }

  /** Takes a solution's values and prices, and says whether the LP lacks a row or a column. */
  private boolean learn(LpSolution solution) {
    takeValues(solution.values());
    program.evaluate(values);
    prices = solution.prices();
    priceDecisions();
    boolean moreRows = set.addBroken(values, solution.values()[columns.length], 1);
    return set.activateWanted(reducedCosts, values) || moreRows;
  }

  private void takeValues(double[] ofColumns) {
    for (int column = 0; column < columns.length; column++) {
      values[program.inputs() + columns[column]] = ofColumns[column];
    }
  }

  private void priceDecisions() {
    System.arraycopy(costs, 0, reducedCosts, 0, costs.length);
    for (int row = 0; row < prices.length; row++) {
      if (prices[row] != 0) {
        Vectors.addPart(reducedCosts, -prices[row], set.rows().get(row).slope(), program.inputs());
      }
    }
  }

  private LpSolution solveOnce(double[] outcome) {
    setColumnRanges();
    setRowRanges(outcome);
    monitor.solved(1);
    return solver
        .solve(lp)
        .optimum()
        .orElseThrow(
            () ->
                new IllegalStateException(
                    "the solver found no optimum of a real-time LP that always has a solution"));
  }

  private void setColumnRanges() {
    for (int column = 0; column < columns.length; column++) {
      Decision decision = program.decisions().get(columns[column]);
      double span = span(columns[column]);
      double upper = decision.upper().valueAt(values);
      double lower = Double.isFinite(span) ? upper - span : decision.lower();
      lp.setColumnRange(column, lower, Double.isFinite(span) ? upper : Math.max(lower, upper));
    }
  }

  private void setRowRanges(double[] outcome) {
    for (int index = 0; index < scheduleParts.length; index++) {
      WorkingSet.LimitRow row = set.rows().get(index);
      double room = -scheduleParts[index] - Vectors.dot(outcome, row.slope(), scheduleSize);
      lp.setRowRange(index, row.constraint().isBalance() ? room : Double.NEGATIVE_INFINITY, room);
    }
  }

  private void record(LpSolution solution) {
    slack = 0;
    for (int column = columns.length; column < solution.values().length; column++) {
      slack += solution.values()[column];
    }
    double fixed = 0;
    if (countsFixedCosts()) {
      for (List<Expression> terms : program.fixedCosts()) {
        fixed += largest(terms).valueAt(values);
      }
    }
    value = solution.bound() + set.idleSaving(reducedCosts, values) + fixed;
    cost = solution.objective() + fixed - penalty * slack;
  }

  private Expression largest(List<Expression> terms) {
    Expression largest = terms.get(0);
    for (Expression term : terms) {
      largest = term.valueAt(values) > largest.valueAt(values) ? term : largest;
    }
    return largest;
  }

  /** The optimum with the penalty: never above the cost of real time with hard limits. */
  double value() {
    return value;
  }

  /** The cost of the dispatch, without the penalty. */
  double cost() {
    return cost;
  }

  double slack() {
    return slack;
  }

  /** A linear function of the outcome that touches the value here, from below. */
  Piece piece() {
    double[] slope = Arrays.copyOfRange(directSlope(), scheduleSize, program.inputs());
    for (int row = 0; row < prices.length; row++) {
      if (prices[row] != 0) {
        Vectors.addPart(slope, -prices[row], set.rows().get(row).slope(), scheduleSize);
      }
    }
    return new Piece(slope, value - Vectors.dot(slope, values, scheduleSize));
  }

  /** With this, the piece stays below the value at every schedule. */
  ScheduleSlope scheduleSlope() {
    return new ScheduleSlope(
        Sparse.of(Vectors.times(-1, prices)),
        Sparse.of(Arrays.copyOf(directSlope(), scheduleSize)));
  }

  /** A slope times the present schedule. */
  double along(ScheduleSlope slope) {
    return slope.ofRows().dot(alongRows) + slope.direct().dot(values);
  }

  /** A weighted sum of slopes, with an entry for each decision of the schedule. */
  double[] sum(List<ScheduleSlope> slopes, double[] weights) {
    double[] ofRows = new double[alongRows.length];
    double[] sum = new double[scheduleSize];
    for (int index = 0; index < weights.length; index++) {
      if (weights[index] > 0) {
        slopes.get(index).ofRows().addTo(ofRows, weights[index]);
        slopes.get(index).direct().addTo(sum, weights[index]);
      }
    }
    for (int row = 0; row < ofRows.length; row++) {
      if (ofRows[row] != 0) {
        Vectors.addPart(sum, ofRows[row], set.rows().get(row).slope(), 0);
      }
    }
    return sum;
  }

  /** What the inputs add to the value through bounds and fixed costs. */
  private double[] directSlope() {
    double[] slope = new double[program.inputs()];
    addBoundSlopes(slope);
    if (countsFixedCosts()) {
      for (List<Expression> terms : program.fixedCosts()) {
        largest(terms).addSlopes(1, slope);
      }
    }
    return slope;
  }

  private void addBoundSlopes(double[] slope) {
    for (int index = 0; index < reducedCosts.length; index++) {
      if (reducedCosts[index] < 0 || Double.isFinite(span(index))) {
        program.decisions().get(index).upper().addSlopes(reducedCosts[index], slope);
      }
    }
  }

  Dispatch dispatch() {
    return new Dispatch(program, values.clone());
  }

  List<Binding> bindings(int period) {
    return set.bindings(period, values, prices, reducedCosts);
  }

  /** What each constraint's margin adds to the value, at the last prices. */
  Map<Integer, Double> marginCosts() {
    Map<Integer, Double> costs = new TreeMap<>();
    for (int row = 0; row < prices.length; row++) {
      if (prices[row] != 0) {
        costs.merge(
            set.rows().get(row).index(), -prices[row] * margin(set.rows().get(row)), Double::sum);
      }
    }
    return costs;
  }

  double[] reducedCosts() {
    return reducedCosts.clone();
  }

  WorkingSet workingSet() {
    return set;
  }
}
