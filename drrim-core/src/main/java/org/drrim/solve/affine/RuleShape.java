package org.drrim.solve.affine;

import java.util.Arrays;
import java.util.List;
import java.util.NavigableSet;
import java.util.TreeSet;
import java.util.stream.IntStream;
import org.drrim.program.Decision;
import org.drrim.program.Program;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.WorkingSet;

/**
 * Which decisions of one period get a rule, and which limits have needed rows so far. A narrower
 * shape gives a smaller LP, and a bound that is still valid.
 */
final class RuleShape {
  /** Up to this many decisions × coordinates, every decision gets a rule from the start. */
  private static final int SMALL = 800;

  final Program program;
  final int scheduleSize;
  final NavigableSet<Integer> limits = new TreeSet<>();

  /**
   * Whether a kink has a rule of its own, which is tighter than its ceiling but takes many rows.
   */
  boolean rulesKinks;

  private final boolean scheduleFixed;
  private final boolean[] used;
  private final boolean[] hasRoom;
  private boolean followsLoads;
  private boolean unrestricted;

  /** Starts from the decisions that an exact solve has used, with its schedule. */
  RuleShape(RealTime exact, double[] schedule, boolean scheduleFixed) {
    this.scheduleFixed = scheduleFixed;
    program = exact.program();
    scheduleSize = schedule.length;
    List<Decision> decisions = program.decisions();
    unrestricted = decisions.size() * coordinates() <= SMALL;
    used = new boolean[decisions.size()];
    hasRoom = new boolean[decisions.size()];
    double[] values = Arrays.copyOf(schedule, program.slots());
    for (int index = 0; index < used.length; index++) {
      Decision decision = decisions.get(index);
      used[index] = exact.workingSet().isActive(index);
      hasRoom[index] = decision.upperAt(values) > decision.lower() + WorkingSet.TOLERANCE;
    }
    Arrays.stream(program.followers(scheduleSize)).forEach(index -> hasRoom[index] = true);
    IntStream.range(0, program.constraintCount())
        .filter(index -> program.isBalance(index))
        .forEach(limits::add);
  }

  int coordinates() {
    return program.inputs() - scheduleSize;
  }

  /** A decision with no rule stays at its lower bound. */
  boolean hasRule(int index) {
    Decision decision = program.decisions().get(index);
    boolean settled = scheduleFixed || decision.upper().size() == 0;
    return (unrestricted || used[index]) && (hasRoom[index] || !settled);
  }

  boolean followsLoads(int index) {
    return followsLoads && (unrestricted || hasRoom[index]);
  }

  boolean followsLoads() {
    return followsLoads;
  }

  /** Says whether that changes anything. */
  boolean setFollowsLoads(boolean follows) {
    boolean changed = followsLoads != follows;
    followsLoads = follows;
    return changed;
  }

  /** Lifts the next restriction, and says whether there was one. */
  boolean widen() {
    if (setFollowsLoads(true)) {
      return true;
    }
    boolean changed = !unrestricted;
    unrestricted = true;
    return changed;
  }

  /** About how many rows one sample's rules take. */
  long rows(int loads) {
    long rows = 0;
    for (int index = 0; index < used.length; index++) {
      rows += hasRule(index) ? 2 + 2L * (coordinates() - (followsLoads(index) ? 0 : loads)) : 0;
    }
    return rows + (limits.size() + 1) * (1 + 2L * (coordinates() - (followsLoads ? 0 : loads)));
  }
}
