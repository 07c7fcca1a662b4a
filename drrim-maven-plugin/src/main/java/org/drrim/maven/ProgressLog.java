package org.drrim.maven;

import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.drrim.ProgressListener;

/** Shows that long work goes on, in at most a line every two seconds. */
final class ProgressLog implements ProgressListener {
  private static final long QUIET_NANOSECONDS = 2_000_000_000L;

  private final Consumer<String> log;
  private final LongSupplier clock;
  private String subject = "";
  private long caseStart;
  private long lastLine;

  ProgressLog(Consumer<String> log, LongSupplier clock) {
    this.log = log;
    this.clock = clock;
    this.lastLine = clock.getAsLong();
  }

  @Override
  public synchronized void caseStarted(String study, String caseName) {
    subject = study + ", case " + caseName;
    caseStart = clock.getAsLong();
  }

  @Override
  public void round(int round, double lowerBound, double bestCost) {
    String best =
        Double.isFinite(bestCost)
            ? String.format(
                Locale.ROOT,
                "best cost %.2f, gap %.3f %%",
                bestCost,
                100 * Math.max(0, bestCost - lowerBound) / Math.max(Math.abs(bestCost), 1))
            : "no feasible schedule yet";
    phase(String.format(Locale.ROOT, "round %d, lower bound %.2f, %s", round, lowerBound, best));
  }

  @Override
  public synchronized void phase(String description) {
    long now = clock.getAsLong();
    if (now - lastLine >= QUIET_NANOSECONDS) {
      lastLine = now;
      log.accept(
          String.format(
              Locale.ROOT, "%s: %s, %.1f s", subject, description, (now - caseStart) / 1e9));
    }
  }
}
