package org.drrim.operate;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.settings.Settings;
import org.drrim.system.Bus;
import org.drrim.system.EnergySystem;
import org.drrim.system.Horizon;
import org.drrim.text.Lists;
import org.drrim.text.Words;

/** What an operator must know of some periods' answers. */
record OperationNotes(Horizon horizon, List<Operated> periods) {
  private static final int SHOWN = 3;

  /** A true figure may pass its limit by this share, which is the accuracy of an AC dispatch. */
  private static final double NOTICEABLE = 1e-4;

  /** A sentence for each period in which no dispatch keeps every limit. */
  List<String> breaches() {
    return periods.stream()
        .filter(period -> !period.breaches().isEmpty())
        .map(
            period ->
                "No dispatch meets the readings of %s. The set points break these limits, by as little as possible: %s"
                    .formatted(horizon.name(period.period()), Words.stop(few(period.breaches()))))
        .toList();
  }

  /** The first few of some clauses, and a count of the rest. */
  static String few(List<String> clauses) {
    return String.join("; ", Lists.first(clauses, SHOWN))
        + (clauses.size() > SHOWN ? "; and " + (clauses.size() - SHOWN) + " more" : "");
  }

  List<String> warnings() {
    return Stream.of(
            note(
                "The readings lie outside the range of outcomes that the plan was made for",
                period -> few(period.outside())),
            note(
                "Load is shed beyond the plan",
                period ->
                    period.lost().total() > 0
                        ? Words.number(period.lost().total())
                            + " MW"
                            + period.outage().map(out -> " during " + out.describe()).orElse("")
                        : ""),
            note(
                "If the readings are falsified, a limit that seems to be kept may be broken",
                OperationNotes::hidden))
        .flatMap(Optional::stream)
        .toList();
  }

  /** Names the periods that have some words, with those of the first. */
  private Optional<String> note(String lead, Function<Operated, String> words) {
    List<Operated> having =
        periods.stream().filter(period -> !words.apply(period).isEmpty()).toList();
    return having.stream()
        .findFirst()
        .map(
            first ->
                "%s, in %s%s: %s"
                    .formatted(
                        lead,
                        horizon.names(having.stream().map(Operated::period).toList()),
                        having.size() == 1 ? "" : ". In the first of them",
                        Words.stop(words.apply(first))));
  }

  private static String hidden(Operated period) {
    EnergySystem system = period.model().system();
    Settings settings = period.model().settings();
    List<String> found = new ArrayList<>();
    for (int index = 0; index < system.branches().size(); index++) {
      if (period.truth().loading()[index] > 1 + NOTICEABLE
          && period.seen().loading()[index] <= 1 + NOTICEABLE) {
        found.add(
            "branch %s could carry %s %% of its limit"
                .formatted(
                    system.nameOf(system.branches().get(index)),
                    Words.number(100 * period.truth().loading()[index])));
      }
    }
    for (int index = 0; index < system.buses().size(); index++) {
      Bus bus = system.buses().get(index);
      double least = settings.vMin(bus) * (1 - NOTICEABLE);
      if (settings.limitsVoltage(bus)
          && period.truth().voltages()[index] < least
          && period.seen().voltages()[index] >= least) {
        found.add(
            "bus %s could be at %s p.u."
                .formatted(bus.number(), Words.number(period.truth().voltages()[index])));
      }
    }
    return few(found);
  }
}
