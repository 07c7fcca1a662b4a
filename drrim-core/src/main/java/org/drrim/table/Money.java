package org.drrim.table;

import java.util.Currency;
import java.util.Locale;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;

/**
 * The money in a header's unit.
 *
 * @param currency as results show it; empty for cents, which are those of the study's currency
 * @param places by which the decimal point moves from it to the whole currency
 * @param basis what it is paid for, as in "kwh"; empty where the unit does not say
 */
record Money(String currency, int places, String basis) {
  /** The sign for a currency that is not named. */
  static final String ANY = "\u00A4";

  /** These are money even where they stand alone. The others could then be any word. */
  private static final Pattern PLAIN =
      Pattern.compile("[a-z]{0,2}\\p{Sc}|usd|eur|gbp|chf|cny|rmb|jpy|inr|aud|cad|sek|nok|dkk");

  private static final Pattern NAMED =
      Pattern.compile("euros?|dollars?|yuan|yen|kr|rs|z\u0142|k\u010D|\u5143|\u5186");
  private static final Pattern CENTS =
      Pattern.compile(
          "(eur|euro|us|\u20AC)?(ct?s?|cents?|\u00A2)\u20AC?|p|pence|[o\u00F8\u00F6]re|rp|\u5206");

  /** Null where a unit is no money. */
  static @Nullable Money of(String unit) {
    String[] parts = UnitNames.plain(unit).replace("\u00B7", "").split("/", 2);
    String name = parts[0];
    String basis = parts.length == 1 ? "" : parts[1].replaceFirst("(?<=wh)(el?|th)$", "");
    boolean ofEnergy = basis.equals("kwh") || basis.equals("mwh");
    if (CENTS.matcher(name).matches() && (ofEnergy || basis.matches("therm|m3"))) {
      return new Money(
          name.matches("p|pence") ? "GBP" : name.matches(".*(eur|\u20AC).*") ? "EUR" : "",
          -2,
          basis);
    } else if (name.equals(ANY)) {
      return new Money("", 0, basis);
    } else if (PLAIN.matcher(name).matches()
        || (ofEnergy && (NAMED.matcher(name).matches() || isCode(name)))) {
      return new Money(
          name.matches("usd|us\\$|dollars?")
              ? "$"
              : name.matches("euros?") ? "EUR" : name.toUpperCase(Locale.ROOT),
          0,
          basis);
    }
    return null;
  }

  private static boolean isCode(String name) {
    return Currency.getAvailableCurrencies().stream()
        .anyMatch(known -> known.getCurrencyCode().equalsIgnoreCase(name));
  }

  /** The same for all the spellings of one currency. */
  String family() {
    return switch (currency) {
      case "AUD", "CAD", "A$", "C$", "NZD", "NZ$" -> "$";
      case "\u20AC" -> "eur";
      case "\u00A3" -> "gbp";
      case "CNY", "RMB", "JPY", "YUAN", "YEN", "\u5143", "\u5186", "\uFFE5" -> "\u00A5";
      default -> currency.toLowerCase(Locale.ROOT);
    };
  }
}
