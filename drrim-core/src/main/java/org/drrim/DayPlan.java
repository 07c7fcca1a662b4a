package org.drrim;

import java.util.HashSet;
import java.util.List;
import java.util.Set;
import org.drrim.operate.ControlRoom;
import org.drrim.operate.Metered;
import org.drrim.result.CaseResult;
import org.drrim.result.SetPoints;
import org.drrim.table.Problems;

/**
 * A solved case whose schedule is held in memory, to be asked for set points again and again. No
 * answer depends on an earlier one, and threads may share it.
 */
public final class DayPlan {
  private final ControlRoom room;

  DayPlan(ControlRoom room) {
    this.room = room;
  }

  /** {@return the result of the solve} */
  public CaseResult result() {
    return room.result();
  }

  /**
   * Solves real time for some periods' readings. A store's energy counts the calls of these periods
   * alone.
   *
   * @param readings at most one for each period
   * @return the set points. Readings that no dispatch can meet get the least breach.
   * @throws StudyException with all that is wrong in the readings
   */
  public SetPoints operate(List<PeriodReadings> readings) {
    return StudyException.guard(
        () -> {
          Problems problems = new Problems();
          Set<Integer> periods = new HashSet<>();
          readings.stream()
              .filter(each -> !periods.add(each.period()))
              .forEach(
                  each ->
                      problems.error(
                          "the readings of period " + each.period(), "are given twice; keep one"));
          List<Metered> checked =
              readings.stream()
                  .map(each -> room.check(each.period(), each.values(), each.outage(), problems))
                  .toList();
          problems.throwIfAny();
          return room.answer(checked, problems.warnings());
        });
  }
}
