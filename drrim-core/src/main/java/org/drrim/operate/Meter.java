package org.drrim.operate;

/**
 * One thing that can be read.
 *
 * @param index of a bus, of a renewable, or of a series' coordinate
 */
record Meter(Kind kind, int index, String name) {
  /** With the beginning of its meters' names. */
  enum Kind {
    LOAD("load_"),
    REACTIVE("q_"),
    RENEWABLE("renewable_"),
    DEMAND("demand_");

    final String prefix;

    Kind(String prefix) {
      this.prefix = prefix;
    }
  }
}
