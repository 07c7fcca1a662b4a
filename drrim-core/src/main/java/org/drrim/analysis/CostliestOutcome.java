package org.drrim.analysis;

import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.plan.StandIns;
import org.drrim.solve.recourse.TrueRealTime;

/**
 * The costliest outcome found in one period's support, for a schedule.
 *
 * @param cost of real time alone, in the user's money
 * @param bound a proven bound on any outcome's cost, or infinity
 * @param ending how real time ends at this outcome
 * @param attackTells whether any false shift that was tried changed the cost
 */
public record CostliestOutcome(
    double[] outcome,
    double cost,
    double bound,
    TrueRealTime.Ending ending,
    Dispatch dispatch,
    boolean attackTells,
    List<Binding> bindings) {
  /** The costliest that a log holds. The bound is in the solver's money. */
  static CostliestOutcome of(
      SystemModel model, int period, AnswerLog log, double bound, boolean attackTells) {
    AnswerLog.Costliest worst = log.costliest();
    TrueRealTime.Answer answer = worst.answer();
    StandIns.refuseAny(model, period, answer.dispatch(), worst.bindings(), false);
    double money = model.scales().money();
    Dispatch shown =
        LeastLosses.atSameCost(model.system(), answer.dispatch(), worst.reducedCosts());
    log.noteCalls(shown);
    return new CostliestOutcome(
        worst.outcome(),
        money * answer.cost(),
        money * RoundOff.of(answer.dispatch().program(), answer.cost()).above(answer.cost(), bound),
        answer.ending(),
        shown,
        attackTells,
        worst.bindings());
  }
}
