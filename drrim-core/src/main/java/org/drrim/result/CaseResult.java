package org.drrim.result;

import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.OptionalDouble;

/**
 * What the solve of one case found.
 *
 * @param name the case's name
 * @param settings the settings in force, by their names in a study file
 * @param status how the solve ended
 * @param warnings what a reader must know before trusting the figures
 * @param explanation the lines that say why the case is infeasible or short of its gap; else empty
 * @param metrics the metrics that apply, by name
 * @param tables the schedule and its analysis
 */
public record CaseResult(
    String name,
    Map<String, Object> settings,
    Status status,
    List<String> warnings,
    List<String> explanation,
    Map<String, Double> metrics,
    List<ResultTable> tables) {

  /**
   * Looks up a metric.
   *
   * @param metric the metric
   * @return its value, or nothing where it does not apply to this case
   */
  public OptionalDouble metric(Metric metric) {
    Double value = metrics.get(metric.label());
    return value == null ? OptionalDouble.empty() : OptionalDouble.of(value);
  }

  /**
   * Looks up a table.
   *
   * @param name the table's name
   * @return the table, or nothing where the case has none of that name
   */
  public Optional<ResultTable> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }
}
