package org.drrim.report;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.drrim.result.CaseResult;
import org.drrim.result.Coordinates;
import org.drrim.result.Provenance;
import org.drrim.result.ResultTable;
import org.drrim.result.Status;
import org.drrim.result.StudyResult;

/** A made-up case, for reports whose figures can be worked out on paper. */
final class Made {
  private final String name;
  private final Map<String, Object> settings = new LinkedHashMap<>();
  private final Map<String, Double> metrics = new LinkedHashMap<>();
  private final List<String> warnings = new ArrayList<>();
  private final List<ResultTable> tables = new ArrayList<>();
  private List<String> explanation = List.of();

  Made(String name, String method) {
    this.name = name;
    set("method", method).set("attackLevel", 0.05).set("loadScale", 1.0).set("certify", false);
  }

  static StudyResult study(String title, Made... cases) {
    Provenance provenance =
        new Provenance(
            "1.0",
            Map.of("ojalgo", "57.1.0"),
            "sha256:ab",
            Map.of("bus.csv", "sha256:01"),
            Optional.of(new Coordinates("g", "feeder", "2.3")));
    return new StudyResult("winter", title, provenance, List.of(), results(cases));
  }

  static List<CaseResult> results(Made... cases) {
    return List.of(cases).stream().map(Made::result).toList();
  }

  Made set(String setting, Object value) {
    settings.put(setting, value);
    return this;
  }

  Made metric(String metric, double value) {
    metrics.put(metric, value);
    return this;
  }

  Made costing(double dayAhead, double test, double worst) {
    return metric("totalCost", dayAhead + 10)
        .metric("dayAheadCost", dayAhead)
        .metric("realTimeCost", 10)
        .metric("lowerBound", dayAhead + 9)
        .metric("testCost", test)
        .metric("testCostCvar95", test + 1)
        .metric("insecureShare", 0)
        .metric("worstCost", worst);
  }

  Made warning(String text) {
    warnings.add(text);
    return this;
  }

  Made infeasible(String... why) {
    explanation = List.of(why);
    return this;
  }

  /** Headers are separated by commas, and a unit follows a name after a colon. */
  Made table(String table, String headers, List<List<Object>> rows) {
    List<ResultTable.Column> columns = new ArrayList<>();
    for (String header : headers.split(",")) {
      String[] parts = (header + ":").split(":", -1);
      columns.add(new ResultTable.Column(parts[0], parts[1]));
    }
    tables.add(new ResultTable(table, columns, rows));
    return this;
  }

  CaseResult result() {
    Status status = explanation.isEmpty() ? Status.OPTIMAL : Status.INFEASIBLE;
    return new CaseResult(name, settings, status, warnings, explanation, metrics, tables);
  }
}
