package org.drrim.tabulate;

import java.util.List;
import java.util.Optional;
import org.drrim.analysis.Findings;
import org.drrim.math.Indices;
import org.drrim.model.SystemModel;
import org.drrim.solve.plan.Plan;
import org.drrim.text.Words;

/** Says where a schedule's cost is not proven, or only loosely. */
final class ProofWarning {
  /** A share of the cost. */
  private static final double LOOSE = 1e-3;

  private ProofWarning() {}

  static Optional<String> of(Findings findings) {
    SystemModel model = findings.model();
    Plan.Found plan = findings.plan();
    double size = model.scales().money() * model.sizeOf(plan.totalCost() / model.scales().money());
    double excess = (plan.costs().upperBound() - plan.totalCost()) / size;
    Plan.SecondStage terms = plan.secondStage();
    if (excess <= LOOSE) {
      return Optional.empty();
    }
    double least = Double.isFinite(excess) ? LOOSE * size / model.periods() : Double.MAX_VALUE;
    List<Integer> periods =
        Indices.where(
            model.periods(), period -> terms.bounds()[period] - terms.values()[period] > least);

    return Optional.of(
        (Double.isFinite(excess)
                ? "upperBound is loose, "
                    + Words.number(100 * excess)
                    + " % above the worst case found"
                : "No upper bound is proven, so totalCost is only the worst case found")
            + (periods.isEmpty()
                ? ": "
                : ": in " + findings.system().horizon().names(periods) + " ")
            + "so many limits bind that the proof stopped before it was complete."
            + (model.settings().certify()
                ? ""
                : " Set \"certify: true\" to let the proof run longer."));
  }
}
