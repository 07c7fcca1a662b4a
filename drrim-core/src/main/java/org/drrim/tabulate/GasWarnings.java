package org.drrim.tabulate;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.BiPredicate;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.drrim.analysis.Findings;
import org.drrim.analysis.GasPressures;
import org.drrim.system.GasNode;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** What the check on the exact Weymouth equations finds in a schedule. */
public record GasWarnings(Findings findings) {
  public static final String EXACT_CHECK = "On the exact Weymouth equations";

  private static final int MOST_NAMED = 10;

  private record Low(int period, GasNode node, double pressure) {}

  List<String> all() {
    return Stream.of(
            lowPressures(),
            pipes((period, pipe) -> period.gas().lacksRegulator(pipe, nodes(), period.schedule()))
                .map(
                    names ->
                        "No pressures within the limits meet the Weymouth equation exactly. These gas pipes need regulating: "
                            + names
                            + "."),
            pipes((period, pipe) -> period.gas().exact().link(pipe) == GasPressures.Link.OVERCOME)
                .map(
                    names ->
                        EXACT_CHECK
                            + ", these gas pipes cannot pass their scheduled flow, since a loop holds the pressure at their outlet too high: "
                            + names
                            + "."))
        .flatMap(Optional::stream)
        .toList();
  }

  private List<GasNode> nodes() {
    return findings.system().gasNodes();
  }

  private Optional<String> lowPressures() {
    List<Low> lows = new ArrayList<>();
    for (Findings.Period period : findings.periods()) {
      GasPressures exact = period.gas().exact();
      IntStream.range(0, nodes().size())
          .filter(node -> period.gas().meshed() && exact.isLow(node))
          .forEach(
              node -> lows.add(new Low(period.index(), nodes().get(node), exact.pressure(node))));
    }
    return lows.stream()
        .min(Comparator.comparingDouble(low -> low.pressure() - low.node().pressureMin()))
        .map(
            worst ->
                EXACT_CHECK
                    + ", the schedule breaks a gas pressure limit in "
                    + findings
                        .system()
                        .horizon()
                        .names(lows.stream().map(Low::period).distinct().toList())
                    + ". The worst is gas node "
                    + worst.node().id()
                    + " in "
                    + findings.system().horizon().name(worst.period())
                    + ", at "
                    + Words.number(worst.pressure())
                    + " against a pressure_min of "
                    + Words.number(worst.node().pressureMin())
                    + ". The plan steers gas through a loop as if each pipe had a regulator; the table gas-flows shows where.");
  }

  /** Such as "a-b (period 1) and b-c (periods 1-3)". */
  private Optional<String> pipes(BiPredicate<Findings.Period, Integer> test) {
    List<String> names = new ArrayList<>();
    for (int index = 0; index < findings.system().gasPipes().size(); index++) {
      int pipe = index;
      List<Integer> periods = findings.periodsWhere(period -> test.test(period, pipe));
      if (!periods.isEmpty()) {
        String name = findings.system().gasPipes().get(pipe).name(nodes());
        names.add(name + " (" + findings.system().horizon().names(periods) + ")");
      }
    }
    return names.isEmpty() ? Optional.empty() : Optional.of(Prose.list(names, MOST_NAMED));
  }
}
