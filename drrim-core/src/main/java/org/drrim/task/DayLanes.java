package org.drrim.task;

import java.time.LocalDate;
import java.util.ArrayDeque;
import java.util.ArrayList;
import java.util.Deque;
import java.util.List;
import java.util.Optional;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.function.BiConsumer;
import org.drrim.disk.CaseCache;
import org.drrim.result.CaseResult;
import org.drrim.run.DayRunner;
import org.drrim.run.DayTotals;
import org.drrim.run.SolvedCase;
import org.drrim.solve.plan.Cores;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.study.CaseDays;
import org.drrim.study.LoadedStudy;
import org.drrim.study.StudyCase;
import org.drrim.table.InputException;
import org.drrim.task.BackgroundSolve.Ahead;
import org.drrim.text.Prose;

/** Solves a case's days side by side. Each goes into the cache as soon as it is solved. */
final class DayLanes implements Monitor {
  /** Days begun or queued for each lane, so that a slow day leaves no lane idle. */
  private static final int DAYS_A_LANE = 8;

  private static final int DAYS_NAMED = 12;

  private final StudyCase studyCase;
  private final CaseDays days;
  private final Optional<CaseCache> cache;
  private final RunOptions options;
  private final Cores cores;
  private final int lanes;
  private final Monitor monitor;
  private volatile boolean dropped;
  private volatile boolean solvedAny;

  DayLanes(
      LoadedStudy study,
      StudyCase studyCase,
      RunOptions options,
      Cores cores,
      int lanes,
      Monitor monitor) {
    this.studyCase = studyCase;
    days = study.daysOf(studyCase);
    cache = options.cacheOf(study, studyCase, "");
    this.options = options;
    this.cores = cores;
    this.lanes = lanes;
    this.monitor = monitor;
  }

  /** The result of all the days. */
  Ahead gather() {
    DayTotals totals = new DayTotals(studyCase, days);
    solve(days.planned(), totals::add);
    return new Ahead(new SolvedCase(totals.finish()), 0, !solvedAny);
  }

  /**
   * Hands over some days in their order. A day that cannot be solved loses no other.
   *
   * @throws InputException at the end, if there are such days
   */
  void solve(List<CaseDays.Planned> wanted, BiConsumer<CaseDays.Planned, CaseResult> taker) {
    ExecutorService executor = Executors.newFixedThreadPool(lanes, Workers.daemons("drrim-day"));
    Deque<Future<CaseResult>> begun = new ArrayDeque<>();
    List<String> refused = new ArrayList<>();
    String reason = "";
    try {
      for (int next = 0; next < wanted.size(); next++) {
        while (begun.size() < DAYS_A_LANE * lanes && next + begun.size() < wanted.size()) {
          LocalDate date = wanted.get(next + begun.size()).date();
          begun.add(executor.submit(() -> Refusals.guard(() -> solve(date))));
        }
        CaseDays.Planned day = wanted.get(next);
        monitor.phase("planning %s, day %s of %s".formatted(day.date(), next + 1, wanted.size()));
        try {
          taker.accept(day, await(begun.remove(), day.date()));
        } catch (InputException refusal) {
          reason = refused.isEmpty() ? String.valueOf(refusal.getMessage()) : reason;
          refused.add(day.date().toString());
        }
      }
    } finally {
      dropped = true;
      executor.shutdown();
      Workers.awaitEnd(executor);
    }
    if (!refused.isEmpty()) {
      throw refusal(refused, reason);
    }
  }

  /** Names some days, with the reason of the first. */
  static InputException refusal(List<String> dates, String reason) {
    return new InputException(
        "on "
            + Prose.list(dates, DAYS_NAMED)
            + (dates.size() == 1 ? ": " : ". On the first of these days: ")
            + reason);
  }

  private CaseResult solve(LocalDate date) {
    checkpoint();
    StudyCase key = days.keyOf(date);
    Optional<SolvedCase> stored = options.stored(cache, key);
    if (stored.isPresent()) {
      return stored.get().result();
    }
    solvedAny = true;
    SolvedCase solved = DayRunner.run(days.resolve(date), cores, this);
    cache.ifPresent(entries -> entries.store(key, solved));
    return solved.result();
  }

  private static CaseResult await(Future<CaseResult> day, LocalDate date) {
    try {
      return Workers.await(day);
    } catch (InputException | CancellationException known) {
      throw known;
    } catch (RuntimeException | Error fault) {
      throw new IllegalStateException("on " + date + ": " + fault, fault);
    }
  }

  @Override
  public void checkpoint() {
    if (dropped) {
      throw new CancellationException("the solve was cancelled");
    }
    monitor.checkpoint();
  }

  @Override
  public void solved(long count) {
    monitor.solved(count);
  }
}
