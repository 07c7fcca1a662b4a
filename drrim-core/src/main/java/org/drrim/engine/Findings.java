package org.drrim.engine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.analysis.AcFlow;
import org.drrim.analysis.AcPowerFlow;
import org.drrim.analysis.CostliestOutcome;
import org.drrim.analysis.CostliestSearch;
import org.drrim.analysis.GasPressures;
import org.drrim.analysis.ReactiveTuning;
import org.drrim.analysis.Replay;
import org.drrim.analysis.StoreTuning;
import org.drrim.model.Dispatch;
import org.drrim.model.SystemModel;
import org.drrim.solve.Monitor;
import org.drrim.solve.Plan;
import org.drrim.solve.RealTime;
import org.drrim.solve.Workers;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Samples;

/** A schedule with all that analysis says of it. */
record Findings(SystemModel model, Plan.Found plan, List<Period> periods, Replay replay) {

  /** One period's findings. The AC flow is empty where the voltages collapse. */
  record Period(
      int index,
      Dispatch schedule,
      Optional<AcFlow> ac,
      GasPressures gas,
      Replay replay,
      CostliestOutcome costliest) {
    /** As users count. */
    int number() {
      return index + 1;
    }
  }

  static Findings of(SystemModel model, Plan.Found plan, Workers workers, Monitor monitor) {
    EnergySystem system = model.system();
    double[][] schedule = StoreTuning.tune(model, plan.schedule());
    double[][][] testDays = new Samples(model.uncertainty()).test();
    monitor.phase(
        "finding the costliest day"
            + (testDays[0].length == 0
                ? ""
                : " and replaying " + testDays[0].length + " test days"));
    List<Period> periods =
        workers.map(
            model.periods(),
            period -> {
              Dispatch dispatch =
                  ReactiveTuning.tune(
                      system, Dispatch.of(model.dayAhead(period), schedule[period]));
              RealTime realTime = new RealTime(model, period, monitor);
              realTime.setSchedule(schedule[period]);
              Replay replay = Replay.of(model, realTime, testDays[period]);
              List<double[]> hard = new ArrayList<>(Arrays.asList(plan.hardOutcomes().get(period)));
              IntStream.range(0, replay.days())
                  .boxed()
                  .max(Comparator.comparingDouble(day -> replay.costs()[day]))
                  .ifPresent(day -> hard.add(testDays[period][day]));
              return new Period(
                  period,
                  dispatch,
                  AcPowerFlow.of(system, dispatch),
                  GasPressures.of(system, dispatch),
                  replay,
                  CostliestSearch.of(model, period, realTime, hard));
            });
    return new Findings(
        model, plan, periods, Replay.sum(periods.stream().map(Period::replay).toList()));
  }

  EnergySystem system() {
    return model.system();
  }

  double hours() {
    return model.settings().periodHours();
  }

  int busNumber(int bus) {
    return system().buses().get(bus).number();
  }

  String gasNodeId(int node) {
    return system().gasNodes().get(node).id();
  }

  /** "market" or "generator". */
  String kindOf(int generator) {
    return system().buses().get(system().generators().get(generator).bus()).reference()
        ? "market"
        : "generator";
  }

  double[][] schedule() {
    return periods.stream().map(period -> period.schedule().values()).toArray(double[][]::new);
  }
}
