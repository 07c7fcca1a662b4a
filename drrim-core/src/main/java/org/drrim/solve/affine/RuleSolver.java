package org.drrim.solve.affine;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.settings.Method;
import org.drrim.settings.Settings;
import org.drrim.solve.plan.Monitor;
import org.drrim.table.InputException;
import org.drrim.uncertainty.Support;

/** Solves the LPs of affine rules, up to a size at which none hangs or runs out of memory. */
public record RuleSolver(SystemModel model, Monitor monitor) {
  private static final long MOST_PROGRAMS = 30_000;

  private static final long BYTES_A_ROW = 4_000;
  private static final long BYTES_A_SLOPE = 40;
  private static final int USUAL_LIMITS = 12;

  /** A day of a small system has a sparse factor, so that every solver takes this many rows. */
  private static final long MOST_ROWS_OF_A_DAY = 12_000;

  Settings settings() {
    return model.settings();
  }

  Optional<LpSolution> solve(LinearProgram lp) {
    monitor.solved(1);
    return new LpSolver(settings().solver(), LpSolver.Workload.OPTIONAL, monitor::checkpoint)
        .solve(lp)
        .optimum();
  }

  private long mostRows() {
    return settings().solver().mostRows();
  }

  /** An LP that has been started on may grow somewhat past the estimate. */
  boolean takes(long rows) {
    return rows <= 3 * mostRows() / 2;
  }

  /** Whether an LP stays quick once rules for its kinks have made it a few times as long. */
  boolean takesKinkRules(long rows) {
    return rows <= MOST_ROWS_OF_A_DAY / 2;
  }

  boolean takesDayOf(long rows) {
    return rows <= 3 * MOST_ROWS_OF_A_DAY / 2;
  }

  /** The work that one period may spend on rules that follow the loads. */
  double workOfPeriod() {
    return settings().solver().mostWork() / model.periods();
  }

  /** Whether all samples and periods in one LP are likely to be quick. */
  boolean takesWholeDay() {
    return estimatedRows() * samples() * model.periods() <= 2 * MOST_ROWS_OF_A_DAY / 3;
  }

  private long samples() {
    return settings().method() == Method.ROBUST ? 1 : settings().sampleCount();
  }

  private long ruledDecisions() {
    return model.realTime(0).decisions().stream()
        .filter(decision -> decision.role() != Decision.Role.SELDOM)
        .count();
  }

  /** The rows that one sample is likely to take in the largest period. */
  private long estimatedRows() {
    long coordinates =
        IntStream.range(0, model.periods()).mapToLong(this::movable).max().orElseThrow();
    return (ruledDecisions() + USUAL_LIMITS) * (2 * coordinates + 2);
  }

  private long movable(int period) {
    Support support = model.uncertainty().support(period);
    return IntStream.range(0, support.size()).filter(i -> support.halfWidth(i) > 0).count();
  }

  /** Refuses, before any work, what is unlikely to fit the solver or the heap. */
  public void checkSize(int threads) {
    long rows = estimatedRows();
    long programs = samples() * model.periods();
    String need =
        "\"recourse: affine\" needs " + programs + " LPs of about " + rows + " rows each, ";
    long fitting = MOST_PROGRAMS / model.periods();
    List<String> mends = new ArrayList<>();
    if (rows > mostRows()) {
      mends.add(
          rows <= Solver.HIGHS.mostRows()
              ? "set \"solver: highs\" (it takes " + Solver.HIGHS.mostRows() + " rows)"
              : "leave loads out of the attack with attack_weight 0");
    }
    if (fitting < samples()) {
      mends.add("set \"sampleCount: " + fitting + "\"");
    }
    if (!mends.isEmpty()) {
      throw new InputException(
          need
              + "and the limit for this solver is "
              + MOST_PROGRAMS
              + " of "
              + mostRows()
              + " rows. Either "
              + String.join(" and ", mends)
              + ", or set \"recourse: exact\", which also gives proven bounds.");
    }
    long slopes = programs * ruledDecisions() * model.uncertainty().size();
    long bytes = Math.min(threads, model.periods()) * rows * BYTES_A_ROW + slopes * BYTES_A_SLOPE;
    if (2 * bytes > Runtime.getRuntime().maxMemory()) {
      long megabytes = 256 * (2 + ((2 * bytes) >> 28));
      throw new InputException(
          need
              + "and more heap than Maven has. Put -Xmx"
              + megabytes
              + "m in .mvn/jvm.config, or lower sampleCount or drrim.threads.");
    }
  }
}
