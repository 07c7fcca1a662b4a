package org.drrim.solve.master;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.drrim.lp.LinearProgram;
import org.drrim.lp.Terms;
import org.drrim.model.SystemModel;
import org.drrim.outage.Outage;
import org.drrim.program.Constraint;
import org.drrim.program.Decision;
import org.drrim.program.Expression;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Tie;
import org.drrim.uncertainty.Samples;

/**
 * A stage written out in full: a column for every decision and state, and a row for every limit.
 */
public final class ExplicitStage {
  /** An LP with words for its columns and rows. */
  public record Labelled(
      LinearProgram lp, Map<Integer, String> columns, Map<Integer, String> rows) {
    public Labelled() {
      this(new LinearProgram(), new HashMap<>(), new HashMap<>());
    }
  }

  private final Terms[] slots;

  private ExplicitStage(Labelled target, Program program, Terms[] slots, String prefix) {
    this.slots = slots;
    LinearProgram lp = target.lp();
    for (int slot = slots.length - 1; slot >= program.leaves(); slot--) {
      slots[slot] = lp.addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, 0);
      List<Expression> terms = program.stateAt(slot).terms();
      for (Expression term : terms) {
        Terms excess = terms(term);
        excess.add(slots[slot], -1);
        lp.addRow(excess, terms.size() == 1 ? 0 : Double.NEGATIVE_INFINITY, 0);
      }
    }
    for (Constraint constraint : program.constraints()) {
      int row =
          lp.addRow(
              terms(constraint.excess()), constraint.isBalance() ? 0 : Double.NEGATIVE_INFINITY, 0);
      target
          .rows()
          .put(
              row,
              prefix + constraint.limit().element().name() + " " + constraint.limit().quantity());
    }
  }

  /** The day-ahead stage of every period, with the ties between them. */
  public static List<ExplicitStage> dayAhead(Labelled target, SystemModel model) {
    List<ExplicitStage> day =
        IntStream.range(0, model.periods())
            .mapToObj(period -> dayAhead(target, model, period))
            .toList();
    TieRows ties = new TieRows(model.ties(), model.scales());
    for (Tie tie : model.ties()) {
      Terms sum = new Terms();
      tie.parts()
          .keySet()
          .forEach(period -> sum.add(day.get(period).terms(ties.partIn(period, tie)), 1));
      OperatingLimit limit = tie.limit();
      String name = limit.column().isEmpty() ? limit.quantity() : limit.column();
      target
          .rows()
          .put(
              ties.addRow(target.lp(), tie, sum),
              "t" + (tie.lastPeriod() + 1) + " " + limit.element().name() + " " + name);
    }
    return day;
  }

  private static ExplicitStage dayAhead(Labelled target, SystemModel model, int period) {
    Program program = model.dayAhead(period);
    String prefix = "t" + (period + 1) + " ";
    Terms[] slots = new Terms[program.slots()];
    for (int index = 0; index < program.leaves(); index++) {
      Decision decision = program.decisions().get(index);
      int first = target.lp().columns();
      if (decision.role() == Decision.Role.MARGINAL) {
        slots[index] = new Terms();
      } else if (decision.curve() == null) {
        slots[index] =
            target.lp().addVariable(decision.lower(), decision.upper().offset(), decision.price());
      } else {
        CostTangents tangents = new CostTangents(decision);
        tangents.spreadEvenly(CostTangents.FINE, 0);
        slots[index] = tangents.addTo(target.lp());
      }
      for (int column = first; column < target.lp().columns(); column++) {
        target.columns().put(column, prefix + decision.name());
        if (decision.role() == Decision.Role.INTEGER) {
          target.lp().markInteger(column);
        }
      }
    }
    return new ExplicitStage(target, program, slots, prefix);
  }

  /**
   * The day ahead, with a copy of real time for each of some outages in each period. Their ties are
   * chosen.
   */
  public static void withOutages(Labelled target, SystemModel model, List<Outage> outages) {
    List<ExplicitStage> day = dayAhead(target, model);
    for (Outage outage : outages) {
      SystemModel during = model.during(outage, outage.shedding());
      for (int period = 0; period < day.size(); period++) {
        day.get(period)
            .addRealTime(
                target,
                during.writeRealTime(period),
                new double[model.uncertainty().size()],
                outage.probability(),
                "t" + (period + 1) + " " + outage.id() + " ");
      }
    }
  }

  /**
   * The method {@code stochastic} as one LP, which is what the decomposition is measured against.
   */
  public static LinearProgram withSamples(SystemModel model) {
    Labelled target = new Labelled();
    List<ExplicitStage> day = dayAhead(target, model);
    double[][][] samples = new Samples(model.uncertainty()).training();
    for (int period = 0; period < samples.length; period++) {
      for (double[] sample : samples[period]) {
        day.get(period)
            .addRealTime(target, model.realTime(period), sample, 1.0 / samples[period].length, "");
      }
    }
    return target.lp();
  }

  /** Adds a copy of real time after this day-ahead stage, for an outcome with a probability. */
  private void addRealTime(
      Labelled target, Program program, double[] outcome, double probability, String prefix) {
    LinearProgram lp = target.lp();
    Terms[] copy = new Terms[program.slots()];
    int scheduled = program.inputs() - outcome.length;
    System.arraycopy(slots, 0, copy, 0, scheduled);
    for (int i = 0; i < outcome.length; i++) {
      copy[scheduled + i] = Terms.of(outcome[i]);
    }
    for (int index = 0; index < program.decisions().size(); index++) {
      Decision decision = program.decisions().get(index);
      Terms room = terms(decision.upper(), copy);
      Terms value =
          lp.addVariable(
              decision.lower(),
              room.isConstant() ? room.constant() : Double.POSITIVE_INFINITY,
              probability * decision.price());
      copy[program.inputs() + index] = value;
      target.columns().put(lp.columns() - 1, prefix + decision.name());
      if (!room.isConstant()) {
        Terms excess = new Terms();
        excess.add(value, 1);
        excess.add(room, -1);
        lp.addAtMostZero(excess);
      }
    }
    ExplicitStage realTime = new ExplicitStage(target, program, copy, prefix);
    for (List<Expression> terms : program.fixedCosts()) {
      Terms largest =
          lp.addVariable(Double.NEGATIVE_INFINITY, Double.POSITIVE_INFINITY, probability);
      for (Expression term : terms) {
        Terms excess = realTime.terms(term);
        excess.add(largest, -1);
        lp.addAtMostZero(excess);
      }
    }
  }

  private Terms terms(Expression expression) {
    return terms(expression, slots);
  }

  private static Terms terms(Expression expression, Terms[] slots) {
    Terms terms = new Terms();
    terms.addConstant(expression.offset());
    for (int term = 0; term < expression.size(); term++) {
      terms.add(slots[expression.slot(term, slots.length)], expression.factor(term));
    }
    return terms;
  }
}
