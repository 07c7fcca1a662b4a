package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.IntFunction;
import org.drrim.model.HiddenMargins;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.uncertainty.Support;

/**
 * Searches a schedule's periods for the worst true states, under the operator's cheapest answers.
 */
record TrueStates(SystemModel model) {
  /** An outcome that cannot be met takes this many times the work of one that can. */
  private static final int UNMET_WORK = 6;

  /** Likewise for an answer on the AC equations, which takes several power flows. */
  private static final int AC_WORK = 3;

  /** Choosing among so many decisions of equal cost takes as long again as finding the answer. */
  private static final int TIED_DECISIONS = 20;

  /**
   * A first look at a period whose schedule is set. Under AC margins are of first order only, so
   * every written day is checked.
   */
  HiddenOverloads of(RealTime realTime, AnswerLog log, double[][] testDays) {
    List<double[]> written = new ArrayList<>(List.of(log.costliest().outcome()));
    if (model.isLinearised() && model.settings().preventHidden()) {
      written.addAll(Arrays.asList(testDays));
    }
    return search(
        realTime,
        log,
        written,
        HiddenSearch.Effort.USUAL.overDay(model.periods()),
        HiddenOverloads.NONE);
  }

  /** Looks harder at the periods that hold the day's worst states, and gathers the day. */
  HiddenOverloads ofDay(
      List<HiddenOverloads> periods,
      IntFunction<RealTime> scheduled,
      IntFunction<AnswerLog> logs,
      Workers workers) {
    List<Integer> worst =
        HiddenOverloads.ofDay(periods).extremes().values().stream()
            .map(HiddenState::period)
            .distinct()
            .filter(
                period ->
                    !HiddenSearch.Effort.USUAL.enumerates(model.uncertainty().support(period)))
            .toList();
    List<HiddenOverloads> again =
        workers.map(
            worst.size(),
            at ->
                search(
                    scheduled.apply(worst.get(at)),
                    logs.apply(worst.get(at)),
                    List.of(),
                    HiddenSearch.Effort.THOROUGH.overDay(model.periods()),
                    periods.get(worst.get(at))));
    List<HiddenOverloads> all = new ArrayList<>(periods);
    for (int at = 0; at < worst.size(); at++) {
      all.set(worst.get(at), again.get(at));
    }
    return HiddenOverloads.ofDay(all);
  }

  HiddenOverloads search(
      RealTime realTime,
      AnswerLog log,
      List<double[]> hard,
      HiddenSearch.Effort effort,
      HiddenOverloads earlier) {
    int period = realTime.period();
    Support support = model.uncertainty().support(period);
    HiddenMargins margins = new HiddenMargins(realTime.program(), support);
    Operator operator = new Operator(model, realTime, log);
    List<double[]> known = new ArrayList<>(hard);
    earlier.extremes().values().forEach(state -> known.add(state.outcome()));
    earlier.breaches().forEach(breach -> known.add(breach.outcome()));
    return new HiddenSearch(
            realTime.program(),
            support,
            WatchedLimit.all(model.system(), model.settings(), period),
            outcome -> {
              TrueRealTime.Answer answer = operator.shown(outcome);
              Dispatch seen = answer.dispatch();
              return new HiddenState(
                  period,
                  outcome,
                  work(answer, operator.reducedCosts()),
                  NetworkState.injections(model, seen),
                  NetworkState.of(model, seen),
                  NetworkState.of(model, operator.truly(margins.truth(seen))));
            })
        .run(known, effort);
  }

  private static int work(TrueRealTime.Answer answer, double[] reducedCosts) {
    int tied = LeastLosses.tied(answer.dispatch(), reducedCosts);
    if (answer.dispatch().program().isLinearised()) {
      return AC_WORK * (answer.met() ? 1 : UNMET_WORK);
    }
    return (answer.met() ? 1 : UNMET_WORK) + tied * tied / (TIED_DECISIONS * TIED_DECISIONS);
  }
}
