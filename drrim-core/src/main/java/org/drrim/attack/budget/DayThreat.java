package org.drrim.attack.budget;

import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntConsumer;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.drrim.attack.Objective;
import org.drrim.solve.plan.Workers;

/** An objective over the day, with the schedule held. The attacker chooses anew in each period. */
record DayThreat(
    Objective objective, List<Threat> periods, List<IntegerWork> proofs, Workers workers) {
  /** In MWh, and of the shedding. */
  private static final double SAME_SHED = 1e-6;

  /** The shedding is that of the costliest attacks, and so shares their searches. */
  DayThreat shedding() {
    return new DayThreat(Objective.WORST_POWER_SHED, periods, proofs, workers);
  }

  private boolean isPeak() {
    return objective == Objective.TRUE_MAX_LOADING;
  }

  /** Whether an attack that is known shows that the objective is at least so high. */
  boolean risesWithEachAttack() {
    return objective != Objective.WORST_POWER_SHED;
  }

  private double harm(Attack attack) {
    return risesWithEachAttack() ? attack.harm() : attack.shed();
  }

  private double gather(ToDoubleFunction<Threat> figure) {
    DoubleStream figures = periods.stream().mapToDouble(figure);
    return isPeak() ? figures.max().orElseThrow() : figures.sum();
  }

  /** Under the attacks that are known. */
  double value(Attacker attacker) {
    return gather(period -> harm(period.worst(attacker)));
  }

  /** On a cost or a loading. */
  double bound(Attacker attacker) {
    return gather(period -> period.bound(attacker));
  }

  /** A difference that does not count. */
  double tolerance() {
    return risesWithEachAttack()
        ? gather(Threat::tolerance)
        : SAME_SHED * (1 + value(new Attacker(Integer.MAX_VALUE)));
  }

  int worstPeriod(Attacker attacker) {
    return periods.indexOf(
        Collections.max(periods, Comparator.comparingDouble(each -> harm(each.worst(attacker)))));
  }

  /** The attacks behind the value. It stays as high while the attacker can make them all. */
  List<Attack> worstAttacks(Attacker attacker) {
    return (isPeak() ? Stream.of(periods.get(worstPeriod(attacker))) : periods.stream())
        .map(period -> period.worst(attacker))
        .filter(attack -> risesWithEachAttack() || attack.shed() > 0)
        .toList();
  }

  void search(Attacker attacker) {
    if (isPeak()) {
      List<Threat> falling = byFalling(each -> each.promise(attacker));
      for (Threat period : falling) {
        if (period.equals(falling.get(0)) || period.promise(attacker) > value(attacker)) {
          period.search(attacker);
        }
      }
    } else {
      forEachPeriod(period -> periods.get(period).search(attacker));
    }
  }

  private List<Threat> byFalling(ToDoubleFunction<Threat> figure) {
    return periods.stream().sorted(Comparator.comparingDouble(figure).reversed()).toList();
  }

  /** Says whether the value is proven. */
  boolean prove(Attacker attacker) {
    search(attacker);
    double floor = isPeak() ? value(attacker) : Double.NEGATIVE_INFINITY;
    forEachPeriod(period -> periods.get(period).prove(attacker, floor, proofs.get(period)));
    return isProven(attacker);
  }

  boolean isProven(Attacker attacker) {
    return isPeak()
        ? bound(attacker) <= value(attacker) + tolerance()
        : periods.stream().allMatch(period -> period.isProven(attacker));
  }

  /** A lone period leaves the workers to its integer programs. */
  private void forEachPeriod(IntConsumer task) {
    if (periods.size() == 1) {
      task.accept(0);
      return;
    }
    workers.map(
        periods.size(),
        period -> {
          task.accept(period);
          return period;
        });
  }

  /** Of the searches so far. */
  long work() {
    return periods.stream().mapToLong(Threat::work).sum();
  }
}
