package org.drrim.operate;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.concurrent.ConcurrentHashMap;
import org.drrim.model.SystemModel;
import org.drrim.outage.FailingElements;
import org.drrim.outage.Outage;
import org.drrim.outage.OutageList;
import org.drrim.solve.plan.Monitor;
import org.drrim.solve.plan.Workers;
import org.drrim.solve.recourse.TieChoice;
import org.drrim.system.Circuit;
import org.drrim.table.InputException;
import org.drrim.table.Problems;
import org.drrim.text.Lists;
import org.drrim.text.Names;

/** Finds the outage that a reading names. */
final class NamedOutages {
  private final SystemModel model;
  private final Map<Outage, Outage> withTies = new ConcurrentHashMap<>();

  NamedOutages(SystemModel model) {
    this.model = model;
  }

  /**
   * A row's id, or elements joined by "+". Elements that the case has an outage for get its ties
   * and its probability.
   */
  Optional<Outage> find(String text, String place, Problems problems) {
    if (text.isBlank()) {
      return Optional.empty();
    }
    OutageList list = OutageList.of(model.system(), model.settings());
    List<Outage> known = Lists.concat(list.counted(), list.splitting());
    Optional<Outage> byId =
        known.stream().filter(outage -> outage.id().equals(Names.trim(text))).findFirst();
    if (byId.isEmpty() && text.strip().matches("(?i)none|no|-+|0|n/a")) {
      return Optional.empty();
    }
    Optional<Outage> found =
        byId.or(
            () -> {
              List<String> out = elements(text, known, place, problems);
              return out.isEmpty()
                  ? Optional.empty()
                  : known.stream()
                      .filter(outage -> outage.out().equals(out))
                      .findFirst()
                      .or(
                          () ->
                              Optional.of(
                                  new Outage(
                                      String.join(" + ", out),
                                      out,
                                      List.of(),
                                      model.settings().operation().outages().closeTies(),
                                      model.settings().operation().outages().probability(),
                                      NamedOutages::nowhere)));
            });
    // The cells that only outages read have stopped no case so far.
    model.system().all(Circuit.class).stream()
        .filter(circuit -> found.isPresent() && circuit.closed() && !circuit.faults().isEmpty())
        .forEach(circuit -> problems.error(new InputException(circuit.faults())));
    return found;
  }

  private static String nowhere(String column) {
    return "the readings";
  }

  /** None after a fault. */
  private List<String> elements(String text, List<Outage> known, String place, Problems problems) {
    FailingElements failing = FailingElements.of(model.system());
    int errorsBefore = problems.errorCount();
    String rows =
        Names.nearest(text, known.stream().map(Outage::id).toList())
            .map(id -> "; or did you mean the outage " + Names.quote(id) + "?")
            .orElse("");
    List<String> out =
        FailingElements.split(text).stream()
            .flatMap(
                name ->
                    failing
                        .find(
                            name,
                            true,
                            fault ->
                                problems.errorInColumn(
                                    place, Names.quote(name) + " " + fault + rows),
                            doubt -> problems.warn(place, Names.quote(name) + " " + doubt))
                        .stream())
            .distinct()
            .sorted()
            .toList();
    return problems.errorCount() > errorsBefore ? List.of() : out;
  }

  /** With the tie that the plan would choose. */
  Outage withTies(Outage outage) {
    return !outage.choosesTie()
        ? outage
        : withTies.computeIfAbsent(
            outage,
            open -> {
              try (Workers workers = new Workers(1)) {
                return TieChoice.of(model, List.of(open), workers, Monitor.SILENT).get(0);
              }
            });
  }
}
