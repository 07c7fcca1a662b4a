package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.AcFlow;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Tie;
import org.drrim.settings.Method;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.proof.PeriodProof;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.SecondStage;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Samples;

/** A schedule with all that analysis says of it. */
public record Findings(
    SystemModel model,
    Plan.Found plan,
    List<Period> periods,
    Replay replay,
    HiddenOverloads hidden) {

  /** One period's findings. The AC flow is empty where the voltages collapse. */
  public record Period(
      int index,
      Dispatch schedule,
      Optional<AcFlow> ac,
      GasPressures gas,
      Replay replay,
      CostliestOutcome costliest,
      HiddenOverloads hidden) {
    /** As users count. */
    public int number() {
      return index + 1;
    }
  }

  public static Findings of(SystemModel model, Plan.Found plan, Workers workers, Monitor monitor) {
    EnergySystem system = model.system();
    double[][] schedule = plan.schedule();
    double tolerance = PeriodProof.tolerance(model, plan.totalCost() / model.scales().money());
    double[][][] testDays = new Samples(model.uncertainty(), workers::map).test();
    AcPowerFlow check = new AcPowerFlow(system, model.settings().network());
    TrueStates truths = new TrueStates(model);
    monitor.phase(
        "finding the costliest day"
            + (testDays[0].length == 0
                ? ""
                : " and replaying " + testDays[0].length + " test days"));
    List<Period> periods =
        workers.map(
            model.periods(),
            period -> {
              Dispatch dispatch = leastLosses(model, plan, period, schedule[period]);
              SecondStage robust =
                  new SecondStage(model, period, Method.ROBUST, new double[0][], monitor);
              robust.moveTo(
                  Arrays.copyOf(dispatch.values(), schedule[period].length), 0, tolerance);
              RealTime realTime = robust.realTime();
              Replay replay = Replay.of(model, realTime, testDays[period]);
              List<double[]> hard = new ArrayList<>(Arrays.asList(plan.hardOutcomes().get(period)));
              IntStream.range(0, replay.days())
                  .boxed()
                  .max(Comparator.comparingDouble(day -> replay.costs()[day]))
                  .ifPresent(day -> hard.add(testDays[period][day]));
              CostliestOutcome costliest = CostliestSearch.proven(model, robust, hard, tolerance);
              return new Period(
                  period,
                  dispatch,
                  check.of(NetworkState.injections(model, dispatch)),
                  GasPressures.of(system, dispatch),
                  replay,
                  costliest,
                  truths.of(period, realTime, costliest, testDays[period]));
            });
    return new Findings(
        model,
        plan,
        periods,
        Replay.sum(periods.stream().map(Period::replay).toList()),
        truths.ofDay(
            periods.stream().map(Period::hidden).toList(),
            period -> after(model, period, periods.get(period).schedule(), monitor),
            workers));
  }

  private static RealTime after(SystemModel model, int period, Dispatch schedule, Monitor monitor) {
    RealTime realTime = new RealTime(model, period, monitor);
    realTime.setSchedule(Arrays.copyOf(schedule.values(), schedule.program().leaves()));
    return realTime;
  }

  /** Other periods feel what is tied, and in a protected plan real time feels all active power. */
  private static Dispatch leastLosses(
      SystemModel model, Plan.Found plan, int period, double[] schedule) {
    Dispatch dispatch = Dispatch.of(model.dayAhead(period), schedule);
    if (model.settings().method() != Method.DETERMINISTIC) {
      return LeastLosses.byReactivePower(model.system(), dispatch);
    }
    double[] reducedCosts = plan.margins().reducedCosts()[period].clone();
    for (Tie tie : model.ties(Tie.class)) {
      Expression part = tie.partIn(period);
      IntStream.range(0, part.size())
          .forEach(term -> reducedCosts[part.slot(term, 0)] = Double.POSITIVE_INFINITY);
    }
    return LeastLosses.atSameCost(model.system(), dispatch, reducedCosts);
  }

  public EnergySystem system() {
    return model.system();
  }

  public double hours() {
    return model.settings().periodHours();
  }

  public int busNumber(int bus) {
    return system().buses().get(bus).number();
  }

  public String gasNodeId(int node) {
    return system().gasNodes().get(node).id();
  }

  public double[][] schedule() {
    return periods.stream().map(period -> period.schedule().values()).toArray(double[][]::new);
  }

  public NetworkState network(Dispatch dispatch) {
    return NetworkState.of(model, dispatch);
  }
}
