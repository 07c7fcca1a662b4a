package org.drrim.task;

import java.nio.file.Path;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.TreeMap;
import java.util.stream.Stream;
import org.drrim.disk.Content;
import org.drrim.disk.Folders;
import org.drrim.format.TableChange;
import org.drrim.report.CaseFigures;
import org.drrim.report.CostChange;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.study.StudyCase;
import org.drrim.table.InputException;
import org.drrim.text.JsonFormat;

/** Solves a case's baseline again with one changed table or setting at a time. */
record InputParts(
    SelectedStudy study,
    CaseResult before,
    CaseResult now,
    TableTexts oldTables,
    TableTexts newTables,
    RunOptions options) {

  CostChange addTo(CostChange cost, List<TableChange> changes) {
    Map<String, String> base = new TreeMap<>(oldTables.texts());
    // A table that the baseline has not kept can only be as it is now.
    newTables
        .texts()
        .forEach(
            (file, text) -> {
              if (oldTables.lacks(file)) {
                base.put(file, text);
              }
            });
    List<String> unkept =
        changes.stream()
            .filter(change -> change.count() == 0)
            .map(change -> "table " + change.table())
            .toList();
    Map<String, Object> oldSettings = settingsWith(changedSettings());
    Optional<CaseResult> start = solve("the baseline", base, oldSettings);
    if (start.isEmpty()) {
      return cost.withInputs(List.of(), List.of("all changes"), 0);
    }
    Map<String, Optional<CaseResult>> trials = new LinkedHashMap<>();
    for (TableChange change : changes.stream().filter(each -> each.count() > 0).toList()) {
      String file = TableTexts.fileOf(change.table());
      Map<String, String> tables = new TreeMap<>(base);
      tables.compute(file, (name, old) -> newTables.texts().get(name));
      trials.put("table " + change.table(), solve("table " + change.table(), tables, oldSettings));
    }
    for (String setting : changedSettings()) {
      List<String> others =
          changedSettings().stream().filter(other -> !other.equals(setting)).toList();
      trials.put("setting " + setting, solve("setting " + setting, base, settingsWith(others)));
    }

    double from = CaseFigures.totalCost(start.get());
    List<CostChange.Part> parts =
        new ArrayList<>(
            CostChange.noticeable(
                List.of(
                    unkept.isEmpty()
                        ? new CostChange.Part(
                            "DR-RIM and its solver",
                            from - cost.before(),
                            "the baseline's own inputs, solved today")
                        : new CostChange.Part(
                            String.join(", ", unkept),
                            from - cost.before(),
                            "with any change of DR-RIM itself")),
                cost.before()));
    trials.forEach(
        (name, trial) ->
            trial.ifPresent(
                solved ->
                    parts.add(new CostChange.Part(name, CaseFigures.totalCost(solved) - from))));
    return cost.withInputs(
        parts,
        trials.entrySet().stream()
            .filter(trial -> trial.getValue().isEmpty())
            .map(Map.Entry::getKey)
            .toList(),
        Stream.concat(start.stream(), trials.values().stream().flatMap(Optional::stream))
            .mapToDouble(InputParts::gap)
            .max()
            .orElse(0));
  }

  private static double gap(CaseResult result) {
    double total = CaseFigures.totalCost(result);
    return total - CaseFigures.lowerBound(result).orElse(total);
  }

  /** One that is chosen from the samples follows their table. */
  private List<String> changedSettings() {
    Map<String, Object> given = study.caseNamed(now.name()).written();
    return StudyCase.differing(before.settings(), now.settings()).stream()
        .filter(key -> !StudyCase.AUTO.equals(given.get(key)))
        .toList();
  }

  /** Today's settings, but for some that are as in the baseline. */
  private Map<String, Object> settingsWith(List<String> asBefore) {
    StudyCase today = study.caseNamed(now.name());
    Map<String, Object> settings = today.toSolveAgain();
    asBefore.forEach(key -> settings.compute(key, (name, value) -> before.settings().get(name)));
    return settings;
  }

  /** Empty where the tables do not fit together, or have no schedule. */
  private Optional<CaseResult> solve(
      String change, Map<String, String> tables, Map<String, Object> settings) {
    Path folder = Folders.scratch();
    try {
      tables.forEach(
          (file, text) ->
              Folders.writeAtomically(folder.resolve("tables").resolve(file), Content.of(text)));
      Map<String, Object> json = new LinkedHashMap<>(settings);
      json.put("data", List.of("tables"));
      json.put("cases", List.of(Map.of("name", change.replace(' ', '-'))));
      Path file = folder.resolve(study.name() + "-" + now.name() + ".study.json");
      Folders.writeAtomically(file, Content.of(JsonFormat.pretty(json)));
      return Optional.of(SelectedStudy.load(file).solve(options).cases().get(0))
          .filter(solved -> solved.metric(Metric.TOTAL_COST).isPresent());
    } catch (InputException refused) {
      return Optional.empty();
    } finally {
      Folders.delete(folder);
    }
  }
}
