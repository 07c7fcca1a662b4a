package org.drrim.solve.master;

import java.util.BitSet;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import org.drrim.program.Decision;
import org.drrim.program.Program;
import org.drrim.solve.recourse.WorkingSet;
import org.jspecify.annotations.Nullable;

/** What the master has learnt of one period: its working set, its cost tangents and its cuts. */
final class PeriodMaster {
  private final int period;
  private final BitSet held;
  private final Map<Integer, CostTangents> tangents = new TreeMap<>();
  private final CutPool cuts = new CutPool();
  private Program program;
  private WorkingSet set;
  private double @Nullable [] integers;

  PeriodMaster(int period, Program program, BitSet held) {
    this.period = period;
    this.program = program;
    this.held = held;
    set = new WorkingSet(program);
    addTangents(0);
  }

  private void addTangents(int first) {
    for (int index = first; index < program.leaves(); index++) {
      if (program.decisions().get(index).curve() != null) {
        tangents.put(index, new CostTangents(program.decisions().get(index)));
      }
    }
  }

  /**
   * Takes the same program, made linear about another point. The cuts know only real time, and
   * stay.
   */
  void reload(Program moved) {
    int known = program.leaves();
    program = moved;
    set = set.about(moved);
    addTangents(known);
  }

  int period() {
    return period;
  }

  Program program() {
    return program;
  }

  WorkingSet set() {
    return set;
  }

  CutPool cuts() {
    return cuts;
  }

  /** Whether a decision is in a tie's equation. */
  boolean isHeld(int decision) {
    return held.get(decision);
  }

  /**
   * Fixes the integer decisions at their values in a schedule, or with none lets them take any
   * value.
   */
  void holdIntegers(double @Nullable [] schedule) {
    integers = schedule;
  }

  OptionalDouble heldInteger(int decision) {
    return integers != null && program.decisions().get(decision).role() == Decision.Role.INTEGER
        ? OptionalDouble.of(Math.rint(integers[decision]))
        : OptionalDouble.empty();
  }

  @Nullable CostTangents tangentsOf(int decision) {
    return tangents.get(decision);
  }

  /**
   * Adds tangents until together they miss a schedule's cost by at most a tolerance, and says
   * whether it did.
   */
  boolean refineCosts(double[] schedule, double tolerance) {
    boolean refined = false;
    for (Map.Entry<Integer, CostTangents> entry : tangents.entrySet()) {
      refined |= entry.getValue().refine(schedule[entry.getKey()], tolerance / tangents.size());
    }
    return refined;
  }

  void spreadTangents(int steps) {
    tangents.values().forEach(each -> each.spreadEvenly(steps));
  }
}
