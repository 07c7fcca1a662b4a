package org.drrim.analysis;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.IntStream;
import org.drrim.program.OperatingLimit;
import org.drrim.solve.plan.Binding;
import org.drrim.solve.plan.InfeasibleSubsystem;
import org.drrim.system.Horizon;
import org.drrim.text.Lists;
import org.drrim.text.Prose;
import org.drrim.text.Words;
import org.drrim.uncertainty.Uncertainty;

/** Words a conflict of limits in the user's terms, with the cells that they came from. */
public final class Diagnosis {
  private static final int SHOWN_OF_A_KIND = 3;
  private static final int COORDINATES_SHOWN = 8;

  /** In the solver's units. */
  private static final double NO_MOVE = 1e-9;

  private Diagnosis() {}

  public static List<String> explain(InfeasibleSubsystem why, Uncertainty uncertainty) {
    InfeasibleSubsystem.Unmet unmet = why.realTime();
    Horizon horizon = uncertainty.system().horizon();
    List<String> lines = new ArrayList<>();
    if (unmet == null) {
      List<Binding> broken =
          why.dayAhead().stream().filter(binding -> binding.excess() != 0).toList();
      int period = mostBroken(broken.isEmpty() ? why.dayAhead() : broken).orElseThrow().period();
      lines.add(
          "No day-ahead schedule exists. In " + horizon.name(period) + " these limits conflict:");
      lines.addAll(describe(around(why.dayAhead(), period)));
      addOthers(
          lines,
          horizon,
          broken.stream()
              .map(Binding::period)
              .filter(other -> other != period)
              .distinct()
              .toList());
      lines.add("Ease one of these limits, or change the load or the supply that makes it bind.");
    } else if (unmet.outage() != null) {
      lines.add(
          "A day-ahead schedule exists, but none survives %s. In %s these limits conflict:"
              .formatted(unmet.outage().describe(), horizon.name(unmet.period())));
      lines.addAll(
          describe(Lists.concat(unmet.conflict(), around(why.dayAhead(), unmet.period()))));
      addOthers(lines, horizon, unmet.otherPeriods());
      lines.add(
          unmet.outage().isPriced()
              ? "Ease one of these limits."
              : "Ease one of these limits, allow more reserve, or give the outage a probability, so that it may shed load.");
    } else {
      lines.add(
          "A day-ahead schedule exists, but none leaves real time feasible. In "
              + horizon.name(unmet.period())
              + " these limits conflict:");
      lines.addAll(
          describe(Lists.concat(unmet.conflict(), around(why.dayAhead(), unmet.period()))));
      lines.add("The outcome that breaks them: " + describe(unmet.outcome(), uncertainty) + ".");
      addOthers(lines, horizon, unmet.otherPeriods());
      lines.add(
          "Ease one of these limits, allow more reserve or shedding, or lower attackLevel or renewableDeviation.");
    }
    return lines;
  }

  static Optional<Binding> mostBroken(List<Binding> conflict) {
    return conflict.stream()
        .max(Comparator.comparingDouble(binding -> Math.abs(binding.price() * binding.excess())));
  }

  private static void addOthers(List<String> lines, Horizon horizon, List<Integer> periods) {
    if (!periods.isEmpty()) {
      lines.add("Limits also conflict in " + horizon.names(periods) + ".");
    }
  }

  /** A period's own limits, and the ties, which reach it from any period. */
  private static List<Binding> around(List<Binding> bindings, int period) {
    return bindings.stream()
        .filter(
            binding ->
                binding.period() == period || binding.limit().kind() == OperatingLimit.Kind.TIE)
        .toList();
  }

  /** The broken limits first; then the others, a few of each kind. */
  private static List<String> describe(List<Binding> conflict) {
    Map<String, Binding> distinct = new LinkedHashMap<>();
    conflict.stream()
        .filter(binding -> binding.excess() != 0 || !goesWithoutSaying(binding.limit(), conflict))
        .sorted(
            Comparator.comparing((Binding binding) -> binding.excess() == 0)
                .thenComparingDouble(
                    binding -> -Math.abs(binding.price() * binding.limit().bound())))
        .forEach(
            binding ->
                distinct.putIfAbsent(
                    binding.limit().element().name()
                        + "\n"
                        + binding.limit().column()
                        + binding.limit().unit(),
                    binding));
    List<String> lines = new ArrayList<>();
    Lists.groupedBy(List.copyOf(distinct.values()), binding -> binding.limit().column())
        .forEach(
            (column, kind) -> {
              kind.stream()
                  .limit(SHOWN_OF_A_KIND)
                  .forEach(binding -> lines.add("  " + withCell(binding)));
              if (kind.size() > SHOWN_OF_A_KIND) {
                lines.add("  and " + (kind.size() - SHOWN_OF_A_KIND) + " more of this kind");
              }
            });
    return lines;
  }

  /**
   * A balance that holds, a load that can be shed whole, or a floor of 0 on a device, points at no
   * mend.
   */
  private static boolean goesWithoutSaying(OperatingLimit limit, List<Binding> conflict) {
    if (limit.kind() == OperatingLimit.Kind.NATURE) {
      return true;
    }
    List<OperatingLimit> alike =
        conflict.stream()
            .map(Binding::limit)
            .filter(
                other ->
                    other.element().name().equals(limit.element().name())
                        && other.bound() == limit.bound())
            .toList();
    return alike.stream().anyMatch(other -> other.kind() == OperatingLimit.Kind.SHEDDING)
        && alike.stream().anyMatch(other -> other.sense() == OperatingLimit.Sense.EXACTLY);
  }

  /** Such as "branch 1-2: apparent flow must be at most 0.5 MVA, and misses by 0.12 MVA". */
  public static String describe(Binding binding) {
    OperatingLimit limit = binding.limit();
    String rule =
        limit.sense() == OperatingLimit.Sense.EXACTLY
            ? " must be "
            : " must be " + limit.sense().words() + " ";
    String miss =
        binding.excess() == 0
            ? ""
            : ", and misses by "
                + Words.number(limit.breach(binding.excess()))
                + " "
                + limit.unit().label();
    return limit.element().name()
        + ": "
        + limit.quantity()
        + rule
        + Words.number(limit.bound())
        + " "
        + limit.unit().label()
        + miss;
  }

  /** The limit that an outcome breaks most, or that its power flow diverges. */
  public static String describe(AnswerLog.Unmet unmet) {
    return mostBroken(unmet.conflict())
        .map(Diagnosis::describe)
        .orElse("the AC power flow diverges");
  }

  /** The same, with the cell that gave the limit. */
  public static String withCell(Binding binding) {
    return describe(binding)
        + (binding.limit().column().isEmpty() ? "" : " (" + binding.limit().cell() + ")");
  }

  /** The renewables' errors, then the largest shifts. */
  public static String describe(double[] outcome, Uncertainty uncertainty) {
    List<String> moves =
        IntStream.range(0, outcome.length)
            .filter(i -> Math.abs(outcome[i]) > NO_MOVE)
            .boxed()
            .sorted(
                Comparator.comparing((Integer i) -> i < uncertainty.loads())
                    .thenComparingDouble(i -> -Math.abs(outcome[i])))
            .map(
                i ->
                    uncertainty.nameOf(i)
                        + (outcome[i] > 0 ? " +" : " ")
                        + Words.number(uncertainty.unit() * outcome[i])
                        + " MW")
            .toList();
    return moves.isEmpty() ? "the forecast itself" : Prose.list(moves, COORDINATES_SHOWN);
  }
}
