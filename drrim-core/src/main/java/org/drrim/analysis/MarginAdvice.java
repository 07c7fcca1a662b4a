package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import org.drrim.math.Indices;
import org.drrim.model.HiddenMargins;
import org.drrim.model.SystemModel;
import org.drrim.program.Constraint;
import org.drrim.program.OperatingLimit;
import org.drrim.program.Program;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** Where margins for hidden shifts leave no plan: how large they are, and which meters set them. */
public final class MarginAdvice {
  private static final int LIMITS_SHOWN = 3;
  private static final int METERS_SHOWN = 4;

  /** A smaller share of a margin is round-off. */
  private static final double NO_RELIEF = 1e-6;

  private MarginAdvice() {}

  public static List<String> of(InfeasibleSubsystem why, SystemModel model) {
    InfeasibleSubsystem.Unmet unmet = why.realTime();
    if (unmet == null) {
      return List.of();
    }
    Program program = model.realTime(unmet.period());
    HiddenMargins margins = new HiddenMargins(program, model.uncertainty().support(unmet.period()));
    List<String> lines = new ArrayList<>();
    unmet.conflict().stream()
        .filter(binding -> binding.limit().hasMargin())
        .sorted(
            Comparator.comparingDouble(binding -> -Math.abs(binding.price() * binding.excess())))
        .map(Binding::limit)
        .distinct()
        .limit(LIMITS_SHOWN)
        .forEach(
            limit ->
                program.constraints().stream()
                    .filter(each -> each.limit().equals(limit))
                    .max(Comparator.comparingDouble(margins::margin))
                    .ifPresent(widest -> lines.add(describe(widest, margins, model))));
    if (!lines.isEmpty()) {
      lines.add(
          "A meter is secured by an attack_weight of 0 in the bus table. With \"hiddenOverloads: report\" no margins are kept.");
    }
    return lines;
  }

  private static String describe(Constraint constraint, HiddenMargins margins, SystemModel model) {
    OperatingLimit limit = constraint.limit();
    double margin = margins.margin(constraint);
    double[] reliefs = margins.reliefs(constraint.excess());
    String unit = " " + limit.unit().label();
    List<String> meters =
        Indices.falling(reliefs, NO_RELIEF * margin).stream()
            .limit(METERS_SHOWN)
            .map(
                load ->
                    "bus "
                        + model.system().busNumber(model.uncertainty().busOf(load))
                        + " (to "
                        + Words.number(inUnits(limit, margin - reliefs[load]))
                        + unit
                        + ")")
            .toList();
    return "\"hiddenOverloads: prevent\" keeps a margin of "
        + Words.number(inUnits(limit, margin))
        + unit
        + " on "
        + limit.column()
        + " of "
        + limit.element().name()
        + ". "
        + (meters.isEmpty()
            ? "Securing any one meter does not reduce it, so several must be secured together."
            : "The margin shrinks most if you secure the meter at "
                + Prose.list(meters, METERS_SHOWN)
                + ".");
  }

  /** A margin lies inside its limit, where a breach lies outside. */
  private static double inUnits(OperatingLimit limit, double margin) {
    return limit.breach(-margin);
  }
}
