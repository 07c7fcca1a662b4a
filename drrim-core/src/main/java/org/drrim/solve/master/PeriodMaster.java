package org.drrim.solve.master;

import java.util.BitSet;
import java.util.List;
import java.util.Map;
import java.util.OptionalDouble;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.drrim.program.Decision;
import org.drrim.program.Program;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.WorkingSet;
import org.jspecify.annotations.Nullable;

/** What the master has learnt of one period: its working set, its cost tangents and its cuts. */
final class PeriodMaster {
  private final int period;
  private final BitSet held;
  private final Map<Integer, CostTangents> tangents = new TreeMap<>();
  private final CutPool cuts = new CutPool();
  private final PeriodOutages outages = new PeriodOutages();
  private Program program;
  private WorkingSet set;
  private double @Nullable [] integers;
  private boolean mayMerge = true;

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

  PeriodOutages outages() {
    return outages;
  }

  /** Those of the second stage, and then those of the outages. */
  List<FeasibilityCut> feasibilityCuts() {
    return Stream.concat(cuts.feasibilityCuts().stream(), outages.cuts().feasibilityCuts().stream())
        .toList();
  }

  /** Whether an integer search may still use {@link MergedColumns}. */
  boolean mayMerge() {
    return mayMerge;
  }

  void stopMerging() {
    mayMerge = false;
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
   * Adds tangents and cuts of the outages, where either miss a schedule's cost by more than a
   * tolerance, and says whether it did.
   */
  boolean refineCosts(double[] schedule, double tolerance) {
    boolean refined = outages.refine(schedule, tolerance);
    for (Map.Entry<Integer, CostTangents> entry : tangents.entrySet()) {
      refined |= entry.getValue().refine(schedule[entry.getKey()], tolerance / tangents.size());
    }
    return refined;
  }

  /** Leaves out those that would add less than a tolerance to the period's cost. */
  void spreadTangents(int steps, double tolerance) {
    tangents.values().forEach(each -> each.spreadEvenly(steps, tolerance / tangents.size()));
  }
}
