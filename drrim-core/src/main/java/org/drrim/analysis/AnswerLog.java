package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Objects;
import java.util.stream.Stream;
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

  private final List<Unmet> unmet = new ArrayList<>();
  private @Nullable Costliest costliest;
  private boolean seenDiverges;
  private boolean truthDiverges;

  /** Of equals, the first is kept. */
  void note(double[] outcome, TrueRealTime.Answer answer, TrueRealTime realTime) {
    boolean diverges = answer.ending() == TrueRealTime.Ending.DIVERGES;
    seenDiverges |= diverges;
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
