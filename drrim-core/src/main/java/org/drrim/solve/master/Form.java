package org.drrim.solve.master;

/** How much of the master goes into a program. */
enum Form {
  /** The working sets and the cuts. Integer decisions are held, or else take any value. */
  LINEAR,
  /** The same without optimality cuts, for a caller that writes the second stage itself. */
  DAY_AHEAD_ONLY,
  /** With every column and every tie, integers marked, and the cuts that were kept for them. */
  INTEGER
}
