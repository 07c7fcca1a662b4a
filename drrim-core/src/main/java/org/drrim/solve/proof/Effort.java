package org.drrim.solve.proof;

/** How much work a proof may take. */
public enum Effort {
  /** For a schedule that will change: it is made for the outcomes that it finds. */
  EARLY,
  /** For a schedule whose gap seems closed. */
  USUAL,
  /** Where the usual effort has left the final schedule's bound loose. */
  FURTHER,
  /** With {@code certify}. */
  CERTIFYING
}
