package org.drrim.solve.recourse;

import java.util.List;
import java.util.Map;
import org.drrim.math.Vectors;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * Q for one period: the least cost of meeting an outcome, given a schedule.
 *
 * <p>Slack in the elastic LP does not yet mean infeasible, since the penalty may be too low. A
 * second LP, which minimises slack alone, decides; and the penalty rises until the two agree.
 */
public final class RealTime {
  private static final double FIRST_PENALTY = 20;
  private static final int MOST_RAISES = 4;

  private final int period;
  private final Program program;
  private final ElasticLp priced;
  private final ElasticLp feasibility;
  private final SystemModel model;
  private final Monitor monitor;
  private double[] schedule = new double[0];
  private int raises;

  /**
   * What a restriction costs: by each constraint's margin, and for a unit of each decision's depth.
   */
  public record Sacrifice(Map<Integer, Double> byMargin, double[] reducedCosts) {}

  public RealTime(SystemModel model, int period, Monitor monitor) {
    this(model, period, null, monitor);
  }

  private RealTime(
      SystemModel model, int period, @Nullable Restriction restriction, Monitor monitor) {
    this.model = model;
    this.monitor = monitor;
    this.period = period;
    program = model.realTime(period);
    int scheduleSize = model.dayAhead(period).leaves();
    double dearest = program.decisions().stream().mapToDouble(Decision::price).reduce(1, Math::max);
    priced =
        new ElasticLp(program, scheduleSize, true, FIRST_PENALTY * dearest, restriction, monitor);
    feasibility = new ElasticLp(program, scheduleSize, false, 1, restriction, monitor);
  }

  public void setSchedule(double[] newSchedule) {
    schedule = newSchedule;
    priced.setSchedule(schedule);
    feasibility.setSchedule(schedule);
  }

  /**
   * Says whether the outcome can be met. If not, the dispatch breaks its limits as little as pays.
   */
  public boolean solve(double[] outcome) {
    priced.solve(outcome);
    if (priced.slack() <= WorkingSet.BROKEN) {
      return true;
    }
    feasibility.solve(outcome);
    if (feasibility.slack() > WorkingSet.BROKEN) {
      return false;
    }
    for (; raises < MOST_RAISES && priced.slack() > WorkingSet.BROKEN; raises++) {
      priced.raisePenalty(10);
      priced.solve(outcome);
    }
    return true;
  }

  /** Q, or where the outcome cannot be met, the cost with a penalty for the broken limits. */
  public double value() {
    return priced.value();
  }

  /** What the dispatch costs, without any penalty. */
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
    return feasibility.piece();
  }

  /** The breach at an outcome, as a function of the schedule. */
  FeasibilityCut cutAt(double[] outcome) {
    Piece breach = breach();
    ScheduleSlope slope = feasibility.scheduleSlope();
    return new FeasibilityCut(
        feasibility.sum(List.of(slope), new double[] {1}),
        breach.intercept() - feasibility.along(slope) + Vectors.dot(breach.outcomeSlope(), outcome),
        outcome);
  }

  ElasticLp priced() {
    return priced;
  }

  /** After an outcome that cannot be met: the limits in conflict. */
  public List<Binding> conflict() {
    return feasibility.bindings(period);
  }

  /** Whether the last dispatch keeps every limit. It may not, where no penalty was high enough. */
  public boolean keepsLimits() {
    return priced.slack() <= WorkingSet.BROKEN;
  }

  /** Of the last dispatch, or of the least breach where it breaks limits. */
  public Sacrifice sacrifice() {
    ElasticLp lp = keepsLimits() ? priced : feasibility;
    return new Sacrifice(lp.marginCosts(), lp.reducedCosts());
  }

  /** The same period at the same schedule, under a restriction. */
  public RealTime restricted(Restriction restriction) {
    RealTime restricted = new RealTime(model, period, restriction, monitor);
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
