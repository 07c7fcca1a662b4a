package org.drrim.result;

import java.util.List;
import java.util.Optional;

/**
 * What real time does for some periods' readings.
 *
 * @param cost of real time in those periods, without the day-ahead cost
 * @param breaches a sentence for each period in which no dispatch keeps every limit; else empty
 * @param warnings what an operator must know besides
 * @param tables the set points, the cost of each period, and the state of the network
 */
public record SetPoints(
    double cost, List<String> breaches, List<String> warnings, List<ResultTable> tables) {
  /**
   * Looks up a table.
   *
   * @param name the table's name
   * @return the table, or nothing where it would have no rows
   */
  public Optional<ResultTable> table(String name) {
    return tables.stream().filter(table -> table.name().equals(name)).findFirst();
  }
}
