package org.drrim.maven;

import java.util.List;
import java.util.Locale;
import java.util.function.Consumer;
import java.util.function.LongSupplier;
import org.drrim.ProgressListener;
import org.drrim.result.CaseResult;

/** Shows that long work goes on, in at most a line every two seconds. */
final class ProgressLog implements ProgressListener {
  private static final long QUIET_NANOSECONDS = 2_000_000_000L;
  private static final long LONGEST_SILENCE_NANOSECONDS = 15_000_000_000L;

  private final Consumer<String> log;
  private final LongSupplier clock;
  private List<String> caseNames = List.of();
  private String subject = "";
  private String activity = "";
  private long caseStart;
  private long lastLine;

  ProgressLog(Consumer<String> log, LongSupplier clock) {
    this.log = log;
    this.clock = clock;
    this.lastLine = clock.getAsLong();
  }

  @Override
  public synchronized void studyStarted(String study, List<String> names) {
    caseNames = names;
  }

  @Override
  public synchronized void caseStarted(String study, String caseName) {
    subject = study + ", case " + caseName;
    if (caseNames.size() > 1) {
      subject += " (" + (caseNames.indexOf(caseName) + 1) + " of " + caseNames.size() + ")";
    }
    activity = "solving";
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
    activity = description;
    logAfter(QUIET_NANOSECONDS);
  }

  @Override
  public synchronized void caseFinished(CaseResult result, boolean cached) {
    activity = "";
  }

  /** Called by a timer, since one linear program may run for minutes with nothing to report. */
  synchronized void breakSilence() {
    if (!activity.isEmpty()) {
      logAfter(LONGEST_SILENCE_NANOSECONDS);
    }
  }

  private void logAfter(long silence) {
    long now = clock.getAsLong();
    if (now - lastLine >= silence) {
      lastLine = now;
      log.accept(
          String.format(Locale.ROOT, "%s: %s, %.1f s", subject, activity, (now - caseStart) / 1e9));
    }
  }
}
