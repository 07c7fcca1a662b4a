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

  /** {@return the word that {@code result.json} uses} */
  public String label() {
    return label;
  }

  /**
   * Finds a status by its word.
   *
   * @param label the word that {@code result.json} uses
   * @return the status
   * @throws IllegalArgumentException if no status has that word
   */
  public static Status of(String label) {
    for (Status status : values()) {
      if (status.label.equals(label)) {
        return status;
      }
    }
    throw new IllegalArgumentException("\"" + label + "\" is not a status");
  }
}
