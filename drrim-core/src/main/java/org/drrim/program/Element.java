package org.drrim.program;

import org.drrim.program.OperatingLimit.Kind;
import org.drrim.program.OperatingLimit.Sense;
import org.drrim.system.Origin;

/** A named part of the system, such as "branch 1-2", which words its limits. */
public record Element(String name, Origin origin, Kind kind) {
  public static Element device(String name, Origin origin) {
    return new Element(name, origin, Kind.DEVICE);
  }

  public static Element network(String name, Origin origin) {
    return new Element(name, origin, Kind.NETWORK);
  }

  /** For limits that a second cell has a part in. */
  public Element naming(String otherColumn) {
    return new Element(
        name, column -> origin.cell(column) + ", and " + origin.cell(otherColumn), kind);
  }

  /** A device's floor of 0 is in its nature. */
  public OperatingLimit atLeast(String quantity, double bound, Unit unit, String column) {
    return new OperatingLimit(
        this,
        quantity,
        Sense.AT_LEAST,
        bound,
        unit,
        column,
        bound == 0 && kind == Kind.DEVICE ? Kind.NATURE : kind,
        false);
  }

  public OperatingLimit atMost(String quantity, double bound, Unit unit, String column) {
    return new OperatingLimit(this, quantity, Sense.AT_MOST, bound, unit, column, kind, false);
  }

  public OperatingLimit exactly(String quantity, double bound, Unit unit, String column) {
    return new OperatingLimit(this, quantity, Sense.EXACTLY, bound, unit, column, kind, false);
  }

  /** What is drawn from a network less what is fed into it is 0. */
  public OperatingLimit balanced(String quantity, Unit unit) {
    return exactly(quantity, 0, unit, "").as(Kind.NATURE);
  }
}
