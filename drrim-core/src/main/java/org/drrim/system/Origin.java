package org.drrim.system;

/** Where an element's values came from, so that a message can point at the cell to mend. */
@FunctionalInterface
public interface Origin {
  /**
   * Describes the cell that gave a column its value, as in "assets.xlsx, sheet gen, row 4, column
   * Pmax". Where the value is a default, describes the element's row and says so.
   */
  String cell(String column);
}
