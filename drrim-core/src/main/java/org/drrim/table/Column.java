package org.drrim.table;

import java.util.List;

/**
 * A column that a table may have.
 *
 * @param spellings its name, then MATPOWER's other names for it
 */
public record Column(Dimension quantity, List<String> spellings) {
  public String name() {
    return spellings.get(0);
  }
}
