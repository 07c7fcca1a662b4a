package org.drrim.table;

/** What a column holds, which decides how its cells and a unit in its header are read. */
public enum Dimension {
  /** An id, or a word such as a profile's name. */
  TEXT(""),
  /** A name that only results show, so that no fault in it stops a study. */
  LABEL(""),
  /** One of MATPOWER's columns that the model has no use for. */
  UNUSED(""),
  /** A bus number, a count or a code. */
  PLAIN(""),
  /** A share, a ratio or a value in per unit. */
  SHARE("p.u."),
  IMPEDANCE("p.u."),
  MW("MW"),
  MVAR("MVAr"),
  MVA("MVA"),
  MWH("MWh"),
  RAMP("MW/h"),
  HOURS("h"),
  EMISSIONS("t/MWh"),
  /** Tonnes for each unit of gas. */
  GAS_EMISSIONS(""),
  KV("kV"),
  DEGREES("deg"),
  /** A length, a coordinate or a frequency, whose unit is read where it is needed. */
  MEASURE(""),
  /** Money for each MWh, or the name of a profile. */
  PRICE("$/MWh"),
  TONNES("t"),
  CARBON_PRICE("$/t"),
  HOURLY_COST("$/h"),
  QUADRATIC_COST("$/MW^2h"),
  /** A coefficient or a coordinate in gencost, whose unit depends on its row. */
  COST_PARAMETER("MW or money per MWh or hour"),
  /** Gas has the user's own units, so they need only agree with each other. */
  GAS_PRICE(""),
  GAS_FLOW(""),
  PRESSURE(""),
  WEYMOUTH(""),
  /** A column of the profile table: a multiplier or a price. */
  SERIES("p.u.");

  /** The unit in which the model takes it. */
  final String unit;

  Dimension(String unit) {
    this.unit = unit;
  }

  public boolean isNumeric() {
    return this != TEXT && this != LABEL && this != UNUSED;
  }
}
