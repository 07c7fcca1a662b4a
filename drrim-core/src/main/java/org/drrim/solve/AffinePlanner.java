package org.drrim.solve;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.OptionalDouble;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.LpSolution;
import org.drrim.lp.LpSolver;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.study.Method;

/**
 * Chooses a schedule with affine rules, whose cost is a proven upper bound (62-90).
 *
 * <p>It starts from an exact solve, which gives the lower bound and shows what needs a rule. A
 * small day is one LP. In a large one the stores and the toll keep their exact values, and each
 * period is an LP of its own.
 */
final class AffinePlanner {
  private static final String BY_PERIOD =
      "The affine rules were found period by period, with the stores scheduled as under exact"
          + " recourse, since the whole day is too large for one LP. The cost is a proven upper"
          + " bound, but other affine rules may be cheaper.";

  private record Day(List<PeriodRules.Solved> periods, double toll, List<Binding> bindings) {}

  private final SystemModel model;
  private final LpSolver solver;
  private final Monitor monitor;
  private final CounterpartSize size;
  private final ExactSolve exact;
  private final List<RuleShape> shapes = new ArrayList<>();
  private final double tolerance;

  AffinePlanner(
      SystemModel model, LpSolver solver, Monitor monitor, CounterpartSize size, ExactSolve exact) {
    this.model = model;
    this.solver = solver;
    this.monitor = monitor;
    this.size = size;
    this.exact = exact;
    for (int period = 0; period < model.periods(); period++) {
      exact.master().period(period).cuts.clear();
      shapes.add(
          new RuleShape(
              exact.stages().get(period).realTime(), exact.plan().schedule()[period], false));
    }
    tolerance = 0.1 * exact.periodShare(model.settings().gap());
  }

  Plan solve(Workers workers) {
    monitor.phase("finding the affine rules");
    boolean whole = size.allowsWholeDay();
    return (whole ? solveWhole() : solveByPeriod(workers))
        .<Plan>map(day -> plan(day, whole ? List.of() : List.of(BY_PERIOD)))
        .orElseGet(Plan.NoRules::new);
  }

  private Optional<Day> solveWhole() {
    List<Integer> periods = IntStream.range(0, model.periods()).boxed().toList();
    while (true) {
      size.check(periods.stream().mapToLong(this::rows).sum());
      DayProgram day = exact.master().dayProgram(Aim.COST);
      List<PeriodRules> rules = day.blocks.stream().map(block -> write(block, day.toll)).toList();
      Optional<LpSolution> solved = solve(day.lp);
      if (solved.isEmpty()) {
        if (!periods.stream().map(this::widen).toList().contains(true)) {
          return Optional.empty();
        }
        continue;
      }
      LpSolution solution = solved.get();
      if (!rules.stream().map(each -> each.learn(solution, tolerance)).toList().contains(true)) {
        return Optional.of(
            new Day(
                rules.stream().map(each -> each.solved(solution)).toList(),
                day.toll.valueAt(solution.values()),
                day.bindings(solution)));
      }
    }
  }

  private Optional<Day> solveByPeriod(Workers workers) {
    List<PeriodRules.Solved> periods =
        workers.map(model.periods(), this::solvePeriod).stream().flatMap(Optional::stream).toList();
    List<Binding> bindings = periods.stream().flatMap(each -> each.bindings().stream()).toList();
    return periods.size() < model.periods()
        ? Optional.empty()
        : Optional.of(new Day(periods, exact.toll(), bindings));
  }

  private Optional<PeriodRules.Solved> solvePeriod(int period) {
    exact.master().period(period).tangents.values().forEach(CostTangents::spreadEvenly);
    while (true) {
      size.check(rows(period));
      Block block = exact.master().periodBlock(period, Aim.COST, exact.plan().schedule()[period]);
      PeriodRules rules = write(block, Terms.of(exact.toll()));
      Optional<LpSolution> solved = solve(block.lp);
      if (solved.isEmpty() ? !widen(period) : !rules.learn(solved.get(), tolerance)) {
        return solved.map(rules::solved);
      }
    }
  }

  private long rows(int period) {
    return shapes.get(period).rows(model.uncertainty().loads())
        * exact.stages().get(period).adversary().centres();
  }

  private PeriodRules write(Block block, Terms toll) {
    int period = block.master.period;
    return new PeriodRules(
        block,
        shapes.get(period),
        exact.stages().get(period).adversary(),
        toll,
        model.settings().method() == Method.DR_RIM);
  }

  private boolean widen(int period) {
    return shapes.get(period).widen() || exact.master().period(period).set.activateAll();
  }

  private Optional<LpSolution> solve(LinearProgram lp) {
    monitor.checkpoint();
    monitor.solved(1);
    return solver.solve(lp);
  }

  private Plan plan(Day day, List<String> warnings) {
    List<PeriodRules.Solved> periods = day.periods();
    double[][] schedule =
        periods.stream().map(PeriodRules.Solved::schedule).toArray(double[][]::new);
    double dayAheadCost = model.dayAheadCost(schedule);
    double realTimeCost =
        day.toll() * Master.tollPrice(model)
            + periods.stream().mapToDouble(PeriodRules.Solved::value).sum();
    Plan.Found start = exact.plan();
    return new Plan.Found(
        schedule,
        dayAheadCost,
        realTimeCost,
        Math.min(start.lowerBound(), dayAheadCost + realTimeCost),
        OptionalDouble.of(dayAheadCost + realTimeCost),
        start.converged(),
        new Plan.Margins(
            periods.stream().map(PeriodRules.Solved::reducedCosts).toArray(double[][]::new),
            day.bindings()),
        start.rounds(),
        start.hardOutcomes(),
        periods.stream()
            .flatMap(each -> each.rules().stream())
            .sorted(Comparator.comparingInt(Plan.Rule::sample))
            .toList(),
        warnings);
  }
}
