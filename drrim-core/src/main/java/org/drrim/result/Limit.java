package org.drrim.result;

import java.math.BigDecimal;
import java.math.MathContext;
import java.math.RoundingMode;
import org.drrim.text.Decimals;

/** One side of a rule: a minimum or a maximum, as the user wrote it. */
record Limit(boolean maximum, String text) {
  private static final int PRINTED_DIGITS = 10;

  boolean isNumber() {
    return Decimals.parse(text).isPresent();
  }

  BigDecimal amount() {
    return Decimals.parse(text).orElseThrow();
  }

  String side() {
    return maximum ? "maximum" : "minimum";
  }

  boolean isPercentage() {
    return text.endsWith("%");
  }

  /** A bare 1.03 or 103% could be a ratio or a difference, and the wrong reading would pass. */
  boolean isPlainlyADifference() {
    return text.startsWith("+") || amount().signum() <= 0;
  }

  BigDecimal boundFrom(BigDecimal reference) {
    return reference.add(isPercentage() ? reference.abs().multiply(amount()) : amount());
  }

  boolean admits(BigDecimal value, BigDecimal bound) {
    return maximum ? value.compareTo(bound) <= 0 : value.compareTo(bound) >= 0;
  }

  /** The bound is rounded away from the value, so that the two never print alike. */
  String describe(BigDecimal value, BigDecimal bound) {
    RoundingMode away = value.compareTo(bound) > 0 ? RoundingMode.FLOOR : RoundingMode.CEILING;
    String relation = admits(value, bound) ? "within" : maximum ? "above" : "below";
    return "is %s, %s the %s %s"
        .formatted(
            Decimals.plain(value),
            relation,
            side(),
            Decimals.plain(bound.round(new MathContext(PRINTED_DIGITS, away))));
  }

  @Override
  public String toString() {
    return (maximum ? "at most " : "at least ") + text;
  }
}
