package org.drrim.result;

/** How the solve of a case ended. */
public enum Status {
  /** The schedule is within the case's gap of the proven lower bound. */
  OPTIMAL("optimal"),
  /** The solve stopped before its bounds met. */
  GAP_NOT_REACHED("gap-not-reached"),
  /** No schedule meets every limit. The case's explanation says why. */
  INFEASIBLE("infeasible");

  private final String label;

  Status(String label) {
    this.label = label;
  }

  /** Returns the word that {@code result.json} uses. */
  public String label() {
    return label;
  }
}
