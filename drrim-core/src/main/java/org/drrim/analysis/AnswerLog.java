package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.stream.Stream;
import org.drrim.program.Dispatch;
import org.drrim.program.Program;
import org.drrim.program.Supply;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.recourse.TrueRealTime;
import org.jspecify.annotations.Nullable;

/** The worst that any search or test day has found in one period, on the case's own equations. */
public final class AnswerLog {
  private static final int MOST_UNMET = 8;

  /** Relative to a cost in the solver's money, and to 1. */
  static final double SAME_COST = 1e-7;

  /**
   * An outcome that real time cannot meet.
   *
   * @param conflict the limits in conflict; none where the power flow diverges
   */
  public record Unmet(double[] outcome, List<Binding> conflict) {}

  record Costliest(
      double[] outcome,
      TrueRealTime.Answer answer,
      List<Binding> bindings,
      double[] reducedCosts) {}

  private final Program dayAhead;
  private final List<Unmet> unmet = new ArrayList<>();
  private final Map<String, Supply.Called> called = new HashMap<>();
  private @Nullable Costliest costliest;
  private boolean seenDiverges;
  private boolean truthDiverges;

  AnswerLog(Program dayAhead) {
    this.dayAhead = dayAhead;
  }

  /** Of equals, the first is kept. */
  void note(double[] outcome, TrueRealTime.Answer answer, TrueRealTime realTime) {
    boolean diverges = answer.ending() == TrueRealTime.Ending.DIVERGES;
    seenDiverges |= diverges;
    noteCalls(answer.dispatch());
    if (!answer.met() && unmet.size() < MOST_UNMET) {
      unmet.add(new Unmet(outcome.clone(), diverges ? List.of() : realTime.conflict(answer)));
    }
    if (costliest == null
        || answer.cost() > costliest.answer().cost() + SAME_COST * (1 + Math.abs(answer.cost()))) {
      costliest =
          new Costliest(
              outcome.clone(), answer, realTime.lp().bindings(), realTime.lp().reducedCosts());
    }
  }

  /** A unit that rises and falls at once, at no cost, is called for the difference. */
  void noteCalls(Dispatch realTime) {
    double[] values = withoutNoise(realTime).values();
    for (Supply.Held moves : realTime.program().reserves()) {
      double net = moves.up().valueAt(values) - moves.down().valueAt(values);
      Supply.Called most = called.getOrDefault(moves.unit(), Supply.Called.NOTHING);
      called.put(
          moves.unit(), new Supply.Called(Math.max(most.up(), net), Math.max(most.down(), -net)));
    }
  }

  Dispatch withoutNoise(Dispatch dispatch) {
    return dispatch.withoutNoise(dayAhead);
  }

  /** The most that any answer has called of each unit's reserves. */
  Map<String, Supply.Called> called() {
    return Collections.unmodifiableMap(called);
  }

  void noteThatTruthDiverges() {
    truthDiverges = true;
  }

  Costliest costliest() {
    return Objects.requireNonNull(costliest);
  }

  /** The first few that were found. */
  public List<Unmet> unmet() {
    return Collections.unmodifiableList(unmet);
  }

  /** Whether the power flow diverged for some answer, as the operator sees it or as it truly is. */
  public boolean diverges() {
    return seenDiverges || truthDiverges;
  }

  /** What a solve should have known of. */
  public List<double[]> outcomes() {
    return Stream.concat(unmet.stream().map(Unmet::outcome), Stream.of(costliest().outcome()))
        .toList();
  }
}
