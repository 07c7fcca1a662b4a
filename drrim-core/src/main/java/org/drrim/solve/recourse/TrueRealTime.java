package org.drrim.solve.recourse;

import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.program.Constraint;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.Exact;
import org.drrim.program.Expression;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.jspecify.annotations.Nullable;

/**
 * Real time on the equations that its program stands for. Where the program is a linear model, each
 * limit is moved by what that model missed at the last answer, until the true equations agree.
 */
public final class TrueRealTime {
  /** How far a true answer may be from a limit or a balance, as a share of its size. */
  private static final double MISMATCH = 2e-6;

  /** The same for an answer that does not settle, and still counts as met. */
  private static final double WIDEST_MISMATCH = 4e-5;

  private static final int MOST_CORRECTIONS = 24;

  /**
   * After so many corrections no limit is eased again, and each is tightened by ever more than it
   * misses, so that the answers can neither cycle nor creep.
   */
  private static final int FREE_CORRECTIONS = 5;

  /** How an outcome ends. */
  public enum Ending {
    MET,
    /** The dispatch breaks its limits as little as pays. */
    BREAKS_LIMITS,
    /** The true equations were not solved for the dispatch, so its true states are NaN. */
    DIVERGES
  }

  /** A dispatch, with its cost in the solver's money. */
  public record Answer(Ending ending, double cost, Dispatch dispatch) {
    public boolean met() {
      return ending == Ending.MET;
    }
  }

  private record Offsets(double[] ofConstraints) implements Restriction {
    @Override
    public double margin(int constraint) {
      return ofConstraints[constraint];
    }

    @Override
    public double span(int decision) {
      return Double.POSITIVE_INFINITY;
    }

    @Override
    public boolean countsFixedCosts() {
      return true;
    }
  }

  private final Program program;
  private final @Nullable Exact exact;
  private final double[] offsets;
  private final double[] lastSteps;
  private final RealTime corrected;
  private boolean metByModel;

  /** For a period whose schedule is set. */
  public TrueRealTime(RealTime linear) {
    program = linear.program();
    exact = program.exact().orElse(null);
    offsets = new double[exact == null ? 0 : program.constraintCount()];
    lastSteps = new double[offsets.length];
    corrected = exact == null ? linear : linear.restricted(new Offsets(offsets));
  }

  /** The LP that gave the last answer. */
  public RealTime lp() {
    return corrected;
  }

  public Answer answer(double[] outcome) {
    if (exact == null) {
      metByModel = corrected.solve(outcome);
      return answer(metByModel ? Ending.MET : Ending.BREAKS_LIMITS, corrected.dispatch());
    }
    Arrays.fill(offsets, 0);
    Arrays.fill(lastSteps, 0);
    for (int correction = 1; ; correction++) {
      corrected.refresh();
      metByModel = corrected.solve(outcome);
      Dispatch dispatch = corrected.dispatch();
      double[] linear = dispatch.values().clone();
      if (!exact.correct(dispatch.values())) {
        return answer(Ending.DIVERGES, dispatch);
      }
      double breach = program.breach(dispatch.values());
      if (breach > MISMATCH && correction > FREE_CORRECTIONS) {
        Dispatch balanced = balanced(dispatch);
        if (exact.correct(balanced.values()) && program.breach(balanced.values()) <= MISMATCH) {
          return new Answer(
              Ending.MET,
              answer(Ending.MET, dispatch).cost() + paid(balanced) - paid(dispatch),
              balanced);
        }
      }
      if (breach <= MISMATCH
          || correction == MOST_CORRECTIONS
          || (updateOffsets(linear, dispatch.values(), correction - FREE_CORRECTIONS) <= MISMATCH
              && !metByModel)) {
        return answer(breach <= WIDEST_MISMATCH ? Ending.MET : Ending.BREAKS_LIMITS, dispatch);
      }
    }
  }

  private Answer answer(Ending ending, Dispatch dispatch) {
    double unpaid =
        exact == null ? 0 : program.costOf(Decision.Account.CURVATURE, dispatch.values());
    return new Answer(ending, corrected.cost() - unpaid, dispatch);
  }

  private double paid(Dispatch dispatch) {
    return Arrays.stream(Decision.Account.values())
        .filter(account -> account != Decision.Account.CURVATURE)
        .mapToDouble(account -> program.costOf(account, dispatch.values()))
        .sum();
  }

  /**
   * The LP may chase a small error of a balance with large moves that cost nothing, and never
   * settle. This leaves each error to the decisions that stand in the balance itself, the cheapest
   * first.
   */
  private Dispatch balanced(Dispatch truth) {
    double[] values = truth.values().clone();
    for (Constraint constraint : program.constraints()) {
      Expression excess = constraint.excess();
      double error = constraint.isBalance() ? excess.valueAt(values) : 0;
      IntToDoubleFunction price =
          term ->
              -program.decisions().get(excess.slot(term, 0) - program.inputs()).price()
                  * error
                  / excess.factor(term);
      List<Integer> terms =
          IntStream.range(0, error == 0 ? 0 : excess.size())
              .filter(term -> excess.slot(term, 0) >= program.inputs())
              .boxed()
              .sorted(Comparator.comparingDouble(price::applyAsDouble))
              .toList();
      for (int term : terms) {
        int slot = excess.slot(term, 0);
        Decision decision = program.decisions().get(slot - program.inputs());
        double wanted = values[slot] - excess.valueAt(values) / excess.factor(term);
        values[slot] = Math.max(decision.lower(), Math.min(decision.upperAt(values), wanted));
      }
    }
    return Dispatch.of(program, values);
  }

  /** Puts the true states into a dispatch of the program, and says whether they were found. */
  public boolean correct(Dispatch linear) {
    return exact == null || exact.correct(linear.values());
  }

  /** The limits in conflict at the last answer, which broke some. */
  public List<Binding> conflict(Answer last) {
    List<Binding> conflict = metByModel ? List.of() : corrected.conflict();
    if (exact == null || conflict.stream().anyMatch(binding -> binding.excess() != 0)) {
      return conflict;
    }
    int worst = program.mostBroken(last.dispatch().values());
    return Stream.concat(
            Stream.of(
                new Binding(
                    corrected.period(),
                    program.limit(worst),
                    1,
                    program.excess(worst, last.dispatch().values()))),
            conflict.stream())
        .toList();
  }

  /** For the last answer, which broke limits. Empty where its corrections did not settle. */
  public Optional<FeasibilityCut> feasibilityCut(double[] outcome, Answer last) {
    return metByModel
        ? Optional.empty()
        : Optional.of(corrected.feasibilityCut(outcome, conflict(last)));
  }

  /** For the last answer, which was met: about what its outcome costs under nearby schedules. */
  public OptimalityCut optimalityCut(Answer last) {
    return corrected.optimalityCut(last.cost());
  }

  /**
   * Returns the largest change, as a share of its limit.
   *
   * @param late how many corrections have followed the free ones
   */
  private double updateOffsets(double[] linear, double[] truth, int late) {
    double change = 0;
    for (int index = 0; index < offsets.length; index++) {
      double step = program.excess(index, truth) - program.excess(index, linear) - offsets[index];
      if (late > 0 && program.isBalance(index)) {
        step *= step * lastSteps[index] < 0 ? 0.5 : 1;
      } else if (late > 0) {
        boolean overshoot = metByModel && program.excess(index, truth) > 0;
        step = Math.max(0, step) * (overshoot ? 1 + late : 1);
      }
      change = Math.max(change, Math.abs(step) / program.rowScale(program.limit(index), 0));
      offsets[index] += step;
      lastSteps[index] = step;
    }
    return change;
  }
}
