package org.drrim.task;

import java.util.concurrent.Callable;
import java.util.concurrent.FutureTask;
import org.drrim.disk.CaseCache;
import org.drrim.format.sheet.WorkbookWriter;
import org.drrim.lp.LpSolver;
import org.drrim.solve.plan.Workers;

/**
 * Starts the libraries on another thread while a study is read, in the order in which a goal needs
 * them. It keeps a failure to itself: the real work meets that again, and reports it.
 */
final class Rehearsal {
  private Rehearsal() {}

  static void ofSolving() {
    start(
        () -> {
          LpSolver.rehearse();
          CaseCache.rehearse();
          WorkbookWriter.rehearse();
          return true;
        });
  }

  static void ofOperating() {
    start(
        () -> {
          CaseCache.rehearse();
          LpSolver.rehearse();
          return true;
        });
  }

  private static void start(Callable<Boolean> steps) {
    Workers.daemons("drrim-libraries").newThread(new FutureTask<>(steps)).start();
  }
}
