package org.drrim.attack.budget;

import java.util.Arrays;
import java.util.List;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.math.Vectors;
import org.drrim.program.Decision;
import org.drrim.program.Expansion;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.program.Scales;
import org.drrim.solve.recourse.Piece;
import org.drrim.solve.recourse.WorkingSet;
import org.drrim.uncertainty.Support;

/**
 * Adds the forecast errors and the operator's answer to an attacker's program. An answer that costs
 * no more than a piece of real time is a cheapest one, by duality. So the two levels become one,
 * with no dual among the columns.
 */
final class AnswerProgram {
  private final AttackProgram attack;
  private final LinearProgram program;
  private final Program stage;
  private final Support support;
  private final double[] schedule;

  /** The column of each error, and then of each decision. */
  private final int first;

  private final Terms cost = new Terms();

  /** It has the rows that real time has needed so far. To leave a row out only loosens a bound. */
  AnswerProgram(HeldPeriod period, AttackProgram attack, LinearProgram program) {
    this.attack = attack;
    this.program = program;
    stage = period.realTime().program();
    support = period.support;
    schedule = period.realTime().schedule();
    first = program.columns();
    for (int error = support.loads(); error < support.size(); error++) {
      program.addColumn(support.lower()[error], support.upper()[error], 0);
    }
    for (Decision decision : stage.decisions()) {
      addDecision(decision);
    }
    for (WorkingSet.LimitRow row : period.realTime().workingSet().rows()) {
      program.addRow(
          terms(row.offset(), row.slope()),
          row.constraint().isBalance() ? 0 : Double.NEGATIVE_INFINITY,
          0);
    }
  }

  private void addDecision(Decision decision) {
    double[] slope = new double[stage.leaves()];
    decision.upper().addSlopes(1, slope);
    Terms upper = terms(decision.upper().offset(), slope);
    double[] ofOutcome = Arrays.copyOfRange(slope, schedule.length, stage.inputs());
    double most = upper.constant() + Vectors.dot(ofOutcome, support.steepest(ofOutcome));
    int column = program.addColumn(decision.lower(), Math.max(decision.lower(), most), 0);
    cost.add(column, decision.price());
    if (!upper.isConstant()) {
      upper.add(column, -1);
      program.addRow(upper, 0, Double.POSITIVE_INFINITY);
    }
  }

  /** A linear function of real time's leaves, with the schedule held. */
  Terms terms(double constant, double[] slope) {
    int errors = schedule.length + support.loads();
    Terms terms =
        attack.terms(
            constant + Vectors.dot(schedule, slope),
            Arrays.copyOfRange(slope, schedule.length, errors));
    for (int leaf = errors; leaf < stage.leaves(); leaf++) {
      terms.add(first + leaf - errors, slope[leaf]);
    }
    return terms;
  }

  /** A linear expression as the operator sees it. */
  Terms seen(Expression quantity) {
    Expansion linear = stage.expand(quantity);
    return terms(linear.offset(), linear.factors());
  }

  /** A linear expression as it truly is: the loads draw what they need, whatever they show. */
  Terms truly(Expression quantity) {
    Expansion linear = stage.expand(quantity);
    double[] slope = linear.factors();
    Arrays.fill(slope, schedule.length, schedule.length + support.loads(), 0);
    return terms(linear.offset(), slope);
  }

  /** What the answer's decisions cost beyond a piece, in usual prices. */
  Terms costBeyond(Piece piece) {
    double[] slope = new double[stage.leaves()];
    System.arraycopy(piece.outcomeSlope(), 0, slope, schedule.length, support.size());
    Terms excess = new Terms();
    excess.add(cost, 1 / Scales.USUAL_PRICE);
    excess.add(terms(piece.intercept(), slope), -1 / Scales.USUAL_PRICE);
    return excess;
  }

  /** Lets the answer cost as much as the highest of some planes. */
  void requireCheapest(List<Piece> planes) {
    double[] largest = new double[planes.size()];
    for (int at = 0; at < largest.length; at++) {
      for (Piece other : planes) {
        double[] slope = Vectors.plus(other.outcomeSlope(), -1, planes.get(at).outcomeSlope());
        double above = other.intercept() - planes.get(at).intercept();
        largest[at] = Math.max(largest[at], above + Vectors.dot(slope, support.steepest(slope)));
      }
    }
    attack.requireAnyAtMostZero(
        planes.stream().map(this::costBeyond).toList(),
        Vectors.times(1 / Scales.USUAL_PRICE, largest));
  }

  /** The forecast errors of a solution, as an outcome. */
  double[] errors(double[] values) {
    double[] outcome = new double[support.size()];
    System.arraycopy(values, first, outcome, support.loads(), support.size() - support.loads());
    support.bringIn(outcome);
    return outcome;
  }
}
