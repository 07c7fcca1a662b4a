package org.drrim.system;

import org.jspecify.annotations.Nullable;

/** The reserve columns of a unit. An absent limit is its widest range, or infinite for a store. */
public record Reserve(
    double upMax, double downMax, Series upCost, Series downCost, Regulation regulation) {

  /**
   * The columns regulation_cost, up_cost and down_cost. Each is null where it is empty, since their
   * defaults depend on the case's settlement.
   */
  public record Regulation(@Nullable Series cost, @Nullable Series up, @Nullable Series down) {}
}
