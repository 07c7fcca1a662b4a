package org.drrim.report;

import java.util.List;
import org.drrim.result.CaseResult;
import org.drrim.result.Status;
import org.drrim.text.Lists;

/** The cases that are not optimal for one and the same reason. */
record Failure(boolean infeasible, List<String> cases, List<String> explanation) {
  static List<Failure> allOf(List<CaseResult> cases) {
    List<CaseResult> failed =
        cases.stream().filter(each -> each.status() != Status.OPTIMAL).toList();
    return Lists.groupedBy(failed, CaseResult::explanation).values().stream()
        .map(
            alike ->
                new Failure(
                    alike.get(0).status() == Status.INFEASIBLE,
                    alike.stream().map(CaseResult::name).toList(),
                    alike.get(0).explanation()))
        .toList();
  }
}
