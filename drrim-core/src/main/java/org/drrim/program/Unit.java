package org.drrim.program;

/** The unit of a decision or a limit, as users read it. */
public enum Unit {
  MW("MW"),
  MVAR("MVAr"),
  MVA("MVA"),
  MWH("MWh"),
  GAS("gas/h"),
  GAS_AMOUNT("gas"),
  TONNES("t"),
  PRESSURE("pressure units"),
  DEGREES("degrees"),
  HOURS("h"),
  PER_UNIT("p.u."),
  /** Of a yes or no, or of how many. */
  COUNT("");

  private final String label;

  Unit(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
