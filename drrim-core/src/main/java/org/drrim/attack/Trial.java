package org.drrim.attack;

import java.util.Map;
import org.drrim.analysis.Findings;
import org.drrim.model.SystemModel;
import org.drrim.tabulate.CaseMetrics;

/** A case, solved with some meters secured. */
public record Trial(Findings findings, Harm harm) {
  public static Trial of(Findings findings) {
    Map<String, Double> metrics = CaseMetrics.of(findings);
    return new Trial(findings, Harm.of(each -> metrics.getOrDefault(each.label(), Double.NaN)));
  }

  public SystemModel model() {
    return findings.model();
  }

  /** A proven bound on an objective; NaN where there is none. */
  double lowerBound(Objective objective) {
    return objective == Objective.TOTAL_COST && !model().isLinearised()
        ? findings.plan().lowerBound()
        : Double.NaN;
  }
}
