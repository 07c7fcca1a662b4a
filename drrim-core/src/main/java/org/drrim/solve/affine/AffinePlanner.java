package org.drrim.solve.affine;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.lp.LpSolution;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.program.Repair;
import org.drrim.settings.Method;
import org.drrim.solve.master.Block;
import org.drrim.solve.master.DayProgram;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.plan.RoundOff;
import org.drrim.solve.plan.Workers;

/**
 * Chooses a schedule with affine rules, whose cost is a proven upper bound (62-90).
 *
 * <p>It starts from an exact solve, which gives the lower bound and shows what needs a rule. A
 * small day is one LP. In a large one the ties and the distance price keep their exact values. A
 * period then keeps its exact schedule too where rules for that cost little more, and else is an LP
 * of its own.
 */
public final class AffinePlanner {
  private static final String BY_PERIOD =
      "The day is too large for one LP, so the affine rules were found period by period, from the"
          + " schedule of exact recourse. The cost is a proven upper bound, but other affine rules"
          + " may come nearer to lowerBound.";

  private record Day(
      List<PeriodRules.Solved> periods, double distancePrice, List<Binding> bindings) {}

  private final SystemModel model;
  private final RuleSolver solver;
  private final ExactSolve exact;
  private final List<RuleShape> shapes = new ArrayList<>();
  private final double periodGap;

  public AffinePlanner(SystemModel model, RuleSolver solver, ExactSolve exact) {
    this.model = model;
    this.solver = solver;
    this.exact = exact;
    for (int period = 0; period < model.periods(); period++) {

      shapes.add(
          new RuleShape(
              exact.subproblems().get(period).realTime(), exact.plan().schedule()[period], false));
    }
    periodGap = exact.periodShare(model.settings().gap());
  }

  public Plan solve(Workers workers) {
    Optional<Day> whole = solver.takesWholeDay() ? solveWhole() : Optional.empty();
    if (whole.isPresent()) {
      return plan(whole.get(), List.of());
    }
    List<PeriodRules.Solved> periods =
        workers.map(model.periods(), this::solvePeriod).stream().flatMap(Optional::stream).toList();
    if (periods.size() < model.periods()) {
      return new Plan.NoRules();
    }
    List<Binding> bindings = periods.stream().flatMap(each -> each.bindings().stream()).toList();
    Day day = new Day(periods, exact.distancePrice(), bindings);
    return plan(day, isClose(day) ? List.of() : List.of(BY_PERIOD));
  }

  /** Whether the rules cost no more than the gap above exact recourse. */
  private boolean isClose(Day day) {
    return plan(day, List.of()).totalCost() - exact.plan().totalCost()
        <= periodGap * model.periods();
  }

  private Optional<Day> solveWhole() {
    List<Integer> periods = IntStream.range(0, model.periods()).boxed().toList();
    Optional<Day> valid = Optional.empty();
    while (solver.takesDayOf(periods.stream().mapToLong(this::rows).sum())) {
      DayProgram day = exact.master().dayAheadOnly();
      List<PeriodRules> rules =
          day.blocks().stream().map(block -> write(block, day.distancePrice())).toList();
      Optional<LpSolution> solved = solver.solve(day.lp());
      if (solved.isEmpty() && !anyOfAll(periods, this::widen)) {
        break;
      }
      if (solved.isPresent()) {
        LpSolution solution = solved.get();
        if (!anyOfAll(
                rules,
                each ->
                    each.learn(solution, periodGap / 10) || each.improve(solution, periodGap / 10))
            && !day.learnTies(solution)) {
          valid =
              Optional.of(
                  new Day(
                      rules.stream().map(each -> each.solved(solution)).toList(),
                      day.distancePrice().valueAt(solution.values()),
                      day.bindings(solution)));
          if (isClose(valid.get())
              || !solver.takesKinkRules(day.lp().rows())
              || !anyOfAll(rules, PeriodRules::ruleKinks)) {
            break;
          }
        }
      }
    }
    return valid;
  }

  /** Asks every one, and says whether any said yes. */
  private static <T> boolean anyOfAll(List<T> all, Predicate<T> question) {
    return all.stream().map(question::test).toList().contains(true);
  }

  private Optional<PeriodRules.Solved> solvePeriod(int period) {
    Plan.Found start = exact.plan();
    Optional<PeriodRules.Solved> kept =
        SampleRules.prove(solver, exact, period)
            .map(
                proof ->
                    new PeriodRules.Solved(
                        start.schedule()[period],
                        proof.value(),
                        start.duals().reducedCosts()[period],
                        start.duals().bindings().stream()
                            .filter(binding -> binding.period() == period)
                            .toList(),
                        proof.rules()));
    if (kept.isPresent()
        && kept.get().value() <= exact.plan().secondStage().values()[period] + periodGap) {
      return kept;
    }
    return Stream.concat(kept.stream(), reschedule(period).stream())
        .min(
            Comparator.comparingDouble(
                solved -> model.dayAheadCost(period, solved.schedule()) + solved.value()));
  }

  /** The last valid solution of one period's LP, before that grows too large. */
  private Optional<PeriodRules.Solved> reschedule(int period) {

    Optional<PeriodRules.Solved> valid = Optional.empty();
    boolean again = true;
    while (again && solver.takes(rows(period))) {
      Block block = exact.master().dayAheadOnly(period, exact.plan().schedule());
      PeriodRules rules = write(block, Terms.of(exact.distancePrice()));
      Optional<LpSolution> solved = solver.solve(block.lp());
      if (solved.isEmpty()) {
        again = widen(period);
      } else if (!rules.learn(solved.get(), periodGap / 10)) {
        valid = solved.map(rules::solved);
        again = rules.improve(solved.get(), periodGap);
      }
    }
    return valid;
  }

  private long rows(int period) {
    return shapes.get(period).rows(model.uncertainty().loads())
        * exact.subproblems().get(period).adversary().samples();
  }

  private PeriodRules write(Block block, Terms distancePrice) {
    int period = block.period();
    return new PeriodRules(
        block,
        shapes.get(period),
        exact.subproblems().get(period).adversary(),
        distancePrice,
        model.settings().method() == Method.DR_RIM);
  }

  private boolean widen(int period) {
    return shapes.get(period).widen() || exact.master().activateAll(period);
  }

  private Plan.Found plan(Day day, List<String> warnings) {
    List<PeriodRules.Solved> periods = day.periods();
    double[][] schedule =
        periods.stream().map(each -> each.schedule().clone()).toArray(double[][]::new);
    // The rules hold only while real time sees the schedule as it is, so no period is solved again.
    model.tidy(schedule, Repair.NONE);
    double dayAheadCost = model.dayAheadCost(schedule);
    double[] values = periods.stream().mapToDouble(PeriodRules.Solved::value).toArray();
    Plan.SecondStage rules =
        new Plan.SecondStage(day.distancePrice() * model.ballRadius(), values, values);
    double outages = exact.master().outages().leastCost(schedule);
    double cost = dayAheadCost + rules.value() + outages;
    Plan.Found start = exact.plan();
    return new Plan.Found(
        schedule,
        new Plan.Costs(
            dayAheadCost,
            rules.value(),
            outages,
            RoundOff.of(model, cost).below(cost, start.lowerBound()),
            cost,
            start.costs().converged()),
        rules,
        new Plan.Duals(
            periods.stream().map(PeriodRules.Solved::reducedCosts).toArray(double[][]::new),
            day.bindings()),
        start.rounds(),
        start.hardOutcomes(),
        periods.stream()
            .flatMap(each -> each.rules().stream())
            .sorted(Comparator.comparingInt(Plan.AffineRule::sample))
            .toList(),
        warnings);
  }
}
