package org.drrim.analysis;

import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.system.EnergySystem;

/** Gives the cheapest answer to an outcome in the case's own network model, and logs it. */
record Operator(EnergySystem system, LossTerms losses, TrueRealTime realTime, AnswerLog log) {

  /** For a period whose schedule is set. */
  Operator(SystemModel model, RealTime linear, AnswerLog log) {
    this(
        model.system(),
        new LossTerms(model.system(), linear.program()),
        new TrueRealTime(linear),
        log);
  }

  /** Of the decisions in the last answer. */
  double[] reducedCosts() {
    return realTime.lp().reducedCosts();
  }

  TrueRealTime.Answer answer(double[] outcome) {
    TrueRealTime.Answer answer = realTime.answer(outcome);
    log.note(outcome, answer, realTime);
    return answer;
  }

  /** The answer that results show: of the cheapest, the one with the least losses. */
  TrueRealTime.Answer shown(double[] outcome) {
    TrueRealTime.Answer answer = answer(outcome);
    return new TrueRealTime.Answer(
        answer.ending(),
        answer.cost(),
        LeastLosses.atSameCost(system, losses, answer.dispatch(), reducedCosts()));
  }

  /** A dispatch on the true equations. Where those diverge its flows and voltages are NaN. */
  Dispatch truly(Dispatch linear) {
    if (!realTime.correct(linear)) {
      log.noteThatTruthDiverges();
    }
    return linear;
  }
}
