package org.drrim.tabulate;

import static org.drrim.draft.TableDraft.NONE;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import org.drrim.analysis.CoordinatedAttack;
import org.drrim.analysis.Findings;
import org.drrim.analysis.HiddenOverloads;
import org.drrim.analysis.HiddenState;
import org.drrim.analysis.NetworkState;
import org.drrim.analysis.NetworkStress;
import org.drrim.analysis.OutageFindings;
import org.drrim.analysis.OutageTrial;
import org.drrim.analysis.TrueExtreme;
import org.drrim.draft.Figures;
import org.drrim.draft.TableDraft;
import org.drrim.outage.Outage;
import org.drrim.program.OperatingLimit;
import org.drrim.system.Branch;
import org.drrim.system.Circuit;
import org.drrim.system.NameOrder;
import org.drrim.text.Prose;
import org.drrim.text.Words;

/** The metrics, the tables and the warnings of a case's outages. */
public record OutageResults(Findings findings, OutageFindings outages) {
  private static final int NAMES_SHOWN = 6;

  /** Runs of dead buses in one cell, which a workbook limits in length. */
  private static final int MOST_RUNS = 2000;

  public Map<String, Double> metrics() {
    Figures figures = new Figures();
    List<OutageTrial> counted = outages.counted();
    if (!counted.isEmpty()) {
      figures.put(
          "outageCost",
          findings.settings().guardsOutages()
              ? findings.plan().costs().outages()
              : counted.stream()
                  .mapToDouble(trial -> trial.expected(OutageTrial.Period::cost))
                  .sum());
      figures.put("expectedUnserved", counted.stream().mapToDouble(this::unserved).sum());
      figures.put("outagesUnmet", unmet().size());
      figures.put(
          "worstOutageShed",
          counted.stream()
              .flatMap(trial -> trial.periods().stream())
              .mapToDouble(period -> period.lost().total())
              .max()
              .orElseThrow());
    }
    return figures.finish();
  }

  private double unserved(OutageTrial trial) {
    return findings.hours() * trial.expected(period -> period.lost().total());
  }

  private List<OutageTrial> unmet() {
    return outages.counted().stream().filter(trial -> !trial.isMet()).toList();
  }

  /** Why a plan that is made for its outages cannot be called optimal. */
  public List<String> faults() {
    return findings.settings().guardsOutages()
        ? unmet().stream()
            .limit(1)
            .map(
                trial ->
                    "The plan does not survive every outage, and the solve found none that does. "
                        + whyUnmet(trial)
                        + " Ease that limit, or give the outage a probability.")
            .toList()
        : List.of();
  }

  private String whyUnmet(OutageTrial trial) {
    return "In %s, during %s, %s"
        .formatted(
            when(trial.worst()), trial.outage().describe(), Words.stop(trial.worst().breach()));
  }

  private String when(OutageTrial.Period period) {
    return findings.system().horizon().name(period.index());
  }

  public List<String> warnings() {
    List<String> warnings = new ArrayList<>();
    List<OutageTrial> unmet = unmet();
    if (!unmet.isEmpty() && !findings.settings().guardsOutages()) {
      warnings.add(
          "The plan does not survive %s of %s: %s. %s The table outages has them all, and \"outageSecurity: prevent\" plans for them."
              .formatted(
                  unmet.size(),
                  Prose.count(outages.counted().size(), "outage"),
                  ids(unmet),
                  whyUnmet(unmet.get(0))));
    }
    List<OutageTrial> tripping =
        outages.counted().stream()
            .filter(trial -> trial.outage().isPriced() && firstMiss(trial).isPresent())
            .toList();
    if (!tripping.isEmpty()) {
      OutageTrial.Period first = firstMiss(tripping.get(0)).orElseThrow();
      warnings.add(
          "Supply and demand cannot be balanced in %s (%s), which means that units would trip. In %s, during %s: %s. More reserve or a lower minimum output would avoid that."
              .formatted(
                  Prose.count(tripping.size(), "priced outage"),
                  ids(tripping),
                  when(first),
                  tripping.get(0).outage().describe(),
                  first.missed()));
    }
    return warnings;
  }

  private static Optional<OutageTrial.Period> firstMiss(OutageTrial trial) {
    return Stream.concat(Stream.of(trial.worst()), trial.periods().stream())
        .filter(period -> !period.missed().isEmpty())
        .findFirst();
  }

  private static String ids(List<OutageTrial> trials) {
    return Prose.list(trials.stream().map(trial -> trial.outage().id()).toList(), NAMES_SHOWN);
  }

  public List<TableDraft> tables() {
    return List.of(ranking(), byPeriod(), flows(), voltages(), attacks());
  }

  private TableDraft ranking() {
    TableDraft table = new TableDraft("outages");
    List<String> times = findings.system().horizon().times();
    Map<String, String> names =
        findings.system().all(Circuit.class).stream()
            .collect(
                Collectors.toMap(
                    Circuit::name,
                    circuit -> circuit.branch().origin().name(),
                    (first, next) -> first));
    for (OutageTrial trial : outages.ranked()) {
      Outage outage = trial.outage();
      OutageTrial.Period worst = trial.worst();
      NetworkStress stress = trial.stress();
      table
          .row()
          .put("id", outage.id())
          .put("out", String.join(" + ", outage.out()))
          .put("probability (share)", outage.isPriced() ? outage.probability() : NONE)
          .put(
              "status",
              !trial.counted()
                  ? "left out"
                  : !trial.isMet() ? "unmet" : outage.isPriced() ? "priced" : "survived")
          .put("worst period", worst.index() + 1)
          .put("cost ($)", worst.cost())
          .put("load lost (MW)", worst.lost().power())
          .put("other demand lost (MW)", worst.lost().other())
          .put("highest loading (share)", stress.loading())
          .put("most loaded branch", stress.branch())
          .put("lowest voltage (p.u.)", stress.voltage())
          .put("lowest bus", stress.bus())
          .put("ties closed", String.join(" + ", outage.closes()))
          .put(
              "expected cost ($)",
              outage.isPriced() ? trial.expected(OutageTrial.Period::cost) : NONE)
          .put("expected unserved (MWh)", outage.isPriced() ? unserved(trial) : NONE)
          .put(
              "dead buses",
              Prose.list(
                  Words.runs(trial.deadBuses()).stream()
                      .map(run -> run[0] + (run[1] > run[0] ? " to " + run[1] : ""))
                      .toList(),
                  MOST_RUNS))
          .put("balances missed", firstMiss(trial).map(OutageTrial.Period::missed).orElse(""))
          .put("why unmet", worst.breach())
          .put("name", namesOf(outage.out(), names))
          .put("tie name", namesOf(outage.closes(), names));
      if (!times.isEmpty()) {
        table.put(Times.COLUMN, times.get(worst.index()));
      }
    }
    return table;
  }

  private static String namesOf(List<String> elements, Map<String, String> names) {
    return elements.stream()
        .map(element -> names.getOrDefault(element, ""))
        .filter(name -> !name.isEmpty())
        .collect(Collectors.joining(" + "));
  }

  private TableDraft byPeriod() {
    TableDraft table = new TableDraft("outage-periods");
    for (int index = 0; index < findings.periods().size(); index++) {
      for (OutageTrial trial : outages.ranked()) {
        OutageTrial.Period period = trial.periods().get(index);
        table
            .rowIn(index)
            .put("id", trial.outage().id())
            .put("met", period.isMet() ? "yes" : "no")
            .put("cost ($)", period.cost())
            .put("load lost (MW)", period.lost().power())
            .put("other demand lost (MW)", period.lost().other())
            .put("highest loading (share)", period.stress().loading())
            .put("lowest voltage (p.u.)", period.stress().voltage());
      }
    }
    return table;
  }

  private static TableDraft rowOf(TableDraft table, OutageFindings.Detail detail) {
    return table
        .row()
        .put("id", detail.trial().outage().id())
        .put("period", detail.trial().worst().index() + 1);
  }

  private TableDraft flows() {
    TableDraft table = new TableDraft("outage-flows");
    for (OutageFindings.Detail detail : outages.worst()) {
      NetworkState state = detail.network();
      for (int index : NameOrder.of(detail.system()).branches()) {
        Branch branch = detail.system().branches().get(index);
        rowOf(table, detail)
            .put("from", findings.busNumber(branch.from()))
            .put("to", findings.busNumber(branch.to()))
            .put("circuit", branch.circuitNumber())
            .put("power (MW)", state.power()[index])
            .put("reactive power (MVAr)", state.reactive()[index])
            .put("loading (share)", state.loading()[index]);
      }
    }
    return table;
  }

  private TableDraft voltages() {
    TableDraft table = new TableDraft("outage-voltages");
    for (OutageFindings.Detail detail : outages.worst()) {
      double[] voltages = detail.network().voltages();
      for (int bus : NameOrder.of(detail.system()).buses()) {
        if (!Double.isNaN(voltages[bus])) {
          rowOf(table, detail)
              .put("bus", findings.busNumber(bus))
              .put("voltage (p.u.)", voltages[bus]);
        }
      }
    }
    return table;
  }

  private TableDraft attacks() {
    TableDraft table = new TableDraft("outage-attacks");
    for (OutageFindings.Detail detail : outages.worst()) {
      detail
          .attack()
          .ifPresent(
              attack ->
                  rowOf(table, detail)
                      .put("cost at the forecast ($)", detail.trial().worst().cost())
                      .put("highest cost found ($)", attack.cost())
                      .put("load lost (MW)", attack.lost().power())
                      .put("other demand lost (MW)", attack.lost().other())
                      .put(
                          "highest true loading found (share)",
                          truly(attack, TrueExtreme.MAX_LOADING))
                      .put(
                          "lowest true voltage found (p.u.)",
                          truly(attack, TrueExtreme.MIN_VOLTAGE))
                      .put(
                          "hidden breach",
                          attack.hidden().breaches().stream()
                              .filter(HiddenOverloads.Breach::isHidden)
                              .max(Comparator.comparingDouble(HiddenOverloads.Breach::stress))
                              .map(OutageResults::describe)
                              .orElse(""))
                      .put("costliest outcome found", attack.outcome()));
    }
    return table;
  }

  private static double truly(CoordinatedAttack attack, TrueExtreme extreme) {
    HiddenState state = attack.hidden().extremes().get(extreme);
    return state == null ? NONE : extreme.of(state.truth());
  }

  private static String describe(HiddenOverloads.Breach breach) {
    OperatingLimit limit = breach.watched().limit();
    List<String> figures = Words.apart(breach.truth(), breach.seen(), limit.bound());
    return "%s: %s is truly %s %s while the operator sees %s, against a limit of %s"
        .formatted(
            limit.element().name(),
            limit.quantity(),
            figures.get(0),
            limit.unit().label(),
            figures.get(1),
            figures.get(2));
  }
}
