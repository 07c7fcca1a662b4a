package org.drrim;

import java.nio.file.Path;
import java.util.List;
import java.util.Optional;
import java.util.function.BooleanSupplier;
import org.drrim.result.CaseResult;
import org.drrim.task.RunOptions;

/** How to run a solve. No option changes a result. Instances are immutable. */
public final class SolveOptions {
  final RunOptions run;

  private SolveOptions(
      int threads,
      Optional<Path> cache,
      boolean force,
      RunOptions.Progress listener,
      BooleanSupplier cancelled) {
    run = new RunOptions(threads, cache, force, listener, cancelled);
  }

  /** {@return a thread for each processor, no cache, no listener and no cancellation} */
  public static SolveOptions defaults() {
    return new SolveOptions(
        Runtime.getRuntime().availableProcessors(),
        Optional.empty(),
        false,
        new Relay(new ProgressListener() {}),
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
    return new SolveOptions(count, run.cache(), run.force(), run.listener(), run.cancelled());
  }

  /**
   * Keeps solved cases in a folder, and solves none again whose data, settings and tool are the
   * same. Processes may share the folder.
   *
   * @param directory the cache's folder, which need not exist
   * @return the changed options
   */
  public SolveOptions cache(Path directory) {
    return new SolveOptions(
        run.threads(), Optional.of(directory), run.force(), run.listener(), run.cancelled());
  }

  /**
   * Sets whether to solve cases that the cache holds.
   *
   * @param again true to solve them again
   * @return the changed options
   */
  public SolveOptions force(boolean again) {
    return new SolveOptions(run.threads(), run.cache(), again, run.listener(), run.cancelled());
  }

  /**
   * Sets the listener.
   *
   * @param progress what hears how the solve goes
   * @return the changed options
   */
  public SolveOptions listener(ProgressListener progress) {
    return new SolveOptions(
        run.threads(), run.cache(), run.force(), new Relay(progress), run.cancelled());
  }

  /**
   * Lets the solve be stopped, with a {@link java.util.concurrent.CancellationException}. An
   * interrupt of the calling thread does the same. Finished cases stay in the cache.
   *
   * @param condition asked often and from any thread; true stops the solve
   * @return the changed options
   */
  public SolveOptions cancelWhen(BooleanSupplier condition) {
    return new SolveOptions(run.threads(), run.cache(), run.force(), run.listener(), condition);
  }

  private record Relay(ProgressListener to) implements RunOptions.Progress {
    @Override
    public void studyStarted(String study, List<String> caseNames) {
      to.studyStarted(study, caseNames);
    }

    @Override
    public void caseStarted(String study, String caseName) {
      to.caseStarted(study, caseName);
    }

    @Override
    public void round(int round, double lowerBound, double bestCost) {
      to.round(round, lowerBound, bestCost);
    }

    @Override
    public void phase(String description) {
      to.phase(description);
    }

    @Override
    public void caseFinished(CaseResult result, boolean cached) {
      to.caseFinished(result, cached);
    }
  }
}
