package org.drrim.task;

import java.util.concurrent.BlockingQueue;
import java.util.concurrent.CancellationException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.LinkedBlockingQueue;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.LongAdder;
import java.util.function.BooleanSupplier;
import java.util.function.Consumer;
import java.util.function.Function;
import org.drrim.run.SolvedCase;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;

/** A solve on another thread, whose progress is kept until someone follows it. */
final class BackgroundSolve implements Monitor, Runnable {
  private static final long MILLISECONDS_BETWEEN_CHECKPOINTS = 50;

  /**
   * A result, and how long its solve ran before it was followed.
   *
   * @param gathered whether it was put together from days that the cache held
   */
  record Ahead(SolvedCase result, long nanoseconds, boolean gathered) {}

  private final FutureTask<SolvedCase> task;
  private final BooleanSupplier cancelled;
  private final BlockingQueue<Consumer<Monitor>> news = new LinkedBlockingQueue<>();
  private final LongAdder linearPrograms = new LongAdder();
  private volatile boolean dropped;
  private long start;
  private long end;

  BackgroundSolve(Function<Monitor, SolvedCase> work, BooleanSupplier cancelled) {
    task = new FutureTask<>(() -> timed(work));
    this.cancelled = cancelled;
  }

  @Override
  public void run() {
    task.run();
    // This wakes whoever follows.
    news.add(Monitor::checkpoint);
  }

  private SolvedCase timed(Function<Monitor, SolvedCase> work) {
    start = System.nanoTime();
    checkpoint();
    SolvedCase result = work.apply(this);
    end = System.nanoTime();
    return result;
  }

  /** Tells a monitor all that it would have heard of the solve, and ends as the solve does. */
  Ahead follow(Monitor monitor) {
    long followed = System.nanoTime();
    try {
      while (!task.isDone() || !news.isEmpty()) {
        Consumer<Monitor> next = news.poll(MILLISECONDS_BETWEEN_CHECKPOINTS, TimeUnit.MILLISECONDS);
        if (next != null) {
          next.accept(monitor);
        }
        monitor.checkpoint();
      }
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    } finally {
      drop();
    }
    SolvedCase result = Workers.await(task);
    monitor.solved(linearPrograms.sum());
    return new Ahead(result, Math.min(followed - start, end - start), false);
  }

  /** Stops the solve at its next checkpoint. */
  void drop() {
    dropped = true;
  }

  @Override
  public void round(int round, double lowerBound, double bestCost) {
    news.add(monitor -> monitor.round(round, lowerBound, bestCost));
    checkpoint();
  }

  @Override
  public void phase(String description) {
    news.add(monitor -> monitor.phase(description));
    checkpoint();
  }

  @Override
  public void checkpoint() {
    if (dropped || cancelled.getAsBoolean()) {
      throw new CancellationException("the solve was cancelled");
    }
  }

  @Override
  public void solved(long count) {
    linearPrograms.add(count);
  }
}
