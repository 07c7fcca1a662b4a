package org.drrim;

import java.nio.file.Path;
import java.util.Optional;
import java.util.function.BooleanSupplier;

/** How to run a solve. No option changes a result. Instances are immutable. */
public final class SolveOptions {
  final int threads;
  final Optional<Path> cache;
  final boolean force;
  final ProgressListener listener;
  final BooleanSupplier cancelled;

  private SolveOptions(
      int threads,
      Optional<Path> cache,
      boolean force,
      ProgressListener listener,
      BooleanSupplier cancelled) {
    this.threads = threads;
    this.cache = cache;
    this.force = force;
    this.listener = listener;
    this.cancelled = cancelled;
  }

  /** {@return a thread for each processor, no cache, no listener and no cancellation} */
  public static SolveOptions defaults() {
    return new SolveOptions(
        Runtime.getRuntime().availableProcessors(),
        Optional.empty(),
        false,
        new ProgressListener() {},
        () -> false);
  }

  /**
   * Sets the number of threads.
   *
   * @param count how many threads work at once, on one case or on several side by side
   * @return the changed options
   * @throws IllegalArgumentException if the count is below 1
   */
  public SolveOptions threads(int count) {
    if (count < 1) {
      throw new IllegalArgumentException("threads must be 1 or more, not " + count);
    }
    return new SolveOptions(count, cache, force, listener, cancelled);
  }

  /**
   * Keeps solved cases in a folder, and solves none again whose data, settings and tool are the
   * same. Processes may share the folder.
   *
   * @param directory the cache's folder, which need not exist
   * @return the changed options
   */
  public SolveOptions cache(Path directory) {
    return new SolveOptions(threads, Optional.of(directory), force, listener, cancelled);
  }

  /**
   * Sets whether to solve cases that the cache holds.
   *
   * @param again true to solve them again
   * @return the changed options
   */
  public SolveOptions force(boolean again) {
    return new SolveOptions(threads, cache, again, listener, cancelled);
  }

  /**
   * Sets the listener.
   *
   * @param progress what hears how the solve goes
   * @return the changed options
   */
  public SolveOptions listener(ProgressListener progress) {
    return new SolveOptions(threads, cache, force, progress, cancelled);
  }

  /**
   * Lets the solve be stopped, with a {@link java.util.concurrent.CancellationException}. An
   * interrupt of the calling thread does the same. Finished cases stay in the cache.
   *
   * @param condition asked often and from any thread; true stops the solve
   * @return the changed options
   */
  public SolveOptions cancelWhen(BooleanSupplier condition) {
    return new SolveOptions(threads, cache, force, listener, condition);
  }
}
