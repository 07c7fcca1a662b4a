package org.drrim.analysis;

import org.drrim.model.SystemModel;
import org.drrim.outage.Emergency;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.OutageRealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** The operator's cheapest answer to an outage in one period, at the forecast. */
record OutageState(
    SystemModel model, Dispatch schedule, OutageRealTime realTime, TrueRealTime.Answer answer) {
  private static final int MISSES_SHOWN = 3;

  /** For a model from {@link SystemModel#during}. */
  static OutageState of(SystemModel during, Dispatch schedule, Monitor monitor) {
    OutageRealTime realTime = new OutageRealTime(during, schedule.program().period(), monitor);
    return new OutageState(during, schedule, realTime, realTime.answer(schedule.leaves()));
  }

  /** In the user's money. */
  double cost() {
    return model.scales().money() * answer.cost();
  }

  LostLoad lost() {
    return LostLoad.of(model, schedule, answer.dispatch());
  }

  /** Of the cheapest answers, under the one with the least losses. */
  NetworkState network() {
    return NetworkState.of(
        model,
        LeastLosses.atSameCost(
            model.system(), answer.dispatch(), realTime.truly().lp().reducedCosts()));
  }

  String missed() {
    return Prose.list(
        Emergency.missed(answer.dispatch()).entrySet().stream()
            .map(
                miss ->
                    miss.getKey()
                        + " "
                        + Words.number(miss.getValue())
                        + " "
                        + Emergency.unitOf(miss.getKey()))
            .toList(),
        MISSES_SHOWN);
  }

  /** The limit that is broken most, with its cell; empty where none is. */
  String breach() {
    if (answer.met()) {
      return "";
    } else if (answer.ending() == TrueRealTime.Ending.DIVERGES) {
      return "the AC power flow diverges";
    }
    return Diagnosis.mostBroken(realTime.truly().conflict(answer))
        .map(Diagnosis::withCell)
        .orElse("the limits cannot all be kept");
  }
}
