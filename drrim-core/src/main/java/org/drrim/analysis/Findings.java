package org.drrim.analysis;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.device.DeviceRows;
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
import org.drrim.solve.recourse.Evaluation;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.search.WorstCaseSearch;
import org.drrim.system.EnergySystem;
import org.drrim.uncertainty.Samples;

/** A schedule with all that analysis says of it. */
public record Findings(
    SystemModel model,
    Plan.Found plan,
    List<Period> periods,
    Replay replay,
    HiddenOverloads hidden) {

  /**
   * One period's findings.
   *
   * @param ac empty where the voltages collapse
   * @param searched the costliest outcome; empty under {@code analysis: plan}
   */
  public record Period(
      int index,
      Dispatch schedule,
      Optional<AcFlow> ac,
      GasCheck gas,
      Replay replay,
      Optional<CostliestOutcome> searched,
      AnswerLog log,
      HiddenOverloads hidden) {
    /** Only a full analysis has it. */
    public CostliestOutcome costliest() {
      return searched.orElseThrow();
    }

    /** As users count. */
    public int number() {
      return index + 1;
    }

    /** What the devices do, without noise. */
    public DeviceRows.Period devices() {
      return new DeviceRows.Period(
          log.withoutNoise(schedule),
          searched.map(worst -> log.withoutNoise(worst.dispatch())),
          log.called());
    }
  }

  /**
   * What a period's first searches found. Its costliest outcome is known only after all of them.
   */
  private record FirstLook(
      Dispatch schedule,
      Replay replay,
      HiddenOverloads hidden,
      AnswerLog log,
      double bound,
      boolean attackTells) {}

  /** The plan of the findings has its costs and bounds brought to agree with them. */
  public static Findings of(SystemModel model, Plan.Found plan, Workers workers, Monitor monitor) {
    double[][][] testDays = new Samples(model.uncertainty(), workers::map).test();
    if (!model.settings().fullAnalysis()) {
      return ofPlanAlone(model, plan, testDays, workers, monitor);
    }
    TrueStates truths = new TrueStates(model);
    monitor.phase(
        "finding the costliest day"
            + (testDays[0].length == 0
                ? ""
                : " and replaying " + testDays[0].length + " test days"));
    List<FirstLook> looks =
        workers.map(
            model.periods(),
            period -> look(model, plan, period, testDays[period], truths, monitor));
    HiddenOverloads hidden =
        truths.ofDay(
            looks.stream().map(FirstLook::hidden).toList(),
            period -> after(model, period, looks.get(period).schedule(), monitor),
            period -> looks.get(period).log(),
            workers);
    AcPowerFlow check = new AcPowerFlow(model.system(), model.settings().network());
    List<Period> periods =
        workers.map(
            model.periods(),
            period -> {
              FirstLook look = looks.get(period);
              return new Period(
                  period,
                  look.schedule(),
                  check.of(NetworkState.injections(model, look.schedule()), period),
                  GasCheck.of(model.system(), look.schedule()),
                  look.replay(),
                  Optional.of(
                      CostliestOutcome.of(
                          model,
                          period,
                          look.log(),
                          AgreedCosts.worstCostBound(model, plan, period, look.bound()),
                          look.attackTells())),
                  look.log(),
                  look.hidden());
            });
    return new Findings(
        model,
        AgreedCosts.of(model, plan, periods),
        periods,
        Replay.sum(periods.stream().map(Period::replay).toList()),
        hidden);
  }

  /** With no search. Real time is solved only for the test days that a table gives. */
  private static Findings ofPlanAlone(
      SystemModel model, Plan.Found plan, double[][][] testDays, Workers workers, Monitor monitor) {
    AcPowerFlow check = new AcPowerFlow(model.system(), model.settings().network());
    List<Period> periods =
        workers.map(
            model.periods(),
            period -> {
              Dispatch schedule = leastLosses(model, plan, period, plan.schedule()[period]);
              AnswerLog log = new AnswerLog(schedule.program());
              Replay replay =
                  testDays[period].length == 0
                      ? Replay.NONE
                      : Replay.of(
                          model,
                          new Operator(model, after(model, period, schedule, monitor), log),
                          testDays[period]);
              return new Period(
                  period,
                  schedule,
                  check.of(NetworkState.injections(model, schedule), period),
                  GasCheck.of(model.system(), schedule),
                  replay,
                  Optional.empty(),
                  log,
                  HiddenOverloads.NONE);
            });
    return new Findings(
        model,
        plan,
        periods,
        Replay.sum(periods.stream().map(Period::replay).toList()),
        HiddenOverloads.NONE);
  }

  /** Whether the costliest day and the hidden overloads were searched for. */
  public boolean isFull() {
    return model.settings().fullAnalysis();
  }

  private static FirstLook look(
      SystemModel model,
      Plan.Found plan,
      int period,
      double[][] testDays,
      TrueStates truths,
      Monitor monitor) {
    double tolerance = PeriodProof.tolerance(model, plan.totalCost() / model.scales().money());
    Dispatch schedule = leastLosses(model, plan, period, plan.schedule()[period]);
    WorstCaseSearch robust =
        WorstCaseSearch.of(model, period, Method.ROBUST, new double[0][], monitor);
    Evaluation evaluation =
        robust
            .subproblem()
            .at(Arrays.copyOf(schedule.values(), schedule.program().leaves()), 0, tolerance);
    RealTime realTime = evaluation.realTime();
    AnswerLog log = new AnswerLog(schedule.program());
    Operator operator = new Operator(model, realTime, log);
    CostliestSearch search = new CostliestSearch(model, realTime, operator);
    double bound =
        search.prove(
            new PeriodProof(model, robust),
            evaluation,
            List.of(plan.hardOutcomes().get(period)),
            tolerance);
    Replay replay = Replay.of(model, operator, testDays);
    HiddenOverloads hidden = truths.of(realTime, log, testDays);
    search.followUp(log.costliest().outcome());
    return new FirstLook(schedule, replay, hidden, log, bound, search.attackTells());
  }

  /** For each period, the outcomes that the solve should have known of. */
  public List<List<double[]>> outcomes() {
    return periods.stream().map(period -> period.log().outcomes()).toList();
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
    if (model.settings().method() != Method.DETERMINISTIC || model.settings().guardsOutages()) {
      return LeastLosses.byReactivePower(model.system(), dispatch);
    }
    double[] reducedCosts = plan.duals().reducedCosts()[period].clone();
    for (Tie tie : model.ties()) {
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
