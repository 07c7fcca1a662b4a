package org.drrim.result;

import java.util.List;
import java.util.Map;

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
    List<ResultTable> tables) {}
