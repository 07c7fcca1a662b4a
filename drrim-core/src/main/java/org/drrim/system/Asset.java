package org.drrim.system;

import java.util.List;
import java.util.OptionalInt;

/** One row of a table of equipment, with the little that networks and samples must know of it. */
public interface Asset {
  /** Those of its own whose forecasts may be wrong. */
  default List<Demand> demands() {
    return List.of();
  }

  /** Adds by bus what it feeds in, in the power flow of the tables as given. */
  default void feedAsGiven(double[] power, double[] reactive) {}

  /** The gas node at which it is a source. */
  default OptionalInt gasSourceNode() {
    return OptionalInt.empty();
  }
}
