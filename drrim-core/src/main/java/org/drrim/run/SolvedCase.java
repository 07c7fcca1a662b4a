package org.drrim.run;

import java.util.List;
import java.util.Map;
import java.util.function.Supplier;
import org.drrim.analysis.Schedule;
import org.drrim.result.CaseResult;
import org.drrim.result.ResultTable;

/** A case's result with its schedule, which may have to be read from the cache. */
public record SolvedCase(CaseResult result, Supplier<Schedule> schedule) {
  public SolvedCase(CaseResult result) {
    this(result, () -> Schedule.NONE);
  }

  /** The same with other warnings and tables. */
  public SolvedCase with(List<String> warnings, List<ResultTable> tables) {
    return with(warnings, result.metrics(), tables);
  }

  SolvedCase with(List<String> warnings, Map<String, Double> metrics, List<ResultTable> tables) {
    return new SolvedCase(
        new CaseResult(
            result.name(),
            result.settings(),
            result.status(),
            warnings,
            result.explanation(),
            metrics,
            tables),
        schedule);
  }
}
