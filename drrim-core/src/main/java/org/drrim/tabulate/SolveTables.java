package org.drrim.tabulate;

import java.util.List;
import java.util.stream.IntStream;
import org.drrim.draft.Figures;
import org.drrim.draft.TableDraft;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Plan;

/** How the bounds met, and the affine rules. */
public final class SolveTables {
  private SolveTables() {}

  public static TableDraft convergence(List<Plan.Round> rounds) {
    TableDraft table = new TableDraft("convergence", "round", "lower bound ($)", "best cost ($)");
    rounds.forEach(round -> table.add(round.round(), round.lowerBound(), round.bestCost()));
    return table;
  }

  /** One row for each coordinate that a rule has a slope on, or one with none. */
  public static TableDraft rules(SystemModel model, List<Plan.AffineRule> rules) {
    TableDraft table = new TableDraft("rules");
    for (Plan.AffineRule rule : rules) {
      int[] sloped =
          IntStream.range(0, rule.onRise().length)
              .filter(
                  i ->
                      Figures.rounded(rule.onRise()[i]) != 0
                          || Figures.rounded(rule.onFall()[i]) != 0)
              .toArray();
      for (int i :
          sloped.length == 0 && Figures.rounded(rule.value()) != 0 ? new int[] {-1} : sloped) {
        table
            .row()
            .put("sample", rule.sample() + 1)
            .put("period", rule.period() + 1)
            .put("decision", model.realTime(rule.period()).decisions().get(rule.decision()).name())
            .put("value (decision's unit)", rule.value())
            .put("coordinate", i < 0 ? "" : model.uncertainty().nameOf(i))
            .put("slope on rise (per MW)", i < 0 ? TableDraft.NONE : rule.onRise()[i])
            .put("slope on fall (per MW)", i < 0 ? TableDraft.NONE : rule.onFall()[i]);
      }
    }
    return table;
  }
}
