package org.drrim.operate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.drrim.analysis.Diagnosis;
import org.drrim.analysis.LeastLosses;
import org.drrim.program.Constraint;
import org.drrim.program.Dispatch;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.recourse.RealTime;
import org.drrim.solve.recourse.TrueRealTime;
import org.drrim.system.EnergySystem;

/**
 * The cheapest dispatch for an outcome. Where none keeps every limit, the elastic LP would break
 * others too, as far as the worst. So only the limits that must give way are eased, each by as
 * little as it needs.
 *
 * @param cost in the solver's money
 * @param breaches in words; none where every limit is kept
 */
record LeastBreach(Dispatch dispatch, double cost, List<String> breaches) {
  private static final int MOST_EASINGS = 20;

  /** A smaller excess, as a share of its limit, is round-off. */
  private static final double ROUND_OFF = 1e-6;

  /** Goes on from the first answer of a period whose schedule is set. */
  static LeastBreach of(
      EnergySystem system, TrueRealTime first, TrueRealTime.Answer firstAnswer, double[] outcome) {
    Program program = first.lp().program();
    double[] schedule = first.lp().schedule();
    TrueRealTime realTime = first;
    TrueRealTime.Answer answer = firstAnswer;
    for (int easing = 0;
        easing < MOST_EASINGS && answer.ending() == TrueRealTime.Ending.BREAKS_LIMITS;
        easing++) {
      RealTime linear =
          new RealTime(
              eased(realTime.lp().program(), realTime.conflict(answer)),
              schedule.length,
              program.period(),
              Monitor.SILENT);
      linear.setSchedule(schedule);
      TrueRealTime next = new TrueRealTime(linear);
      TrueRealTime.Answer nextAnswer = next.answer(outcome);
      if (nextAnswer.ending() == TrueRealTime.Ending.DIVERGES) {
        break;
      }
      realTime = next;
      answer = nextAnswer;
    }
    Dispatch shown =
        new Dispatch(
            program,
            LeastLosses.atSameCost(system, answer.dispatch(), realTime.lp().reducedCosts())
                .values());
    List<String> breaches =
        answer.ending() == TrueRealTime.Ending.DIVERGES
            ? List.of("the AC power flow diverges, so the voltages may collapse")
            : firstAnswer.met() ? List.of() : breaches(shown);
    return new LeastBreach(shown, answer.cost(), breaches);
  }

  private static Program eased(Program program, List<Binding> conflict) {
    Map<OperatingLimit, Double> excesses = new HashMap<>();
    conflict.stream()
        .filter(binding -> binding.excess() != 0)
        .forEach(binding -> excesses.putIfAbsent(binding.limit(), binding.excess()));
    return program.withConstraints(
        program.constraints().stream()
            .map(
                constraint ->
                    new Constraint(
                        constraint.excess().plus(-excesses.getOrDefault(constraint.limit(), 0.0)),
                        constraint.limit()))
            .toList());
  }

  /** The worst first. The sides of a rating are one limit to a user. */
  private static List<String> breaches(Dispatch dispatch) {
    Program program = dispatch.program();
    List<Binding> broken = new ArrayList<>();
    for (int index = 0; index < program.constraintCount(); index++) {
      double excess = program.excess(index, dispatch.values());
      double share =
          (program.isBalance(index) ? Math.abs(excess) : excess)
              / program.rowScale(program.limit(index), 0);
      if (share > ROUND_OFF) {
        broken.add(new Binding(program.period(), program.limit(index), share, excess));
      }
    }
    broken.sort(Comparator.comparingDouble(binding -> -binding.price()));
    Map<OperatingLimit, String> words = new LinkedHashMap<>();
    broken.forEach(binding -> words.putIfAbsent(binding.limit(), Diagnosis.withCell(binding)));
    return List.copyOf(words.values());
  }
}
