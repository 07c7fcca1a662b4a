package org.drrim.engine;

import org.drrim.result.CaseResult;
import org.drrim.solve.Monitor;
import org.drrim.study.StudyCase;
import org.drrim.system.EnergySystem;

/** Takes one case from its inputs to its result. */
public final class CaseRunner {
  private CaseRunner() {}

  /** Solves and analyses a case. The result does not depend on the number of threads. */
  public static CaseResult run(
      EnergySystem system, StudyCase studyCase, int threads, Monitor monitor) {
    throw new UnsupportedOperationException("the solver is not built yet");
  }
}
