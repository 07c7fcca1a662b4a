package org.drrim.report;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.drrim.draft.StudyUnits;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.study.StudyCase;
import org.drrim.text.JsonFormat;

/** What the charts are drawn from, as JSON that can stand inside a script element. */
final class ChartData {
  /** Tables, and columns after a slash, that no chart draws. */
  private static final Set<String> NOT_DRAWN =
      Set.of(
          "loads/demand",
          "loads/reactive demand",
          "rules",
          "outage-periods",
          "outage-flows/reactive power",
          "outage-attacks/costliest outcome found",
          "test-days",
          "worst-demands",
          "chosen-settings",
          "attack-summary",
          "attack-readings",
          "attack-meters",
          "attack-flows/believed power",
          "attack-flows/true power",
          "attack-flows/true reactive power",
          "worst-injections",
          "hidden-overloads",
          "hidden-shifts",
          "hidden-buses/seen P",
          "hidden-buses/seen Q",
          "attack-hiding",
          "attack-budget-detection",
          "injections/P",
          "injections/Q",
          "flows/reactive power",
          "flows/AC reactive power",
          "gas-pressures/demand",
          "prices/gas price",
          "worst-flows/reactive power",
          "worst-flows/scheduled loading");

  private ChartData() {}

  static boolean isDrawn(ResultTable table) {
    return !NOT_DRAWN.contains(table.name()) && !table.name().startsWith("days-");
  }

  static String ofStudy(List<CaseFacts> facts, List<Sweep> sweeps) {
    List<CaseResult> cases = facts.stream().map(CaseFacts::result).toList();
    Map<String, Object> metrics = new LinkedHashMap<>();
    for (Metric metric : Metric.values()) {
      metrics.put(metric.label(), List.of(metric.title(), metric.unit()));
    }
    Map<String, Object> units = new LinkedHashMap<>();
    StudyTables.settings(cases).forEach(name -> units.put(name, Labels.setting(name).unit()));
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("metrics", metrics);
    json.put("units", StudyUnits.ofAll(cases));
    json.put("settingUnits", units);
    json.put(
        "sweeps", sweeps.stream().map(each -> List.of(each.settings(), each.cases())).toList());
    json.put("cases", facts.stream().map(ChartData::summary).toList());
    return inert(json);
  }

  private static Map<String, Object> summary(CaseFacts facts) {
    CaseResult result = facts.result();
    Map<String, Object> json = new LinkedHashMap<>();
    json.put("name", result.name());
    json.put("status", Labels.of(result.status()));
    Map<String, Object> settings = new LinkedHashMap<>(result.settings());
    settings.putIfAbsent(StudyCase.DATA, "none");
    json.put("settings", settings);
    json.put("metrics", result.metrics());
    json.put("box", facts.box());
    return json;
  }

  static String ofTables(List<ResultTable> tables) {
    Map<String, Object> json = new LinkedHashMap<>();
    for (ResultTable table : tables) {
      if (isDrawn(table)) {
        String name = table.name();
        json.put(
            name,
            PackedTable.of(
                table,
                column ->
                    !NOT_DRAWN.contains(name + "/" + column)
                        && (!column.equals("name") || name.equals("names"))
                        && (!column.equals("time") || name.equals("costs"))));
      }
    }
    return inert(json);
  }

  /** Only "<" can end a script element or open a comment in it. */
  static String inert(Object json) {
    return new String(JsonFormat.compact(json), UTF_8).replace("<", "\\u003c");
  }
}
