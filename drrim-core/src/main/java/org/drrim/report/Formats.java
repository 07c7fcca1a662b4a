package org.drrim.report;

import java.math.BigDecimal;
import java.math.RoundingMode;
import java.net.URLEncoder;
import java.nio.charset.StandardCharsets;
import org.drrim.text.Decimals;

/** Figures as a reader sees them, alike in every locale. */
final class Formats {
  static final String SHARE = "share";

  private Formats() {}

  /** Groups thousands with commas, and writes a share in per cent, without the sign. */
  static String number(double value, String unit, int decimals) {
    BigDecimal rounded =
        Decimals.of(value)
            .movePointRight(unit.equals(SHARE) ? 2 : 0)
            .setScale(decimals, RoundingMode.HALF_UP);
    StringBuilder text = new StringBuilder(rounded.abs().toPlainString());
    for (int at = text.length() - (decimals == 0 ? 3 : decimals + 4); at > 0; at -= 3) {
      text.insert(at, ',');
    }
    return (rounded.signum() < 0 ? "-" : "") + text;
  }

  static String money(double value, String currency) {
    String figure = number(value, "$", 2);
    String sign =
        Character.isLetter(currency.charAt(currency.length() - 1)) ? currency + "\u00a0" : currency;
    return figure.startsWith("-") ? "-" + sign + figure.substring(1) : sign + figure;
  }

  static String percent(double share) {
    return number(share, SHARE, Math.abs(share) < 0.1 ? 2 : 1) + "\u00a0%";
  }

  /** To three significant digits, or to the nearest whole number if that has more. */
  static String roughly(double value) {
    String text = number(value, "", value == 0 ? 0 : Extent.decimalsFor(Math.abs(value), 100));
    return text.contains(".") ? text.replaceFirst("\\.?0*$", "") : text;
  }

  static String capitalised(String text) {
    return text.isEmpty() ? text : Character.toUpperCase(text.charAt(0)) + text.substring(1);
  }

  /** A name as a part of a link's address. */
  static String inLink(String name) {
    return URLEncoder.encode(name, StandardCharsets.UTF_8).replace("+", "%20");
  }

  /** A user's name, cut so that it cannot fill a page. */
  static String shortened(String name, int longest) {
    return name.codePointCount(0, name.length()) <= longest
        ? name
        : name.substring(0, name.offsetByCodePoints(0, longest - 1)) + "\u2026";
  }
}
