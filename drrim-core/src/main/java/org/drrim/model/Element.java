package org.drrim.model;

import org.drrim.system.Origin;

/** A named part of the system, which words its limits. */
record Element(String name, Origin origin) {
  static final String MW = "MW";
  static final String MVAR = "MVAr";
  static final String GAS = "gas/h";

  Limit atLeast(String quantity, double bound, String unit, String column) {
    return new Limit(name, quantity, Limit.Sense.AT_LEAST, bound, unit, origin, column, false);
  }

  Limit atMost(String quantity, double bound, String unit, String column) {
    return new Limit(name, quantity, Limit.Sense.AT_MOST, bound, unit, origin, column, false);
  }

  Limit exactly(String quantity, double bound, String unit, String column) {
    return new Limit(name, quantity, Limit.Sense.EXACTLY, bound, unit, origin, column, false);
  }
}
