package org.drrim.report;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import org.drrim.result.CaseResult;
import org.drrim.result.Metric;
import org.drrim.result.ResultTable;
import org.drrim.result.StudyResult;

/** A study in one table: a row a case, with its status, every metric and every setting. */
public final class SummaryTable {
  private SummaryTable() {}

  /** The headers are the bare names that rules and study files use, so that scripts find them. */
  public static ResultTable of(StudyResult result) {
    Set<String> metrics = new LinkedHashSet<>();
    Arrays.stream(Metric.values()).forEach(metric -> metrics.add(metric.label()));
    Set<String> settings = new LinkedHashSet<>();
    for (CaseResult solved : result.cases()) {
      metrics.addAll(solved.metrics().keySet());
      settings.addAll(solved.settings().keySet());
    }
    List<String> headers = new ArrayList<>(List.of("case", "status"));
    headers.addAll(metrics);
    headers.addAll(settings);

    List<List<Object>> rows = new ArrayList<>();
    for (CaseResult solved : result.cases()) {
      List<Object> row = new ArrayList<>(List.of(solved.name(), solved.status().label()));
      for (String metric : metrics) {
        Double value = solved.metrics().get(metric);
        row.add(value == null ? "" : value);
      }
      for (String setting : settings) {
        row.add(cell(solved.settings().getOrDefault(setting, "")));
      }
      rows.add(row);
    }
    return new ResultTable(
        "summary", headers.stream().map(name -> new ResultTable.Column(name, "")).toList(), rows);
  }

  private static Object cell(Object setting) {
    if (setting instanceof Long whole && whole == whole.intValue()) {
      return whole.intValue();
    }
    return setting instanceof Double || setting instanceof Integer ? setting : setting.toString();
  }
}
