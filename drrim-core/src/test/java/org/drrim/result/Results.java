package org.drrim.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;

/** Small results for tests. */
final class Results {
  private Results() {}

  static CaseResult costing(String name, double totalCost) {
    return of(name, Status.OPTIMAL, Map.of("totalCost", totalCost));
  }

  static CaseResult of(String name, Status status, Map<String, Double> metrics) {
    return new CaseResult(
        name, Map.of("radius", 0.05), status, List.of(), List.of(), metrics, List.of());
  }

  static StudyResult winter(CaseResult... cases) {
    return winter(Map.of("bus.csv", "sha256:01"), cases);
  }

  static StudyResult winter(Map<String, String> inputs, CaseResult... cases) {
    Provenance provenance =
        new Provenance(
            "1.0",
            Map.of("ojalgo", "57.1.0"),
            "sha256:ab",
            inputs,
            Optional.of(new Coordinates("g", "a", "1")));
    return new StudyResult("winter", "Wint\u00e9r", provenance, List.of(), List.of(cases));
  }
}
