package org.drrim.solve.plan;

import org.drrim.model.SystemModel;
import org.drrim.program.Program;
import org.drrim.settings.Method;

/**
 * How far a bound may cross the cost that it bounds through round-off alone. Within that it is
 * moved to the cost. Beyond it a cut or a proof is invalid, and no result may be written.
 *
 * @param width in the money of the figures that are compared
 */
public record RoundOff(double width) {
  /** Of the cost: an LP's optimum is verified to a tenth of this. */
  private static final double SHARE = 1e-6;

  /** In the solver's units: by how much a schedule or a dispatch may break its limits. */
  private static final double BREACH = 2e-7;

  /** For a day of some cost, in the solver's money. A breach may be worth the dearest price. */
  public static RoundOff of(SystemModel model, double cost) {
    double dearest = 0;
    for (int period = 0; period < model.periods(); period++) {
      dearest += model.dayAhead(period).dearestPrice();
      if (model.settings().method() != Method.DETERMINISTIC || model.settings().guardsOutages()) {
        dearest += model.realTime(period).dearestPrice();
      }
    }
    return new RoundOff(SHARE * model.sizeOf(cost) + BREACH * dearest);
  }

  /** For one period of real time. */
  public static RoundOff of(Program realTime, double cost) {
    return new RoundOff(SHARE * Math.abs(cost) + BREACH * realTime.dearestPrice());
  }

  public RoundOff inMoney(double unit) {
    return new RoundOff(unit * width);
  }

  /** A lower bound, but never above the cost. */
  public double below(double cost, double lowerBound) {
    check("a lower bound", lowerBound, "the cost", cost);
    return Math.min(lowerBound, cost);
  }

  /** An upper bound, but never below the cost. */
  public double above(double cost, double upperBound) {
    check("a cost", cost, "its upper bound", upperBound);
    return Math.max(upperBound, cost);
  }

  /** Fails where the first figure is above the second. */
  public void check(String lesser, double low, String greater, double high) {
    if (low > high + width) {
      throw new IllegalStateException(
          "DR-RIM found an error in its own solve, and wrote no result: %s (%s) is above %s (%s). Please report this with the study."
              .formatted(lesser, low, greater, high));
    }
  }
}
