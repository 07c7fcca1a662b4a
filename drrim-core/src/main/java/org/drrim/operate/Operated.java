package org.drrim.operate;

import java.util.List;
import java.util.Optional;
import org.drrim.analysis.LostLoad;
import org.drrim.analysis.NetworkState;
import org.drrim.model.SystemModel;
import org.drrim.outage.Outage;
import org.drrim.program.Dispatch;

/**
 * What real time does in one period.
 *
 * @param model during any outage
 * @param outage with its ties chosen
 * @param cost in the user's money
 * @param breaches the limits that are broken, in words
 * @param outside the readings that lie outside the support, in words
 */
record Operated(
    SystemModel model,
    Optional<Outage> outage,
    Dispatch schedule,
    Dispatch dispatch,
    double cost,
    List<String> breaches,
    List<String> outside,
    NetworkState seen,
    TrueRange truth) {
  int period() {
    return schedule.program().period();
  }

  LostLoad lost() {
    return LostLoad.of(model, schedule, dispatch);
  }
}
