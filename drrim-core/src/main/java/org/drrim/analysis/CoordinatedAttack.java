package org.drrim.analysis;

import java.util.List;
import org.drrim.model.SystemModel;
import org.drrim.solve.recourse.RealTime;

/**
 * The worst outcomes that a search has found during an outage, in its worst period. Nothing proves
 * that there are no worse. Shedding is allowed as in a priced outage, and no dead meter is
 * falsified.
 *
 * @param cost of real time at the costliest outcome, in the user's money
 * @param outcome that outcome, in words
 */
public record CoordinatedAttack(
    double cost, LostLoad lost, String outcome, HiddenOverloads hidden) {
  static CoordinatedAttack during(OutageState state) {
    SystemModel model = state.model();
    RealTime realTime = state.realTime().linear();
    CostliestOutcome costliest =
        CostliestSearch.of(model, realTime, List.of(new double[model.uncertainty().size()]));
    return new CoordinatedAttack(
        costliest.cost(),
        LostLoad.of(model, state.schedule(), costliest.dispatch()),
        Diagnosis.describe(costliest.outcome(), model.uncertainty()),
        new TrueStates(model)
            .search(
                realTime,
                new AnswerLog(state.schedule().program()),
                List.of(costliest.outcome()),
                HiddenSearch.Effort.USUAL,
                HiddenOverloads.NONE));
  }
}
