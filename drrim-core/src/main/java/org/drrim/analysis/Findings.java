package org.drrim.analysis;

import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.function.ToDoubleFunction;
import java.util.stream.IntStream;
import org.drrim.device.DeviceRows;
import org.drrim.model.SystemModel;
import org.drrim.powerflow.AcFlow;
import org.drrim.powerflow.AcPowerFlow;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Tie;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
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
   * @param devices what the devices do, without noise
   */
  public record Period(
      int index,
      Dispatch schedule,
      Optional<AcFlow> ac,
      GasCheck gas,
      Replay replay,
      Optional<CostliestOutcome> searched,
      AnswerLog log,
      DeviceRows.Period devices) {
    /** With the checks of its schedule on the exact equations. */
    private static Period checked(
        SystemModel model, AcPowerFlow check, FirstLook look, Optional<CostliestOutcome> searched) {
      Dispatch schedule = look.schedule();
      int index = schedule.program().period();
      return new Period(
          index,
          schedule,
          check.of(NetworkState.injections(model, schedule), index),
          GasCheck.of(model.system(), schedule),
          look.replay(),
          searched,
          look.log(),
          new DeviceRows.Period(
              look.log().withoutNoise(schedule),
              searched.map(worst -> look.log().withoutNoise(worst.dispatch())),
              look.log().called()));
    }

    /** Only a full analysis has it. */
    public CostliestOutcome costliest() {
      return searched.orElseThrow();
    }

    /** As users count. */
    public int number() {
      return index + 1;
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

  private Findings(
      SystemModel model, Plan.Found plan, List<Period> periods, HiddenOverloads hidden) {
    this(model, plan, periods, Replay.sum(periods.stream().map(Period::replay).toList()), hidden);
  }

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
              double bound = AgreedCosts.worstCostBound(model, plan, period, look.bound());
              CostliestOutcome costliest =
                  CostliestOutcome.of(model, period, look.log(), bound, look.attackTells());
              return Period.checked(model, check, look, Optional.of(costliest));
            });
    return new Findings(model, AgreedCosts.of(model, plan, periods), periods, hidden);
  }

  /** With no search. Real time is solved only for the test days that a table gives. */
  private static Findings ofPlanAlone(
      SystemModel model, Plan.Found plan, double[][][] testDays, Workers workers, Monitor monitor) {
    AcPowerFlow check = new AcPowerFlow(model.system(), model.settings().network());
    List<Period> periods =
        workers.map(
            model.periods(),
            period -> {
              Dispatch schedule = leastLosses(model, plan, period);
              AnswerLog log = new AnswerLog(schedule.program());
              Replay replay =
                  testDays[period].length == 0
                      ? Replay.NONE
                      : Replay.of(
                          model,
                          new Operator(model, after(model, period, schedule, monitor), log),
                          testDays[period]);
              FirstLook look =
                  new FirstLook(
                      schedule, replay, HiddenOverloads.NONE, log, Double.POSITIVE_INFINITY, false);
              return Period.checked(model, check, look, Optional.empty());
            });
    return new Findings(model, plan, periods, HiddenOverloads.NONE);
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
    Dispatch schedule = leastLosses(model, plan, period);
    WorstCaseSearch robust =
        WorstCaseSearch.of(model, period, Method.ROBUST, new double[0][], monitor);
    Evaluation evaluation = robust.subproblem().at(schedule.leaves(), 0, tolerance);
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
    return HeldPlan.realTime(model, period, schedule.leaves(), monitor);
  }

  /** Other periods feel what is tied, and in a protected plan real time feels all active power. */
  private static Dispatch leastLosses(SystemModel model, Plan.Found plan, int period) {
    Dispatch dispatch = Dispatch.of(model.dayAhead(period), plan.schedule()[period]);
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

  public Settings settings() {
    return model.settings();
  }

  /** The periods, from 0, that pass a test. */
  public List<Integer> periodsWhere(Predicate<Period> test) {
    return periods.stream().filter(test).map(Period::index).toList();
  }

  /** A figure's sum over the periods. */
  public double sum(ToDoubleFunction<Period> figure) {
    return periods.stream().mapToDouble(figure).sum();
  }

  public double hours() {
    return model.settings().periodHours();
  }

  public int busNumber(int bus) {
    return system().busNumber(bus);
  }

  public String gasNodeId(int node) {
    return system().gasNodes().get(node).id();
  }

  public List<Dispatch> schedule() {
    return periods.stream().map(Period::schedule).toList();
  }

  public NetworkState network(Dispatch dispatch) {
    return NetworkState.of(model, dispatch);
  }
}
