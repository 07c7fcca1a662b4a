package org.drrim.table;

import java.util.Objects;
import java.util.regex.Pattern;
import org.drrim.text.Names;

/** The ways in which people write units. */
public final class UnitNames {
  static final Pattern ELECTRIC = Pattern.compile("([kmg]?)(wh|w|var|va|v)(?:el?|th)?");
  static final Pattern NO_UNIT = Pattern.compile("|-|1|pu|perunit|share|fraction");
  private static final Pattern PRICE =
      Pattern.compile(
          "(?i)(\\p{L}{0,2}\\p{Sc}|\\p{L}+)[\\s_]*(?:/|[\\s_](?:per|pro|je|par)?)[\\s_]*([km]wh)(?!\\p{L})");
  private static final Pattern OTHER =
      Pattern.compile("%|percent|ohms?|\\u03C9|[kmu\\u00B5]?[as]|bar|psi[ag]?|[km]?pa|.+/[km]wh");

  private UnitNames() {}

  public static boolean isUnit(String text) {
    String unit = plain(text);
    return !unit.equals("1")
        && (NO_UNIT.matcher(unit).matches()
            || ELECTRIC.matcher(unit).matches()
            || Money.of(unit) != null
            || OTHER.matcher(unit).matches());
  }

  /** The price of energy that a name holds, as "eur/kwh" for "price_eur_per_kwh"; else nothing. */
  static String priceWithin(String name) {
    return PRICE
        .matcher(name)
        .results()
        .map(found -> found.group(1) + "/" + found.group(2))
        .filter(unit -> Money.of(unit) != null && !unit.matches("(?i)[cp]/.*"))
        .findFirst()
        .orElse("");
  }

  public static boolean isPercent(String unit) {
    return plain(unit).equals("%") || plain(unit).equals("percent");
  }

  /** In a series an energy is that of one row, and so stands for a power. */
  public static boolean isPower(String unit) {
    return plain(unit).matches("[kmg]?wh?(el?|th)?");
  }

  public static boolean isEnergy(String unit) {
    return !unit.isEmpty() && plain(unit).matches("[kmg]?wh(el?|th)?");
  }

  /** The unit that a price of energy is converted to. Cents have no currency of their own. */
  public static String perMwh(String price) {
    String currency = Objects.requireNonNull(Money.of(price)).currency();
    return (currency.isEmpty() ? Money.ANY : currency) + "/MWh";
  }

  public static boolean isEnergyPrice(String unit) {
    Money money = Money.of(unit);
    return money != null && money.basis().matches("[km]wh");
  }

  /** A unit in lower case, without spaces and points. */
  public static String plain(String unit) {
    return Names.normal(unit).replace(".", "").replace("\u00B2", "2").replace("^", "");
  }
}
