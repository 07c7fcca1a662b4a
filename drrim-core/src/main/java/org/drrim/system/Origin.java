package org.drrim.system;

import java.util.List;

/** Where an element's values came from, so that a message can point at the cell to mend. */
@FunctionalInterface
public interface Origin {
  /**
   * Describes the cell that gave a column its value, as in "assets.xlsx, sheet gen, row 4, column
   * Pmax". Where the value is a default, describes the element's row and says so.
   */
  String cell(String column);

  /** The name by which users know the element; empty where its table gives none. */
  default String name() {
    return "";
  }

  /** A bus's place on a map, to the east and to the north; empty where it has none. */
  default List<Double> position() {
    return List.of();
  }

  /** This origin with a name and a position. */
  default Origin labelled(String name, List<Double> position) {
    record Labelled(Origin cells, String name, List<Double> position) implements Origin {
      @Override
      public String cell(String column) {
        return cells.cell(column);
      }
    }
    return new Labelled(this, name, position);
  }
}
