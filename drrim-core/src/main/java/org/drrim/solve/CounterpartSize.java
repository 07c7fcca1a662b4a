package org.drrim.solve;

import java.util.stream.IntStream;
import org.drrim.model.Decision;
import org.drrim.model.Program;
import org.drrim.model.SystemModel;
import org.drrim.study.Settings;
import org.drrim.table.InputException;
import org.drrim.uncertainty.Support;

/** How large the LPs of affine rules may be, so that none hangs or runs out of memory. */
final class CounterpartSize {
  private static final long MOST_ROWS_OJALGO = 2_500;
  private static final long MOST_ROWS_GLOP = 60_000;
  private static final long BYTES_A_ROW = 4_000;
  private static final long BYTES_A_SLOPE = 40;
  private static final int USUAL_LIMITS = 12;

  private final SystemModel model;
  private final Settings settings;
  private final int samplesAtOnce;

  /** For LPs that each hold the rules of some samples in one period. */
  CounterpartSize(SystemModel model, int samplesAtOnce) {
    this.model = model;
    this.samplesAtOnce = samplesAtOnce;
    settings = model.settings();
  }

  private long mostRows() {
    return settings.glop() ? MOST_ROWS_GLOP : MOST_ROWS_OJALGO;
  }

  /** The rows that one sample is likely to take in the largest period, before any solve. */
  private long rowsOfOneSample() {
    Program program = model.realTime(0);
    long ruled =
        program.decisions().stream().filter(each -> each.role() != Decision.Role.SELDOM).count();
    long coordinates =
        IntStream.range(0, model.periods()).mapToLong(this::movable).max().orElseThrow();
    return (ruled + USUAL_LIMITS) * (2 * coordinates + 2);
  }

  private long movable(int period) {
    Support support = model.uncertainty().support(period);
    return IntStream.range(0, support.size()).filter(i -> support.halfWidth(i) > 0).count();
  }

  /** Whether all periods in one LP are still quick to solve. */
  boolean allowsWholeDay() {
    return model.periods() == 1
        || rowsOfOneSample() * samplesAtOnce * model.periods() <= mostRows() / 2;
  }

  /** Refuses, before any work, what is unlikely to fit the solver or the heap. */
  void checkEstimate(int threads) {
    long rows = rowsOfOneSample() * samplesAtOnce;
    if (rows > mostRows()) {
      throw tooLarge(rows);
    }
    long slopes =
        settings.affine()
            ? (long) samplesAtOnce
                * model.periods()
                * model.realTime(0).decisions().size()
                * model.uncertainty().size()
            : 0;
    long bytes = Math.min(threads, model.periods()) * rows * BYTES_A_ROW + slopes * BYTES_A_SLOPE;
    if (bytes > Runtime.getRuntime().maxMemory() / 2) {
      long megabytes = 256 * (1 + ((2 * bytes) >> 28));
      throw new InputException(
          subject()
              + " needs LPs of about "
              + rows
              + " rows, and about "
              + megabytes
              + " MB of heap. Put -Xmx"
              + megabytes
              + "m in .mvn/jvm.config, or lower drrim.threads or sampleCount.");
    }
  }

  /** Refuses an LP that has grown far beyond the estimate. */
  void check(long rows) {
    if (rows > 2 * mostRows()) {
      throw tooLarge(rows);
    }
  }

  private String subject() {
    return settings.affine() ? "\"recourse: affine\"" : "\"certify: true\"";
  }

  private InputException tooLarge(long rows) {
    long fitting = mostRows() * samplesAtOnce / rows;
    return new InputException(
        subject()
            + " needs an LP of about "
            + rows
            + " rows for one period, and "
            + (settings.glop() ? "glop" : "ojalgo")
            + " is given at most "
            + mostRows()
            + ". Set "
            + (settings.glop() ? "" : "\"solver: glop\" (at most " + MOST_ROWS_GLOP + " rows), or ")
            + (fitting > 0 ? "\"sampleCount: " + fitting + "\", or " : "")
            + (settings.affine() ? "\"recourse: exact\"" : "\"certify: false\"")
            + ".");
  }
}
