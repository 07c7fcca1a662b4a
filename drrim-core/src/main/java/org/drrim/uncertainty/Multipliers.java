package org.drrim.uncertainty;

/** What an adversary's penalty is made of, for a proof that must use the same one. */
public sealed interface Multipliers {
  /** Where the method's distributions can lie. */
  Support reach();

  /** A toll on each MW moved, and a price λ on each coordinate's mean. */
  record Ball(Support reach, double toll, double[] lambda) implements Multipliers {}

  /** Prices on each coordinate's mean, and γ on its variance. */
  record Moment(Support reach, double[] variance, double[] gamma) implements Multipliers {}
}
