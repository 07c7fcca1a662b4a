package org.drrim.solve.affine;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.NavigableSet;
import java.util.Optional;
import java.util.TreeSet;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Solver;
import org.drrim.math.Vectors;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.master.Block;
import org.drrim.solve.master.ScheduleRows;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.WorkingSet;
import org.drrim.uncertainty.LiftedSupport;
import org.drrim.uncertainty.Support;

/**
 * Finds one affine rule by which real time meets every outcome of a support. Its cost is a plane
 * above real time's. The LP gets a limit once a rule has broken it, and no rule counts until it is
 * checked.
 */
public final class CommonRule {
  /** Decisions times the coordinates that they follow. Beyond it no decision follows the shifts. */
  private static final int MOST_SLOPES = 40_000;

  /** Beyond this many, a renewable follows only its own error. */
  private static final int FEW_FOLLOWERS = 16;

  /** The check holds a slope on each coordinate for each value of the program. */
  private static final long MOST_CHECKED = 2_000_000;

  private static final int MOST_ROWS = 12_000;
  private static final int MOST_ROUNDS = 12;
  private static final double FIRST_PENALTY = 10;
  private static final double LAST_PENALTY = 300;

  /** A schedule, and what the decisions cost under its rule. */
  public record Found(double[] schedule, Piece cost) {}

  private final RealTime realTime;
  private final Program program;
  private final NavigableSet<Integer> limits = new TreeSet<>();
  private final BitSet followers = new BitSet();
  private final BitSet used = new BitSet();
  private long work;

  /** It keeps the limits that it has needed, for later schedules and supports. */
  public CommonRule(RealTime realTime) {
    this.realTime = realTime;
    program = realTime.program();
    IntStream.range(0, program.constraintCount()).filter(program::isBalance).forEach(limits::add);
    Arrays.stream(program.followers(realTime.schedule().length)).forEach(followers::set);
  }

  /** The columns of all LPs so far. */
  public long work() {
    return work;
  }

  /**
   * Starts from the limits and the decisions that some hard outcomes need at the present schedule.
   */
  public void expect(List<double[]> outcomes) {
    RealTime fresh =
        new RealTime(program, realTime.schedule().length, realTime.period(), realTime.monitor());
    fresh.setSchedule(realTime.schedule());
    for (double[] outcome : outcomes) {
      fresh.solve(outcome);
      Dispatch dispatch = fresh.dispatch();
      for (WorkingSet.LimitRow row : fresh.workingSet().rows()) {
        if (program.excess(row.index(), dispatch.values()) > -WorkingSet.BROKEN * row.scale()) {
          limits.add(row.index());
        }
      }
    }
    IntStream.range(0, program.decisions().size())
        .filter(fresh.workingSet()::isActive)
        .forEach(used::set);
  }

  /**
   * The cost of the decisions under a rule, at real time's present schedule; empty if none is
   * found.
   *
   * @param slope on the outcome, which the adversary gains besides
   * @param distancePrice what it pays to move a coordinate
   */
  public Optional<Piece> find(Support range, double[] slope, double distancePrice) {
    return search(symmetric(range), slope, distancePrice, Optional::empty).map(Found::cost);
  }

  /**
   * Lets the schedule move too, so that its cost and the rule's highest add up to the least.
   *
   * @param dayAhead writes the period's schedule anew for each LP
   */
  public Optional<Found> reschedule(Support range, Supplier<Block> dayAhead) {
    return search(symmetric(range), new double[range.size()], 0, () -> Optional.of(dayAhead.get()));
  }

  /** A wider shape is tried where the first has no rule, and HiGHS where an answer is too rough. */
  private Optional<Found> search(
      Support support, double[] slope, double distancePrice, Supplier<Optional<Block>> dayAhead) {
    boolean widened = false;
    boolean exactly = false;
    boolean fits = (long) program.slots() * support.size() <= MOST_CHECKED;
    for (int round = 0; round < MOST_ROUNDS && fits; round++) {
      Optional<Block> block = dayAhead.get();
      LinearProgram lp = block.map(Block::lp).orElseGet(LinearProgram::new);
      double penalty = (widened ? LAST_PENALTY : FIRST_PENALTY) * program.dearestPrice();
      RuleProgram rule =
          new RuleProgram(
              lp,
              block.isPresent() ? block.get() : held(lp),
              program,
              support,
              shape(support, widened),
              penalty);
      limits.forEach(rule::require);
      rule.minimise(slope, distancePrice);
      LpSolution solution = solve(lp, exactly).orElse(null);
      if (solution != null && rule.slack(solution.values()) > WorkingSet.BROKEN) {
        if (widened) {
          break;
        }
        widened = true;
        continue;
      }
      if (solution != null) {
        double[] schedule = block.map(own -> own.schedule(solution)).orElse(realTime.schedule());
        List<RuleCheck.Affine> rules = rule.rules(solution.values());
        RuleCheck check =
            new RuleCheck(program, new LiftedSupport(support, support.middle()), schedule, rules);
        boolean grown = block.filter(own -> own.learn(solution).any()).isPresent();
        if (limits.addAll(check.broken(limits)) || grown) {
          continue;
        }
        double breach = check.largestBreach();
        if (breach <= WorkingSet.BROKEN) {
          return Optional.of(new Found(schedule, cost(rules, support, breach)));
        }
      }
      if (exactly || Solver.HIGHS.whyUnavailable().isPresent()) {
        break;
      }
      exactly = true;
    }
    return Optional.empty();
  }

  private Optional<LpSolution> solve(LinearProgram lp, boolean exactly) {
    if (lp.rows() > MOST_ROWS) {
      return Optional.empty();
    }
    work += lp.columns();
    realTime.monitor().solved(1);
    Runnable checkpoint = realTime.monitor()::checkpoint;
    return exactly
        ? new LpSolver(Solver.HIGHS, LpSolver.Workload.WIDE, checkpoint).solve(lp).optimum()
        : LpSolver.roughly(lp, checkpoint)
            .filter(found -> found.violation() <= WorkingSet.BROKEN / 2);
  }

  private ScheduleRows held(LinearProgram lp) {
    return (slope, rest, lower) -> {
      double part = Vectors.dot(slope, realTime.schedule());
      return lp.addRow(rest, lower - part, -part);
    };
  }

  /** A support that holds a range, and in which each shift may fall as far as it may rise. */
  private static Support symmetric(Support range) {
    double[] lower = range.lower().clone();
    double[] upper = range.upper().clone();
    for (int load = 0; load < range.loads(); load++) {
      upper[load] = Math.max(upper[load], -lower[load]);
      lower[load] = -upper[load];
    }
    return new Support(range.loads(), lower, upper);
  }

  /** At first only the decisions that real time has used may move. */
  private RuleProgram.Shape shape(Support support, boolean widened) {
    double[] values = Arrays.copyOf(realTime.schedule(), program.slots());
    BitSet ruled = new BitSet();
    for (int index = 0; index < program.decisions().size(); index++) {
      Decision decision = program.decisions().get(index);
      double room = decision.upperAt(values) - decision.lower();
      ruled.set(
          index,
          followers.get(index)
              ? widened || followers.cardinality() <= FEW_FOLLOWERS
              : (widened || used.get(index)) && room > WorkingSet.TOLERANCE);
    }
    BitSet moving = (BitSet) ruled.clone();
    moving.or(followers);
    boolean followsShifts = ruled.cardinality() * support.size() <= MOST_SLOPES;
    return new RuleProgram.Shape(
        moving,
        (index, coordinate) ->
            ruled.get(index)
                ? followsShifts || coordinate >= support.loads()
                : isBoundBy(index, coordinate));
  }

  private boolean isBoundBy(int decision, int coordinate) {
    Expression upper = program.decisions().get(decision).upper();
    return IntStream.range(0, upper.size())
        .anyMatch(term -> upper.slot(term, 0) == realTime.schedule().length + coordinate);
  }

  /** What the rule may have saved by a breach within round-off is added back. */
  private Piece cost(List<RuleCheck.Affine> rules, Support support, double breach) {
    double[] slope = new double[support.size()];
    double atMiddle = breach * program.dearestPrice() * (used.cardinality() + limits.size());
    for (int index = 0; index < rules.size(); index++) {
      double price = program.decisions().get(index).price();
      atMiddle += price * rules.get(index).centre();
      for (int i = 0; i < slope.length; i++) {
        slope[i] +=
            support.halfWidth(i) == 0
                ? 0
                : price * rules.get(index).changes()[2 * i] / support.halfWidth(i);
      }
    }
    return new Piece(slope, atMiddle - Vectors.dot(slope, support.middle()));
  }
}
