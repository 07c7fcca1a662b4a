package org.drrim.report;

import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.stream.Collectors;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;

/** The cases that are not optimal for one and the same reason. */
record Failure(boolean infeasible, List<String> cases, List<String> explanation) {
  static List<Failure> allOf(List<CaseResult> cases) {
    Map<List<String>, List<CaseResult>> byReason =
        cases.stream()
            .filter(each -> each.status() != Status.OPTIMAL)
            .collect(
                Collectors.groupingBy(
                    CaseResult::explanation, LinkedHashMap::new, Collectors.toList()));
    return byReason.values().stream()
        .map(
            alike ->
                new Failure(
                    alike.get(0).status() == Status.INFEASIBLE,
                    alike.stream().map(CaseResult::name).toList(),
                    alike.get(0).explanation()))
        .toList();
  }
}
