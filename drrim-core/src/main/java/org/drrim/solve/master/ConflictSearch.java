package org.drrim.solve.master;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.outage.Outage;
import org.drrim.program.Expression;
import org.drrim.program.Tie;
import org.drrim.program.Unit;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.FeasibilityCut;
import org.drrim.solve.recourse.OutageRealTime;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.solve.recourse.WorkingSet;
import org.jspecify.annotations.Nullable;

/**
 * Finds the limits in conflict from the duals of the least breach, where a master has no solution.
 */
record ConflictSearch(Master master, LpSolver solver, Monitor monitor) {
  private record LeastBreach(DayProgram program, LpSolution solution) {}

  /** Empty where no limit must be broken. The master has then got the columns that it lacked. */
  Optional<InfeasibleSubsystem> find() {
    LeastBreach dayAhead = leastBreach(Aim.DAY_AHEAD_SLACK);
    if (dayAhead.solution().objective() > WorkingSet.BROKEN) {
      return Optional.of(
          new InfeasibleSubsystem(
              dayAhead.program().schedule(dayAhead.solution()), bindings(dayAhead), null));
    }
    master.allowLeeway(dayAhead.solution().objective());
    LeastBreach prepared = leastBreach(Aim.REAL_TIME_SLACK);
    if (prepared.solution().objective() <= WorkingSet.BROKEN) {
      return Optional.empty();
    }
    double[][] schedule = prepared.program().schedule(prepared.solution());
    List<InfeasibleSubsystem.Unmet> unmet = new ArrayList<>();
    List<Integer> others = new ArrayList<>();
    for (int period = 0; period < schedule.length; period++) {
      Optional<FeasibilityCut> cut =
          prepared.program().blocks().get(period).hardestCut(prepared.solution());
      if (cut.isPresent()) {
        Outage outage = master.periods().get(period).outages().outageOf(cut.get()).orElse(null);
        List<Binding> conflict = conflict(period, schedule[period], cut.get(), outage);
        if (!conflict.isEmpty()) {
          unmet.add(
              new InfeasibleSubsystem.Unmet(period, cut.get().outcome(), conflict, others, outage));
        }
      }
    }
    unmet.stream().skip(1).forEach(other -> others.add(other.period()));
    return unmet.stream()
        .findFirst()
        .map(first -> new InfeasibleSubsystem(schedule, bindings(prepared), first));
  }

  private List<Binding> conflict(
      int period, double[] schedule, FeasibilityCut cut, @Nullable Outage outage) {
    if (outage != null) {
      OutageRealTime during =
          new OutageRealTime(master.model().during(outage, outage.shedding()), period, monitor);
      TrueRealTime.Answer answer = during.answer(schedule);
      return answer.ending() == TrueRealTime.Ending.BREAKS_LIMITS
          ? during.truly().conflict(answer)
          : cut.conflict();
    }
    RealTime realTime = new RealTime(master.model(), period, monitor);
    realTime.setSchedule(schedule);
    return realTime.solve(cut.outcome()) ? cut.conflict() : realTime.conflict();
  }

  /** Solves until no working set grows. */
  private LeastBreach leastBreach(Aim aim) {
    while (true) {
      DayProgram program = master.dayProgram(aim, Form.LINEAR);
      monitor.solved(1);
      LpSolution solution =
          solver
              .solve(program.lp())
              .optimum()
              .orElseThrow(
                  () ->
                      new IllegalStateException(
                          "the solver found no optimum of an elastic day-ahead problem"));
      if (program.learn(solution).stream().noneMatch(Block.Growth::any)
          && !program.learnTies(solution)) {
        return new LeastBreach(program, solution);
      }
    }
  }

  /**
   * A tie on held integers has no multiplier. It counts if it keeps one from a value that would
   * lessen the breach.
   */
  private List<Binding> bindings(LeastBreach breach) {
    List<Binding> bindings = new ArrayList<>(breach.program().bindings(breach.solution()));
    double[][] schedule = breach.program().schedule(breach.solution());
    double[][] reducedCosts = breach.program().duals(breach.solution()).reducedCosts();
    for (Tie tie : master.model().ties()) {
      for (int period : tie.isEquation() ? Set.<Integer>of() : tie.parts().keySet()) {
        Expression part = tie.partIn(period);
        for (int term = 0; term < part.size(); term++) {
          int slot = part.slot(term, 0);
          double reducedCost = reducedCosts[period][slot];
          if (master.periods().get(period).heldInteger(slot).isPresent()
              && Math.abs(reducedCost) > Binding.SMALLEST_PRICE
              && schedule[period][slot] == (reducedCost > 0 ? 1 : 0)
              && blocks(tie, -Math.signum(reducedCost) * part.factor(term), schedule)) {
            bindings.add(new Binding(period, tie.limit(), Math.abs(reducedCost), 0));
          }
        }
      }
    }
    return bindings;
  }

  /**
   * Whether a tie stands against a switch that adds so much to its sum. A least time also does
   * where the switch eases it, since that time would then begin.
   */
  private static boolean blocks(Tie tie, double change, double[][] schedule) {
    return change > tie.room(schedule) + WorkingSet.BROKEN
        || (change < 0 && tie.limit().unit() == Unit.HOURS);
  }
}
