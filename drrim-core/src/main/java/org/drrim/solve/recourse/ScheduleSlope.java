package org.drrim.solve.recourse;

import org.drrim.math.Sparse;

/**
 * How a piece's intercept follows the schedule: as multiples of its LP's rows, and directly through
 * bounds and fixed costs. Both are short, though their sum has an entry for every load.
 */
record ScheduleSlope(Sparse ofRows, Sparse direct) {
  static final ScheduleSlope NONE =
      new ScheduleSlope(Sparse.of(new double[0]), Sparse.of(new double[0]));
}
