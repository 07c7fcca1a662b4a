package org.drrim.attack.budget;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.ToDoubleFunction;
import org.drrim.attack.SecuringCurve;
import org.drrim.model.SystemModel;

/**
 * What an attacker can do to one plan with each of its budgets.
 *
 * <p>The costs are those with no forecast errors. A network without ratings has no loadings.
 */
public record BudgetFindings(
    SystemModel model,
    List<Integer> budgets,
    DayThreat costs,
    Optional<DayThreat> loadings,
    BitSet secured,
    SecuringCurve curve) {
  /**
   * An attack that shifts some load.
   *
   * @param aim "costliest" or "hiding"
   */
  record Shown(String aim, int budget, int period, Attack attack) {}

  /** A figure against an attacker with the chosen meters secured; NaN where none is chosen. */
  double whenSecured(int budget, ToDoubleFunction<Attacker> figure) {
    return secured.isEmpty() ? Double.NaN : figure.applyAsDouble(new Attacker(budget, secured));
  }

  /** For each budget, each period's costliest attack and then the day's hiding one. */
  List<Shown> shown() {
    List<Shown> shown = new ArrayList<>();
    for (int budget : budgets) {
      Attacker attacker = new Attacker(budget);
      for (int period = 0; period < model.periods(); period++) {
        shown.add(
            new Shown("costliest", budget, period, costs.periods().get(period).worst(attacker)));
      }
      loadings.ifPresent(
          day ->
              shown.add(
                  new Shown(
                      "hiding",
                      budget,
                      day.worstPeriod(attacker),
                      day.worstAttacks(attacker).get(0))));
    }
    return shown.stream().filter(each -> each.attack().shifts().weight() > 0).toList();
  }
}
