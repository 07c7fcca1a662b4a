package org.drrim.solve.affine;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Set;
import java.util.stream.IntStream;
import org.drrim.math.Vectors;
import org.drrim.program.Constraint;
import org.drrim.program.Decision;
import org.drrim.program.Expansion;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.plan.Plan;
import org.drrim.solve.recourse.WorkingSet;
import org.drrim.uncertainty.LiftedSupport;

/** Solved rules, carried through every state, to find the limits that they break anywhere. */
final class RuleCheck {
  private static final int ROWS_AT_ONCE = 3;

  /** A value at the centre, and its change over each move. */
  record Affine(double centre, double[] changes) {}

  private record Breach(int constraint, double amount) {}

  private final Program program;
  private final LiftedSupport support;
  private final Affine[] slots;

  RuleCheck(Program program, LiftedSupport support, double[] schedule, List<Affine> rules) {
    this.program = program;
    this.support = support;
    slots = new Affine[program.slots()];
    double[] level = new double[2 * support.size()];
    for (int index = 0; index < schedule.length; index++) {
      slots[index] = new Affine(schedule[index], level);
    }
    for (int i = 0; i < support.size(); i++) {
      double[] changes = level.clone();
      changes[2 * i] = support.step(2 * i);
      changes[2 * i + 1] = support.step(2 * i + 1);
      slots[schedule.length + i] = new Affine(support.centre(i), changes);
    }
    for (int index = 0; index < rules.size(); index++) {
      slots[program.inputs() + index] = rules.get(index);
    }
    for (int slot = slots.length - 1; slot >= program.leaves(); slot--) {
      List<Expression> terms = program.stateAt(slot).terms();
      slots[slot] =
          terms.size() == 1
              ? affine(terms.get(0))
              : new Affine(terms.stream().mapToDouble(this::ceiling).max().orElseThrow(), level);
    }
  }

  private Affine affine(Expression expression) {
    double centre = expression.offset();
    double[] changes = new double[2 * support.size()];
    for (int term = 0; term < expression.size(); term++) {
      Affine part = slots[expression.slot(term, slots.length)];
      centre += expression.factor(term) * part.centre();
      Vectors.addTo(changes, expression.factor(term), part.changes());
    }
    return new Affine(centre, changes);
  }

  private double ceiling(Expression expression) {
    Affine affine = affine(expression);
    return affine.centre() + support.largestRise(affine.changes());
  }

  static double scale(Program program, Constraint constraint, Expansion excess) {
    return program.rowScale(
        constraint.limit(), Vectors.largestSize(Arrays.copyOf(excess.factors(), program.leaves())));
  }

  /** The worst few limits that the rules break, apart from those that have rows already. */
  List<Integer> broken(Set<Integer> imposed) {
    List<Breach> breaches = new ArrayList<>();
    for (int index = 0; index < program.constraintCount(); index++) {
      Constraint constraint = program.constraints().get(index);
      double excess = imposed.contains(index) ? 0 : ceiling(constraint.excess());
      if (excess > 0) {
        breaches.add(
            new Breach(
                index, excess / scale(program, constraint, program.expand(constraint.excess()))));
      }
    }
    return breaches.stream()
        .filter(breach -> breach.amount() > WorkingSet.TOLERANCE)
        .sorted(Comparator.comparingDouble(breach -> -breach.amount()))
        .limit(ROWS_AT_ONCE)
        .map(Breach::constraint)
        .toList();
  }

  /** The most that any limit, or any bound of a decision, is broken by anywhere on the support. */
  double largestBreach() {
    double breach = 0;
    for (Constraint constraint : program.constraints()) {
      double excess = ceiling(constraint.excess());
      excess =
          constraint.isBalance()
              ? Math.max(excess, ceiling(constraint.excess().times(-1)))
              : excess;
      if (excess > 0) {
        breach =
            Math.max(
                breach, excess / scale(program, constraint, program.expand(constraint.excess())));
      }
    }
    for (int index = 0; index < program.decisions().size(); index++) {
      Decision decision = program.decisions().get(index);
      Affine rule = slots[program.inputs() + index];
      Affine upper = affine(decision.upper());
      double[] beyond = rule.changes().clone();
      Vectors.addTo(beyond, -1, upper.changes());
      double above =
          rule.centre() - Math.max(decision.lower(), upper.centre()) + support.largestRise(beyond);
      double below =
          decision.lower() - rule.centre() + support.largestRise(Vectors.times(-1, rule.changes()));
      breach = Math.max(breach, Math.max(above, below));
    }
    return breach;
  }

  /** The rules in the user's units, but for those that are always 0. */
  List<Plan.AffineRule> rules(int sample, int period) {
    return IntStream.range(0, program.decisions().size())
        .mapToObj(
            index -> {
              Affine rule = slots[program.inputs() + index];
              double unit = program.decisions().get(index).unit();
              return new Plan.AffineRule(
                  sample,
                  period,
                  index,
                  unit * rule.centre(),
                  slopes(rule, 0, unit),
                  slopes(rule, 1, unit));
            })
        .filter(
            rule ->
                rule.value() != 0
                    || Vectors.largestSize(rule.onRise()) + Vectors.largestSize(rule.onFall()) > 0)
        .toList();
  }

  private double[] slopes(Affine rule, int side, double unit) {
    return IntStream.range(0, support.size())
        .map(i -> 2 * i + side)
        .mapToDouble(
            move ->
                support.step(move) == 0
                    ? 0
                    : unit
                        * rule.changes()[move]
                        / Math.abs(program.scales().power() * support.step(move)))
        .toArray();
  }
}
