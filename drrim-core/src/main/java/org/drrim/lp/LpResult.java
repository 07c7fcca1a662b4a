package org.drrim.lp;

import java.util.Optional;

/**
 * How a solve ended.
 *
 * @param best the best solution found. Only an integer program can have one that is not optimal.
 * @param bound a lower bound on the optimum, which is −∞ where none is known
 */
public record LpResult(Status status, Optional<LpSolution> best, double bound) {
  /** The ways in which a solve can end. */
  public enum Status {
    /** Verified against the rows and the duals. With integers, it is within the gap asked for. */
    OPTIMAL,
    INFEASIBLE,
    UNBOUNDED,
    /** The limit on iterations, on nodes or on the program's size was reached. */
    WORK_LIMIT,
    /** No answer could be verified. The program may be feasible, or infeasible by round-off. */
    FAILED
  }

  static LpResult optimal(LpSolution solution) {
    return new LpResult(Status.OPTIMAL, Optional.of(solution), solution.bound());
  }

  static LpResult of(Status status) {
    return new LpResult(status, Optional.empty(), Double.NEGATIVE_INFINITY);
  }

  public boolean isOptimal() {
    return status == Status.OPTIMAL;
  }

  /** The solution, if it is optimal. */
  public Optional<LpSolution> optimum() {
    return isOptimal() ? best : Optional.empty();
  }
}
