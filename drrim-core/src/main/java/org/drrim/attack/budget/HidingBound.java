package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.BiConsumer;
import java.util.function.Consumer;
import java.util.function.DoubleSupplier;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.model.HiddenMargins;
import org.drrim.program.Constraint;
import org.drrim.program.Decision;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Unit;
import org.drrim.solve.proof.Cover;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.WorkingSet;
import org.drrim.uncertainty.Support;

/**
 * Bounds the true loadings in one period. The operator keeps each limit as it sees it, so a true
 * flow passes its limit by no more than the shifts can hide. Where that is not close, an integer
 * program gives the highest true flow under any of the operator's cheapest answers.
 *
 * @param proven what is known of each limit's loading, for this attacker or a stronger one
 */
record HidingBound(
    HeldPeriod period,
    MeterLaws laws,
    Attacker attacker,
    IntegerWork work,
    Map<Integer, Double> proven) {
  private static final int MOST_PLANES = 300;

  /** One side of a branch's limit, as a loading that is linear, and a rough bound on that. */
  private record Side(int limit, Expression loading, double rough) {}

  /**
   * The bound, which need not be close where it is below a level; infinite where none is proven.
   *
   * @param found hears of the solutions that pass the level
   */
  double above(DoubleSupplier level, BiConsumer<double[], AnswerProgram> found) {
    Optional<Cover> cover = period.cover().filter(this::meetsEveryAttack);
    if (period.model.isLinearised()
        || (cover.isEmpty() && Double.isInfinite(period.unlimitedBound()))) {
      return Double.POSITIVE_INFINITY;
    }
    List<Piece> planes =
        cover.stream().flatMap(own -> own.planes().stream()).map(Cover.Top::piece).toList();
    double bound = Double.NEGATIVE_INFINITY;
    for (Side side : sides()) {
      double floor = Math.max(bound, level.getAsDouble());
      double most = Math.min(side.rough(), proven.getOrDefault(side.limit(), side.rough()));
      if (most > floor
          && !planes.isEmpty()
          && planes.size() <= MOST_PLANES
          && (work.isLeft() || work.takeRelaxation())) {
        AttackProgram attack = new AttackProgram(laws, period.support, attacker);
        LinearProgram program = attack.withChoice();
        AnswerProgram answer = new AnswerProgram(period, attack, program);
        answer.requireCheapest(planes);
        if (work.isLeft()) {
          attack.inIntegers();
        }
        Terms loading = answer.truly(side.loading());
        program.addRow(answer.seen(side.loading()), Double.NEGATIVE_INFINITY, 1);
        Consumer<double[]> tell =
            values -> {
              if (loading.valueAt(values) >= floor) {
                found.accept(values, answer);
              }
            };
        // A floor shortens a search. A relaxation does without, so that it serves weaker attackers
        // too.
        double least = work.isLeft() ? floor : Double.NEGATIVE_INFINITY;
        most =
            Math.min(most, work.highest(new IntegerWork.Question(program, loading, tell), least));
        proven.put(side.limit(), most);
      }
      bound = Math.max(bound, most);
    }
    return bound;
  }

  private boolean meetsEveryAttack(Cover cover) {
    for (Cover.Top breach : cover.breaches()) {
      AttackProgram attack = new AttackProgram(laws, period.support, attacker);
      double[] slope = breach.piece().outcomeSlope();
      if (breach.unshifted() + attack.reach(slope) > 0
          && !(work.isLeft() && work.highest(attack.heightOf(breach, values -> {}), 0) <= 0)) {
        return false;
      }
    }
    return true;
  }

  /** By falling rough bounds. A rating's polygon lies within its circle, so its sides bound it. */
  private List<Side> sides() {
    Program program = period.realTime().program();
    HiddenMargins margins = new HiddenMargins(program, period.support);
    AttackProgram attack = new AttackProgram(laws, period.support, attacker);
    double[] middle = new double[program.slots()];
    double[] swings = new double[program.slots()];
    fillRanges(middle, swings);
    double[] moves = program.swings(swings);
    List<Side> sides = new ArrayList<>();
    for (int index = 0; index < moves.length; index++) {
      OperatingLimit limit = program.limit(index);
      if (limit.isOnPowerNetwork()
          && EnumSet.of(Unit.MW, Unit.MVAR, Unit.MVA).contains(limit.unit())) {
        Constraint constraint = program.constraints().get(index);
        double margin = limit.hasMargin() ? margins.margin(constraint) : 0;
        // A limit of 0 counts as fully used, whatever flows.
        double share = limit.bound() == 0 ? 0 : 1 / limit.bound();
        double hidden = attack.reach(margins.slopes(constraint.excess()));
        double byRanges = program.excess(index, middle) + moves[index];
        sides.add(
            new Side(
                index,
                constraint.excess().plus(-margin).times(share).plus(1),
                1 + share * (Math.min(hidden, byRanges) - margin) + WorkingSet.BROKEN));
      }
    }
    sides.sort(Comparator.comparingDouble(side -> -side.rough()));
    return sides;
  }

  /** The middle and the half-width of each leaf's range in the true state, which has no shifts. */
  private void fillRanges(double[] middle, double[] swings) {
    Program program = period.realTime().program();
    Support support = period.support;
    double[] schedule = period.realTime().schedule();
    System.arraycopy(schedule, 0, middle, 0, schedule.length);
    for (int error = support.loads(); error < support.size(); error++) {
      middle[schedule.length + error] = (support.lower()[error] + support.upper()[error]) / 2;
      swings[schedule.length + error] = support.halfWidth(error);
    }
    for (int index = 0; index < program.decisions().size(); index++) {
      Decision decision = program.decisions().get(index);
      double most = decision.upperAt(middle);
      for (int term = 0; term < decision.upper().size(); term++) {
        most += Math.abs(decision.upper().factor(term)) * swings[decision.upper().slot(term, 0)];
      }
      middle[program.inputs() + index] = (decision.lower() + most) / 2;
      swings[program.inputs() + index] = (most - decision.lower()) / 2;
    }
    program.evaluate(middle);
  }
}
