package org.drrim.solve.recourse;

import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.program.Contingency;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.solve.plan.Monitor;
import org.jspecify.annotations.Nullable;

/**
 * One period of real time during an outage, at the forecast. Under AC its equations are made linear
 * about the schedule, and then about each answer that lies far from their point.
 */
public final class OutageRealTime {
  private static final int MOST_MOVES = 5;

  /** By how much the linear model may miss a limit's true value, as a share of that limit. */
  private static final double MOST_DRIFT = 2e-3;

  private final SystemModel model;
  private final int period;
  private final Monitor monitor;
  private final double[] forecast;
  private final boolean scheduled;
  private @Nullable Solver solver;

  private record Solver(SystemModel model, RealTime linear, TrueRealTime truly) {}

  /** For a model from {@link SystemModel#during}. */
  public OutageRealTime(SystemModel model, int period, Monitor monitor) {
    this(model, period, true, monitor);
  }

  private OutageRealTime(SystemModel model, int period, boolean scheduled, Monitor monitor) {
    this.model = model;
    this.period = period;
    this.scheduled = scheduled;
    this.monitor = monitor;
    forecast = new double[scheduled ? model.uncertainty().size() : 0];
  }

  /** The best that the network can do where no schedule holds any unit back. */
  static TrueRealTime.Answer unscheduled(SystemModel model, int period, Monitor monitor) {
    return new OutageRealTime(model, period, false, monitor).answer(new double[0]);
  }

  public TrueRealTime.Answer answer(double[] schedule) {
    return answer(schedule, forecast);
  }

  /** The same at another outcome than the forecast. */
  public TrueRealTime.Answer answer(double[] schedule, double[] outcome) {
    // A linear model of the day ahead may gain decisions, which come before the outcome's places.
    if (solver == null || solver.linear().schedule().length != schedule.length) {
      write(
          scheduled && model.isLinearised()
              ? model.about(Dispatch.of(model.dayAhead(period), schedule))
              : model,
          schedule);
    }
    TrueRealTime.Answer answer = solve(schedule, outcome);
    if (model.isLinearised() && model.contingency().shedding() == Contingency.Shedding.NOTHING) {
      return answer.met() ? answer : atTheLimits(schedule, outcome).orElse(answer);
    }
    for (int move = 0; move < MOST_MOVES && hasDrifted(answer.dispatch()); move++) {
      write(solver().model().about(answer.dispatch()), schedule);
      answer = solve(schedule, outcome);
    }
    return answer;
  }

  private TrueRealTime.Answer solve(double[] schedule, double[] outcome) {
    linear().setSchedule(schedule);
    truly().lp().setSchedule(schedule);
    return truly().answer(outcome);
  }

  /**
   * Where nothing may be shed, a state may be far past the limits, or have no power flow. A tangent
   * there would cut off good schedules. So the point is the state that shedding would restore.
   */
  private Optional<TrueRealTime.Answer> atTheLimits(double[] schedule, double[] outcome) {
    OutageRealTime relieved =
        new OutageRealTime(model.allowing(Contingency.Shedding.IN_FULL), period, monitor);
    TrueRealTime.Answer restored = relieved.answer(schedule, outcome);
    if (!restored.met()) {
      return Optional.empty();
    }
    write(
        relieved.solver().model().about(restored.dispatch()).allowing(Contingency.Shedding.NOTHING),
        schedule);
    return Optional.of(solve(schedule, outcome));
  }

  private void write(SystemModel about, double[] schedule) {
    Program program = scheduled ? about.writeRealTime(period) : about.writeUnscheduled(period);
    RealTime linear = new RealTime(program, schedule.length, period, monitor);
    linear.setSchedule(schedule);
    solver = new Solver(about, linear, new TrueRealTime(linear));
  }

  private static boolean hasDrifted(Dispatch truth) {
    Program program = truth.program();
    if (!program.isLinearised()) {
      return false;
    }
    double[] linear = Dispatch.of(program, truth.values()).values();
    return IntStream.range(0, program.constraintCount())
        .anyMatch(
            index -> {
              double excess = program.excess(index, truth.values());
              double missed = Math.abs(excess - program.excess(index, linear));
              // A limit with more room than the model's error takes no harm from it.
              return !(missed
                  <= Math.max(
                      MOST_DRIFT * program.rowScale(program.limit(index), 0),
                      program.isBalance(index) ? 0 : -excess));
            });
  }

  private Solver solver() {
    return Objects.requireNonNull(solver);
  }

  /** The LP of the last answer, before any correction by the true equations. */
  public RealTime linear() {
    return solver().linear();
  }

  public TrueRealTime truly() {
    return solver().truly();
  }

  /**
   * For the last answer, which was not met. A correction by a state past the limits is the last
   * resort.
   */
  public Optional<FeasibilityCut> feasibilityCut(TrueRealTime.Answer last) {
    return model.isLinearised() && !linear().solve(forecast)
        ? Optional.of(linear().feasibilityCut(forecast, linear().conflict()))
        : truly().feasibilityCut(forecast, last);
  }
}
