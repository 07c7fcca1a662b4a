package org.drrim.run;

import java.util.ArrayList;
import java.util.List;
import org.drrim.analysis.HeldPlan;
import org.drrim.analysis.Replay;
import org.drrim.analysis.Schedule;
import org.drrim.draft.Figures;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.study.CaseDays;
import org.drrim.study.StudyCase;
import org.drrim.uncertainty.Samples;

/** Takes one of a case's many days to the little that is kept of it. */
public final class DayRunner {
  /** A realised cost above the total by less than this share of it is round-off. */
  private static final double ROUND_OFF = 1e-7;

  private DayRunner() {}

  /** Its metrics hold the values that auto chose too, and its tables are sums over its periods. */
  public static SolvedCase run(CaseDays.Resolved day, Cores cores, Monitor monitor) {
    SolvedCase solved = CaseRunner.run(day.system(), day.studyCase(), cores, monitor);
    CaseResult result = solved.result();
    Figures figures = new Figures();
    result.metrics().forEach(figures::put);
    List<String> warnings = new ArrayList<>(result.warnings());
    if (day.happened().count() > 0 && result.metric(Metric.TOTAL_COST).isPresent()) {
      Replay replay = replay(day, solved.schedule().get(), cores, monitor);
      double promised = result.metric(Metric.TOTAL_COST).orElseThrow();
      double cost = result.metric(Metric.DAY_AHEAD_COST).orElseThrow() + replay.costs()[0];
      figures.put(Metric.REALISED_COST.label(), cost);
      figures.put(Metric.REALISED_POWER_SHED.label(), replay.powerShed()[0]);
      figures.put(Metric.REALISED_INSECURE_SHARE.label(), (double) replay.insecureDays());
      figures.put(Metric.PROMISE_KEPT.label(), keepsPromise(cost, promised) ? 1 : 0);
      if (replay.insecureDays() > 0) {
        warnings.add(
            "Real time could not keep every limit on the day as it happened. realisedCost puts no price on broken limits.");
      }
    }
    day.studyCase()
        .written()
        .forEach(
            (setting, value) -> {
              if (value.equals(StudyCase.AUTO)
                  && result.settings().get(setting) instanceof Double chosen) {
                figures.put(setting, chosen);
              }
            });
    List<ResultTable> sums = DayTables.of(result, day.system().horizon().hours());
    return new SolvedCase(result).with(warnings, figures.finish(), sums);
  }

  static boolean keepsPromise(double cost, double promised) {
    return cost <= promised + ROUND_OFF * Math.abs(promised);
  }

  /** The plan is finished before it meets the day, so it can learn nothing from it. */
  private static Replay replay(
      CaseDays.Resolved day, Schedule schedule, Cores cores, Monitor monitor) {
    try (Workers workers = new Workers(cores)) {
      HeldPlan plan =
          HeldPlan.of(
              day.system().withSamples(day.happened()),
              day.studyCase().settings().withEveryError(),
              schedule);
      double[][] outcomes = new Samples(plan.model().uncertainty()).happened(day.date());
      return Replay.sum(
          workers.map(
              outcomes.length,
              period ->
                  Replay.of(
                      plan.model(),
                      plan.realTime(period, monitor),
                      new double[][] {outcomes[period]})));
    }
  }
}
