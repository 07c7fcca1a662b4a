package org.drrim.lp;

import java.util.Optional;

/** Solves a linear program from scratch. */
public interface LpSolver {
  /** Returns a verified optimum, or nothing where the program is infeasible or unbounded. */
  Optional<LpSolution> solve(LinearProgram program);

  static LpSolver ojAlgo() {
    return program -> new WarmProgram(program).solve();
  }

  /** Returns GLOP, or nothing where OR-Tools is not on the class path. */
  static Optional<LpSolver> glop() {
    try {
      Class.forName("com.google.ortools.Loader", false, LpSolver.class.getClassLoader());
    } catch (ClassNotFoundException absent) {
      return Optional.empty();
    }
    return Optional.of(new GlopSolver());
  }
}
