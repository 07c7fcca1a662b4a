package org.drrim.solve.recourse;

import java.util.List;
import java.util.Map;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Q for one period: the least cost of meeting an outcome, given a schedule.
 *
 * <p>Slack in the elastic LP does not yet mean infeasible, since the penalty may be too low. A
 * second LP, which minimises slack alone, decides; and the penalty rises until the two agree. If a
 * high penalty is still worth paying, the slack is held to what that second LP needed.
 */
public final class RealTime {
  private static final double FIRST_PENALTY = 20;
  private static final int MOST_RAISES = 4;

  private final int period;
  private final Program program;
  private final ElasticLp priced;
  private final @Nullable Restriction restriction;
  private final int scheduleSize;
  private final Monitor monitor;
  private double[] schedule = new double[0];
  private @Nullable ElasticLp leastBreach;
  private int raises;
  private boolean met;

  /**
   * What a restriction costs: by each constraint's margin, and for a unit of each decision's span.
   */
  public record RestrictionCost(Map<Integer, Double> byMargin, double[] reducedCosts) {}

  public RealTime(SystemModel model, int period, Monitor monitor) {
    this(model.realTime(period), model.dayAhead(period).leaves(), period, monitor);
  }

  /** For a program whose first inputs are the schedule. */
  public RealTime(Program program, int scheduleSize, int period, Monitor monitor) {
    this(program, scheduleSize, period, null, monitor);
  }

  private RealTime(
      Program program,
      int scheduleSize,
      int period,
      @Nullable Restriction restriction,
      Monitor monitor) {
    this.program = program;
    this.scheduleSize = scheduleSize;
    this.monitor = monitor;
    this.period = period;

    double dearest =
        program.decisions().stream()
            .mapToDouble(decision -> Math.abs(decision.price()))
            .reduce(1, Math::max);
    priced =
        new ElasticLp(program, scheduleSize, true, FIRST_PENALTY * dearest, restriction, monitor);
    this.restriction = restriction;
  }

  /** It is built when it is first needed, which for most programs is never. */
  private ElasticLp feasibility() {
    if (leastBreach == null) {
      leastBreach = new ElasticLp(program, scheduleSize, false, 1, restriction, monitor);
      leastBreach.setSchedule(schedule);
    }
    return leastBreach;
  }

  public void setSchedule(double[] newSchedule) {
    schedule = newSchedule;
    priced.setSchedule(schedule);
    if (leastBreach != null) {
      leastBreach.setSchedule(schedule);
    }
  }

  /**
   * Says whether the outcome can be met. If not, the dispatch breaks its limits as little as pays.
   */
  public boolean solve(double[] outcome) {
    met = meets(outcome);
    return met;
  }

  private boolean meets(double[] outcome) {
    priced.solve(outcome);
    if (priced.slack() <= WorkingSet.BROKEN) {
      return true;
    }
    feasibility().solve(outcome);
    if (feasibility().slack() > WorkingSet.BROKEN) {
      return false;
    }
    for (; raises < MOST_RAISES && priced.slack() > WorkingSet.BROKEN; raises++) {
      priced.raisePenalty(10);
      priced.solve(outcome);
    }
    if (priced.slack() > WorkingSet.BROKEN) {
      priced.solveWithSlackOfAtMost(feasibility().slack() + WorkingSet.TOLERANCE, outcome);
    }
    return true;
  }

  public double[] schedule() {
    return schedule;
  }

  public Monitor monitor() {
    return monitor;
  }

  public int period() {
    return period;
  }

  /**
   * A lower bound on Q from the duals. Where the outcome cannot be met, it counts a penalty for the
   * broken limits.
   */
  public double value() {
    return priced.value();
  }

  /** What the dispatch costs, without any penalty: an upper bound on Q where the outcome is met. */
  public double cost() {
    return priced.cost();
  }

  /** Of the decisions in the last dispatch. */
  public double[] reducedCosts() {
    return priced.reducedCosts();
  }

  /** The limits that hold up the cost of the last dispatch. */
  public List<Binding> bindings() {
    return priced.bindings(period);
  }

  public Piece piece() {
    return priced.piece();
  }

  public Dispatch dispatch() {
    return priced.dispatch();
  }

  /** After an outcome that cannot be met: a function that is at most 0 wherever one can. */
  public Piece breach() {
    return feasibility().piece();
  }

  /**
   * After an outcome that cannot be met: the breach at any outcome, as a function of the schedule.
   */
  FeasibilityCut feasibilityCut(double[] outcome, List<Binding> conflict) {
    ScheduleSlope slope = feasibility().scheduleSlope();
    return new FeasibilityCut(
        feasibility().sum(List.of(slope), new double[] {1}),
        breach().at(outcome) - feasibility().along(slope),
        outcome,
        conflict);
  }

  /** The tangent of the last dispatch's cost in the schedule, moved to pass through a value. */
  OptimalityCut optimalityCut(double value) {
    ScheduleSlope slope = priced.scheduleSlope();
    return new OptimalityCut(
        priced.sum(List.of(slope), new double[] {1}), value - priced.along(slope), 0);
  }

  ElasticLp priced() {
    return priced;
  }

  /** After an outcome that cannot be met: the limits in conflict. */
  public List<Binding> conflict() {
    return feasibility().bindings(period);
  }

  /** Of the last dispatch, or of the least breach where it breaks limits. */
  public RestrictionCost restrictionCost() {
    ElasticLp lp = met ? priced : feasibility();
    return new RestrictionCost(lp.marginCosts(), lp.reducedCosts());
  }

  /** The same period at the same schedule, under a restriction. */
  public RealTime restricted(Restriction restriction) {
    RealTime restricted = new RealTime(program, scheduleSize, period, restriction, monitor);
    restricted.setSchedule(schedule);
    return restricted;
  }

  /** Takes note that the restriction's margins have changed. */
  public void refresh() {
    setSchedule(schedule);
  }

  public Program program() {
    return program;
  }

  public WorkingSet workingSet() {
    return priced.workingSet();
  }
}
