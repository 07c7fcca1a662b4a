package org.drrim.solve.plan;

import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.concurrent.ThreadFactory;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.function.IntFunction;

/** Runs independent tasks side by side. Results keep the tasks' order, whatever the threads do. */
public final class Workers implements AutoCloseable {
  private final ExecutorService executor;

  private final Cores cores;

  public Workers(int threads) {
    this(new Cores(threads));
  }

  /** The calling thread holds a core until it closes this, except while it waits for tasks. */
  public Workers(Cores cores) {
    this.cores = cores;
    executor = Executors.newFixedThreadPool(cores.count(), daemons("drrim-worker"));
    cores.take();
  }

  public static ThreadFactory daemons(String name) {
    return task -> {
      Thread thread = new Thread(task, name);
      thread.setDaemon(true);
      return thread;
    };
  }

  public int threads() {
    return cores.count();
  }

  public <T> List<T> map(int tasks, IntFunction<T> task) {
    List<Future<T>> futures = new ArrayList<>();
    AtomicInteger firstFailed = new AtomicInteger(tasks);
    for (int index = 0; index < tasks; index++) {
      int argument = index;
      futures.add(executor.submit(() -> onCore(task, argument, firstFailed)));
    }
    List<T> results = new ArrayList<>();
    cores.giveBack();
    try {
      for (Future<T> future : futures) {
        results.add(await(future));
      }
    } finally {
      // The heap may be full, so this lets go of the results and allocates nothing.
      while (!futures.isEmpty()) {
        futures.remove(futures.size() - 1).cancel(false);
      }
      cores.take();
    }
    return results;
  }

  /** Waits for a task, and ends as it does. */
  public static <T> T await(Future<T> task) {
    try {
      return task.get();
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
      throw new CancellationException("the solve was interrupted");
    } catch (ExecutionException failed) {
      if (failed.getCause() instanceof Error error) {
        throw error;
      }
      throw failed.getCause() instanceof RuntimeException cause
          ? cause
          : new IllegalStateException(failed);
    }
  }

  /** No task starts once an earlier one has failed, so the failure that is thrown is the first. */
  private <T> T onCore(IntFunction<T> task, int argument, AtomicInteger firstFailed) {
    cores.take();
    boolean failed = true;
    try {
      if (argument > firstFailed.get()) {
        throw new CancellationException("an earlier task failed");
      }
      T result = task.apply(argument);
      failed = false;
      return result;
    } finally {
      // The heap may be full, so this allocates nothing.
      for (int first = firstFailed.get(); failed && argument < first; first = firstFailed.get()) {
        firstFailed.compareAndSet(first, argument);
      }
      cores.giveBack();
    }
  }

  @Override
  public void close() {
    try {
      executor.shutdownNow();
    } finally {
      cores.giveBack();
      awaitEnd(executor);
    }
  }

  /** A task that outlived a failure could fill the heap that its message needs. */
  public static void awaitEnd(ExecutorService shutDown) {
    try {
      shutDown.awaitTermination(Long.MAX_VALUE, TimeUnit.DAYS);
    } catch (InterruptedException interrupted) {
      Thread.currentThread().interrupt();
    }
  }
}
