package org.drrim.task;

import java.util.ArrayList;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.Stream;
import org.drrim.format.TableChange;
import org.drrim.report.CostChange;
import org.drrim.report.Differences;
import org.drrim.result.CaseResult;
import org.drrim.result.Comparison;
import org.drrim.result.Metric;
import org.drrim.result.StudyResult;
import org.drrim.study.StudyCase;
import org.drrim.table.Tables;

/** Finds why one study's results differ from its baseline's. */
final class Reasons {
  private final SelectedStudy study;
  private final StudyResult before;
  private final Function<String, Optional<TableTexts>> oldTables;
  private final Optional<RunOptions> solver;
  private final Map<Tables, TableTexts> newTables = new HashMap<>();
  private final Map<List<TableTexts>, List<TableChange>> compared = new HashMap<>();
  private final Map<TableChange, List<String>> casesOf = new LinkedHashMap<>();
  private final List<CostChange> costs = new ArrayList<>();
  private final Set<String> notes = new LinkedHashSet<>();

  /**
   * @param oldTables the baseline's tables of a case, by its name
   * @param solver present to solve again for the part of each changed input
   */
  Reasons(
      SelectedStudy study,
      StudyResult before,
      Function<String, Optional<TableTexts>> oldTables,
      Optional<RunOptions> solver) {
    this.study = study;
    this.before = before;
    this.oldTables = oldTables;
    this.solver = solver;
  }

  Differences find(
      Comparison comparison, StudyResult now, BaselineDetails old, BaselineDetails current) {
    int common = 0;
    for (CaseResult each : now.cases()) {
      Optional<CaseResult> was = before.findCase(each.name());
      if (was.isPresent()) {
        common++;
        examine(old.withCosts(was.get()), current.withCosts(each));
      }
    }
    int all = common;
    return new Differences(
        comparison,
        casesOf.entrySet().stream()
            .map(
                entry ->
                    new Differences.Cells(
                        entry.getKey(),
                        entry.getValue().size() == all ? List.of() : entry.getValue()))
            .toList(),
        costs,
        List.copyOf(notes));
  }

  private void examine(CaseResult was, CaseResult is) {
    Optional<CostChange> cost =
        Stream.of(was, is)
                .allMatch(
                    each -> Double.isFinite(each.metric(Metric.TOTAL_COST).orElse(Double.NaN)))
            ? Optional.of(CostChange.of(was, is)).filter(CostChange::moved)
            : Optional.empty();
    if (before.provenance().inputDigest().equals(study.inputDigest())) {
      cost.ifPresent(costs::add);
      return;
    }
    Optional<TableTexts> old = oldTables.apply(is.name());
    if (old.isEmpty()) {
      cost.ifPresent(costs::add);
      notes.add(
          "This baseline does not hold its tables, so the changed cells and their effect on the cost cannot be shown. Accept the results again to store the tables with the baseline.");
      return;
    }
    Tables merged = study.loaded().tablesOf(study.caseNamed(is.name()));
    TableTexts current = newTables.computeIfAbsent(merged, TableTexts::of);
    List<TableChange> changes =
        compared.computeIfAbsent(
            List.of(old.get(), current), pair -> old.get().changesTo(current, merged));
    changes.forEach(
        change -> casesOf.computeIfAbsent(change, key -> new ArrayList<>()).add(is.name()));
    if (cost.isPresent() && solver.isPresent()) {
      costs.add(
          new InputParts(study, was, is, old.get(), current, solver.get())
              .addTo(cost.get(), changes));
    } else if (cost.isPresent()) {
      costs.add(cost.get());
      if (changes.size() + StudyCase.differing(was.settings(), is.settings()).size() > 1) {
        notes.add(
            "To find the part of each changed table and setting, run drrim:compare with \"-Ddrrim.explain=true\".");
      }
    }
  }
}
