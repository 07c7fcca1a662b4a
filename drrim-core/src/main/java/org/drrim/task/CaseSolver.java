package org.drrim.task;

import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.Function;
import org.drrim.disk.CaseCache;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;
import org.drrim.run.SolvedCase;
import org.drrim.solve.plan.Monitor;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.task.BackgroundSolve.Ahead;

/** Gets one case's result, from the cache or from the solver, and measures the work. */
final class CaseSolver implements Monitor {
  /** A result, and the work that this run spent on it. */
  record Solved(
      SolvedCase solved, boolean cached, double seconds, int rounds, long linearPrograms) {
    CaseResult result() {
      return solved.result();
    }

    Solved withTables(List<ResultTable> tables) {
      return new Solved(
          solved.with(result().warnings(), tables), cached, seconds, rounds, linearPrograms);
    }
  }

  private final RunOptions options;
  private final Thread caller = Thread.currentThread();
  private final long start = System.nanoTime();
  private final AtomicInteger rounds = new AtomicInteger();
  private final LongAdder linearPrograms = new LongAdder();

  CaseSolver(RunOptions options) {
    this.options = options;
  }

  Solved run(LoadedStudy study, StudyCase studyCase, Function<Monitor, Ahead> solver) {
    checkpoint();
    options.listener().caseStarted(study.name(), studyCase.name());
    Optional<CaseCache> cache = options.cacheOf(study, studyCase, "");
    Optional<SolvedCase> stored = options.stored(cache, studyCase);
    SolvedCase result;
    long earlier = 0;
    boolean cached = stored.isPresent();
    if (stored.isPresent()) {
      result = stored.get();
    } else {
      Ahead fresh = solver.apply(this);
      earlier = fresh.nanoseconds();
      cached = fresh.gathered();
      result =
          cache.map(entries -> entries.store(studyCase, fresh.result())).orElse(fresh.result());
    }
    long milliseconds = (earlier + System.nanoTime() - start) / 1_000_000;
    options.listener().caseFinished(result.result(), cached);
    return new Solved(result, cached, milliseconds / 1000.0, rounds.get(), linearPrograms.sum());
  }

  @Override
  public void round(int round, double lowerBound, double bestCost) {
    rounds.accumulateAndGet(round, Math::max);
    options.listener().round(round, lowerBound, bestCost);
    checkpoint();
  }

  @Override
  public void phase(String description) {
    options.listener().phase(description);
    checkpoint();
  }

  @Override
  public void checkpoint() {
    if (caller.isInterrupted() || options.cancelled().getAsBoolean()) {
      throw new CancellationException("the solve was cancelled");
    }
  }

  @Override
  public void solved(long count) {
    linearPrograms.add(count);
  }
}
