package org.drrim.solve.recourse;

import java.util.List;

/**
 * What one period's subproblem gives the master at a schedule.
 *
 * @param value the second-stage term under the worst case found; infinite if some outcome cannot be
 *     met
 */
public record Cuts(double value, OptimalityCut optimality, List<FeasibilityCut> feasibility) {}
