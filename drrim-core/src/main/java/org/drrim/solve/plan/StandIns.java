package org.drrim.solve.plan;

import java.util.Arrays;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.IntFunction;
import org.drrim.model.SystemModel;
import org.drrim.program.Dispatch;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.table.InputException;
import org.drrim.text.Words;

/**
 * The solver works with a finite limit where the data gives none. Such a stand-in must never decide
 * an answer, so a case in which one binds is refused.
 */
public final class StandIns {
  /** In the solver's units: far more than the loads need. */
  public static final double FAR = 100;

  private static final int LIMITS_SHOWN = 6;

  private StandIns() {}

  public static void refuseAny(Plan plan, SystemModel model) {
    if (plan instanceof Plan.Found found) {
      refuseAny(
          found.duals().bindings(),
          period -> Dispatch.of(model.dayAhead(period), found.schedule()[period]));
    } else if (plan instanceof Plan.Infeasible infeasible) {
      double[][] nearest = infeasible.why().nearest();
      refuseAny(
          infeasible.why().dayAhead(),
          period ->
              Dispatch.of(
                  model.dayAhead(period),
                  Arrays.copyOf(nearest[period], model.dayAhead(period).leaves())));
    }
  }

  /** For the limits that bind at each period's dispatch. */
  public static void refuseAny(List<Binding> bindings, IntFunction<Dispatch> dispatches) {
    Optional<Binding> first =
        bindings.stream()
            .filter(each -> each.limit().kind() == OperatingLimit.Kind.STAND_IN)
            .findFirst();
    if (first.isEmpty()) {
      return;
    }
    // Of two units that trade without end, only one reaches its stand-in. The other is far out too.
    Dispatch dispatch = dispatches.apply(first.get().period());
    Program program = dispatch.program();
    Map<String, String> limits = new LinkedHashMap<>();
    for (int index = 0; index < program.decisions().size(); index++) {
      double value = dispatch.values()[program.inputs() + index];
      if (Math.abs(value) > FAR) {
        program
            .decisions()
            .get(index)
            .standInTowards(value)
            .ifPresent(limit -> limits.put(limit.cell(), describe(limit)));
      }
    }
    limits.putIfAbsent(first.get().limit().cell(), describe(first.get().limit()));
    throw new InputException(
        "The case is unbounded: in period %s nothing limits %s. Each of these limits is absent, or so large beside the loads that it counts as absent. Give one of them a real value."
            .formatted(
                first.get().period() + 1, Words.list(List.copyOf(limits.values()), LIMITS_SHOWN)));
  }

  private static String describe(OperatingLimit limit) {
    return "the " + limit.quantity() + " of " + limit.element().name() + " (" + limit.cell() + ")";
  }
}
