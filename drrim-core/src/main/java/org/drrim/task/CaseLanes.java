package org.drrim.task;

import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import org.drrim.result.Status;
import org.drrim.run.CaseRunner;
import org.drrim.run.SolvedCase;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.study.CaseDays;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.system.EnergySystem;
import org.drrim.task.BackgroundSolve.Ahead;
import org.drrim.task.CaseSolver.Solved;

/**
 * Solves a study's cases side by side, as far as threads and heap allow. The caller asks for them
 * in order, and it alone tells the listener and fills the cache, as if they were solved in turn.
 */
public final class CaseLanes implements AutoCloseable {
  /** For each bus and period: about twice what the benchmark's cases hold. */
  private static final long BYTES_OF_MODEL = 32_000;

  private static final long BYTES_A_SAMPLE = 100;

  /** Cases begun or queued for each lane, so that a slow case leaves no lane idle. */
  private static final int CASES_A_LANE = 2;

  private final LoadedStudy study;
  private final RunOptions options;
  private final Cores cores;
  private final Deque<StudyCase> waiting = new ArrayDeque<>();
  private final Map<String, BackgroundSolve> begun = new LinkedHashMap<>();
  private final int lanes;
  private final long heapBytes;
  private final ExecutorService executor;

  CaseLanes(LoadedStudy study, List<StudyCase> cases, RunOptions options) {
    this(study, cases, options, Runtime.getRuntime().maxMemory());
  }

  public CaseLanes(LoadedStudy study, List<StudyCase> cases, RunOptions options, long heapBytes) {
    this.study = study;
    this.options = options;
    this.heapBytes = heapBytes;
    cores = new Cores(options.threads());
    List<StudyCase> unsolved =
        cases.stream().filter(each -> !each.hasDays() && !isCached(each)).toList();
    long fitting = unsolved.stream().mapToLong(this::fitting).min().orElse(1);
    lanes = (int) Math.max(1, Math.min(fitting, Math.min(options.threads(), unsolved.size())));
    if (lanes > 1) {
      waiting.addAll(unsolved);
    }
    executor = Executors.newFixedThreadPool(lanes, Workers.daemons("drrim-case"));
  }

  private boolean isCached(StudyCase studyCase) {
    return !options.force()
        && options
            .cacheOf(study, studyCase, "")
            .filter(cache -> cache.hasEntry(studyCase))
            .isPresent();
  }

  /** How many such cases the heap holds. Affine rules are sized against the whole of it. */
  private long fitting(StudyCase studyCase) {
    Settings settings = studyCase.settings();
    EnergySystem system = study.systemOf(studyCase);
    long samples = Math.max(settings.sampleCount(), settings.testSamples());
    long cells = (long) system.periods() * Math.max(1, system.buses().size());
    return settings.affine() ? 1 : heapBytes / cells / (BYTES_OF_MODEL + BYTES_A_SAMPLE * samples);
  }

  public int lanes() {
    return lanes;
  }

  /** The next case, from the cache or from the solver. */
  Solved solve(StudyCase studyCase) {
    try {
      return Refusals.guard(
          () -> new CaseSolver(options).run(study, studyCase, monitor -> take(studyCase, monitor)));
    } finally {
      // A case may have the settings of an earlier one, and so have been found in the cache.
      waiting.remove(studyCase);
      BackgroundSolve unused = begun.remove(studyCase.name());
      if (unused != null) {
        unused.drop();
      }
    }
  }

  /** Puts some of a case's days into the cache, and returns a line for each that is not optimal. */
  List<String> solveDays(StudyCase studyCase, List<CaseDays.Planned> days) {
    options.listener().caseStarted(study.name(), studyCase.name());
    List<String> ends = new ArrayList<>();
    dayLanes(studyCase, new CaseSolver(options))
        .solve(
            days,
            (day, result) -> {
              if (result.status() != Status.OPTIMAL) {
                ends.add(day.date() + " is " + result.status().label());
              }
            });
    return ends;
  }

  private DayLanes dayLanes(StudyCase studyCase, Monitor monitor) {
    return new DayLanes(
        study,
        studyCase,
        options,
        cores,
        (int) Math.max(1, Math.min(fitting(studyCase), options.threads())),
        monitor);
  }

  private Ahead take(StudyCase studyCase, Monitor monitor) {
    if (studyCase.hasDays()) {
      return dayLanes(studyCase, monitor).gather();
    }
    while (!waiting.isEmpty() && begun.size() < CASES_A_LANE * lanes) {
      StudyCase next = waiting.remove();
      BackgroundSolve solve = new BackgroundSolve(its -> run(next, its), options.cancelled());
      begun.put(next.name(), solve);
      executor.execute(solve);
    }
    BackgroundSolve solve = begun.remove(studyCase.name());
    if (solve != null) {
      try {
        return solve.follow(monitor);
      } catch (RuntimeException | Error failure) {
        if (!Refusals.ranOutOfMemory(failure)) {
          throw failure;
        }
        // It may fit alone, so this case and the rest are solved in turn.
        close();
      }
    }
    return new Ahead(run(studyCase, monitor), 0, false);
  }

  private SolvedCase run(StudyCase studyCase, Monitor monitor) {
    return CaseRunner.run(study.systemOf(studyCase), studyCase, cores, monitor);
  }

  @Override
  public void close() {
    waiting.clear();
    begun.values().forEach(BackgroundSolve::drop);
    begun.clear();
    executor.shutdown();
    Workers.awaitEnd(executor);
  }
}
