package org.drrim.network;

import org.drrim.program.Dispatch;

/** A network model that is linear about an operating point in each period, which a solve moves. */
public interface Linearised {
  /**
   * Moves a day-ahead point to the state of a dispatch, or a step towards it where that has none.
   *
   * @param prices per MWh at each bus, or none to keep the point's
   * @param damping multiplies the cost of moving away from the new point
   * @param mayGrow whether the program may gain decisions, at its end
   */
  void move(int period, Dispatch dispatch, double[] prices, double damping, boolean mayGrow);

  /** The point about which a period's real time is linear, as numbers that can be stored. */
  double[][] realTimePoint(int period);

  /** Makes a period's real time linear about a point that was stored. */
  void restoreRealTime(int period, double[][] point);

  /** Makes real time linear about the day-ahead points. */
  void anchorRealTime();

  /** Whether real time's point is too far from a schedule that meets the true equations. */
  boolean hasDrifted(int period, Dispatch dispatch);
}
