package org.drrim.analysis;

import java.util.Arrays;
import org.drrim.model.SystemModel;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.RealTime;
import org.drrim.system.EnergySystem;

/**
 * A stored schedule in a model that is written anew, so that real time can be solved without
 * planning again.
 *
 * @param model under AC, its day-ahead flows and voltages mean nothing
 */
public record HeldPlan(SystemModel model, Schedule schedule) {
  /** The settings may differ from the solved case's in their uncertainty alone. */
  public static HeldPlan of(EnergySystem system, Settings settings, Schedule schedule) {
    return in(new SystemModel(system, settings, schedule.scales()), schedule);
  }

  /** For a new model with the schedule's scales. */
  public static HeldPlan in(SystemModel model, Schedule schedule) {
    model
        .operatingPoints()
        .ifPresent(
            points ->
                points.restoreRealTime(
                    schedule.periods().stream().map(period -> period.held().point()).toList()));
    return new HeldPlan(model, schedule);
  }

  /** Under AC a solve adds decisions at the end, which real time does not read. */
  public double[] decisions(int period) {
    return Arrays.copyOf(
        schedule.periods().get(period).held().decisions(), model.dayAhead(period).leaves());
  }

  public RealTime realTime(int period, Monitor monitor) {
    return realTime(model, period, decisions(period), monitor);
  }

  /** A period's real time, with its schedule set. */
  public static RealTime realTime(
      SystemModel model, int period, double[] schedule, Monitor monitor) {
    RealTime realTime = new RealTime(model, period, monitor);
    realTime.setSchedule(schedule);
    return realTime;
  }
}
