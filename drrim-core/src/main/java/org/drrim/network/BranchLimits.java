package org.drrim.network;

import org.drrim.program.Element;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Unit;
import org.drrim.system.Branch;
import org.drrim.system.EnergySystem;

/**
 * The limits on a branch in a period, with the cell that gives each. An absent one has an infinite
 * bound.
 */
public record BranchLimits(EnergySystem system, Branch branch, int period) {
  private static final String ANGLE = "difference of angles";

  private Element element() {
    return Element.network("branch " + system.nameOf(branch), branch.origin());
  }

  public OperatingLimit rating() {
    return element().atMost("apparent flow", branch.rating(period), Unit.MVA, "rateA");
  }

  /** The rating where there is no reactive power. */
  public OperatingLimit activeRating() {
    return element().atMost("active flow", branch.rating(period), Unit.MW, "rateA");
  }

  public OperatingLimit active() {
    return element().atMost("active flow", branch.pMax(), Unit.MW, "p_max");
  }

  public OperatingLimit reactive() {
    return element().atMost("reactive flow", branch.qMax(), Unit.MVAR, "q_max");
  }

  public OperatingLimit leastAngle() {
    return element().atLeast(ANGLE, Math.toDegrees(branch.angleMin()), Unit.DEGREES, "angmin");
  }

  public OperatingLimit mostAngle() {
    return element().atMost(ANGLE, Math.toDegrees(branch.angleMax()), Unit.DEGREES, "angmax");
  }
}
