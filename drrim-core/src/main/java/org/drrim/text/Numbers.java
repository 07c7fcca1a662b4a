package org.drrim.text;

import java.math.BigDecimal;
import java.math.MathContext;
import java.util.regex.Pattern;

/** Numbers to and from text, alike in every locale and on every JDK. */
public final class Numbers {
  private static final Pattern DECIMAL =
      Pattern.compile("[+-]?(\\d++\\.?+\\d*+|\\.\\d++)([eE][+-]?\\d{1,4})?");
  private static final int EXACT_DIGITS = 15;
  private static final int USUAL_DECIMALS = 8;
  private static final double[] POWERS_OF_TEN = {
    1, 1e1, 1e2, 1e3, 1e4, 1e5, 1e6, 1e7, 1e8, 1e9, 1e10, 1e11, 1e12, 1e13, 1e14, 1e15
  };

  private Numbers() {}

  /** A finite number written with a decimal point, or NaN. */
  public static double parse(String text) {
    double value = parseShort(text);
    if (Double.isNaN(value) && DECIMAL.matcher(text).matches()) {
      value = Double.parseDouble(text);
    }
    // Adding 0 turns -0 into 0, so that the two give the same bytes in results.
    return Double.isInfinite(value) ? Double.NaN : value + 0.0;
  }

  /** A text's number where it is one, and else the text. */
  public static Object orText(String text) {
    double number = parse(text);
    return Double.isNaN(number) ? text : (Object) number;
  }

  /** The common case. Digits and power are both exact, so their quotient is rounded correctly. */
  private static double parseShort(String text) {
    boolean negative = text.startsWith("-");
    long digits = 0;
    int count = 0;
    int point = -1;
    for (int at = negative ? 1 : 0; at < text.length(); at++) {
      char letter = text.charAt(at);
      if (letter >= '0' && letter <= '9' && count < EXACT_DIGITS) {
        digits = digits * 10 + (letter - '0');
        count++;
      } else if (letter == '.' && point < 0) {
        point = count;
      } else {
        return Double.NaN;
      }
    }
    if (count == 0) {
      return Double.NaN;
    }
    return (negative ? -digits : digits) / POWERS_OF_TEN[point < 0 ? 0 : count - point];
  }

  /** Moves the decimal point, so that 1.1 % is the very number that 0.011 is. */
  public static double shift(double value, int places) {
    // The common case, as in parseShort: the digits and the power are both exact.
    double digits = Math.rint(value * POWERS_OF_TEN[USUAL_DECIMALS]);
    if (places != 0
        && Math.abs(places) <= EXACT_DIGITS - USUAL_DECIMALS
        && Math.abs(digits) < POWERS_OF_TEN[EXACT_DIGITS]
        && digits / POWERS_OF_TEN[USUAL_DECIMALS] == value) {
      return digits / POWERS_OF_TEN[USUAL_DECIMALS - places] + 0.0;
    }
    return places == 0 || !Double.isFinite(value)
        ? value
        : Decimals.of(value).scaleByPowerOfTen(places).doubleValue();
  }

  /** The shortest text that reads back to the same number. */
  public static String format(double value) {
    if (!Double.isFinite(value)) {
      return Double.isNaN(value) ? "NaN" : value > 0 ? "Inf" : "-Inf";
    }
    BigDecimal decimal = Decimals.of(value).stripTrailingZeros();
    int exponent = decimal.precision() - decimal.scale();
    return exponent > -9 && exponent < 17 ? decimal.toPlainString() : decimal.toString();
  }

  /** A number as {@link #format} gives it, and anything else as it is. */
  public static String text(Object value) {
    return value instanceof Double number ? format(number) : value.toString();
  }

  /** A computed figure for a message, to four significant digits. */
  public static String rounded(double value) {
    return format(
        Double.isFinite(value)
            ? Decimals.of(value).round(new MathContext(4)).doubleValue()
            : value);
  }
}
