package org.drrim.text;

import com.fasterxml.jackson.core.io.NumberOutput;
import java.math.BigDecimal;
import java.util.Optional;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Numbers in decimal. {@code Double.toString} is avoided, since it differs between JDKs. */
public final class Decimals {
  private static final Pattern NUMBER =
      Pattern.compile("([+-]?(?:\\d+\\.?\\d*|\\.\\d+)(?:[eE][+-]?\\d{1,2})?)\\s*(%?)");

  private Decimals() {}

  /** Returns the shortest decimal that reads back as this finite value. */
  public static BigDecimal of(double value) {
    return new BigDecimal(NumberOutput.toString(value, true));
  }

  /** Writes a number with no exponent and no trailing zeros, and anything else as it is. */
  public static String plain(Object value) {
    if (value instanceof Double number && Double.isFinite(number)) {
      // Most cells of a result need no BigDecimal.
      String shortest = NumberOutput.toString(number, true);
      boolean ready = shortest.indexOf('E') < 0 && !shortest.endsWith(".0");
      return ready ? shortest : plain(new BigDecimal(shortest));
    }
    return value instanceof BigDecimal decimal
        ? decimal.stripTrailingZeros().toPlainString()
        : value.toString();
  }

  /** Reads a number with a decimal point, or a percentage: "5%" is 0.05. */
  public static Optional<BigDecimal> parse(String text) {
    Matcher match = NUMBER.matcher(text.strip());
    if (!match.matches()) {
      return Optional.empty();
    }
    return Optional.of(
        new BigDecimal(match.group(1)).movePointLeft(match.group(2).isEmpty() ? 0 : 2));
  }
}
