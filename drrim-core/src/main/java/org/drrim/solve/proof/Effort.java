package org.drrim.solve.proof;

/** How much work a proof may take. */
public enum Effort {
  /** While the schedule may still change. */
  USUAL,
  /** Where the usual effort has left the final schedule's bound loose. */
  FURTHER,
  /** With {@code certify}. */
  CERTIFYING
}
