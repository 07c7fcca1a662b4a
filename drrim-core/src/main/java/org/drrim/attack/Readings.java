package org.drrim.attack;

/** The three sets of readings that the estimator is shown. */
public enum Readings {
  HONEST("honest"),
  /** The loads are falsified, and the flow meters still tell the truth. */
  LOADS_ALONE("loads alone"),
  /** The loads are falsified with the flows that match them: a = Hc (7, 12). */
  COORDINATED("coordinated");

  private final String label;

  Readings(String label) {
    this.label = label;
  }

  public String label() {
    return label;
  }
}
