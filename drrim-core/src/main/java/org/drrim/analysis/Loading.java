package org.drrim.analysis;

import org.drrim.model.Dispatch;
import org.drrim.model.Quantity;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;

/** A branch's flow as a share of its tightest limit: the paper's flow capacity ratio. */
public final class Loading {
  private Loading() {}

  /** NaN for a branch with no limit. */
  public static double of(Branch branch, double power, double reactive) {
    if (Double.isInfinite(Math.min(branch.rating(), Math.min(branch.pMax(), branch.qMax())))) {
      return Double.NaN;
    }
    double apparent = share(Math.sqrt(power * power + reactive * reactive), branch.rating());
    return Math.max(
        apparent,
        Math.max(share(Math.abs(power), branch.pMax()), share(Math.abs(reactive), branch.qMax())));
  }

  public static double of(EnergySystem system, Dispatch dispatch, int branch) {
    return of(
        system.branches().get(branch),
        dispatch.get(Quantity.FLOW, branch),
        dispatch.get(Quantity.FLOW_REACTIVE, branch));
  }

  /** A limit of 0 is always fully used. */
  private static double share(double flow, double limit) {
    return limit == 0 ? 1 : flow / limit;
  }
}
