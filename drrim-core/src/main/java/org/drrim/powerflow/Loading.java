package org.drrim.powerflow;

import org.drrim.system.Branch;

/** A branch's flow as a share of its tightest limit: the paper's flow capacity ratio. */
public final class Loading {
  private Loading() {}

  /** NaN for a branch with no limit. */
  public static double of(
      Branch branch, int period, double power, double reactive, double voltage) {
    if (Double.isInfinite(
        Math.min(branch.rating(period), Math.min(branch.pMax(), branch.qMax())))) {
      return Double.NaN;
    }
    double apparent =
        share(
            branch.ratedFlow(Math.sqrt(power * power + reactive * reactive), voltage),
            branch.rating(period));
    return Math.max(
        apparent,
        Math.max(share(Math.abs(power), branch.pMax()), share(Math.abs(reactive), branch.qMax())));
  }

  /** The same in a model without reactive power. */
  public static double active(Branch branch, int period, double power) {
    double limit = Math.min(branch.rating(period), branch.pMax());
    return Double.isInfinite(limit) ? Double.NaN : share(Math.abs(power), limit);
  }

  /** A limit of 0 is always fully used. */
  private static double share(double flow, double limit) {
    return limit == 0 ? 1 : flow / limit;
  }
}
