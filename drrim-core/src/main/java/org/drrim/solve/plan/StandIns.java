package org.drrim.solve.plan;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import org.drrim.model.SystemModel;
import org.drrim.program.Decision;
import org.drrim.program.Dispatch;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.program.Unit;
import org.drrim.table.InputException;
import org.drrim.text.Prose;

/**
 * The solver works with a finite limit where the data gives none. Such a stand-in must never decide
 * an answer, so a case in which one binds is refused.
 */
public final class StandIns {
  /** In the solver's units: far more than the loads need. */
  public static final double FAR = 100;

  /** A share of a stand-in. A solve that stops at its gap may not have gone all the way. */
  private static final double NEAR = 0.5;

  private static final int LIMITS_SHOWN = 6;

  private StandIns() {}

  public static void refuseAny(Plan plan, SystemModel model) {
    for (int period = 0; period < model.periods(); period++) {
      Program program = model.dayAhead(period);
      if (plan instanceof Plan.Found found) {
        refuseAny(
            model,
            period,
            Dispatch.of(program, found.schedule()[period]),
            found.duals().bindings(),
            true);
      } else if (plan instanceof Plan.Infeasible infeasible) {
        double[] nearest = Arrays.copyOf(infeasible.why().nearest()[period], program.leaves());
        refuseAny(model, period, Dispatch.of(program, nearest), infeasible.why().dayAhead(), false);
      }
    }
  }

  /**
   * Refuses a dispatch that is at a stand-in, where that binds.
   *
   * @param written whether it is the plan, which must not show a stand-in even if that is free.
   *     Analysis sets reactive power anew, so that may still be at one
   */
  public static void refuseAny(
      SystemModel model, int period, Dispatch dispatch, List<Binding> bindings, boolean written) {
    Program program = dispatch.program();
    boolean binds =
        bindings.stream()
            .anyMatch(
                each ->
                    each.period() == period && each.limit().kind() == OperatingLimit.Kind.STAND_IN);
    boolean decides = false;
    // Of two units that trade without end only one reaches its stand-in, but both are far out.
    List<String> limits = new ArrayList<>();
    for (int index = 0; index < program.decisions().size(); index++) {
      Decision decision = program.decisions().get(index);
      double value = dispatch.values()[program.inputs() + index];
      Optional<OperatingLimit> standIn = decision.standInTowards(value);
      if (standIn.isPresent() && Math.abs(value) > FAR) {
        boolean reached = value / (value > 0 ? decision.upper().offset() : decision.lower()) > NEAR;
        decides |= reached && (binds || (written && standIn.get().unit() != Unit.MVAR));
        limits.add(describe(standIn.get()));
      }
    }
    if (!decides) {
      return;
    }
    throw new InputException(
        "The case is unbounded: in %s nothing limits %s. Each of these limits is absent, or so large beside the loads that it counts as absent. Give one of them a real value."
            .formatted(model.system().horizon().name(period), Prose.list(limits, LIMITS_SHOWN)));
  }

  private static String describe(OperatingLimit limit) {
    return "the " + limit.quantity() + " of " + limit.element().name() + " (" + limit.cell() + ")";
  }
}
