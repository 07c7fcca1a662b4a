package org.drrim.solve.master;

/** What a master LP minimises. */
enum Aim {
  COST,
  /** The breach of the day-ahead limits, whatever becomes of real time. */
  DAY_AHEAD_SLACK,
  /** The breach of the feasibility cuts, within the day-ahead limits. */
  REAL_TIME_SLACK
}
